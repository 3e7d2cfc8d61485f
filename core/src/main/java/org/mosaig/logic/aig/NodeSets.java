package org.mosaig.logic.aig;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.mosaig.parallel.Forks;

/** Makes sets of the nodes of a whole circuit, in parallel. */
public final class NodeSets {
    /** A piece of a fork that spends a few instructions on each node should have so many. */
    public static final int NODES_A_PIECE = 16_384;

    private NodeSets() {}

    /** The gates that pass a test, which several threads call at once. */
    public static BitSet gatesWhere(Aig aig, IntPredicate test) {
        long[] words = new long[aig.nodeCount() / Long.SIZE + 1];
        Forks.forRanges(words.length, NODES_A_PIECE / Long.SIZE, (from, to) -> {
            int end = Math.min(aig.nodeCount(), to * Long.SIZE);
            for (int node = Math.max(aig.firstGate(), from * Long.SIZE); node < end; node++) {
                if (test.test(node)) {
                    words[node / Long.SIZE] |= 1L << node;
                }
            }
        });
        return BitSet.valueOf(words);
    }
}
