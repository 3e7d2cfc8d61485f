package org.mosaig.testing;

import java.util.SplittableRandom;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;

/** Graphs that are equal to a given one, or all but equal, made without any of the product's passes. */
public final class Variants {
    private Variants() {}

    /** The same outputs from other gates: ANDs are regrouped, and some get a redundant term. */
    public static Aig disguised(Aig aig, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        AigBuilder builder = new AigBuilder(aig.inputCount());
        int[] images = new int[aig.nodeCount()];
        System.arraycopy(builder.inputs(), 0, images, 1, aig.inputCount());
        for (int node = aig.firstGate(); node < images.length; node++) {
            int a = Literal.map(images, aig.fanin0(node));
            int b = Literal.map(images, aig.fanin1(node));
            int inner = Literal.node(b);
            if (builder.isGate(inner) && !Literal.isComplemented(b) && random.nextBoolean()) {
                images[node] = builder.and(builder.and(a, builder.fanin0(inner)), builder.fanin1(inner));
            } else {
                images[node] = builder.and(a, random.nextInt(5) == 0 ? builder.or(Literal.not(a), b) : b);
            }
        }
        for (int output : aig.outputs()) {
            builder.addOutput(Literal.map(images, output));
        }
        return builder.build();
    }

    /** The graph beside a disguised copy, with the outputs of both: about half of it is redundant. */
    public static Aig doubled(Aig aig, long seed) {
        AigBuilder builder = new AigBuilder(aig.inputCount());
        for (Aig half : new Aig[] {disguised(aig, seed), aig}) {
            for (int output : builder.copy(half, builder.inputs())) {
                builder.addOutput(output);
            }
        }
        return builder.build();
    }

    /** The graph with one output flipped on a single pattern of all its inputs. */
    public static Aig spoiled(Aig aig, int output, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        AigBuilder builder = new AigBuilder(aig.inputCount());
        int[] outputs = builder.copy(aig, builder.inputs());
        int rare = Literal.TRUE;
        for (int input : builder.inputs()) {
            rare = builder.and(rare, Literal.notIf(input, random.nextBoolean()));
        }
        outputs[output] = builder.xor(outputs[output], rare);
        for (int literal : outputs) {
            builder.addOutput(literal);
        }
        return builder.build();
    }
}
