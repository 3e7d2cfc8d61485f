package org.mosaig.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Checksum;
import org.mosaig.library.CellLibrary;
import org.mosaig.library.PackedLibraries;
import org.mosaig.library.read.LibraryLoader;
import org.mosaig.util.BadInputException;
import org.mosaig.util.RunFailedException;

/**
 * Keeps parsed Liberty libraries in a folder, since Yosys starts a process for each module, and parsing would be most
 * of a small one's time.
 *
 * <p>An entry is named after the files' content, appears whole, and ends in a checksum. One that is damaged or cannot
 * be written only costs the parsing. The launcher gives each build an empty folder.
 */
public final class LibraryCache {
    private static final int MOST_ENTRIES = 8;
    private static final String SUFFIX = ".cells";

    private final Storage storage;
    private final File folder;

    public LibraryCache(Storage storage, String folder) {
        this.storage = storage;
        this.folder = new File(folder);
    }

    /** As {@link LibraryFiles#read}, but a library that is found here gives no warnings again. */
    public CellLibrary read(List<String> files, List<String> dontUse, Consumer<String> warnings) {
        // A pipe has no size, and cannot be read twice.
        if (files.stream().anyMatch(file -> storage.size(file) == 0)) {
            return LibraryFiles.read(storage, files, dontUse, warnings);
        }
        File entry = new File(folder, key(files, dontUse) + "-" + PackedLibraries.VERSION + SUFFIX);
        return find(entry).orElseGet(() -> {
            List<String> included = new ArrayList<>();
            LibraryLoader.Includes noting = (includer, name, reader) ->
                    included.add(name) && LibraryFiles.includes(storage).read(includer, name, reader);
            CellLibrary library = LibraryFiles.read(storage, noting, files, dontUse, warnings);
            // The key knows nothing of an included file's content.
            if (library.hasTables() && included.isEmpty()) {
                keep(entry, library);
            }
            return library;
        });
    }

    /** Two checksums of different polynomials. SHA-256 is slow until the optimising compiler has run. */
    private String key(List<String> files, List<String> dontUse) {
        Checksum first = new CRC32();
        Checksum second = new CRC32C();
        OutputStream both =
                new CheckedOutputStream(new CheckedOutputStream(OutputStream.nullOutputStream(), first), second);
        for (String file : files) {
            storage.read(file, in -> {
                both.write((file + '\0' + String.join("\0", dontUse) + '\0').getBytes(UTF_8));
                return in.transferTo(both);
            });
        }
        return Long.toHexString((first.getValue() << Integer.SIZE) | second.getValue());
    }

    private static Optional<CellLibrary> find(File entry) {
        try {
            byte[] bytes = Files.readAllBytes(entry.toPath());
            int length = bytes.length - Integer.BYTES;
            if (length <= 0 || ByteBuffer.wrap(bytes).getInt(length) != checksum(bytes)) {
                return Optional.empty();
            }
            int[] ints = new int[length / Integer.BYTES];
            ByteBuffer.wrap(bytes).asIntBuffer().get(ints);
            return Optional.of(PackedLibraries.unpack(ints));
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    private void keep(File entry, CellLibrary library) {
        int[] ints = PackedLibraries.pack(library);
        ByteBuffer bytes = ByteBuffer.allocate((ints.length + 1) * Integer.BYTES);
        bytes.asIntBuffer().put(ints);
        bytes.putInt(ints.length * Integer.BYTES, checksum(bytes.array()));
        try {
            folder.mkdirs();
            new Storage().write(entry.getPath(), out -> out.write(bytes.array()));
        } catch (BadInputException | RunFailedException unwritable) {
            return;
        }
        dropOldest();
    }

    /** Each time is read once, as another process may delete the file meanwhile. */
    private void dropOldest() {
        File[] entries = folder.listFiles((parent, name) -> name.endsWith(SUFFIX));
        Arrays.stream(Objects.requireNonNullElse(entries, new File[0]))
                .map(file -> Map.entry(file, file.lastModified()))
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .skip(MOST_ENTRIES)
                .forEach(old -> old.getKey().delete());
    }

    private static int checksum(byte[] entry) {
        Checksum checksum = new CRC32C();
        checksum.update(entry, 0, entry.length - Integer.BYTES);
        return (int) checksum.getValue();
    }
}
