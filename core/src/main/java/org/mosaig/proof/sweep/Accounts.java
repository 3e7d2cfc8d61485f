package org.mosaig.proof.sweep;

import java.util.Arrays;

/**
 * The total budget of a sweep, in steps. Each section earns steps as its gates are settled, and pays for its own failures.
 * What the sweep starts with, and what a finished section leaves, is open to all.
 *
 * <p>With a single account, the failures that the sweep meets far ahead would starve a long chain of proofs that succeed.
 */
final class Accounts {
    /** Failures are foreseen at so many times their mean. Less fills the batches, and loses merges to debts. */
    private static final long MARGIN = 2;

    /** Before any has been seen, a failure is taken to cost the longest call divided by this. */
    private static final int FIRST_GUESS_DIVISOR = 4;

    private final long stepsPerGate;
    private final RecentMean stepsAFailure;
    private final long[] balances;
    private final int[] openGates;
    private int openSections;

    /** Open to all. Below zero it is a debt that the open sections share. */
    private long common;

    Accounts(Sections sections, SweepBudget effort) {
        stepsPerGate = effort.stepsPerGate();
        stepsAFailure = new RecentMean(effort.perCall().steps() / FIRST_GUESS_DIVISOR);
        common = effort.firstSteps();
        openSections = sections.count();
        balances = new long[openSections];
        // A gate's steps are at hand for its own proof.
        Arrays.fill(balances, stepsPerGate);
        openGates = new int[openSections];
        Arrays.setAll(openGates, section -> sections.end(section) - sections.start(section));
    }

    /** What an open section may still spend. */
    long funds(int section) {
        return balances[section] + (common > 0 ? common : common / openSections);
    }

    /** Whether an open section could pay for so many failures at once. A budget too small to split risks only one. */
    boolean affords(int section, int failures) {
        return balances.length > 1 && MARGIN * failures * stepsAFailure.get() < funds(section);
    }

    /** Books one more settled gate. */
    void earn(int section) {
        if (--openGates[section] > 0) {
            balances[section] += stepsPerGate;
        } else {
            common += balances[section];
            openSections--;
        }
    }

    /** Takes from an open section, and from the common account what that lacks. */
    void charge(int section, long steps) {
        long lent = Math.max(0, Math.min(common, steps - Math.max(0, balances[section])));
        common -= lent;
        balances[section] -= steps - lent;
    }

    /** The same for a call that proved nothing. */
    void chargeFailure(int section, long steps) {
        charge(section, steps);
        stepsAFailure.add(steps);
    }
}
