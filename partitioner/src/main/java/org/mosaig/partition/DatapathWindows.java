package org.mosaig.partition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.NodeSets;
import org.mosaig.logic.aig.Xors;
import org.mosaig.parallel.Forks;

/**
 * Cuts the large windows that hold arithmetic into smaller ones. Control logic needs its whole block, but the gains in a
 * datapath are local, and a round across the seams finds the few that are lost. Smaller windows spread over more executors,
 * and each thread that helps with one copies less.
 */
public final class DatapathWindows {
    /** Smaller windows would have more gates near seams than the cores that they fill are worth. */
    static final int MOST_GATES = 28_000;
    /** Adders have an XOR for every four to ten gates, and control logic one for fifty or more. */
    private static final int GATES_AN_XOR = 16;

    private DatapathWindows() {}

    /** The same windows, but for those of datapaths. A graph that is one window has no seams yet, and gets none. */
    public static Assignment cut(Aig aig, Assignment blocks) {
        int[] sizes = blocks.sizes();
        if (sizes.length <= 1 || Arrays.stream(sizes).allMatch(size -> size <= MOST_GATES)) {
            return blocks;
        }
        int[] windows = blocks.windows();
        int[] xors = xorCounts(aig, windows, sizes.length);
        BitSet gates = NodeSets.gatesWhere(aig, node -> {
            int window = windows[node - aig.firstGate()];
            return window != Assignment.NONE
                    && sizes[window] > MOST_GATES
                    && xors[window] * GATES_AN_XOR >= sizes[window];
        });
        if (gates.isEmpty()) {
            return blocks;
        }
        int[] parts = Blocks.of(aig, gates, MOST_GATES).windows();
        Forks.forRanges(parts.length, NodeSets.NODES_A_PIECE, (from, to) -> {
            for (int gate = from; gate < to; gate++) {
                parts[gate] = parts[gate] == Assignment.NONE ? windows[gate] : sizes.length + parts[gate];
            }
        });
        return new Assignment(parts);
    }

    private static int[] xorCounts(Aig aig, int[] windows, int range) {
        int grain = Math.max(NodeSets.NODES_A_PIECE, windows.length / Slices.MOST);
        List<int[]> parts = Forks.mapRanges(windows.length, grain, (from, to) -> {
            int[] counts = new int[range];
            for (int gate = from; gate < to; gate++) {
                if (windows[gate] != Assignment.NONE && Xors.isXor(aig, aig.firstGate() + gate)) {
                    counts[windows[gate]]++;
                }
            }
            return counts;
        });
        return IntStream.range(0, range)
                .map(window -> parts.stream().mapToInt(counts -> counts[window]).sum())
                .toArray();
    }
}
