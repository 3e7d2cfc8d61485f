package org.mosaig.proof.cec;

import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Gates;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Clock;
import org.mosaig.network.design.Latch;
import org.mosaig.network.design.Ports;

/** The literals of a circuit's signals in a copy of its logic. */
final class Signals {
    private final Ports ports;
    private final Gates gates;
    private final int[] inputs;
    private final int[] outputs;

    /** Copies the logic, which reads {@code inputs}. */
    Signals(Ports ports, Gates gates, int[] inputs, Aig logic) {
        this.ports = ports;
        this.gates = gates;
        this.inputs = inputs;
        this.outputs = gates.copy(logic, inputs);
    }

    int output(int position) {
        return outputs[position];
    }

    /** What the latch holds after a clock. While an asynchronous control acts, its data does not count. */
    int nextState(int index) {
        Latch latch = ports.latches().get(index);
        return gates.and(Literal.not(clear(latch)), gates.or(preset(latch), outputs[ports.nextState(index)]));
    }

    /** True while the clear acts, which it does not against a preset that wins. */
    int clear(Latch latch) {
        return gates.and(
                active(latch.clear()), latch.presetWins() ? Literal.not(active(latch.preset())) : Literal.TRUE);
    }

    /** The same for the preset. */
    int preset(Latch latch) {
        return gates.and(
                active(latch.preset()), latch.presetWins() ? Literal.TRUE : Literal.not(active(latch.clear())));
    }

    /** True after the edge, or at the level, that triggers. The signal is a net of the circuit, or null for none. */
    int active(@Nullable Clock signal) {
        if (signal == null) {
            return Literal.FALSE;
        }
        int net = signal.origin() == Clock.Origin.INPUT
                ? inputs[signal.position()]
                : outputs[ports.firstGatedClock() + signal.position()];
        return Literal.notIf(net, signal.trigger().isInverted());
    }
}
