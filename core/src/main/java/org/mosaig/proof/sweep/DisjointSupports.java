package org.mosaig.proof.sweep;

import java.util.Arrays;
import java.util.BitSet;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.Hashes;
import org.mosaig.util.UnionFind;

/**
 * Finds gates that cannot equal any earlier node, because they are the first to join two separate parts of the graph.
 *
 * <p>If neither fanin of such a gate is constant, it depends on an input of each part, and no earlier node does. This
 * matters for long chains and wide trees of ANDs. Their gates all look constant in simulation, and the solver would
 * need a pattern as long as the chain for each of them. Takes almost linear time.
 */
final class DisjointSupports {
    private DisjointSupports() {}

    /** The gates that are so shown to differ from every earlier node and its complement. */
    static BitSet distinctGates(Aig aig) {
        int[] parts = new int[aig.nodeCount()];
        Arrays.setAll(parts, node -> node);
        // The values on 32 patterns show most of the other nodes not to be constant.
        int[] values = new int[aig.nodeCount()];
        for (int input = 1; input < aig.firstGate(); input++) {
            values[input] = (int) Hashes.mix(input);
        }
        BitSet distinct = new BitSet();
        for (int gate = aig.firstGate(); gate < parts.length; gate++) {
            int a = Literal.node(aig.fanin0(gate));
            int b = Literal.node(aig.fanin1(gate));
            values[gate] = (values[a] ^ (int) Literal.mask(aig.fanin0(gate)))
                    & (values[b] ^ (int) Literal.mask(aig.fanin1(gate)));
            int first = UnionFind.find(parts, a);
            int second = UnionFind.find(parts, b);
            if (first != second && (distinct.get(a) || varies(values[a])) && (distinct.get(b) || varies(values[b]))) {
                distinct.set(gate);
            }
            parts[gate] = Math.min(first, second);
            parts[Math.max(first, second)] = parts[gate];
        }
        return distinct;
    }

    private static boolean varies(int values) {
        return values != 0 && values != ~0;
    }
}
