package org.mosaig.search;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Timing;
import org.mosaig.logic.truth.Table;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.network.lut.LutStructures;
import org.mosaig.search.anneal.GateAnnealing;
import org.mosaig.search.exact.Slicing;
import org.mosaig.search.exact.Slicing.Slice;
import org.mosaig.search.initial.InitialStructure;
import org.mosaig.search.initial.Specification;

/**
 * Builds blocks with few inputs anew from their truth tables, inside a graph with any number of inputs. Those with the most
 * gates for each port come first, as they have the most to lose.
 */
final class Rebuilding {
    private static final int FEWEST_LEAVES = 6;
    private static final int MOST_GATES = 8000;

    // The work for each gate: of the whole graph to slice it, and of a block to make its start and to anneal that.
    private static final int SLICING_WORK = 8_000;
    private static final int START_WORK = 100_000;
    private static final int ANNEALING_WORK = 200_000;

    /** No block is begun after this much work. */
    private static final long TURN_WORK = 40_000_000;

    /** Annealing seldom catches up from more than so many times the block's gates. */
    private static final double MOST_GATE_RATIO = 1.5;

    private static final double HEAT = 0.2;

    private final SplittableRandom random;
    private final LutStructures structures = new LutStructures();
    private long work;

    Rebuilding(long seed) {
        random = new SplittableRandom(seed);
    }

    /** What it has cost so far, in about nanoseconds. */
    long work() {
        return work;
    }

    /** The graph with some blocks rebuilt, none of them larger. It meets the timing if it did. */
    Aig run(Aig aig, Timing timing) {
        int leaves = random.nextInt(FEWEST_LEAVES, Table.MAX_VARIABLES + 1);
        Slicing slicing = new Slicing(Slicing.tablesOf(aig), leaves, MOST_GATES, random);
        work += (long) SLICING_WORK * aig.nodeCount();
        Map<Slice, Double> promise = new HashMap<>();
        slicing.slices().forEach(slice -> promise.put(slice, density(slice) * random.nextDouble(0.5, 1)));
        List<Slice> blocks = slicing.slices().stream()
                .filter(slice -> density(slice) > 1)
                .sorted(Comparator.comparingDouble(slice -> -promise.getOrDefault(slice, 0.0)))
                .toList();
        Map<Slice, Aig> starts = new HashMap<>();
        long end = work + TURN_WORK;
        for (int i = 0; i < blocks.size() && work < end; i++) {
            Aig block = structures.toGraph(blocks.get(i).logic());
            InitialStructure method = InitialStructure.ALL.get(random.nextInt(InitialStructure.ALL.size()));
            InitialStructure.Built start =
                    method.build(Specification.of(block), (long) START_WORK * block.gateCount(), random.nextLong());
            work += start.work() + (long) block.gateCount() * (SLICING_WORK + Table.words(block.inputCount()));
            if (start.graph() != null && start.graph().gateCount() <= MOST_GATE_RATIO * block.gateCount()) {
                starts.put(blocks.get(i), start.graph());
                end -= (long) ANNEALING_WORK * start.graph().gateCount();
            }
        }
        return structures.toGraph(slicing.rewrite(timing, (slice, limits) -> {
            Aig start = starts.get(slice);
            return start == null ? slice.logic() : better(slice.logic(), start, limits);
        }));
    }

    private static double density(Slice slice) {
        return (double) slice.logic().tableCount() / (slice.leaves().length + slice.roots().length);
    }

    private LutNetwork better(LutNetwork block, Aig start, Timing timing) {
        if (timing.lateness(start) > 0) {
            return block;
        }
        Aig aig = start;
        if (GateAnnealing.suits(start)) {
            GateAnnealing annealing = new GateAnnealing(start, timing, random.nextLong());
            aig = annealing.cool(HEAT, (long) ANNEALING_WORK * start.gateCount());
            work += annealing.work();
        }
        return aig.gateCount() <= block.tableCount() ? Slicing.tablesOf(aig) : block;
    }
}
