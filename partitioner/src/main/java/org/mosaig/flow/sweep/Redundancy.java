package org.mosaig.flow.sweep;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.mosaig.logic.aig.Aig;
import org.mosaig.network.edit.GateRange;
import org.mosaig.parallel.Forks;
import org.mosaig.proof.sim.FecGroups;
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
            new Tuning(/* much= */ 0.25, /* fewestChanges= */ 64, /* sweptGates= */ 1 << 13);

    private static final int SAMPLE_GATES = 1 << 16;
    private static final int MOST_SAMPLES = 3;
    private static final int WORDS = 16;

    /** What a light sweep costs for each gate, in about nanoseconds. */
    private static final int LIGHT_WORK = 1000;

    private Redundancy() {}

    /** Whether simulation shows that many gates compute what another does. */
    public static boolean isHigh(Aig aig, long seed) {
        return share(aig, SAMPLE_GATES, sample -> countRepeats(sample, seed)) > TUNING.much();
    }

    /** Whether a light sweep of samples saves a gate for so much work. A graph no larger than they is its own trial. */
    public static boolean repaysLightSweep(Aig aig, long price, long seed) {
        return aig.gateCount() <= MOST_SAMPLES * TUNING.sweptGates()
                || share(aig, TUNING.sweptGates(), sample -> countMerges(sample, seed)) * price > LIGHT_WORK;
    }

    /** The share of the gates that are counted in samples of some size, which are looked at in parallel. */
    private static double share(Aig aig, int size, ToIntFunction<Aig> counter) {
        int sections = Batches.sectionCount(aig, size);
        int samples = Math.min(sections, MOST_SAMPLES);
        int[] gates = new int[samples];
        int[] counted = new int[samples];
        Forks.forEach(samples, i -> {
            Aig sample = sections == 1 ? aig : section(aig, size, (2 * i + 1) * sections / (2 * samples));
            gates[i] = sample.gateCount();
            counted[i] = counter.applyAsInt(sample);
        });
        return (double) Arrays.stream(counted).sum()
                / Math.max(1, Arrays.stream(gates).sum());
    }

    private static Aig section(Aig aig, int size, int index) {
        int from = aig.firstGate() + index * size;
        return new GateRange(from, Math.min(aig.nodeCount(), from + size)).logic(aig);
    }

    /** The gates that a light sweep merges. */
    private static int countMerges(Aig aig, long seed) {
        SweepBudget budget = SweepBudget.LIGHT.limitedTo(0, 2);
        return new Sweeper(aig, Sweeper.group(aig, budget, seed), budget, seed)
                .run()
                .merges()
                .size();
    }

    /** The gates that seem to repeat another. */
    private static int countRepeats(Aig aig, long seed) {
        Predicate<long[]> isLively = row -> changes(row) >= TUNING.fewestChanges();
        return FecGroups.among(isLively, new Simulator(aig, WORDS), new RandomPatterns(seed, 0))
                .candidateCount();
    }

    private static int changes(long[] row) {
        int ones = 0;
        for (long word : row) {
            ones += Long.bitCount(word);
        }
        return Math.min(ones, row.length * Long.SIZE - ones);
    }
}
