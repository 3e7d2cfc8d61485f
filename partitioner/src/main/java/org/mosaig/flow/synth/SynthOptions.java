package org.mosaig.flow.synth;

import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mosaig.flow.Options;
import org.mosaig.map.MappingObjective;
import org.mosaig.util.BadInputException;

/**
 * What a user asks of a synthesis, whatever its target. All but the time limit decide the bytes of the result.
 *
 * @param windowSize the most gates in a window; 0 for the target's choice
 * @param rounds the most in all, the first one included, for a search that needs no clock; 0 for no such limit
 * @param candidates the tries in each round of the search at high effort
 */
public record SynthOptions(
        MappingObjective objective,
        Options.Effort effort,
        boolean verify,
        @Nullable Duration timeLimit,
        long seed,
        int windowSize,
        int rounds,
        int candidates) {
    /** A walk on a netlist is long, so more of them are for more cores: one continues a member, and one tries a new one. */
    public static final int USUAL_CANDIDATES = 2;

    /** The rounds of a search that has no limit. */
    private static final int SEARCH_ROUNDS = 4;

    public SynthOptions(
            MappingObjective objective,
            Options.Effort effort,
            boolean verify,
            @Nullable Duration timeLimit,
            long seed,
            int windowSize) {
        this(objective, effort, verify, timeLimit, seed, windowSize, 0, USUAL_CANDIDATES);
    }

    /** A run with nothing asked but the objective. */
    public static SynthOptions of(MappingObjective objective) {
        return new SynthOptions(objective, Options.Effort.DEFAULT, false, null, 1, 0);
    }

    /** A run with the effort, proof, time limit, seed and windows of an optimisation's options. */
    public static SynthOptions of(MappingObjective objective, Options common) {
        return new SynthOptions(
                objective, common.effort(), common.verify(), common.timeLimit(), common.seed(), common.windowSize());
    }

    /** Throws a {@link BadInputException} unless these options search and the count is positive. */
    public SynthOptions withCandidates(int count) {
        checkForSearch("--candidates", count);
        return new SynthOptions(objective, effort, verify, timeLimit, seed, windowSize, rounds, count);
    }

    /** Throws a {@link BadInputException} unless these options search and the count is positive. */
    public SynthOptions withRounds(int count) {
        checkForSearch("--rounds", count);
        return new SynthOptions(objective, effort, verify, timeLimit, seed, windowSize, count, candidates);
    }

    private void checkForSearch(String option, int count) {
        if (effort != Options.Effort.HIGH) {
            throw new BadInputException(option + " is for the search: add --effort high");
        }
        if (count < 1) {
            throw new BadInputException(option + " needs 1 or more, not " + count);
        }
    }

    /** Whether a search has a round of this number, counted from 1, unless a limit ends it before. */
    boolean searches(int searchRound) {
        return effort == Options.Effort.HIGH && (timeLimit != null || rounds > 0 || searchRound <= SEARCH_ROUNDS);
    }

    /** Every option that decides the result, as a command line has it. Checkpoints store this text. */
    public String toCommandLine() {
        return ("--objective " + objective + " --effort " + effort).toLowerCase(Locale.ROOT)
                + (windowSize == 0 ? "" : " --window-size " + windowSize)
                + (rounds == 0 ? "" : " --rounds " + rounds)
                + (candidates == USUAL_CANDIDATES ? "" : " --candidates " + candidates)
                + (verify ? " --verify" : "")
                + " --seed " + seed;
    }
}
