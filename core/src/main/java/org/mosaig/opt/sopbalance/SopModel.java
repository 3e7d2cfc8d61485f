package org.mosaig.opt.sopbalance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.logic.cut.Cuts;
import org.mosaig.logic.cut.PriorityCuts;
import org.mosaig.logic.sop.TimedBuilder;
import org.mosaig.logic.truth.Word;
import org.mosaig.network.cover.Candidates;
import org.mosaig.network.cover.CostModel;
import org.mosaig.network.cover.Implementation;
import org.mosaig.network.cover.MappingState;
import org.mosaig.parallel.Forks;
import org.mosaig.parallel.Scratch;

/**
 * SOP balancing as a cost model: a cut costs the gates of its balanced sum of products, and is as late as their root.
 *
 * <p>A gate's present way is always offered again, so whatever was in time stays in time. Only critical gates get cuts:
 * the others stay plain, and are the leaves.
 */
final class SopModel implements CostModel {
    /** A gate that stays as it is. */
    private static final Implementation PLAIN = new Implementation() {
        @Override
        public int inputCount() {
            return 2;
        }

        @Override
        public int delay(int input) {
            return 1;
        }
    };

    /** In the rank of a cut, areas are fixed-point, with this for one gate. */
    private static final int UNIT = 64;

    private static final long MAX_AREA = (1L << 36) - 1;
    private static final long TOO_LATE = 1L << 62;
    private static final int NO_KIND = -1;

    /** So many critical gates are a piece of a fork. */
    private static final int GRAIN = 16;

    private static final Cuts NO_CUTS = new Cuts(0, 0);

    private final Aig aig;
    private final SopBalancing.Options options;
    private final Shapes shapes;
    private final CostCache costCache;
    private final PriorityCuts finder;
    private final boolean[] critical;
    private final int grain;

    /** For each node, shared by all threads. */
    private final Cuts[] cuts;

    private boolean keepsCuts;
    private @Nullable Candidates visited;
    private long limit;

    // The cut that was ranked last: its leaves' levels, their area flow, and the kind of its best shape.
    private final int[] leafLevels = new int[Word.VARIABLES];
    private float leafFlow;
    private int bestKind;

    SopModel(Aig aig, Timing timing, SopBalancing.Options options, Shapes shapes, CostCache costCache) {
        this.aig = aig;
        this.options = options;
        this.shapes = shapes;
        this.costCache = costCache;
        finder = new PriorityCuts(options.leaves(), options.cuts(), true, this::rank);
        cuts = new Cuts[aig.nodeCount()];
        Arrays.fill(cuts, NO_CUTS);
        int[] arrival = timing.arrival(aig);
        int[] required = Levels.required(aig, timing.outputLimits());
        critical = new boolean[aig.nodeCount()];
        int criticalGates = 0;
        for (int node = aig.firstGate(); node < aig.nodeCount(); node++) {
            critical[node] = arrival[node] > required[node];
            criticalGates += critical[node] ? 1 : 0;
        }
        grain = criticalGates <= GRAIN ? SERIAL : (int) ((long) GRAIN * aig.gateCount() / criticalGates);
    }

    private SopModel(SopModel first) {
        aig = first.aig;
        options = first.options;
        shapes = new Shapes(first.shapes);
        costCache = new CostCache(shapes, first.costCache);
        finder = new PriorityCuts(options.leaves(), options.cuts(), true, this::rank);
        cuts = first.cuts;
        critical = first.critical;
        grain = first.grain;
        keepsCuts = first.keepsCuts;
    }

    /** Prepares a further round, which may weigh the cuts that the last one found. */
    void nextRound(boolean withSameCuts) {
        keepsCuts = withSameCuts;
    }

    /** Finds the delays of a cover's sums in parallel, which the required times would else ask for one by one. */
    void findDelays(MappingState cover) {
        List<BalancedSop> held = new ArrayList<>();
        for (int node = aig.firstGate(); node < aig.nodeCount(); node++) {
            if (cover.isHeld(node) && cover.implementation(node) instanceof BalancedSop sop) {
                held.add(sop);
            }
        }
        Scratch<Shapes> spaces = new Scratch<>(() -> new Shapes(shapes));
        Forks.forRanges(
                held.size(),
                2 * GRAIN,
                (from, to) -> spaces.with(space -> {
                    held.subList(from, to).forEach(sop -> sop.findDelays(space));
                    return space;
                }));
    }

    @Override
    public int grain() {
        return grain;
    }

    @Override
    public int work(int node) {
        return critical[node] ? grain / GRAIN : 1;
    }

    @Override
    public CostModel forAnotherThread() {
        return new SopModel(this);
    }

    @Override
    public boolean hasPhases() {
        return false;
    }

    @Override
    public int maxInputs() {
        return Word.VARIABLES;
    }

    @Override
    public int gateDelay() {
        return 1;
    }

    @Override
    public boolean visit(int node, Candidates candidates) {
        if (critical[node] && !keepsCuts) {
            open(node, candidates);
            int fanin0 = aig.fanin0(node);
            int fanin1 = aig.fanin1(node);
            finder.offer(fanin0, cuts[Literal.node(fanin0)], fanin1, cuts[Literal.node(fanin1)], false);
            cuts[node] = finder.take();
        }
        return critical[node];
    }

    @Override
    public void offer(int node, int phase, Candidates candidates) {
        if (critical[node] && candidates.cover().implementation(node) instanceof BalancedSop present) {
            offerAgain(node, present, candidates);
        }
        offerPlain(node, candidates);
        open(node, candidates);
        for (int cut = 0; cut < cuts[node].slots(); cut++) {
            offerCut(cuts[node], cut, candidates);
        }
    }

    private void open(int node, Candidates candidates) {
        visited = candidates;
        limit = candidates.limit(node);
    }

    private void offerAgain(int node, BalancedSop present, Candidates candidates) {
        int size = present.inputCount();
        leafFlow = 0;
        for (int i = 0; i < size; i++) {
            addLeaf(i, candidates.cover().input(node, i), candidates);
        }
        BalancedSop again = present.at(shapes, Arrays.copyOf(leafLevels, size));
        int level = again.level(leafLevels);
        float price = candidates.price(size, level, present.gates(), leafFlow);
        candidates.offer(again, level, present.gates(), price);
    }

    private void offerPlain(int node, Candidates candidates) {
        leafFlow = 0;
        addLeaf(0, Literal.node(aig.fanin0(node)), candidates);
        addLeaf(1, Literal.node(aig.fanin1(node)), candidates);
        int level = 1 + Math.max(leafLevels[0], leafLevels[1]);
        candidates.offer(PLAIN, level, 1, candidates.price(2, level, 1, leafFlow));
    }

    private void offerCut(Cuts from, int cut, Candidates candidates) {
        rank(from, cut);
        if (bestKind != NO_KIND) {
            int level = costCache.level(bestKind);
            int gates = costCache.gates(bestKind);
            float price = candidates.price(from.size(cut), level, gates, leafFlow);
            if (!Float.isNaN(price)) {
                int[] levels = Arrays.copyOf(leafLevels, from.size(cut));
                BalancedSop sop = new BalancedSop(shapes, from.function(cut), costCache.shape(bestKind), gates, levels);
                candidates.offer(sop, level, gates, price);
            }
        }
    }

    private void addLeaf(int index, int leaf, Candidates candidates) {
        candidates.inputs()[index] = leaf;
        leafLevels[index] = (int) candidates.arrival(leaf);
        leafFlow += candidates.flow(leaf);
    }

    /** Makes the cut the next candidate, and finds its best shape. Those in time come first, by area flow. */
    private long rank(Cuts from, int cut) {
        Candidates candidates = Objects.requireNonNull(visited);
        leafFlow = 0;
        for (int i = 0; i < from.size(cut); i++) {
            addLeaf(i, from.leaf(cut, i), candidates);
        }
        costCache.open(from.function(cut), leafLevels, from.size(cut));
        long leafArea = (long) Math.min(leafFlow * UNIT, (float) MAX_AREA);
        long best = Long.MAX_VALUE;
        bestKind = NO_KIND;
        for (int kind = 0; kind < Shapes.KINDS; kind++) {
            if (costCache.has(kind)) {
                long level = costCache.level(kind);
                long area = Math.min(leafArea + (long) UNIT * costCache.gates(kind), MAX_AREA);
                long rank = level > limit ? TOO_LATE + (level << 36) + area : (area << 26) + level;
                if (rank < best) {
                    best = rank;
                    bestKind = kind;
                }
            }
        }
        return best;
    }

    /** The graph of a cover that was made with this model. */
    Aig build(MappingState cover, int[] inputLevels) {
        TimedBuilder builder = new TimedBuilder(inputLevels, aig.gateCount());
        int[] images = new int[aig.nodeCount()];
        Arrays.setAll(images, Literal::of);
        int[] leaves = new int[Word.VARIABLES];
        for (int node = aig.firstGate(); node < aig.nodeCount(); node++) {
            if (cover.isHeld(node) && cover.implementation(node) instanceof BalancedSop sop) {
                for (int i = 0; i < sop.inputCount(); i++) {
                    leaves[i] = images[cover.input(node, i)];
                }
                images[node] = sop.build(leaves, builder);
            } else if (cover.isHeld(node)) {
                images[node] =
                        builder.and(Literal.map(images, aig.fanin0(node)), Literal.map(images, aig.fanin1(node)));
            }
        }
        return builder.build(Arrays.stream(aig.outputs())
                .map(output -> Literal.map(images, output))
                .toArray());
    }
}
