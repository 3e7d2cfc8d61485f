package org.mosaig.opt.local;

/**
 * Finds out, for one window and one kind of pass, whether its gains form a chain that forking would break.
 *
 * <p>In some logic, such as an arbiter, nothing is saved until hundreds of replacements have given the gates above them
 * their divisors, and then nearly every visit saves a gate. Short ranges never get that far. So the first run begins with
 * one range, from the first gate on, for as long as it looks like such a start. If the gain then jumps, no run is forked
 * until one has been so long that the window would hold up all others.
 */
public final class Pilot {
    /**
     * The tuned constants of this algorithm.
     *
     * @param legVisits the pilot decides after each so many visits, which are about half of the shortest range
     * @param mostLegs each further one finds longer chains, and is a serial part of the run
     * @param visitsAReplacement a chain may be starting while at least one in so many visits replaces its gate
     * @param visitsAnEarlyGain a first leg that saves a gate in so many visits shows that short ranges gain too
     * @param visitsALateGain a later leg that saves a gate in so many visits has found a chain
     * @param firstWork what the pilot may spend before it has saved a gate, in about nanoseconds
     * @param workAGain what each saved gate adds to that
     * @param longRunWork after a run with more work, the others are forked even at some loss of gates
     */
    private record Tuning(
            int legVisits,
            int mostLegs,
            int visitsAReplacement,
            int visitsAnEarlyGain,
            int visitsALateGain,
            long firstWork,
            long workAGain,
            long longRunWork) {}

    private static final Tuning TUNING = new Tuning(
            /* legVisits= */ 512,
            /* mostLegs= */ 4,
            /* visitsAReplacement= */ 6,
            /* visitsAnEarlyGain= */ 16,
            /* visitsALateGain= */ 4,
            /* firstWork= */ 20_000_000,
            /* workAGain= */ 15_000_000,
            /* longRunWork= */ 1_500_000_000);

    private enum State {
        FLYING,
        CHAIN,
        FORKED
    }

    private State state = State.FLYING;
    private int legs;
    private long credit = TUNING.firstWork();

    // Of the present leg.
    private int visits;
    private int replacements;
    private long gatesSaved;

    /** Whether the run is still one range that may be forked. */
    boolean isFlying() {
        return state == State.FLYING;
    }

    /** Whether it has looked for a chain, and has found none or left it. */
    public boolean hasForked() {
        return state == State.FORKED;
    }

    boolean hasFoundChain() {
        return state == State.CHAIN;
    }

    /** Ends a run that has cost so much work. */
    public void endRun(long work) {
        state = hasFoundChain() && work > TUNING.longRunWork() ? State.FORKED : state;
    }

    /** Gives up looking for a chain. */
    void land() {
        state = isFlying() ? State.FORKED : state;
    }

    /** Books a visit. */
    void book(boolean isReplaced, int saved, long work) {
        if (!isFlying()) {
            return;
        }
        replacements += isReplaced ? 1 : 0;
        gatesSaved += saved;
        credit += saved * TUNING.workAGain() - work;
        if (credit < 0) {
            land();
        } else if (++visits == TUNING.legVisits()) {
            state = afterLeg();
            legs++;
            visits = 0;
            replacements = 0;
            gatesSaved = 0;
        }
    }

    private State afterLeg() {
        if (gatesSaved * (legs == 0 ? TUNING.visitsAnEarlyGain() : TUNING.visitsALateGain()) > visits) {
            return legs == 0 ? State.FORKED : State.CHAIN;
        }
        boolean mayStartChain = replacements * TUNING.visitsAReplacement() > visits;
        return mayStartChain && legs + 1 < TUNING.mostLegs() ? State.FLYING : State.FORKED;
    }
}
