package org.mosaig.proof.sweep;

import org.mosaig.logic.aig.Aig;

/** The gates of a graph in ranges of equal length, which a sweep works on side by side. */
record Sections(int firstGate, int nodeCount, int length) {
    /** More keep more solvers busy, but split the budget more finely. */
    private static final int MOST = 16;

    /** A budget for fewer is not split: one batch of failures would use it up. */
    private static final int FEWEST = 4;

    /** Each section may overdraw its account by one call, so its share of the budget must be worth so many. */
    private static final int LONGEST_CALLS = 2;

    static Sections of(Aig aig, SweepBudget effort) {
        long affordable = effort.stepsFor(aig.gateCount())
                / (LONGEST_CALLS * effort.perCall().steps());
        int most = affordable < FEWEST ? 1 : (int) Math.min(MOST, affordable);
        return new Sections(aig.firstGate(), aig.nodeCount(), aig.gateCount() / most + 1);
    }

    int count() {
        return (nodeCount - firstGate + length - 1) / length;
    }

    int containing(int gate) {
        return (gate - firstGate) / length;
    }

    int start(int section) {
        return firstGate + section * length;
    }

    int end(int section) {
        return Math.min(nodeCount, start(section + 1));
    }
}
