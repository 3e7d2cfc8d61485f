package org.mosaig.flow.gates;

import org.mosaig.flow.Phase;
import org.mosaig.flow.State;
import org.mosaig.logic.aig.Aig;

/** A {@link Phase} on gates, before it is bound to a run. */
interface GatePhase {
    String name();

    State<Aig> advance(State<Aig> state, GateRun run);

    default Phase<Aig> in(GateRun run) {
        return new Phase<>(name(), state -> advance(state, run));
    }
}
