package org.mosaig.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Cones;
import org.mosaig.logic.aig.Literal;

/** Large circuits made of known blocks. */
public final class Designs {
    private Designs() {}

    /** The blocks side by side. Each reads the first output of the one before, so that the whole is connected. */
    public static Aig joined(List<Aig> blocks) {
        AigBuilder builder =
                new AigBuilder(blocks.stream().mapToInt(Aig::inputCount).sum());
        int next = 0;
        int joint = Literal.FALSE;
        for (Aig block : blocks) {
            int[] inputs = Arrays.copyOfRange(builder.inputs(), next, next + block.inputCount());
            next += inputs.length;
            inputs[0] = builder.xor(inputs[0], joint);
            int[] outputs = builder.copy(block, inputs);
            Arrays.stream(outputs).forEach(builder::addOutput);
            joint = outputs[0];
        }
        return builder.build();
    }

    /** The same logic, with its inputs, outputs and gates in a random order. */
    public static Aig shuffled(Aig aig, long seed) {
        Random random = new Random(seed);
        AigBuilder builder = new AigBuilder(aig.inputCount());
        int[] outputs = shuffle(builder.copy(aig, shuffle(builder.inputs(), random)), random);
        return Cones.renumber(builder, Cones.depthFirstOrder(builder, outputs), outputs);
    }

    private static int[] shuffle(int[] items, Random random) {
        List<Integer> list = new ArrayList<>(Arrays.stream(items).boxed().toList());
        Collections.shuffle(list, random);
        return list.stream().mapToInt(item -> item).toArray();
    }
}
