package org.mosaig.flow.sweep;

import java.util.BitSet;
import java.util.function.IntFunction;
import org.mosaig.engine.Engine;
import org.mosaig.engine.InlineEngine;
import org.mosaig.engine.Job;
import org.mosaig.engine.Task;
import org.mosaig.logic.aig.Aig;
import org.mosaig.network.edit.GateRange;
import org.mosaig.proof.sim.FecGroups;
import org.mosaig.proof.sim.Patterns;
import org.mosaig.proof.sim.RandomPatterns;
import org.mosaig.proof.sim.Simulator;
import org.mosaig.proof.sweep.SweepBudget;
import org.mosaig.proof.sweep.Sweeper;

/** A quick look at whether a graph is worth sweeping. Its cost is bounded, whatever the size. */
public final class Redundancy {
    /**
     * The tuned constants of this algorithm.
     *
     * @param much a sweep is worth it if this share of the gates seems to repeat another. Control logic shows up to a
     *     fifth that do not.
     * @param fewestChanges a signal that takes its rarer value in fewer patterns than this looks like many others by
     *     chance
     * @param sweptGates the gates of a sample that is swept, and not only simulated
     */
    private record Tuning(double much, int fewestChanges, int sweptGates) {}

    private static final Tuning TUNING =
            new Tuning(/* much= */ 0.25, /* fewestChanges= */ 32, /* sweptGates= */ 1 << 13);

    private static final int SAMPLE_GATES = 1 << 16;
    private static final int MOST_SAMPLES = 3;
    private static final int WORDS = 8;
    private static final int SAMPLE_MICROS = 20_000;
    private static final int LARGE = 1 << 21;

    /** What a light sweep costs for each gate, in about nanoseconds. */
    private static final int LIGHT_WORK = 1000;

    private Redundancy() {}

    /** Whether simulation shows that many gates compute what another does. */
    public static boolean isHigh(Aig aig, long seed) {
        return isHigh(new InlineEngine(), aig, seed);
    }

    /** The same. The engine simulates the samples of a graph so large that the driver's time counts. */
    public static boolean isHigh(Engine engine, Aig aig, long seed) {
        Engine simulating = aig.gateCount() > LARGE ? engine : new InlineEngine();
        return share(simulating, aig, SAMPLE_GATES, new CountTask(seed)) > TUNING.much();
    }

    /** Whether a light sweep of samples saves a gate for so much work. A graph no larger than they is its own trial. */
    public static boolean repaysLightSweep(Aig aig, long price, long seed) {
        return aig.gateCount() <= MOST_SAMPLES * TUNING.sweptGates()
                || share(new InlineEngine(), aig, TUNING.sweptGates(), new MergeTask(seed)) * price > LIGHT_WORK;
    }

    /** The share of the gates that a task counts, in samples of some size. */
    private static double share(Engine engine, Aig aig, int size, Task<Aig, int[]> counter) {
        int sections = Batches.sectionCount(aig, size);
        int samples = Math.min(sections, MOST_SAMPLES);
        IntFunction<Aig> inputs =
                sample -> sections == 1 ? aig : section(aig, size, (2 * sample + 1) * sections / (2 * samples));
        long[] gatesAndRepeats = new long[2];
        engine.run(new Job<>("sample", samples, inputs, counter, (long) samples * SAMPLE_MICROS), (counts, sample) -> {
            gatesAndRepeats[0] += counts[0];
            gatesAndRepeats[1] += counts[1];
        });
        return (double) gatesAndRepeats[1] / Math.max(1, gatesAndRepeats[0]);
    }

    private static Aig section(Aig aig, int size, int index) {
        int from = aig.firstGate() + index * size;
        return new GateRange(from, Math.min(aig.nodeCount(), from + size)).logic(aig);
    }

    /** From a sample to the number of its gates, and of those that seem to repeat another. */
    private record CountTask(long seed) implements Task<Aig, int[]> {
        @Override
        public int[] run(Aig sample) {
            return new int[] {sample.gateCount(), countRepeats(sample, seed)};
        }
    }

    /** From a sample to the number of its gates, and of those that a light sweep merges. */
    private record MergeTask(long seed) implements Task<Aig, int[]> {
        @Override
        public int[] run(Aig sample) {
            SweepBudget budget = SweepBudget.LIGHT.limitedTo(0, 2);
            Sweeper sweeper = new Sweeper(sample, Sweeper.group(sample, budget, seed), budget, seed);
            return new int[] {sample.gateCount(), sweeper.run().merges().size()};
        }
    }

    private static int countRepeats(Aig aig, long seed) {
        Simulator simulator = new Simulator(aig, WORDS);
        Patterns patterns = new RandomPatterns(seed, 0);
        BitSet lively = new BitSet(aig.nodeCount());
        simulator.run(patterns, (node, row) -> lively.set(node, changes(row) >= TUNING.fewestChanges()));
        FecGroups groups = FecGroups.of(simulator, patterns).retain(lively::get);
        return groups.refine(simulator, new RandomPatterns(seed, 1)).candidateCount();
    }

    private static int changes(long[] row) {
        int ones = 0;
        for (long word : row) {
            ones += Long.bitCount(word);
        }
        return Math.min(ones, row.length * Long.SIZE - ones);
    }
}
