package org.mosaig.logic.aig;

import static org.mosaig.logic.aig.Literal.not;

/** Anything that can make AND gates, and so every other gate. Operands and results are literals. */
public interface Gates {
    int and(int a, int b);

    default int or(int a, int b) {
        return not(and(not(a), not(b)));
    }

    /** Three gates, among them {@code a & b}, which a half adder shares. */
    default int xor(int a, int b) {
        return and(not(and(a, b)), or(a, b));
    }

    default int mux(int select, int ifTrue, int ifFalse) {
        return or(and(select, ifTrue), and(not(select), ifFalse));
    }

    /** Makes a copy of {@code aig} that reads {@code inputs}, and returns the literals of its outputs. */
    default int[] copy(Aig aig, int[] inputs) {
        int[] images = new int[aig.nodeCount()];
        System.arraycopy(inputs, 0, images, 1, aig.inputCount());
        for (int node = aig.firstGate(); node < images.length; node++) {
            images[node] = and(Literal.map(images, aig.fanin0(node)), Literal.map(images, aig.fanin1(node)));
        }
        int[] outputs = new int[aig.outputCount()];
        for (int i = 0; i < outputs.length; i++) {
            outputs[i] = Literal.map(images, aig.output(i));
        }
        return outputs;
    }
}
