package org.mosaig.cli.run;

import org.jspecify.annotations.Nullable;
import org.mosaig.flow.Domain;
import org.mosaig.flow.Flow;
import org.mosaig.flow.Options;
import org.mosaig.logic.aig.Aig;
import org.mosaig.network.design.Circuit;
import org.mosaig.report.NetlistFigures;
import org.mosaig.storage.CircuitStore;

/** What the command line needs to know of one domain, for one circuit. */
public interface Backend<N> {
    Domain<N> domain();

    /** The circuit as it was read. */
    Circuit circuit();

    /** What the domain works on: the circuit's logic, perhaps with more outputs for the pins of flip-flops. */
    default Aig logic() {
        return circuit().logic();
    }

    /** Writes the network with the circuit's ports, or makes it the current circuit at the prompt. */
    void write(N network, CircuitStore circuits, String output);

    /** The lines that close the run. */
    String summary(Flow.Result<N> result, Options options, long nanos, boolean verbose);

    /** What a report says of a mapped netlist; null for gates. */
    @Nullable
    NetlistFigures figures(N network);
}
