package org.mosaig.opt.local;

/**
 * Finds out, for one window and one kind of pass, whether its gains form a chain that forking would break.
 *
 * <p>In some logic, such as an arbiter, nothing is saved until hundreds of replacements have given the gates above them
 * their divisors, and then much is. Short ranges never get that far. So the first run begins with one range, from the first
 * gate on. If that gains at once or not at all, the rest is forked. If it gains late, no run is.
 */
public final class Pilot {
    /** About half of the shortest range. */
    private static final int EARLY_VISITS = 512;

    /** A range gains if it has saved a gate in so many visits. */
    private static final int VISITS_A_GAIN = 50;

    private enum State {
        EARLY,
        LATE,
        CHAIN,
        FORKED
    }

    private State state = State.EARLY;
    private int visits;
    private long gatesSaved;

    /** Whether the run is still one range that may be forked. */
    boolean isFlying() {
        return state == State.EARLY || state == State.LATE;
    }

    boolean hasFoundChain() {
        return state == State.CHAIN;
    }

    /** Gives up looking for a chain. */
    void land() {
        state = isFlying() ? State.FORKED : state;
    }

    /** Books a visit, which is paid unless it is one of a trial's free ones. */
    void book(int saved, boolean isPaid) {
        visits++;
        gatesSaved += saved;
        boolean isGaining = gatesSaved * VISITS_A_GAIN > visits;
        if (state == State.EARLY && visits == EARLY_VISITS) {
            state = isGaining ? State.FORKED : State.LATE;
        } else if (state == State.LATE && isPaid && isGaining) {
            state = State.CHAIN;
        }
    }
}
