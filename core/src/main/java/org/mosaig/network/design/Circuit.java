package org.mosaig.network.design;

import org.mosaig.logic.aig.Aig;

/**
 * Combinational logic, and what its inputs and outputs mean.
 *
 * <p>The logic's inputs are the primary inputs, the latches' outputs, and the black boxes' outputs. Its outputs are the
 * primary outputs, the latches' next states, the literals of the properties, the clocks and asynchronous controls that
 * logic computes, and the black boxes' inputs. So whatever keeps the logic's function keeps the circuit's behaviour.
 */
public record Circuit(Aig logic, Ports ports) {
    public Circuit {
        if (logic.inputCount() != ports.logicInputCount() || logic.outputCount() != ports.logicOutputCount()) {
            throw new IllegalArgumentException(logic + " does not fit ports for " + ports.logicInputCount()
                    + " inputs and " + ports.logicOutputCount() + " outputs");
        }
    }

    /** A combinational circuit without names. */
    public static Circuit of(Aig logic) {
        return new Circuit(logic, Ports.unnamed(logic.inputCount(), logic.outputCount()));
    }

    /** The same ports around other logic. */
    public Circuit withLogic(Aig newLogic) {
        return new Circuit(newLogic, ports);
    }
}
