package org.mosaig.network.cover;

import org.jspecify.annotations.Nullable;

/** The best match so far for one signal under one limit: the least late, then the cheapest, then the earliest. */
final class BestMatch {
    /** Sums of the same costs in another order differ by less than this part. */
    private static final float ROUNDING = 1e-5f;

    final int[] inputs;

    @Nullable
    Implementation implementation;

    long limit;
    long arrival;
    long lateness;

    /** What the match itself costs. */
    float ownCost;

    /** The match with its inputs, by the round's measure. */
    float cost;

    BestMatch(int maxInputs) {
        inputs = new int[maxInputs];
    }

    void clear(long newLimit) {
        implementation = null;
        limit = newLimit;
        arrival = ArrivalAndRequired.NEVER;
        lateness = ArrivalAndRequired.NEVER;
        cost = Float.POSITIVE_INFINITY;
    }

    /** Becomes a copy of the match that a cover has for a signal. */
    void copy(MappingState cover, int signal) {
        implementation = cover.implementation(signal);
        ownCost = cover.cost(signal);
        for (int i = 0; i < cover.inputCount(signal); i++) {
            inputs[i] = cover.input(signal, i);
        }
    }

    /** Whether the match that a cover has for a signal reads the same as this one. */
    boolean readsSameAs(MappingState cover, int signal) {
        boolean isSame = implementation != null && implementation.inputCount() == cover.inputCount(signal);
        for (int i = 0; isSame && i < cover.inputCount(signal); i++) {
            isSame = inputs[i] == cover.input(signal, i);
        }
        return isSame;
    }

    /** The most that a match with this arrival may cost and still win; negative if it is too late to win. */
    float budget(long otherArrival) {
        long otherLateness = Math.max(0, otherArrival - limit);
        if (otherLateness != lateness) {
            return otherLateness < lateness ? Float.POSITIVE_INFINITY : Float.NEGATIVE_INFINITY;
        }
        return cost + Math.abs(cost) * (otherArrival < arrival ? ROUNDING : -ROUNDING);
    }

    /** Takes the match if it is better. */
    void offer(Implementation other, int[] otherInputs, long otherArrival, float otherOwnCost, float otherCost) {
        if (otherCost <= budget(otherArrival)) {
            implementation = other;
            arrival = otherArrival;
            lateness = Math.max(0, arrival - limit);
            ownCost = otherOwnCost;
            cost = otherCost;
            for (int i = 0; i < other.inputCount(); i++) {
                inputs[i] = otherInputs[i];
            }
        }
    }
}
