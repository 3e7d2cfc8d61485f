package org.mosaig.proof.sweep;

import java.io.Serializable;
import org.mosaig.sat.Budget;

/**
 * How much work a sweep may do. Steps are the solver's.
 *
 * @param blocks the most blocks of random patterns
 * @param conflicts the most conflicts in one call of the solver
 * @param firstSteps the sweep's total budget at its start
 * @param stepsPerGate what each gate adds to that, as the sweep passes it
 * @param refund the steps of a successful proof that the total budget does not count
 */
public record SweepBudget(int blocks, int conflicts, long firstSteps, long stepsPerGate, long refund)
        implements Serializable {
    /** About a microsecond a gate. */
    public static final SweepBudget LIGHT = new SweepBudget(2, 50, 60_000, 3, 2_000);

    /** Hard proofs too, since one of them can unlock thousands of merges, but little on those that fail. */
    public static final SweepBudget WHILE_IT_PAYS = new SweepBudget(4, 1000, 1_500_000, 30, Long.MAX_VALUE);

    /** The conflicts for each proof that {@code fraig} allows unless told otherwise. */
    public static final int USUAL_CONFLICTS = 1000;

    /** Conflicts that take more steps than this lie deep in arithmetic, where a call seldom ends in an answer. */
    private static final long STEPS_PER_CONFLICT = 400;

    /** A call may take this many steps besides, for a pattern through a deep cone needs many even with no conflict. */
    private static final long SPARE_STEPS = 10_000;

    private static final int THOROUGH_BLOCKS = 16;

    /** Every candidate is tried, each with that many conflicts. */
    public static SweepBudget thorough(int conflicts) {
        return new SweepBudget(THOROUGH_BLOCKS, conflicts, 0, Integer.MAX_VALUE, Long.MAX_VALUE);
    }

    /** The same, with a total budget no larger than this one. */
    public SweepBudget limitedTo(long steps, long moreForEachGate) {
        return stepsPerGate <= moreForEachGate
                ? this
                : new SweepBudget(blocks, conflicts, steps, moreForEachGate, refund);
    }

    public Budget perCall() {
        return new Budget(conflicts, SPARE_STEPS + STEPS_PER_CONFLICT * conflicts);
    }

    /** The total budget once that many gates are passed. */
    long stepsFor(int gates) {
        return firstSteps + stepsPerGate * gates;
    }
}
