package org.mosaig.flow.guard;

import java.util.BitSet;
import java.util.stream.Stream;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Box;
import org.mosaig.network.design.Boxes;
import org.mosaig.network.design.Clock;
import org.mosaig.network.design.Ports;
import org.mosaig.util.IntList;

/**
 * The clock pins and asynchronous pins of a design, which a glitch upsets.
 *
 * @param gated the outputs of the logic that gates drive and that lead to such a pin, if only through a cell that stays
 * @param direct the inputs of the logic that are wired to such a pin
 */
record ControlPins(BitSet gated, BitSet direct) {
    /** The logic may have more outputs than the ports, for flip-flops' pins. Linear in the logic before those pins. */
    static ControlPins of(Aig logic, Ports ports) {
        BitSet pins = new BitSet();
        ports.usedGatedClocks().stream().forEach(place -> pins.set(ports.firstGatedClock() + place));
        pins.set(ports.logicOutputCount(), logic.outputCount());
        int position = ports.firstBoxInput();
        for (Box box : ports.boxes().list()) {
            for (String pin : box.type().inputs()) {
                pins.set(position++, box.type().controls().contains(pin));
            }
        }
        addPinsBefore(pins, logic, ports);
        ControlPins found = new ControlPins(new BitSet(), new BitSet());
        pins.stream().forEach(pin -> {
            int node = Literal.node(logic.output(pin));
            if (logic.isGate(node)) {
                found.gated.set(pin);
            } else if (node > 0) {
                found.direct.set(node - 1);
            }
        });
        ports.latches().stream()
                .flatMap(latch -> Stream.of(latch.clock(), latch.clear(), latch.preset()))
                .filter(signal -> signal != null && signal.origin() == Clock.Origin.INPUT)
                .forEach(signal -> found.direct.set(signal.position()));
        return found;
    }

    /** A glitch passes a kept gate or buffer, so its inputs count too. */
    private static void addPinsBefore(BitSet pins, Aig logic, Ports ports) {
        Boxes boxes = ports.boxes();
        IntList boxOfOutput = new IntList();
        for (int box = 0; box < boxes.list().size(); box++) {
            for (int left = boxes.list().get(box).outputNets().size(); left > 0; left--) {
                boxOfOutput.add(box);
            }
        }
        BitSet seen = new BitSet();
        IntList pending = new IntList();
        pins.stream().forEach(pin -> pending.add(logic.output(pin)));
        while (!boxOfOutput.isEmpty() && !pending.isEmpty()) {
            int node = Literal.node(pending.pop());
            if (seen.get(node)) {
                continue;
            }
            seen.set(node);
            if (logic.isGate(node)) {
                pending.add(logic.fanin0(node));
                pending.add(logic.fanin1(node));
            } else if (node > ports.firstBoxOutput()) {
                int box = boxOfOutput.get(node - 1 - ports.firstBoxOutput());
                int first = ports.firstBoxInput() + boxes.firstInput(box);
                int count = isGate(boxes.list().get(box))
                        ? boxes.list().get(box).type().inputs().size()
                        : 0;
                for (int pin = first; pin < first + count; pin++) {
                    pins.set(pin);
                    pending.add(logic.output(pin));
                }
            }
        }
    }

    /** Whether a box is a library's cell without state. */
    static boolean isGate(Box box) {
        return box.type().inLibrary() && box.type().controls().isEmpty();
    }
}
