package org.mosaig.library.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.Cell;
import org.mosaig.library.CellLibrary;
import org.mosaig.library.LibraryCell;
import org.mosaig.library.Units;
import org.mosaig.util.BadInputException;
import org.mosaig.util.Wildcards;
import org.mosaig.util.text.Phrases;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** Makes one library of several files, all Liberty or all genlib. A file's content tells its format, and ABC's SCL counts as Liberty. */
public final class LibraryLoader {
    /** Only Liberty starts with a comment of C's kind. */
    private static final Pattern LIBERTY = Pattern.compile("[\\s\\xC2\\xA0]*+(/[*/]|library\\b)");

    private final Consumer<String> warnings;
    private final List<String> files = new ArrayList<>();
    private final Map<String, LibraryCell> definitions = new LinkedHashMap<>();
    private final Map<String, Cell> gates = new LinkedHashMap<>();
    private @Nullable Units units;

    public LibraryLoader(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Reads one more file. Of cells with one name, the first stays. */
    public LibraryLoader add(TextSource source) {
        boolean liberty = SclReader.recognises(source.head())
                || LIBERTY.matcher(source.head()).lookingAt();
        if (!files.isEmpty() && liberty != (units != null)) {
            throw new BadInputException(source.name() + ": Liberty and genlib libraries cannot be mixed, and "
                    + files.get(0) + " is of the other kind");
        }
        files.add(source.name());
        List<String> repeated = new ArrayList<>();
        for (LibraryCell cell : liberty ? readLiberty(source) : readGenlib(source)) {
            if (definitions.putIfAbsent(cell.name(), cell) != null) {
                repeated.add(Utf8.printable(cell.name()));
            }
        }
        if (!repeated.isEmpty()) {
            warnings.accept(source.name() + ": skipped cells that were already defined ("
                    + Phrases.some(repeated.size(), repeated::get) + ")");
        }
        return this;
    }

    private List<LibraryCell> readLiberty(TextSource source) {
        LibertyReader.Contents contents =
                SclReader.recognises(source.head()) ? SclReader.read(source) : LibertyReader.read(source);
        units = Objects.requireNonNullElse(units, contents.units());
        return contents.cells();
    }

    private List<LibraryCell> readGenlib(TextSource source) {
        CellLibrary library = GenlibReader.read(source, warnings);
        library.cells().forEach(cell -> gates.putIfAbsent(cell.name(), cell));
        return List.copyOf(library.definitions().values());
    }

    /** The library of the files so far, in which a mapper avoids the cells that match these {@link Wildcards}. */
    public CellLibrary library(List<String> dontUse) {
        String name = String.join(", ", files);
        CellLibrary whole = units != null
                ? CellLibrary.ofLiberty(name, definitions.values(), units)
                : new CellLibrary(name, List.copyOf(gates.values()), new LinkedHashMap<>(definitions), null);
        return whole.without(dontUse, warnings);
    }
}
