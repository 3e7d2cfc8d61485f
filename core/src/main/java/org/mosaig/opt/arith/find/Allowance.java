package org.mosaig.opt.arith.find;

/** The steps of rewriting that some work has left. It serves one thread. */
final class Allowance {
    private long steps;

    Allowance(long steps) {
        this.steps = steps;
    }

    boolean isLeft() {
        return steps > 0;
    }

    /** The steps that were taken beyond it. */
    long debt() {
        return Math.max(0, -steps);
    }

    void spend(long taken) {
        steps -= taken;
    }
}
