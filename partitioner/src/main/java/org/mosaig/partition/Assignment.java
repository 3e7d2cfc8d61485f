package org.mosaig.partition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.NodeSets;
import org.mosaig.parallel.Forks;

/**
 * Which window each gate of a graph belongs to.
 *
 * @param windows for each gate, counted from 0, the number of its window or {@link #NONE}; numbers may be skipped
 */
public record Assignment(int[] windows) {
    /** Stands for the window of a gate that a round leaves as it is. */
    public static final int NONE = -1;

    /** One window with all gates of a graph. */
    static Assignment whole(Aig aig) {
        return new Assignment(new int[aig.gateCount()]);
    }

    /** One window with some gates, given by node. */
    static Assignment only(Aig aig, BitSet nodes) {
        int[] windows = new int[aig.gateCount()];
        int firstGate = aig.firstGate();
        Forks.forRanges(windows.length, NodeSets.NODES_A_PIECE, (from, to) -> {
            for (int gate = from; gate < to; gate++) {
                windows[gate] = nodes.get(firstGate + gate) ? 0 : NONE;
            }
        });
        return new Assignment(windows);
    }

    /** One more than the highest number of a window. */
    public int range() {
        return sizes().length;
    }

    /** The gates of each window. */
    int[] sizes() {
        int[] sizes = new int[0];
        int range = 0;
        for (int window : windows) {
            if (window >= range) {
                range = window + 1;
                sizes = range > sizes.length ? Arrays.copyOf(sizes, 2 * range) : sizes;
            }
            if (window != NONE) {
                sizes[window]++;
            }
        }
        return Arrays.copyOf(sizes, range);
    }

    /** The gates of the largest window. */
    public int largest() {
        return Arrays.stream(sizes()).max().orElse(0);
    }

    /** Only the windows that hold one of some nodes. */
    public Assignment touching(Aig aig, IntPredicate nodes) {
        boolean[] isKept = new boolean[range()];
        for (int gate = 0; gate < windows.length; gate++) {
            if (windows[gate] != NONE && nodes.test(aig.firstGate() + gate)) {
                isKept[windows[gate]] = true;
            }
        }
        return new Assignment(Arrays.stream(windows)
                .map(window -> window != NONE && isKept[window] ? window : NONE)
                .toArray());
    }

    /** The nodes that passes could not treat freely because of a seam between two windows. Linear. */
    public BitSet nearSeams(Aig aig) {
        BitSet seams = readOutside(aig, false);
        if (seams.isEmpty()) {
            return seams;
        }
        Band band = new Band(aig);
        seams.and(band.removable());
        return band.around(seams);
    }

    /** The gates of windows that a gate of another window reads, or if asked for, a gate of none. */
    BitSet readOutside(Aig aig, boolean byAnyGate) {
        int[] fanins = aig.fanins();
        int firstGate = aig.firstGate();
        boolean[] isRead = new boolean[aig.nodeCount()];
        Forks.forRanges(fanins.length, 2 * NodeSets.NODES_A_PIECE, (from, to) -> {
            for (int edge = from; edge < to; edge++) {
                int fanin = Literal.node(fanins[edge]);
                int driver = fanin < firstGate ? NONE : windows[fanin - firstGate];
                int reader = windows[edge / 2];
                if (driver != reader && driver != NONE && (byAnyGate || reader != NONE)) {
                    isRead[fanin] = true;
                }
            }
        });
        return NodeSets.gatesWhere(aig, node -> isRead[node]);
    }
}
