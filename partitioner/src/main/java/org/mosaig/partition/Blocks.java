package org.mosaig.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;
import org.mosaig.util.Interrupts;

/**
 * Recovers the blocks of a design from its connectivity alone, by multilevel clustering as in hypergraph partitioners.
 *
 * <p>Fanout-free cones come first. They grow into small clusters, each with its tightest neighbour. Clusters then merge
 * into blocks, the tightest first, until what joins them is as thin as the wiring between the modules of a design.
 * Blocks that are too small for a task of their own share a window. Each level costs a part of the one before, so the
 * whole is linear.
 */
public final class Blocks {
    /**
     * The tuned constants of this algorithm.
     *
     * @param largestCone larger cones leave less work for the later levels, and less choice of where to cut
     * @param largestCluster up to this size a cluster joins its best neighbour however weak the tie: it is too small to
     *     be told from noise
     * @param sharedWindow smaller blocks share a window. A larger one would blur what each of them gains from a pass.
     * @param dominant beside a block with more than this share of the gates, the others would save too little time to
     *     repay their seams
     * @param worthwhileLevel a step ends with a level that merges less than one vertex in so many
     */
    private record Tuning(
            int largestCone, int largestCluster, int sharedWindow, double dominant, int worthwhileLevel) {}

    private static final Tuning TUNING = new Tuning(
            /* largestCone= */ 24,
            /* largestCluster= */ 512,
            /* sharedWindow= */ 4_000,
            /* dominant= */ 0.8,
            /* worthwhileLevel= */ 16);

    // The limit on a cluster starts small and grows from level to level, so that all clusters grow at one pace.
    private static final int SMALLEST_CLUSTER = 32;
    private static final int GROWTH = 4;

    /** The tightness at which blocks merge, step by step. The last is where a block ends. */
    private static final double[] TIGHTNESS = {3, 2, 1.4, 1, 0.7, 0.5, 0.35};

    private final int maxGates;
    private final int variant;

    /** For each gate, its cone. */
    private final int[] cones;

    /** For each level, the group of each of its vertices. */
    private final List<int[]> levels = new ArrayList<>();

    private Hypergraph graph;

    private Blocks(Aig aig, IntPredicate isWanted, int maxGates, int variant) {
        this.variant = variant;
        this.maxGates = maxGates;
        cones = new int[aig.gateCount()];
        graph = Hypergraph.of(aig, cones, findCones(aig, isWanted));
    }

    /**
     * Puts every gate into a window of at most so many. A graph that fits one is not cut.
     *
     * @param variant 0 for the best windows; another number moves the seams that have no reason to be where they are
     */
    public static Assignment of(Aig aig, int maxGates, int variant) {
        return aig.gateCount() <= maxGates
                ? new Assignment(new int[aig.gateCount()])
                : new Blocks(aig, node -> true, maxGates, variant).cluster();
    }

    /**
     * Like {@link #of(Aig, int, int)}, but a graph that fits one window is cut too if it is made of separate blocks. Those
     * end as small apart as together, and each can have a core.
     */
    public static Assignment apart(Aig aig, int maxGates, int variant) {
        if (aig.gateCount() <= TUNING.sharedWindow() || aig.gateCount() > maxGates) {
            return of(aig, maxGates, variant);
        }
        Assignment blocks = new Blocks(aig, node -> true, maxGates, variant).cluster();
        return blocks.largest() <= TUNING.dominant() * aig.gateCount() ? blocks : of(aig, maxGates, variant);
    }

    /** Puts some gates, given by node, into windows, and leaves the others out. */
    public static Assignment of(Aig aig, IntPredicate isWanted, int maxGates) {
        int[] single = new int[aig.gateCount()];
        Arrays.setAll(single, gate -> isWanted.test(aig.firstGate() + gate) ? 0 : Assignment.NONE);
        boolean fits = Arrays.stream(single).filter(window -> window == 0).count() <= maxGates;
        return fits ? new Assignment(single) : new Blocks(aig, isWanted, maxGates, 0).cluster();
    }

    private Assignment cluster() {
        for (int size = SMALLEST_CLUSTER; size <= TUNING.largestCluster(); size *= GROWTH) {
            coarsen(size, 0);
        }
        coarsenWhileItPays(TUNING.largestCluster(), 0);
        for (double tightness : TIGHTNESS) {
            coarsenWhileItPays(maxGates, tightness);
        }
        coarsenWhileItPays(TUNING.sharedWindow(), 0);
        int[] windows = pack();
        for (int level = levels.size() - 1; level >= 0; level--) {
            windows = project(levels.get(level), windows);
        }
        return new Assignment(project(cones, windows));
    }

    /** Numbers the fanout-free cones from the inputs on, and returns how many there are. */
    private int findCones(Aig aig, IntPredicate isWanted) {
        int[] references = aig.referenceCounts();
        IntList sizes = new IntList();
        Arrays.fill(cones, Hypergraph.NONE);
        for (int gate = cones.length - 1; gate >= 0; gate--) {
            if (!isWanted.test(aig.firstGate() + gate)) {
                cones[gate] = Hypergraph.NONE;
                continue;
            }
            if (cones[gate] == Hypergraph.NONE || sizes.get(cones[gate]) >= Math.min(TUNING.largestCone(), maxGates)) {
                cones[gate] = sizes.size();
                sizes.add(0);
            }
            sizes.set(cones[gate], sizes.get(cones[gate]) + 1);
            for (int edge = 2 * gate; edge < 2 * gate + 2; edge++) {
                int fanin = Literal.node(aig.fanins()[edge]);
                if (references[fanin] == 1 && aig.isGate(fanin)) {
                    cones[fanin - aig.firstGate()] = cones[gate];
                }
            }
        }
        for (int gate = 0; gate < cones.length; gate++) {
            cones[gate] = cones[gate] == Hypergraph.NONE ? Hypergraph.NONE : sizes.size() - 1 - cones[gate];
        }
        return sizes.size();
    }

    private void coarsenWhileItPays(int mostGates, double tightness) {
        int before;
        do {
            before = graph.vertexCount();
            coarsen(mostGates, tightness);
        } while (before - graph.vertexCount() > before / TUNING.worthwhileLevel());
    }

    private void coarsen(int mostGates, double tightness) {
        Interrupts.check();
        Coarsening level = new Coarsening(graph, Math.min(mostGates, maxGates), tightness, variant);
        if (level.groupCount() < graph.vertexCount()) {
            int[] groups = level.groups();
            levels.add(groups);
            graph = graph.contract(groups, level.groupCount());
        }
    }

    /** For each block, its window. Small blocks fill one window after another. */
    private int[] pack() {
        int capacity = Math.min(TUNING.sharedWindow(), maxGates);
        int[] windows = new int[graph.vertexCount()];
        int count = 0;
        int shared = 0;
        int room = 0;
        for (int block = 0; block < windows.length; block++) {
            if (graph.size(block) > capacity / 2) {
                windows[block] = count++;
                continue;
            }
            if (graph.size(block) > room) {
                shared = count++;
                room = capacity;
            }
            windows[block] = shared;
            room -= graph.size(block);
        }
        return windows;
    }

    /** Replaces each group by its window, in place. */
    private static int[] project(int[] groups, int[] windows) {
        for (int i = 0; i < groups.length; i++) {
            groups[i] = groups[i] == Hypergraph.NONE ? Assignment.NONE : windows[groups[i]];
        }
        return groups;
    }
}
