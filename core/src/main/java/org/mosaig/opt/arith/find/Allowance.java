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

    void spend(long taken) {
        steps -= taken;
    }
}
