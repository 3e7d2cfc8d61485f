package org.mosaig.cli.run;

import java.io.IOException;
import java.io.OutputStream;
import org.mosaig.cli.context.PromptStore;
import org.mosaig.cli.summary.RunSummary;
import org.mosaig.flow.Flow;
import org.mosaig.flow.Options;
import org.mosaig.flow.mapped.MappedDomain;
import org.mosaig.io.Format;
import org.mosaig.shell.Design;
import org.mosaig.storage.CircuitStore;

/** {@code synth}, whatever its target. */
public interface MappedBackend<N> extends Backend<N> {
    @Override
    MappedDomain<N> domain();

    /** Writes the netlist with the circuit's ports. */
    void write(N netlist, Format format, OutputStream out) throws IOException;

    /** The lines of the summary that describe the netlist. */
    String describe(N netlist, boolean verbose);

    /** The netlist as the shell keeps it. */
    Design.Mapped forShell(N netlist);

    /** The format of an output. At the prompt, latches stay latches, as they do in BLIF. */
    static Format formatOf(CircuitStore circuits, String output) {
        return circuits instanceof PromptStore && output.equals(PromptStore.CURRENT)
                ? Format.BLIF
                : circuits.formatOf(output);
    }

    @Override
    default void write(N netlist, CircuitStore circuits, String output) {
        if (circuits instanceof PromptStore prompt && output.equals(PromptStore.CURRENT)) {
            prompt.keep(circuit(), forShell(netlist));
        } else {
            circuits.write(output, out -> write(netlist, circuits.formatOf(output), out));
        }
    }

    @Override
    default String summary(Flow.Result<N> result, Options options, long nanos, boolean verbose) {
        int rounds = result.totals().rounds();
        boolean searched = options.effort() == Options.Effort.HIGH && rounds > 0;
        return describe(result.network(), verbose)
                + RunSummary.line("rounds", "%,d%s", rounds, result.isCutShort() ? ", stopped early" : "")
                + (result.isProved() ? RunSummary.line("verify", "proved equivalent") : "")
                + RunSummary.line("time", "%.1f s", nanos / 1e9)
                + (searched ? RunSummary.repeat(domain().flags(options.afterSearching(rounds))) : "");
    }
}
