package org.mosaig.flow;

import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mosaig.util.BadInputException;

/**
 * What a user asks of a run in any domain. With the input and the domain, all but the time limit decide the result.
 *
 * <p>Every front end builds them with the {@code with} methods, which throw a {@link BadInputException} for a value out
 * of range.
 *
 * @param windowSize the most gates in a window; 0 for the domain's choice
 * @param rounds 0 to choose by the effort
 * @param candidates the tries in each round of the search at high effort; 0 for the domain's choice
 */
public record Options(
        Effort effort,
        int windowSize,
        int rounds,
        int candidates,
        boolean verify,
        @Nullable Duration timeLimit,
        long seed) {
    /** How much work a run spends on each gate. */
    public enum Effort {
        FAST,
        DEFAULT,
        HIGH
    }

    /** A run with nothing asked but the effort. */
    public static Options of(Effort effort) {
        return new Options(effort, 0, 0, 0, false, null, 1);
    }

    /** The options that give what a search with these has after so many rounds. */
    public Options afterSearching(int searchRounds) {
        Effort needed = searchRounds == 0 ? Effort.DEFAULT : Effort.HIGH;
        return new Options(needed, windowSize, searchRounds, candidates, verify, null, seed);
    }

    /** The effort, as a command line has it. */
    public String effortFlag() {
        return "--effort " + effort.name().toLowerCase(Locale.ROOT);
    }

    /** The other options that decide the result, each after a space; the candidates only if they are to be named. */
    public String otherFlags(boolean namesCandidates) {
        return (windowSize == 0 ? "" : " --window-size " + windowSize)
                + (rounds == 0 ? "" : " --rounds " + rounds)
                + (namesCandidates ? " --candidates " + candidates : "")
                + (verify ? " --verify" : "")
                + " --seed " + seed;
    }

    public Options withEffort(Effort value) {
        return new Options(value, windowSize, rounds, candidates, verify, timeLimit, seed);
    }

    public Options withWindowSize(int gates) {
        return new Options(effort, positive("--window-size", gates), rounds, candidates, verify, timeLimit, seed);
    }

    public Options withRounds(int count) {
        return new Options(effort, windowSize, positive("--rounds", count), candidates, verify, timeLimit, seed);
    }

    public Options withCandidates(int count) {
        return new Options(effort, windowSize, rounds, positive("--candidates", count), verify, timeLimit, seed);
    }

    public Options withVerify(boolean value) {
        return new Options(effort, windowSize, rounds, candidates, value, timeLimit, seed);
    }

    public Options withTimeLimit(double seconds) {
        return new Options(effort, windowSize, rounds, candidates, verify, duration(seconds), seed);
    }

    public Options withSeed(long value) {
        return new Options(effort, windowSize, rounds, candidates, verify, timeLimit, value);
    }

    private static int positive(String option, int value) {
        if (value < 1) {
            throw new BadInputException(option + " needs 1 or more, not " + value);
        }
        return value;
    }

    private static Duration duration(double seconds) {
        if (Double.isNaN(seconds) || seconds <= 0) {
            throw new BadInputException("--time-limit needs more than 0 seconds, not " + seconds);
        }
        return Duration.ofNanos((long) (seconds * 1e9));
    }
}
