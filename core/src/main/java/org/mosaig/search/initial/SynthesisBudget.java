package org.mosaig.search.initial;

import java.util.SplittableRandom;
import org.mosaig.util.IntArrays;
import org.mosaig.util.Interrupts;

/** One try at a start: its random choices, and the work that it may do, in about nanoseconds. */
final class SynthesisBudget {
    private final SplittableRandom random;
    private final long budget;
    private long work;

    SynthesisBudget(long budget, long seed) {
        this.budget = budget;
        random = new SplittableRandom(seed);
    }

    SplittableRandom random() {
        return random;
    }

    void charge(long cost) {
        Interrupts.check();
        work += cost;
    }

    long work() {
        return work;
    }

    long workLeft() {
        return budget - work;
    }

    boolean isSpent() {
        return work > budget;
    }

    /** The numbers below a count, in random order. */
    int[] shuffled(int count) {
        return IntArrays.shuffled(count, random);
    }
}
