package org.mosaig.opt.arith.find;

import java.util.BitSet;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;

/** The gates and outputs that read each node of a graph. A node past the graph's end has none. */
final class Readers {
    /** Searches do not go through the readers of a node that has more, such as an enable. */
    private static final int MOST_VISITED = 200;

    private final int[] starts;
    private final int[] gates;
    private final BitSet outputs = new BitSet();

    Readers(Aig aig) {
        int[] fanins = aig.fanins();
        starts = new int[aig.nodeCount() + 1];
        for (int literal : fanins) {
            starts[Literal.node(literal)]++;
        }
        for (int node = 1; node < starts.length; node++) {
            starts[node] += starts[node - 1];
        }
        gates = new int[fanins.length];
        for (int edge = fanins.length - 1; edge >= 0; edge--) {
            gates[--starts[Literal.node(fanins[edge])]] = aig.firstGate() + edge / 2;
        }
        for (int output : aig.outputs()) {
            outputs.set(Literal.node(output));
        }
    }

    int gateCount(int node) {
        return node + 1 < starts.length ? starts[node + 1] - starts[node] : 0;
    }

    /** How many of the gates a search should visit. */
    int visited(int node) {
        return gateCount(node) > MOST_VISITED ? 0 : gateCount(node);
    }

    int gate(int node, int index) {
        return gates[starts[node] + index];
    }

    boolean isOutput(int node) {
        return outputs.get(node);
    }

    /** The gates, and one more for all outputs. */
    int count(int node) {
        return gateCount(node) + (isOutput(node) ? 1 : 0);
    }
}
