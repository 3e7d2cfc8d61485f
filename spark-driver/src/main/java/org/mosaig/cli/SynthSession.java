package org.mosaig.cli;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mosaig.flow.Cancellation;
import org.mosaig.flow.Options;
import org.mosaig.flow.synth.SynthListener;
import org.mosaig.flow.synth.SynthOptions;
import org.mosaig.flow.synth.SynthState;
import org.mosaig.flow.synth.Synthesis;
import org.mosaig.io.Format;
import org.mosaig.io.mapped.MappedWriter;
import org.mosaig.netlist.Circuit;
import org.mosaig.report.SynthRecorder;
import org.mosaig.storage.CircuitStore;
import org.mosaig.util.Stopwatch;

/** One run of {@code synth}, whatever its target: its files, checkpoints, summary and reports. */
final class SynthSession {
    private final Stopwatch watch = new Stopwatch();
    private final Invocation call;
    private final CircuitStore circuits;
    private final String input;
    private final String output;
    private final @Nullable ReportFiles reports;
    private final @Nullable String checkpoint;

    /** Checks the places of all that will be written. */
    SynthSession(Invocation call, String input, String output, List<String> reports, @Nullable String checkpoint) {
        this.call = call;
        this.input = input;
        this.output = output;
        this.checkpoint = checkpoint;
        circuits = call.circuits();
        circuits.checkWritable(output);
        MappedWriter.checkFormat(format(), output);
        this.reports = reports.isEmpty() ? null : new ReportFiles(call, reports, input, output);
    }

    /** The output's format. At the prompt, latches stay latches, as they do in BLIF. */
    Format format() {
        return staysAtPrompt() ? Format.BLIF : circuits.formatOf(output);
    }

    Circuit read() {
        call.engine().expect(Synthesis.estimateMicros(circuits.estimateGates(input)));
        Circuit circuit = circuits.read(input);
        circuits.checkHolds(output, circuit.ports());
        return circuit;
    }

    <N> void synthesize(SynthBackend<N> backend, SynthOptions options, Cancellation cancellation) {
        Circuit circuit = backend.circuit();
        SynthProgress<N> progress = new SynthProgress<>(backend.target(), call);
        if (checkpoint != null) {
            progress.saveIn(checkpoint, backend.logic(), options);
        }
        SynthRecorder<N> recorder = new SynthRecorder<>(call.ledger(), backend.target(), options);
        SynthListener<N> listener = reports == null ? progress : progress.and(recorder);
        Synthesis<N> synthesis = new Synthesis<>(backend.target(), options, call.engine(), listener, cancellation);
        Optional<SynthState<N>> saved = progress.latest();
        saved.ifPresent(from -> call.summary(output).println("resumed after round " + from.rounds()));
        Synthesis.Result<N> result = saved.map(from -> synthesis.resume(backend.logic(), from))
                .orElseGet(() -> synthesis.run(backend.logic()));
        write(backend, result.netlist());
        summarize(backend, options, result);
        if (reports != null) {
            int[] outputs =
                    Arrays.copyOf(result.logic().outputs(), circuit.logic().outputCount());
            reports.write(recorder.finish(
                    reports.input(circuit),
                    reports.output(circuit.withLogic(result.logic().withOutputs(outputs))),
                    result,
                    backend.figures(result.netlist())));
        }
    }

    private boolean staysAtPrompt() {
        return circuits instanceof PromptStore && output.equals(PromptStore.CURRENT);
    }

    private <N> void write(SynthBackend<N> backend, N netlist) {
        if (staysAtPrompt()) {
            ((PromptStore) circuits).keep(backend.circuit(), backend.forShell(netlist));
        } else {
            circuits.write(output, out -> backend.write(netlist, format(), out));
        }
    }

    private <N> void summarize(SynthBackend<N> backend, SynthOptions options, Synthesis.Result<N> result) {
        PrintStream summary = call.summary(output);
        summary.print(backend.summary(result.netlist(), call.verbose()));
        summary.print(
                OptimizeSummary.line("rounds", "%,d%s", result.rounds(), result.isCutShort() ? ", stopped early" : ""));
        summary.print(result.isProved() ? OptimizeSummary.line("verify", "proved equivalent") : "");
        summary.print(OptimizeSummary.line("time", "%.1f s", watch.nanos() / 1e9));
        if (options.effort() == Options.Effort.HIGH && result.rounds() > 0) {
            summary.print(OptimizeSummary.line(
                    "repeat", "%s", options.withRounds(result.rounds()).toCommandLine()));
        }
        summary.print(call.verbose() ? OptimizeSummary.driverShare(call.ledger()) : "");
    }
}
