package org.mosaig.cli.context;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mosaig.io.wiring.ReadOptions;
import org.mosaig.library.CellLibrary;
import org.mosaig.storage.LibraryFiles;
import org.mosaig.storage.Storage;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The options {@code --top} and {@code --library}, which say how a netlist is read. A command that maps has a
 * {@code --library} of its own, which then serves for reading too.
 */
public final class InputOptions {
    private static final String TOP = "--top";
    private static final String LIBRARY = "--library";

    private final CommandSpec command;
    private final boolean mapsToLibrary;
    private @Nullable CellLibrary library;

    /** Adds to the command the options that it lacks. */
    public InputOptions(CommandSpec command) {
        this.command = command;
        mapsToLibrary = command.findOption(LIBRARY) != null;
        command.addOption(OptionSpec.builder(TOP)
                .paramLabel("MODULE")
                .type(String.class)
                .description("The module or model of the input that is the circuit.")
                .build());
        if (!mapsToLibrary) {
            command.addOption(OptionSpec.builder(LIBRARY)
                    .paramLabel("FILE")
                    .type(List.class)
                    .auxiliaryTypes(String.class)
                    .description("A Liberty or genlib library with the input's cells. May be repeated.")
                    .build());
        }
    }

    /** What the parsed arguments ask for. A library that the command maps to is read here only if a file needs it. */
    ReadOptions read(Storage files, Consumer<String> warnings) {
        Supplier<Optional<CellLibrary>> cells = () -> {
            if (library == null && !libraryFiles().isEmpty()) {
                library =
                        LibraryFiles.read(files, libraryFiles(), List.of(), mapsToLibrary ? repeated -> {} : warnings);
            }
            return Optional.ofNullable(library);
        };
        String top = Objects.requireNonNullElse(command.findOption(TOP).getValue(), "");
        if (mapsToLibrary) {
            return new ReadOptions(top, cells);
        }
        Optional<CellLibrary> loaded = cells.get();
        return new ReadOptions(top, () -> loaded);
    }

    /** Whether an input had cells that were looked up in the command's own library. */
    boolean neededLibrary() {
        return library != null;
    }

    private List<String> libraryFiles() {
        Object value = command.findOption(LIBRARY).getValue();
        return value instanceof List<?> names
                ? names.stream().map(String::valueOf).toList()
                : Stream.ofNullable(value).map(String::valueOf).toList();
    }
}
