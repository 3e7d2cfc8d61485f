package org.mosaig.flow.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.mosaig.engine.Engine;
import org.mosaig.engine.Job;
import org.mosaig.engine.Shared;
import org.mosaig.engine.Task;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Graph;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.proof.sim.FecGroups;
import org.mosaig.proof.sweep.Merged;
import org.mosaig.proof.sweep.Merges;
import org.mosaig.proof.sweep.ProofCounts;
import org.mosaig.proof.sweep.SweepBudget;
import org.mosaig.proof.sweep.Sweeper;

/**
 * One SAT sweep of a whole graph. Executors group the candidates and prove them, a region each. The driver tries those
 * whose cones did not fit a region, within a total budget, and merges.
 *
 * <p>Every proof stands on its region alone. Speculative reduction, which assumes all candidates merged, would make
 * the proofs smaller, but loses every proof downstream of one false candidate, and needs a round of tasks for each layer.
 */
public final class Sweep {
    /**
     * The sizes that decide how a sweep is split, in gates.
     *
     * @param whole a graph up to this size is one region
     * @param section a larger one has a region for each section of this size
     * @param below what such a region may add to its candidates
     * @param global a graph beyond this size is not grouped as a whole: each section finds its own candidates
     */
    record Sizes(int whole, int section, int below, int global) {}

    private static final Sizes THOROUGH = new Sizes(1 << 18, 1 << 16, 1 << 17, Integer.MAX_VALUE);

    /** Grouping a huge graph as a whole would cost the driver more than the few merges between its sections repay. */
    private static final Sizes LIGHT = new Sizes(1 << 18, 1 << 16, 1 << 14, 1 << 21);

    /** The driver's region may add this many times as much as an executor's. */
    private static final int DRIVER_REACH = 8;

    /** The driver's total budget, in steps for each gate of its region. */
    private static final int DRIVER_STEPS = 50;

    private static final int LIGHT_MICROS_A_GATE = 1;
    private static final int THOROUGH_MICROS_A_GATE = 4;

    private final Engine engine;
    private final Aig aig;
    private final SweepBudget effort;
    private final Sizes sizes;
    private final @Nullable Timing timing;
    private final long seed;
    private final List<Merges> merges = new ArrayList<>();
    private final BitSet undecided = new BitSet();
    private ProofCounts counts = ProofCounts.NONE;
    private long regionGroups;

    Sweep(Engine engine, Aig aig, SweepBudget effort, Sizes sizes, long seed) {
        this(engine, aig, effort, sizes, null, seed);
    }

    private Sweep(Engine engine, Aig aig, SweepBudget effort, Sizes sizes, @Nullable Timing timing, long seed) {
        this.timing = timing;
        this.engine = engine;
        this.aig = aig;
        this.effort = effort;
        this.sizes = sizes;
        this.seed = seed;
    }

    /** Tries every candidate, each with that many conflicts. */
    public static SweepResult thorough(Engine engine, Aig aig, int conflicts, long seed) {
        return new Sweep(engine, aig, SweepBudget.thorough(conflicts), THOROUGH, seed).run();
    }

    /** Goes on for as long as merges pay for the proofs: for a graph in which {@link Redundancy} shows much. */
    public static SweepResult early(Engine engine, Aig aig, long seed) {
        return new Sweep(engine, aig, SweepBudget.WHILE_IT_PAYS, THOROUGH, seed).run();
    }

    /** Takes the easy merges, in about a microsecond a gate. */
    public static SweepResult light(Engine engine, Aig aig, long seed) {
        return new Sweep(engine, aig, SweepBudget.LIGHT, LIGHT, seed).run();
    }

    /** The same, for a part of a circuit, whose ports have levels of their own. */
    public static SweepResult light(Engine engine, Aig aig, Timing timing, long seed) {
        return new Sweep(engine, aig, SweepBudget.LIGHT, LIGHT, timing, seed).run();
    }

    /** About how long a thorough sweep of so many gates takes on one core. */
    public static long estimateMicros(long gates) {
        return gates * THOROUGH_MICROS_A_GATE;
    }

    SweepResult run() {
        if (aig.gateCount() > sizes.global()) {
            try (Shared<? extends Graph> pages = engine.shareInPages(aig)) {
                return sweepSections(pages);
            }
        }
        try (Shared<Aig> graph = engine.share(aig)) {
            return aig.gateCount() <= sizes.whole() ? sweepWhole(graph) : sweepGroups(graph);
        }
    }

    private SweepResult sweepWhole(Shared<Aig> graph) {
        WholeTask task = new WholeTask(graph, effort, seed);
        engine.run(new Job<>("prove", 1, i -> new int[0], task, micros()), (result, i) -> collect(result));
        return result(regionGroups);
    }

    private SweepResult sweepSections(Shared<? extends Graph> graph) {
        prove(graph, Batches.sectionCount(aig, sizes.section()), i -> Batches.section(aig, sizes.section(), i));
        return result(regionGroups);
    }

    private SweepResult sweepGroups(Shared<Aig> graph) {
        FecGroups groups = new Grouping(engine, graph, seed).find(effort.blocks());
        List<int[]> batches = Batches.ofGroups(aig, groups, sizes.section());
        BitSet cutOff = new BitSet();
        prove(graph, batches.size(), batches::get).stream()
                .forEach(batch -> Arrays.stream(batches.get(batch)).forEach(cutOff::set));
        if (!cutOff.isEmpty()) {
            finish(groups, cutOff);
        }
        return result(groups.groupCount());
    }

    /** Sweeps a region for each batch on executors, and returns the batches whose cones were cut off. */
    private BitSet prove(Shared<? extends Graph> graph, int batchCount, IntFunction<int[]> batches) {
        RegionSweep sweep = new RegionSweep(effort, sizes.below(), seed);
        BitSet cutOff = new BitSet();
        engine.run(new Job<>("prove", batchCount, batches, new ProveTask(graph, sweep), micros()), (result, batch) -> {
            collect(result);
            cutOff.set(batch, !result.isClosed());
        });
        return cutOff;
    }

    /** The driver's sweep: of the candidates that were neither merged nor given up, with all merges so far in place. */
    private void finish(FecGroups groups, BitSet cutOff) {
        Merges proved = Merges.union(merges);
        int[] firsts = proved.firstEquals(aig.nodeCount());
        cutOff.set(0);
        cutOff.andNot(undecided);
        FecGroups left = groups.retain(node -> cutOff.get(node) && firsts[node] == Literal.of(node));
        if (left.size() > 0) {
            int reach = DRIVER_REACH * sizes.below();
            int[] candidates = Arrays.stream(left.members())
                    .limit(reach)
                    .map(Literal::node)
                    .toArray();
            SweepBudget bounded = effort.limitedTo(0, DRIVER_STEPS);
            collect(new RegionSweep(bounded, reach, seed).sweep(proved.redirect(aig), candidates, cutOff::get));
        }
    }

    private void collect(RegionResult result) {
        merges.add(result.findings().merges());
        Arrays.stream(result.findings().undecided()).forEach(undecided::set);
        counts = counts.plus(result.findings().counts());
        regionGroups += result.groups();
    }

    private boolean isLight() {
        return effort.equals(SweepBudget.LIGHT);
    }

    private long micros() {
        return (long) aig.gateCount() * (isLight() ? LIGHT_MICROS_A_GATE : THOROUGH_MICROS_A_GATE);
    }

    private Merged merge(Merges all) {
        if (timing != null) {
            return Merged.inTime(aig, all, timing);
        }
        // A light sweep finds too few merges to repay trying both ways.
        return isLight() ? Merged.shallowest(aig, all) : Merged.smallest(aig, all);
    }

    private SweepResult result(long groups) {
        Merged merged = merge(Merges.union(merges));
        int[] survivors = merged.survivors();
        long mergedGates = 0;
        for (int node = 0; node < survivors.length; node++) {
            mergedGates += survivors[node] == Literal.of(node) ? 0 : 1;
        }
        return new SweepResult(merged.aig(), survivors, groups, counts, mergedGates);
    }

    /** Groups and sweeps a graph that is one region. Its input says nothing. */
    private record WholeTask(Shared<Aig> graph, SweepBudget effort, long seed) implements Task<int[], RegionResult> {
        @Override
        public RegionResult run(int[] nothing) {
            FecGroups groups = Sweeper.group(graph.get(), effort, seed);
            return new RegionResult(new Sweeper(graph.get(), groups, effort, seed).run(), groups.groupCount(), true);
        }
    }

    private record ProveTask(Shared<? extends Graph> graph, RegionSweep sweep) implements Task<int[], RegionResult> {
        @Override
        public RegionResult run(int[] candidates) {
            return sweep.sweep(graph.get(), candidates, node -> true);
        }
    }
}
