package org.mosaig.partition.lut;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Cones;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Table;
import org.mosaig.network.box.TimedBoxes;
import org.mosaig.network.lut.Lut;
import org.mosaig.network.lut.WindowBoxes;
import org.mosaig.partition.Partition;
import org.mosaig.util.IntList;

/** Shows a window the white boxes before its inputs, in terms of its own ports. */
final class WhiteBoxSeams {
    /** A function of more signals is seldom constrained enough to give don't-cares, and dear to simulate. */
    private static final int MOST_PINS = 6;

    private final TimedBoxes boxes;
    private final int inputCount;
    private final int[] outputs;

    /** For a network with so many inputs, and with these literals at its outputs. */
    WhiteBoxSeams(TimedBoxes boxes, int inputCount, int[] outputs) {
        this.boxes = boxes;
        this.inputCount = inputCount;
        this.outputs = outputs;
    }

    /** The inputs of a window, together with the network's inputs behind its white boxes, in rising order. */
    int[] withPins(int[] inputs) {
        BitSet all = new BitSet();
        Arrays.stream(inputs).forEach(all::set);
        for (int node = all.previousSetBit(inputCount); node > 0; node = all.previousSetBit(node - 1)) {
            definition(node)
                    .ifPresent(lut -> Arrays.stream(lut.fanins())
                            .filter(pin -> pin <= inputCount)
                            .forEach(all::set));
        }
        return all.stream().toArray();
    }

    WindowBoxes of(Partition.Seam seam, IntUnaryOperator nodeRanks) {
        int[] inputs = seam.inputs();
        Map<Integer, Integer> ports = new HashMap<>();
        IntStream.concat(Arrays.stream(inputs), Arrays.stream(seam.outputs()))
                .forEach(node -> ports.put(node, Literal.of(ports.size() + 1)));
        int[] ranks = Arrays.stream(inputs).map(nodeRanks).toArray();
        int[][] pins = new int[inputs.length][0];
        long[][] functions = new long[inputs.length][0];
        for (int i = 0; i < inputs.length; i++) {
            Lut definition = definition(inputs[i]).orElse(null);
            if (definition != null && Arrays.stream(definition.fanins()).allMatch(ports::containsKey)) {
                pins[i] = Arrays.stream(definition.fanins())
                        .map(node -> ports.getOrDefault(node, 0))
                        .toArray();
                functions[i] = definition.function();
            }
        }
        return new WindowBoxes(ranks, pins, functions);
    }

    /** What a white box makes of the network's nodes at one of its inputs, if it reads few enough. */
    private Optional<Lut> definition(int node) {
        int place = node > inputCount ? -1 : boxes.rank(node - 1) - 1;
        Aig function = place < 0 ? null : boxes.list().get(place).function();
        if (function == null) {
            return Optional.empty();
        }
        Aig cone = Cones.extract(function, new int[] {function.output(node - 1 - boxes.firstInput(place))});
        int[] readers = cone.referenceCounts();
        int[] pins = new int[cone.inputCount()];
        IntList literals = new IntList();
        for (int pin = 0; pin < pins.length; pin++) {
            int literal = outputs[boxes.firstPin(place) + pin];
            if (Literal.isConstant(literal)) {
                pins[pin] = literal;
            } else if (readers[pin + 1] > 0) {
                pins[pin] = Aig.input(literals.size());
                literals.add(literal);
            }
        }
        if (literals.size() > MOST_PINS) {
            return Optional.empty();
        }
        AigBuilder builder = new AigBuilder(literals.size());
        builder.addOutput(builder.copy(cone, pins)[0]);
        return Optional.of(Lut.of(literals.toArray(), Table.of(builder.build())));
    }
}
