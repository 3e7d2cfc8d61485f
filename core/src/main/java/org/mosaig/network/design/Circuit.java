package org.mosaig.network.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;

/**
 * Combinational logic, and what its inputs and outputs mean.
 *
 * <p>The logic's inputs are the primary inputs, the latches' outputs, and the black boxes' outputs. Its outputs are the
 * primary outputs, the latches' next states, the literals of the properties, the clocks and asynchronous controls that
 * logic computes, and the black boxes' inputs. So whatever keeps the logic's function keeps the circuit's behaviour.
 *
 * @param structure that of its file, as long as the circuit is as it was read
 */
public record Circuit(Aig logic, Ports ports, @Nullable Structure structure) {
    public Circuit(Aig logic, Ports ports) {
        this(logic, ports, null);
    }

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

    /** The circuit without the nets that are only kept, for a format that has neither those nor gated clocks or boxes. */
    public Circuit withoutKeptNets() {
        Ports plain = new Ports(
                ports.model(),
                ports.inputs(),
                ports.outputs(),
                ports.latches(),
                ports.properties(),
                List.of(),
                ports.comment());
        return new Circuit(
                AigBuilder.strash(logic.withOutputs(Arrays.copyOf(logic.outputs(), ports.firstGatedClock()))), plain);
    }

    /** A circuit that behaves the same, in which these latches hold their {@link Latch#complement}. */
    public Circuit withComplements(BitSet places) {
        if (places.isEmpty()) {
            return this;
        }
        AigBuilder builder = new AigBuilder(logic.inputCount(), logic.gateCount());
        int[] inputs = builder.inputs();
        places.stream().map(ports::latchOutput).forEach(position -> inputs[position] = Literal.not(inputs[position]));
        int[] outputs = builder.copy(logic, inputs);
        places.stream().map(ports::nextState).forEach(position -> outputs[position] = Literal.not(outputs[position]));
        Arrays.stream(outputs).forEach(builder::addOutput);
        List<Latch> latches = new ArrayList<>();
        for (Latch given : ports.latches()) {
            Latch latch = places.get(latches.size()) ? given.complement() : given;
            Clock clear = latch.clear();
            Clock preset = latch.preset();
            latches.add(new Latch(
                    latch.name(),
                    latch.reset(),
                    through(latch.clock(), inputs),
                    clear == null ? null : through(clear, inputs),
                    preset == null ? null : through(preset, inputs),
                    latch.presetWins()));
        }
        return new Circuit(builder.build(), ports.withLatches(latches));
    }

    /** A clock or a control that comes straight from such a latch acts at the other level. */
    private static Clock through(Clock signal, int[] inputs) {
        Clock.Trigger trigger = signal.trigger();
        return signal.origin() == Clock.Origin.INPUT && Literal.isComplemented(inputs[signal.position()])
                ? signal.on(Clock.Trigger.of(trigger.isEdge(), !trigger.isInverted()))
                : signal;
    }

    /** The structure only tells where a circuit came from, and does not count. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Circuit circuit && logic.equals(circuit.logic) && ports.equals(circuit.ports);
    }

    @Override
    public int hashCode() {
        return Objects.hash(logic, ports);
    }
}
