package org.mosaig.partition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;

/**
 * Which window each gate of a graph belongs to.
 *
 * @param windows for each gate, counted from 0, the number of its window or {@link #NONE}; numbers may be skipped
 */
public record Assignment(int[] windows) {
    /** Stands for the window of a gate that a round leaves as it is. */
    public static final int NONE = -1;

    /** One more than the highest number of a window. */
    public int range() {
        int highest = NONE;
        for (int window : windows) {
            highest = Math.max(highest, window);
        }
        return highest + 1;
    }

    /** The gates of the largest window. */
    public int largest() {
        int[] sizes = new int[range()];
        int largest = 0;
        for (int window : windows) {
            largest = window == NONE ? largest : Math.max(largest, ++sizes[window]);
        }
        return largest;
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
        BitSet seams = new BitSet(aig.nodeCount());
        int[] fanins = aig.fanins();
        for (int edge = 0; edge < fanins.length; edge++) {
            int fanin = Literal.node(fanins[edge]);
            int from = aig.isGate(fanin) ? windows[fanin - aig.firstGate()] : NONE;
            if (from != windows[edge / 2] && from != NONE && windows[edge / 2] != NONE) {
                seams.set(fanin);
            }
        }
        Band band = new Band(aig);
        return band.around(node -> seams.get(node) && band.isRemovable(node));
    }
}
