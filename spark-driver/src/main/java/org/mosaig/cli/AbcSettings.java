package org.mosaig.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mosaig.cli.context.Invocation;
import org.mosaig.flow.Options;
import org.mosaig.map.MappingObjective;
import org.mosaig.storage.ConstraintFiles;
import org.mosaig.storage.LibraryFiles;
import picocli.CommandLine.Option;

/** What {@code MOSAIG_ABC_OPTS} says of each run that stands in for a chain of ABC's commands. */
final class AbcSettings {
    @Option(names = "--effort", paramLabel = "fast|default|high", description = "How much work to spend on each gate.")
    Options.Effort effort = Options.Effort.DEFAULT;

    @Option(
            names = "--objective",
            paramLabel = "delay|area|power",
            description = "What a mapping makes least. Default: what the script aims at.")
    @Nullable
    MappingObjective objective;

    @Option(names = "--verify", description = "Prove that each result equals its input.")
    boolean verify;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Stop each run then, with its best result.")
    @Nullable
    Double timeLimit;

    @Option(names = "--reports", paramLabel = "DIR", description = "Record each run there, as JSON and as a page.")
    @Nullable
    String reports;

    @Option(
            names = "--period",
            paramLabel = "T",
            description = "The clock's period: in the Liberty library's unit, or in ns for abc9.")
    @Nullable
    Double period;

    @Option(
            names = "--constraints",
            paramLabel = "FILE",
            description = "An SDC file, whose fastest clock gives the period.")
    @Nullable
    String constraints;

    boolean statesPeriod() {
        return period != null || constraints != null;
    }

    /** The period that the user has stated, in the unit that it was stated in. */
    double period(Invocation call) {
        return LibraryFiles.checkedPeriod(
                period != null
                        ? period
                        : ConstraintFiles.shortestPeriod(call.files(), Objects.requireNonNull(constraints)));
    }

    String periodOrigin() {
        return period != null ? "--period" : "the fastest clock of " + constraints;
    }

    Options toOptions(long seed) {
        Options options = Options.of(effort).withVerify(verify).withSeed(seed);
        return timeLimit == null ? options : options.withTimeLimit(timeLimit);
    }
}
