package org.mosaig.partition;

import java.util.Arrays;
import org.mosaig.logic.aig.Aig;
import org.mosaig.util.IntArrays;

/**
 * The gates of each window that has any.
 *
 * @param nodes window after window, and rising within each
 * @param bounds where each window starts, and then where the last one ends
 */
record Members(int[] nodes, int[] bounds) {
    static Members of(Aig aig, Assignment assignment) {
        int[] windows = assignment.windows();
        int[] starts = assignment.sizes();
        int[] nodes = new int[IntArrays.accumulate(starts)];
        int[] bounds = new int[starts.length + 1];
        int count = 0;
        for (int end : starts) {
            if (end > bounds[count]) {
                bounds[++count] = end;
            }
        }
        int firstGate = aig.firstGate();
        for (int gate = windows.length - 1; gate >= 0; gate--) {
            if (windows[gate] != Assignment.NONE) {
                nodes[--starts[windows[gate]]] = firstGate + gate;
            }
        }
        return new Members(nodes, Arrays.copyOf(bounds, count + 1));
    }

    /** The node of a window's gate, counted from 0. */
    int node(int window, int gate) {
        return nodes[bounds[window] + gate];
    }
}
