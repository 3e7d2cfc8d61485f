package org.mosaig.proof.sweep;

/** A moving average of counts of work, by which a sweep foresees what its next calls of the solver will cost. */
final class RecentMean {
    /** A new count has one part in so many of the weight. */
    private static final int MEMORY = 16;

    private long mean;

    RecentMean(long firstGuess) {
        mean = firstGuess;
    }

    void add(long count) {
        mean += Math.floorDiv(count - mean, MEMORY);
    }

    long get() {
        return mean;
    }
}
