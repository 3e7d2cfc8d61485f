package org.mosaig.flow.gates;

import org.mosaig.flow.State;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;

/**
 * The first round, which takes the large gains and finds the depth that the later ones keep.
 *
 * <p>A window cannot know how much depth the others will win. If it took the present depth as its limit, it would
 * spend slack that is about to vanish; so a circuit of several windows aims lower.
 */
record FirstRound(WindowTask first, boolean keepsDepth) implements BlockPhase {
    /** The share of its depth that a circuit of many windows aims at. A lower aim keeps slack that would have saved gates. */
    static final double AIM = 0.7;

    @Override
    public String name() {
        return "reshape";
    }

    @Override
    public State<Aig> advance(State<Aig> state, GateRun run) {
        return new GateRound(run, state, run.blocksForArea(state), firstDepth(state.network(), run))
                .run(first)
                .nextPhase();
    }

    @Override
    public int firstDepth(Aig aig, GateRun run) {
        return keepsDepth ? aim(aig, run) : run.depthLimit();
    }

    /** The phase that follows works on every gate. */
    @Override
    public boolean repaysSeams(int signals, int gates) {
        return false;
    }

    /** The depth that a first round aims at. */
    static int aim(Aig aig, GateRun run) {
        return (int) ((AIM + (1 - AIM) * seenShare(aig.gateCount(), run.windowSize())) * Levels.depth(aig));
    }

    /** How far a window can go by what it sees: 1 if it holds the whole circuit, falling evenly to 0 if it holds half. */
    static double seenShare(int gates, int windowSize) {
        return Math.max(0, Math.min(1, 2.0 * windowSize / Math.max(1, gates) - 1));
    }
}
