package org.mosaig.cli.run;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mosaig.cli.context.Cancellable;
import org.mosaig.cli.context.Invocation;
import org.mosaig.cli.context.SparkOptions;
import org.mosaig.cli.context.Subcommand;
import org.mosaig.console.ExitStatus;
import org.mosaig.flow.Options;
import org.mosaig.flow.lut.LutDomain;
import org.mosaig.flow.mapped.MappedDomain;
import org.mosaig.io.Format;
import org.mosaig.io.mapped.MappedWriter;
import org.mosaig.library.CellLibrary;
import org.mosaig.map.MappingObjective;
import org.mosaig.network.design.Circuit;
import org.mosaig.util.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** From a circuit to the best mapped netlist. */
@Command(name = "synth", description = "Optimises a circuit for a target, and maps it.")
public final class SynthCommand implements Subcommand {
    @Parameters(paramLabel = "IN", description = "A file, a Hadoop URI, or a generated circuit: gen:adder:32.")
    String input = "";

    @Option(names = "-o", paramLabel = "OUT", required = true, description = "Where the netlist goes: .blif or .v.")
    String output = "";

    @Option(names = "--lut", paramLabel = "K", description = "Aim at look-up tables of K inputs, from 2 to 8.")
    @Nullable
    Integer tableInputs;

    @Mixin
    CellOptions cells = new CellOptions();

    @Option(
            names = "--objective",
            paramLabel = "delay|area|power",
            description = "What to make least. Default: delay, and then the area under it.")
    MappingObjective objective = MappingObjective.DELAY;

    @Option(names = "--max-depth", paramLabel = "N", description = "The most look-up tables on any path.")
    @Nullable
    Integer maxDepth;

    @Option(
            names = "--depth-weight",
            paramLabel = "W",
            description = "For tables, the objective delay makes tables * depth^W least. Default: 0.06 * K.")
    @Nullable
    Double depthWeight;

    @Mixin
    RunOptions asRun = new RunOptions();

    @Mixin
    SparkOptions spark = new SparkOptions();

    @Override
    public int run(Invocation call) {
        asRun.requireSearch("--rounds", asRun.rounds);
        Options options = asRun.toOptions(spark.seed);
        Cancellable.run(call, options, cancellation -> {
            RunSession session = new RunSession(call, input, output, asRun.reports, asRun.checkpoint);
            Format format = MappedBackend.formatOf(call.circuits(), output);
            MappedWriter.checkFormat(format, output);
            Function<Circuit, Backend<?>> backend = backend(call, format);
            session.run(
                    backend.apply(session.read(gates -> gates * MappedDomain.MICROS_A_GATE)), options, cancellation);
        });
        return ExitStatus.OK;
    }

    /** Checks the target's options, before the circuit is read. */
    private Function<Circuit, Backend<?>> backend(Invocation call, Format format) {
        if (tableInputs == null) {
            CellLibrary library = cells.library(call)
                    .orElseThrow(() -> new BadInputException("synth needs a target: --lut K or --library FILE"));
            if (maxDepth != null || depthWeight != null) {
                throw new BadInputException((maxDepth != null ? "--max-depth" : "--depth-weight")
                        + " counts look-up tables; for cells, give --period");
            }
            return circuit -> cells.backend(call, objective, library, circuit, format);
        }
        if (cells.needsCells()) {
            throw new BadInputException(
                    "--dont-use, --constraints, --keep, --wire-load and --period are for cells, and not for --lut");
        }
        LutDomain target = new LutDomain(
                objective,
                tableInputs,
                Objects.requireNonNullElse(maxDepth, LutDomain.ANY_DEPTH),
                Objects.requireNonNullElse(depthWeight, LutDomain.usualDepthWeight(tableInputs)));
        return circuit -> new LutBackend(target, call.circuits().withMarkedInstances(circuit, output), call::warn);
    }
}
