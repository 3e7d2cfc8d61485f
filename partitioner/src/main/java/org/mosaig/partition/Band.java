package org.mosaig.partition;

import java.util.BitSet;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.NodeSets;

/** The logic around some gates that a pass needs in order to work on them: a few levels below, and as many above. */
public final class Band {
    /** Cuts and divisors reach about so many levels. */
    private static final byte REACH = 5;

    /** A signal with more readers is a leaf of their cuts wherever it lies. */
    private static final int FEW_READERS = 6;

    private final Aig aig;

    /** How many gates and outputs read each node; but more than a few for one that drives an output. */
    private final int[] readers;

    public Band(Aig aig) {
        this.aig = aig;
        readers = aig.referenceCounts();
        for (int output : aig.outputs()) {
            readers[Literal.node(output)] = FEW_READERS + 1;
        }
    }

    /** The gates that a local change might remove: those that are no output, and have few readers. */
    BitSet removable() {
        return NodeSets.gatesWhere(aig, node -> readers[node] <= FEW_READERS);
    }

    /** The gates around those chosen, which are among them. Linear. */
    public BitSet around(BitSet chosen) {
        byte[] reach = new byte[aig.nodeCount()];
        for (int node = chosen.nextSetBit(aig.firstGate()); node >= 0; node = chosen.nextSetBit(node + 1)) {
            reach[node] = REACH;
        }
        spreadDown(reach);
        spreadUp(reach);
        return NodeSets.gatesWhere(aig, node -> reach[node] > 0);
    }

    private void spreadDown(byte[] reach) {
        int firstGate = aig.firstGate();
        for (int node = reach.length - 1; node >= firstGate; node--) {
            if (reach[node] > 1) {
                reachDown(reach, Literal.node(aig.fanin0(node)), node);
                reachDown(reach, Literal.node(aig.fanin1(node)), node);
            }
        }
    }

    private void reachDown(byte[] reach, int fanin, int reader) {
        if (aig.isGate(fanin) && readers[fanin] <= FEW_READERS) {
            reach[fanin] = (byte) Math.max(reach[fanin], reach[reader] - 1);
        }
    }

    private void spreadUp(byte[] reach) {
        int[] fanins = aig.fanins();
        for (int node = aig.firstGate(), edge = 0; node < reach.length; node++, edge += 2) {
            int below = Math.max(reach[Literal.node(fanins[edge])], reach[Literal.node(fanins[edge + 1])]);
            if (below - 1 > reach[node]) {
                reach[node] = (byte) (below - 1);
            }
        }
    }
}
