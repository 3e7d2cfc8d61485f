package org.mosaig.cli;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mosaig.cells.library.CellLibrary;
import org.mosaig.console.ExitStatus;
import org.mosaig.flow.Cancellation;
import org.mosaig.flow.Options;
import org.mosaig.flow.synth.LutSynthesis;
import org.mosaig.flow.synth.SynthOptions;
import org.mosaig.io.Format;
import org.mosaig.map.MappingObjective;
import org.mosaig.netlist.Circuit;
import org.mosaig.util.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** From a circuit to the best mapped netlist. */
@Command(name = "synth", description = "Optimises a circuit for a target, and maps it.")
final class SynthCommand implements Subcommand {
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

    @Option(names = "--effort", paramLabel = "fast|default|high", description = "How much work to spend on each gate.")
    Options.Effort effort = Options.Effort.DEFAULT;

    @Option(names = "--window-size", paramLabel = "N", description = "The most gates in a window.")
    @Nullable
    Integer windowSize;

    @Option(names = "--verify", description = "Prove that the netlist equals the input.")
    boolean verify;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Stop then, with the best netlist so far.")
    @Nullable
    Double timeLimit;

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description = "At high effort, search until N rounds are made in all.")
    @Nullable
    Integer rounds;

    @Option(
            names = "--candidates",
            paramLabel = "N",
            description = "Tries in each round at high effort. Default: " + SynthOptions.USUAL_CANDIDATES + ".")
    @Nullable
    Integer candidates;

    @Mixin
    RecordOptions records = new RecordOptions();

    @Mixin
    SparkOptions spark = new SparkOptions();

    @Override
    public int run(Invocation call) {
        SynthOptions options = options();
        Cancellable.run(call, options.effort(), options.timeLimit(), cancellation -> run(call, options, cancellation));
        return ExitStatus.OK;
    }

    private void run(Invocation call, SynthOptions options, Cancellation cancellation) {
        SynthSession session = new SynthSession(call, input, output, records.reports, records.checkpoint);
        Function<Circuit, SynthBackend<?>> backend = backend(call, session.format());
        session.synthesize(backend.apply(session.read()), options, cancellation);
    }

    private SynthOptions options() {
        SynthOptions options = SynthOptions.of(objective, commonOptions());
        options = rounds == null ? options : options.withRounds(rounds);
        return candidates == null ? options : options.withCandidates(candidates);
    }

    private Options commonOptions() {
        Options options = Options.of(effort).withVerify(verify).withSeed(spark.seed);
        options = windowSize == null ? options : options.withWindowSize(windowSize);
        return timeLimit == null ? options : options.withTimeLimit(timeLimit);
    }

    /** Checks the target's options, before the circuit is read. */
    private Function<Circuit, SynthBackend<?>> backend(Invocation call, Format format) {
        if (tableInputs == null) {
            CellLibrary library = cells.library(call)
                    .orElseThrow(() -> new BadInputException("synth needs a target: --lut K or --library FILE"));
            if (maxDepth != null || depthWeight != null) {
                throw new BadInputException((maxDepth != null ? "--max-depth" : "--depth-weight")
                        + " counts look-up tables; for cells, give --period");
            }
            return circuit -> cells.backend(call, library, circuit, format);
        }
        if (cells.needsCells()) {
            throw new BadInputException("--dont-use, --constraints and --period are for cells, and not for --lut");
        }
        LutSynthesis target = new LutSynthesis(
                tableInputs,
                Objects.requireNonNullElse(maxDepth, LutSynthesis.ANY_DEPTH),
                Objects.requireNonNullElse(depthWeight, LutSynthesis.usualDepthWeight(tableInputs)));
        return circuit -> new LutBackend(target, circuit, call::warn);
    }
}
