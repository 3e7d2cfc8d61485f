package org.mosaig.cli.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mosaig.flow.Options;
import org.mosaig.flow.gates.GateDomain;
import org.mosaig.flow.mapped.MappedDomain;
import org.mosaig.util.BadInputException;
import picocli.CommandLine.Option;

/** The options that {@code optimize} and {@code synth} share. */
final class RunOptions {
    @Option(names = "--effort", paramLabel = "fast|default|high", description = "How much work to spend on each gate.")
    Options.Effort effort = Options.Effort.DEFAULT;

    @Option(names = "--window-size", paramLabel = "N", description = "The most gates in a window.")
    @Nullable
    Integer windowSize;

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description =
                    "At high effort, the rounds of the search; for synth, those in all. Otherwise optimize makes N rounds of windows.")
    @Nullable
    Integer rounds;

    @Option(
            names = "--candidates",
            paramLabel = "N",
            description = "Tries in each round at high effort. Default: " + GateDomain.USUAL_CANDIDATES + ", and "
                    + MappedDomain.USUAL_CANDIDATES + " for synth.")
    @Nullable
    Integer candidates;

    @Option(names = "--verify", description = "Prove that the result equals the input.")
    boolean verify;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Stop then, with the best result so far.")
    @Nullable
    Double timeLimit;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Record the run in a .json file or an .html page; may be repeated.")
    List<String> reports = new ArrayList<>();

    @Option(names = "--checkpoint", paramLabel = "DIR", description = "Save each round there, and resume from there.")
    @Nullable
    String checkpoint;

    Options toOptions(long seed) {
        requireSearch("--candidates", candidates);
        Options options = Options.of(effort).withVerify(verify).withSeed(seed);
        options = windowSize == null ? options : options.withWindowSize(windowSize);
        options = rounds == null ? options : options.withRounds(rounds);
        options = candidates == null ? options : options.withCandidates(candidates);
        return timeLimit == null ? options : options.withTimeLimit(timeLimit);
    }

    /** Refuses an option that has a value although there is no search. */
    void requireSearch(String option, @Nullable Integer value) {
        if (value != null && effort != Options.Effort.HIGH) {
            throw new BadInputException(option + " is for the search: add --effort high");
        }
    }
}
