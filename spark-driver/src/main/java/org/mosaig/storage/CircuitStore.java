package org.mosaig.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.io.Circuits;
import org.mosaig.io.Format;
import org.mosaig.io.wiring.ReadOptions;
import org.mosaig.library.CellLibrary;
import org.mosaig.library.read.LibraryLoader;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Ports;
import org.mosaig.network.gen.Generators;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSource;

/** Circuits by the names that users give them: whatever {@link Storage} takes, and {@code gen:KIND:N}. */
public class CircuitStore {
    private static final int GZIP_BUFFER_BYTES = 1 << 16;

    /** Lengths of a gate in a file, on the long side: too high a guess starts Spark in vain. Gzip leaves a quarter. */
    private static final int BINARY_BYTES_A_GATE = 6;

    private static final int TEXT_BYTES_A_GATE = 30;
    private static final int GZIP_RATIO = 4;

    private final Storage files;
    private final @Nullable String format;
    private final ReadOptions options;
    private final Consumer<String> warnings;

    /** Takes the format of every output, or null if each one's extension tells it. */
    public CircuitStore(Storage files, @Nullable String format, Consumer<String> warnings) {
        this(files, format, ReadOptions.NONE, warnings);
    }

    /** The same, with a top module and a library for every input. */
    public CircuitStore(Storage files, @Nullable String format, ReadOptions options, Consumer<String> warnings) {
        this.files = files;
        this.options = options;
        this.format = format;
        this.warnings = warnings;
    }

    public ReadOptions options() {
        return options;
    }

    /** A store like this one that reads with other options. */
    public CircuitStore with(ReadOptions otherOptions) {
        return new CircuitStore(files, format, otherOptions, warnings);
    }

    public Circuit read(String name) {
        if (Generators.isGenerated(name)) {
            return Generators.generate(name);
        }
        return files.read(name, in -> Circuits.read(open(in, name), options, warnings));
    }

    /** The same; but a file that is a library of cells goes to {@code onLibrary}, and the result is empty. */
    public Optional<Circuit> readUnlessLibrary(String name, Consumer<CellLibrary> onLibrary) {
        if (Generators.isGenerated(name)) {
            return Optional.of(read(name));
        }
        return files.read(name, in -> {
            TextSource source = open(in, name);
            if (Circuits.isLibrary(source)) {
                onLibrary.accept(new LibraryLoader(LibraryFiles.includes(files), warnings)
                        .add(source)
                        .library(List.of()));
                return Optional.empty();
            }
            return Optional.of(Circuits.read(source, options, warnings));
        });
    }

    private static TextSource open(InputStream in, String name) {
        return TextSource.open(in, name.equals(Storage.STANDARD_STREAM) ? "standard input" : name);
    }

    /** A guess at a circuit's size without reading it, good to a factor of a few; 0 if there is none. */
    public long estimateGates(String name) {
        long bytes = Generators.isGenerated(name) ? 0 : files.size(name) * (Format.isGzipped(name) ? GZIP_RATIO : 1);
        boolean binary = Format.ofFileName(name).orElse(Format.AIGER) == Format.AIGER;
        return bytes / (binary ? BINARY_BYTES_A_GATE : TEXT_BYTES_A_GATE);
    }

    /** The format that {@link #write} would use. */
    public Format formatOf(String name) {
        if (format != null) {
            return Format.named(format);
        }
        return Format.ofFileName(name)
                .orElseThrow(() -> new BadInputException(
                        name.equals(Storage.STANDARD_STREAM)
                                ? "standard output has no extension to tell its format: give --format " + Format.NAMES
                                : name + ": its extension tells no format: use " + Format.NAMES
                                        + ", or give --format"));
    }

    /** Refuses an output with no format, or in a place that cannot be written. Call it before reading the input. */
    public void checkWritable(String name) {
        formatOf(name);
        files.checkWritable(name);
    }

    /** A circuit as it was read, in which the instances that its file marks will stay in the output. */
    public Circuit withMarkedInstances(Circuit circuit, String output) {
        return Circuits.withMarkedInstances(circuit, formatOf(output), warnings);
    }

    /** Refuses an output whose format cannot hold these ports. Call it before the work. */
    public void checkHolds(String name, Ports ports) {
        Format chosen = formatOf(name);
        try {
            Circuits.checkWritable(ports, chosen);
        } catch (BadInputException e) {
            throw new BadInputException(name + ": " + e.getMessage(), e);
        }
    }

    /** Writes a circuit, whole or not at all. */
    public void write(Circuit circuit, String name) {
        checkHolds(name, circuit.ports());
        write(name, out -> Circuits.write(circuit, formatOf(name), out, warnings));
    }

    /** Writes a netlist that the caller spells out, gzipped if the name or the format asks for it. */
    public void write(String name, Storage.Content netlist) {
        boolean gzipped = Format.isGzipped(name) || (format != null && Format.isGzipped(format));
        files.write(name, gzipped ? out -> writeGzipped(netlist, out) : netlist);
    }

    private static void writeGzipped(Storage.Content content, OutputStream out) throws IOException {
        try (OutputStream gzip = new GZIPOutputStream(out, GZIP_BUFFER_BYTES)) {
            content.writeTo(gzip);
        }
    }
}
