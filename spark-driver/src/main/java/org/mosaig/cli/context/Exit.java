package org.mosaig.cli.context;

import java.util.Map;
import org.mosaig.cluster.SparkSettings;
import org.mosaig.cluster.Yarn;
import org.mosaig.console.ExitStatus;
import org.mosaig.console.Failure;
import org.mosaig.util.RunFailedException;

/** Ends the process in the way that whoever started it understands. */
public final class Exit {
    private Exit() {}

    /** Takes the status, and what has been said about it, which may be nothing. It returns only after a success. */
    public static void with(Failure outcome, boolean madeContext) {
        int status = outcome.status();
        if (!SparkSettings.isSubmitted()) {
            System.exit(status);
        }
        SparkSettings settings = SparkSettings.of(null, Map.of(), false);
        if (settings.isYarn() && settings.isDriverOnCluster()) {
            tellYarn(settings, outcome, madeContext);
        }
        // YARN counts an application as failed if its main method exits instead of returning.
        if (status != ExitStatus.OK) {
            System.exit(status);
        }
    }

    /** The driver's output is in a log on some node, and all that the user sees is the application's diagnostics. */
    private static void tellYarn(SparkSettings settings, Failure outcome, boolean madeContext) {
        int status = outcome.status();
        if (status == ExitStatus.OK) {
            if (!madeContext) {
                Yarn.finish(settings, true, "");
            }
            return;
        }
        String message = "mosaig: " + describe(outcome) + " (status " + status + ")";
        boolean mayPass = status == ExitStatus.FAILED || status == ExitStatus.INTERRUPTED;
        if (mayPass || !Yarn.finish(settings, false, message)) {
            // Spark lets YARN try again, and reports what the last attempt threw.
            throw new RunFailedException(message);
        }
    }

    private static String describe(Failure outcome) {
        if (!outcome.message().isEmpty()) {
            return outcome.message();
        }
        return switch (outcome.status()) {
            case ExitStatus.NOT_EQUIVALENT -> "not equivalent";
            case ExitStatus.UNDECIDED -> "undecided";
            default -> "see the driver's log";
        };
    }
}
