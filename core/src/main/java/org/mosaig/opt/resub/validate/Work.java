package org.mosaig.opt.resub.validate;

/** What things cost, in words simulated: a unit of about a nanosecond that is the same on every machine. */
public final class Work {
    /** Finding a node's fanins and rows. */
    public static final int NODE = 12;

    /** One assignment in the solver, with its share of loading and of learning. */
    static final int SOLVER_STEP = 70;

    private Work() {}
}
