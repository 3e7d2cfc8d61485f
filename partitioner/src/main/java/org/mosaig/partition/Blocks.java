package org.mosaig.partition;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.parallel.Both;
import org.mosaig.parallel.Forks;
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

    private static final int GATES_A_PIECE = 16_384;

    private final int maxGates;
    private final int variant;

    /** For each gate, its cone. */
    private final int[] cones;

    /** For each level, the group of each of its vertices. */
    private final List<int[]> levels = new ArrayList<>();

    private Hypergraph graph;

    /** Starts on the gates that have a window in {@code wanted}. */
    private Blocks(Aig aig, Assignment wanted, int maxGates, int variant) {
        this.variant = variant;
        this.maxGates = maxGates;
        Both<Hypergraph.Groups, PinLists> found = Both.of(
                () -> findCones(aig, wanted, Math.min(TUNING.largestCone(), maxGates)),
                () -> PinLists.ofSignals(aig, wanted));
        cones = found.first().ofVertex();
        graph = Hypergraph.of(found.second(), found.first());
    }

    /**
     * Puts every gate into a window of at most so many. A graph that fits one is not cut.
     *
     * @param variant 0 for the best windows; another number moves the seams that have no reason to be where they are
     */
    public static Assignment of(Aig aig, int maxGates, int variant) {
        Assignment single = Assignment.whole(aig);
        return aig.gateCount() <= maxGates ? single : new Blocks(aig, single, maxGates, variant).cluster();
    }

    /**
     * Like {@link #of(Aig, int, int)}, but a graph that fits one window is cut too if it is made of separate blocks. Those
     * end as small apart as together, and each can have a core.
     */
    public static Assignment apart(Aig aig, int maxGates, int variant) {
        if (aig.gateCount() <= TUNING.sharedWindow() || aig.gateCount() > maxGates) {
            return of(aig, maxGates, variant);
        }
        Assignment blocks = new Blocks(aig, Assignment.whole(aig), maxGates, variant).cluster();
        return blocks.largest() <= TUNING.dominant() * aig.gateCount() ? blocks : of(aig, maxGates, variant);
    }

    /** Puts some gates, given by node, into windows, and leaves the others out. */
    public static Assignment of(Aig aig, BitSet wanted, int maxGates) {
        Assignment single = Assignment.only(aig, wanted);
        return wanted.cardinality() <= maxGates ? single : new Blocks(aig, single, maxGates, 0).cluster();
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

    /** Fanout-free cones of at most so many gates, numbered from the inputs on. */
    private static Hypergraph.Groups findCones(Aig aig, Assignment wanted, int mostGates) {
        int[] references = aig.referenceCounts();
        int[] windows = wanted.windows();
        int[] fanins = aig.fanins();
        int firstGate = aig.firstGate();
        // From the outputs on, and from 1, so that 0 stands for none.
        int[] cones = new int[windows.length];
        int[] sizes = new int[windows.length + 1];
        int count = 0;
        for (int gate = cones.length - 1; gate >= 0; gate--) {
            if (windows[gate] == Assignment.NONE) {
                cones[gate] = 0;
                continue;
            }
            if (cones[gate] == 0 || sizes[cones[gate]] >= mostGates) {
                cones[gate] = ++count;
            }
            sizes[cones[gate]]++;
            for (int edge = 2 * gate; edge < 2 * gate + 2; edge++) {
                int fanin = Literal.node(fanins[edge]);
                if (fanin >= firstGate && references[fanin] == 1) {
                    cones[fanin - firstGate] = cones[gate];
                }
            }
        }
        int[] numbers = new int[count + 1];
        int[] numberedSizes = new int[count];
        numbers[0] = Assignment.NONE;
        for (int cone = 1; cone <= count; cone++) {
            numbers[cone] = count - cone;
            numberedSizes[count - cone] = sizes[cone];
        }
        return new Hypergraph.Groups(project(cones, numbers), numberedSizes);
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
        Hypergraph.Groups groups = Coarsening.of(graph, Math.min(mostGates, maxGates), tightness, variant);
        if (groups.sizes().length < graph.vertexCount()) {
            levels.add(groups.ofVertex());
            graph = graph.contract(groups);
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
            if (graph.sizes()[block] > capacity / 2) {
                windows[block] = count++;
                continue;
            }
            if (graph.sizes()[block] > room) {
                shared = count++;
                room = capacity;
            }
            windows[block] = shared;
            room -= graph.sizes()[block];
        }
        return windows;
    }

    /** Replaces each group by its image, in place. */
    private static int[] project(int[] groups, int[] images) {
        Forks.forRanges(groups.length, GATES_A_PIECE, (from, to) -> {
            for (int i = from; i < to; i++) {
                groups[i] = groups[i] == Assignment.NONE ? Assignment.NONE : images[groups[i]];
            }
        });
        return groups;
    }
}
