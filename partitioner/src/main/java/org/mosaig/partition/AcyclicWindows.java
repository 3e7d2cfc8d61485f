package org.mosaig.partition;

import java.util.Arrays;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Cones;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;

/**
 * Cuts a graph along its {@link Blocks}, so that a window reads only earlier ones. A cover may then mix any structures of
 * a window, and close no loop through another. Blocks that share no logic stay whole.
 */
public final class AcyclicWindows {
    private AcyclicWindows() {}

    /** Cuts a hashed graph; the variant moves the seams that have no reason to be where they are. */
    public static Partition of(Aig aig, int maxGates, int variant) {
        Aig graph = Cones.renumber(aig, Cones.depthFirstOrder(aig, aig.outputs()), aig.outputs());
        int[] windows = Blocks.of(graph, maxGates, variant).windows();
        pullToFirstReader(graph, windows);
        return new Partition(graph, resize(new Assignment(windows), maxGates), Levels.depth(graph), 0);
    }

    /** A gate that an earlier window reads moves there. */
    private static void pullToFirstReader(Aig graph, int[] windows) {
        int[] fanins = graph.fanins();
        for (int edge = fanins.length - 1; edge >= 0; edge--) {
            int gate = Literal.node(fanins[edge]) - graph.firstGate();
            if (gate >= 0) {
                windows[gate] = Math.min(windows[gate], windows[edge / 2]);
            }
        }
    }

    /**
     * Joins neighbouring windows while they fit, since every seam costs tables, and cuts one that has grown too large into
     * equal slices of the depth-first order.
     */
    private static Assignment resize(Assignment grown, int maxGates) {
        int[] sizes = new int[grown.range()];
        Arrays.stream(grown.windows()).forEach(window -> sizes[window]++);
        int[] firstSlices = new int[sizes.length];
        int slices = 0;
        int room = 0;
        for (int window = 0; window < sizes.length; window++) {
            boolean joins = slices > 0 && sizes[window] <= room;
            firstSlices[window] = joins ? slices - 1 : slices;
            slices += joins ? 0 : sliceCount(sizes[window], maxGates);
            room = Math.max(0, (joins ? room : maxGates) - sizes[window]);
        }
        int[] placed = new int[sizes.length];
        int[] resized = new int[grown.windows().length];
        for (int gate = 0; gate < resized.length; gate++) {
            int window = grown.windows()[gate];
            long count = sliceCount(sizes[window], maxGates);
            resized[gate] = firstSlices[window] + (int) (count * placed[window]++ / sizes[window]);
        }
        return new Assignment(resized);
    }

    private static int sliceCount(int gates, int maxGates) {
        return Math.max(0, gates - 1) / maxGates + 1;
    }
}
