package org.mosaig.partition;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;

/** The logic around some gates that a pass needs in order to work on them: a few levels below, and as many above. */
public final class Band {
    /** Cuts and divisors reach about so many levels. */
    private static final byte REACH = 5;

    /** A signal with more readers is a leaf of their cuts wherever it lies. */
    private static final int FEW_READERS = 6;

    private final Aig aig;
    private final BitSet removable = new BitSet();

    public Band(Aig aig) {
        this.aig = aig;
        int[] readers = aig.referenceCounts();
        for (int node = aig.firstGate(); node < readers.length; node++) {
            removable.set(node, readers[node] <= FEW_READERS);
        }
        for (int output : aig.outputs()) {
            removable.clear(Literal.node(output));
        }
    }

    /** Whether a node is a gate that a local change might remove: no output, and with few readers. */
    boolean isRemovable(int node) {
        return removable.get(node);
    }

    /** The gates around those chosen, which are among them. Linear. */
    public BitSet around(IntPredicate chosen) {
        byte[] reach = new byte[aig.nodeCount()];
        for (int node = reach.length - 1; node >= aig.firstGate(); node--) {
            reach[node] = chosen.test(node) ? REACH : reach[node];
            if (reach[node] > 1) {
                reachDown(reach, Literal.node(aig.fanin0(node)), node);
                reachDown(reach, Literal.node(aig.fanin1(node)), node);
            }
        }
        BitSet band = new BitSet(aig.nodeCount());
        for (int node = aig.firstGate(); node < reach.length; node++) {
            int below = Math.max(reach[Literal.node(aig.fanin0(node))], reach[Literal.node(aig.fanin1(node))]);
            reach[node] = (byte) Math.max(reach[node], below - 1);
            band.set(node, reach[node] > 0);
        }
        return band;
    }

    private void reachDown(byte[] reach, int fanin, int reader) {
        if (isRemovable(fanin)) {
            reach[fanin] = (byte) Math.max(reach[fanin], reach[reader] - 1);
        }
    }
}
