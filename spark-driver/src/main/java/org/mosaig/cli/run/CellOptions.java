package org.mosaig.cli.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mosaig.cli.context.Invocation;
import org.mosaig.cli.context.PromptStore;
import org.mosaig.flow.cell.CellDomain;
import org.mosaig.io.Format;
import org.mosaig.io.mapped.ConstrainedSource;
import org.mosaig.library.CellLibrary;
import org.mosaig.library.TimedLibrary;
import org.mosaig.map.MappingObjective;
import org.mosaig.network.design.Circuit;
import org.mosaig.storage.ConstraintFiles;
import org.mosaig.storage.LibraryFiles;
import picocli.CommandLine.Option;

/** The options of {@code synth} for a library of cells. */
final class CellOptions {
    @Option(
            names = "--library",
            paramLabel = "FILE",
            description = "Aim at the cells of a Liberty or genlib library. May be repeated.")
    List<String> files = new ArrayList<>();

    @Option(
            names = "--dont-use",
            paramLabel = "PATTERN",
            description = "Avoid the cells that match, as in '*_lpflow_*'. May be repeated.")
    List<String> dontUse = new ArrayList<>();

    @Option(
            names = "--constraints",
            paramLabel = "FILE",
            description = "An SDC file, or ABC's two lines of driving cell and load.")
    @Nullable
    String constraints;

    @Option(names = "--period", paramLabel = "T", description = "The clock's period, in the library's unit of time.")
    @Nullable
    Double period;

    @Option(
            names = "--wire-load",
            paramLabel = "NAME|none",
            description =
                    "The library's wire-load model to use, in place of that of the constraints or the library's default.")
    @Nullable
    String wireLoad;

    @Option(
            names = "--keep",
            paramLabel = "PATTERN",
            description = "Leave the instances and nets that match as they are. May be repeated.")
    List<String> keep = new ArrayList<>();

    /** Whether there is an option that only a target of cells can use. The library may just describe the input. */
    boolean needsCells() {
        return !dontUse.isEmpty() || constraints != null || period != null || wireLoad != null || !keep.isEmpty();
    }

    /** The library of the options, or else the one that the shell has read. */
    Optional<CellLibrary> library(Invocation call) {
        if (files.isEmpty() && call.circuits() instanceof PromptStore prompt) {
            return prompt.library().map(read -> read.without(dontUse, call::warn));
        }
        return files.isEmpty()
                ? Optional.empty()
                : Optional.of(LibraryFiles.read(call.files(), files, dontUse, call::warn));
    }

    /** For a netlist in some format. Only Verilog has flip-flops as cells. */
    CellBackend backend(Invocation call, MappingObjective objective, CellLibrary cells, Circuit read, Format format) {
        double time = period == null ? 0 : LibraryFiles.checkedPeriod(period);
        boolean withFlipFlops = format == Format.VERILOG && cells.hasTables();
        ConstrainedSource source = ConstraintFiles.forSynthesis(
                call.files(),
                constraints,
                read,
                new TimedLibrary(cells),
                new ConstrainedSource.Wishes(time, wireLoad, keep, withFlipFlops),
                call::warn);
        return new CellBackend(
                new CellDomain(objective, source.library(), source.design()), source.circuit(), call::warn);
    }
}
