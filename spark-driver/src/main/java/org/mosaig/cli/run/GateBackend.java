package org.mosaig.cli.run;

import org.jspecify.annotations.Nullable;
import org.mosaig.cli.summary.RunSummary;
import org.mosaig.flow.Flow;
import org.mosaig.flow.Options;
import org.mosaig.flow.gates.GateDomain;
import org.mosaig.logic.aig.Aig;
import org.mosaig.network.design.Circuit;
import org.mosaig.report.NetlistFigures;
import org.mosaig.storage.CircuitStore;

/** {@code optimize}. */
record GateBackend(GateDomain domain, Circuit circuit) implements Backend<Aig> {
    @Override
    public void write(Aig network, CircuitStore circuits, String output) {
        circuits.write(circuit.withLogic(network), output);
    }

    @Override
    public String summary(Flow.Result<Aig> result, Options options, long nanos, boolean verbose) {
        return RunSummary.of(logic(), result, nanos)
                + (result.searchRounds() < 0
                        ? ""
                        : RunSummary.repeat(domain.toCommandLine(options.afterSearching(result.searchRounds()))));
    }

    @Override
    public @Nullable NetlistFigures figures(Aig network) {
        return null;
    }
}
