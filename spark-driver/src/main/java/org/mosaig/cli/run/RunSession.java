package org.mosaig.cli.run;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mosaig.cli.context.Invocation;
import org.mosaig.cli.summary.BlockCount;
import org.mosaig.cli.summary.RunSummary;
import org.mosaig.flow.Cancellation;
import org.mosaig.flow.Flow;
import org.mosaig.flow.Options;
import org.mosaig.flow.RunListener;
import org.mosaig.flow.StateStore;
import org.mosaig.flow.guard.Safeguards;
import org.mosaig.network.box.TimedBoxes;
import org.mosaig.network.design.Circuit;
import org.mosaig.report.Recorder;
import org.mosaig.storage.BackgroundSaver;
import org.mosaig.storage.Checkpoints;
import org.mosaig.storage.CircuitStore;
import org.mosaig.util.Stopwatch;

/** One run of {@code optimize} or {@code synth}: its files, checkpoints, summary and reports. */
public final class RunSession {
    private final Stopwatch watch = new Stopwatch();
    private final Invocation call;
    private final CircuitStore circuits;
    private final String input;
    private final String output;
    private final @Nullable ReportFiles reports;
    private final @Nullable String checkpoint;

    /** Checks the places of all that will be written. */
    public RunSession(Invocation call, String input, String output, List<String> reports, @Nullable String checkpoint) {
        this.call = call;
        this.input = input;
        this.output = output;
        this.checkpoint = checkpoint;
        circuits = call.circuits();
        circuits.checkWritable(output);
        this.reports = reports.isEmpty() ? null : new ReportFiles(call, reports, input, output);
    }

    /** Reads the input. Spark starts meanwhile, if a run on so many gates would cost enough microseconds. */
    public Circuit read(LongUnaryOperator micros) {
        call.engine().expect(micros.applyAsLong(circuits.estimateGates(input)));
        Circuit circuit = reports == null ? circuits.read(input) : reports.hashWhile(() -> circuits.read(input));
        circuits.checkHolds(output, circuit.ports());
        return circuit;
    }

    public <N> void run(Backend<N> backend, Options options, Cancellation cancellation) {
        run(backend, options, cancellation, false, TimedBoxes.NONE);
    }

    /** The same; {@code isPart} and {@code boxes} are those of {@link Safeguards}. Returns the network that it wrote. */
    public <N> N run(Backend<N> backend, Options options, Cancellation cancellation, boolean isPart, TimedBoxes boxes) {
        Recorder<N> recorder = reports == null ? null : new Recorder<>(backend.domain(), call.ledger());
        BlockCount<N> blocks = new BlockCount<>();
        RunListener<N> listener = RunListener.<N>warningTo(call::warn)
                .and(new FaultSaver<>(call, output))
                .and(blocks);
        Flow<N> flow = new Flow<>(
                backend.domain(),
                backend.logic(),
                options,
                call.engine(),
                recorder == null ? listener : listener.and(recorder),
                cancellation);
        PrintStream summary = call.summary(output);
        Flow.Result<N> reached = checkpoint == null
                ? flow.run()
                : flow.run(
                        checkpoints(checkpoint),
                        from -> summary.println(
                                "resumed after round " + from.totals().rounds()));
        Flow.Result<N> result = new Safeguards(
                        backend.logic(), backend.circuit().ports(), isPart, boxes)
                .apply(backend.domain(), reached, options, call.engine(), listener);
        backend.write(result.network(), circuits, output);
        summary.print(backend.summary(result, options, watch.nanos(), call.verbose()));
        summary.print(blocks.summary());
        summary.print(call.verbose() ? RunSummary.driverShare(call.ledger()) : "");
        if (reports != null && recorder != null) {
            Circuit circuit = backend.circuit();
            int[] outputs =
                    Arrays.copyOf(result.logic().outputs(), circuit.logic().outputCount());
            Circuit written = circuit.withLogic(result.logic().withOutputs(outputs));
            reports.write(recorder.finish(
                    options, reports.input(circuit), reports.output(written), result, backend::figures));
        }
        return result.network();
    }

    private StateStore.Opener checkpoints(String folder) {
        return (logic, options, plan) ->
                new BackgroundSaver(new Checkpoints(call.files(), folder, logic, options, plan, call::warn));
    }
}
