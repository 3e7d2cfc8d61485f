package org.mosaig.cli.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mosaig.map.Mapper;
import org.mosaig.map.MappingObjective;
import org.mosaig.storage.LibraryFiles;
import org.mosaig.storage.Storage;
import org.mosaig.util.BadInputException;
import picocli.CommandLine.Option;

/** What to map onto, and what for. */
public final class MapOptions {
    @Option(
            names = "--library",
            paramLabel = "FILE",
            description = "Map to the cells of a Liberty or genlib library. May be repeated.")
    public List<String> libraries = new ArrayList<>();

    @Option(names = "--dont-use", paramLabel = "PATTERN", description = "Avoid the cells that match. May be repeated.")
    List<String> dontUse = new ArrayList<>();

    @Option(names = "--lut", paramLabel = "K", description = "Map to look-up tables of K inputs, from 2 to 8.")
    @Nullable
    public Integer tableInputs;

    @Option(
            names = "--objective",
            paramLabel = "delay|area|power",
            description = "delay: the best delay, then the least area under it (default). area, power: the least of"
                    + " that, whatever the delay.")
    public MappingObjective objective = MappingObjective.DELAY;

    /** The mapper that the options ask for; it reads the library, if there is one. */
    public Mapper mapper(Storage files, Consumer<String> warnings) {
        if (libraries.isEmpty() && tableInputs != null) {
            return Mapper.toLuts(tableInputs);
        }
        if (libraries.isEmpty() || tableInputs != null) {
            throw new BadInputException("map needs one target: either --library FILE or --lut K");
        }
        return Mapper.toCells(LibraryFiles.read(files, libraries, dontUse, warnings));
    }
}
