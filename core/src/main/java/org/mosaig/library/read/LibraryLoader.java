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
import org.mosaig.library.WireLoads;
import org.mosaig.util.BadInputException;
import org.mosaig.util.Wildcards;
import org.mosaig.util.text.Phrases;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** Makes one library of several files, all Liberty or all genlib. A file's content tells its format, and ABC's SCL counts as Liberty. */
public final class LibraryLoader {
    /** Only Liberty starts with a comment of C's kind. */
    private static final Pattern LIBERTY = Pattern.compile("[\\s\\xC2\\xA0]*+(/[*/]|library\\b)");

    /** So many flawed cells of a file are named. */
    private static final int MOST_FLAWS = 5;

    /** Opens the files that {@code include_file} names. */
    @FunctionalInterface
    public interface Includes {
        /** Hands the reader the file that {@code includer} calls {@code name}, or returns false if there is none. */
        boolean read(String includer, String name, Consumer<TextSource> reader);
    }

    private final Includes includes;
    private final Consumer<String> warnings;
    private final List<String> files = new ArrayList<>();
    private final Map<String, LibraryCell> definitions = new LinkedHashMap<>();
    private final Map<String, Cell> gates = new LinkedHashMap<>();
    private @Nullable Units units;
    private WireLoads wireLoads = WireLoads.NONE;

    /** A loader that finds no included file. */
    public LibraryLoader(Consumer<String> warnings) {
        this((includer, name, reader) -> false, warnings);
    }

    public LibraryLoader(Includes includes, Consumer<String> warnings) {
        this.includes = includes;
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
                SclReader.recognises(source.head()) ? SclReader.read(source) : LibertyReader.read(source, includes);
        List<BadInputException> flaws = contents.flaws();
        if (!flaws.isEmpty() && contents.cells().isEmpty()) {
            throw flaws.get(0);
        }
        flaws.stream().limit(MOST_FLAWS).forEach(flaw -> warnings.accept(flaw.getMessage() + "; the cell is left out"));
        if (flaws.size() > MOST_FLAWS) {
            warnings.accept(
                    source.name() + ": " + (flaws.size() - MOST_FLAWS) + " more cells have flaws and are left out");
        }
        wireLoads = units == null ? contents.wireLoads() : wireLoads.plus(contents.wireLoads());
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
                ? CellLibrary.ofLiberty(name, timed(name, units), units, wireLoads)
                : new CellLibrary(name, List.copyOf(gates.values()), new LinkedHashMap<>(definitions), null);
        return whole.without(dontUse, warnings);
    }

    private List<LibraryCell> timed(String name, Units of) {
        if (!UntimedCells.areAll(definitions.values())) {
            return definitions.values().stream()
                    .map(UntimedCells::bannedIfUntimed)
                    .toList();
        }
        warnings.accept(name + ": no gate has a delay, so each cell counts as one unit of time");
        return definitions.values().stream()
                .map(cell -> UntimedCells.withDelay(cell, (float) of.time()))
                .toList();
    }
}
