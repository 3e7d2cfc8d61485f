package org.mosaig.proof.cec;

import org.mosaig.proof.sweep.PairSolver.Allowance;
import org.mosaig.proof.sweep.SweepBudget;
import org.mosaig.proof.sweep.Sweeper;
import org.mosaig.sat.Budget;

/**
 * Gives each pair of a miter the effort that it is likely to repay.
 *
 * <p>In a miter of real designs most of the time goes to false pairs that differ on very few patterns, such as the
 * sticky bits behind a multiplier. They come in large FEC groups. A pair that is alone in its group is nearly always
 * true, and one proof of it may unlock all that follows.
 */
final class Triage implements Sweeper.Policy {
    /**
     * The tuned constants of this algorithm.
     *
     * @param easyConflicts beyond so many conflicts a clause solver is worth its start
     * @param gatesAConflict that start takes longer in a large miter, so the circuit solver gets at least a conflict
     *     for so many gates
     * @param crowdedDivisor a pair in a larger group gets the round's conflicts divided by this
     * @param crowdedDiscount a failure in a larger group is to be expected, and is less of a sign that the sweep has
     *     lost its way
     */
    private record Tuning(int easyConflicts, int gatesAConflict, int crowdedDivisor, int crowdedDiscount) {}

    private static final Tuning TUNING = new Tuning(
            /* easyConflicts= */ 100, /* gatesAConflict= */ 500, /* crowdedDivisor= */ 10, /* crowdedDiscount= */ 4);

    private final Allowance alone;
    private final Allowance crowded;

    /** A pair that is alone gets the next round's conflicts already, as far as {@code mostConflicts} allows. */
    Triage(int conflicts, int mostConflicts, int gates) {
        int patience = Math.max(TUNING.easyConflicts(), gates / TUNING.gatesAConflict());
        alone = allowance((int) Math.min(mostConflicts, (long) Equivalence.GROWTH * conflicts), patience, 1);
        crowded = allowance(
                Math.max(Math.min(conflicts, patience), conflicts / TUNING.crowdedDivisor()),
                patience,
                TUNING.crowdedDiscount());
    }

    @Override
    public Allowance allow(boolean isAlone) {
        return isAlone ? alone : crowded;
    }

    /** An output is worth all that a pair alone in its group is, and so many steps however deep its cone. */
    Allowance allowOutput(long steps) {
        return new Allowance(new Budget(alone.easy().conflicts(), steps), alone.hardConflicts(), 1);
    }

    private static Allowance allowance(int conflicts, int patience, int discount) {
        Budget easy = SweepBudget.thorough(Math.min(conflicts, patience)).perCall();
        return new Allowance(easy, conflicts > patience ? conflicts : 0, discount);
    }
}
