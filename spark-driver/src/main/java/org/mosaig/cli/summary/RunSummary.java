package org.mosaig.cli.summary;

import java.util.Locale;
import org.mosaig.engine.Ledger;
import org.mosaig.flow.Flow;
import org.mosaig.flow.Totals;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;

/** The lines that close a run. */
public final class RunSummary {
    private RunSummary() {}

    public static String of(Aig input, Flow.Result<Aig> result, long nanos) {
        Totals totals = result.totals();
        return change("gates", input.gateCount(), result.network().gateCount())
                + change("levels", Levels.depth(input), Levels.depth(result.network()))
                + line("rounds", "%,d, with %,d windows in all", totals.rounds(), totals.windows())
                + line("sweep", "%,d FEC groups, %,d merges", totals.fecGroups(), totals.merges())
                + (result.isProved() ? proof(totals.unprovedWindows()) : "")
                + line("time", "%.1f s%s", nanos / 1e9, result.isCutShort() ? ", stopped early" : "");
    }

    /** How to get the result of a search again, on any machine. */
    public static String repeat(String options) {
        return line("repeat", "%s", options);
    }

    /** The part of the work that more cores do not shorten. */
    public static String driverShare(Ledger ledger) {
        ledger.bookForks();
        return line(
                "driver",
                "%.1f%% of the CPU time: %.1f s, and %.1f s in tasks",
                100 * ledger.serialShare(),
                ledger.driverCpuNanos() / 1e9,
                ledger.taskCpuNanos() / 1e9);
    }

    private static String proof(long undecided) {
        return undecided == 0
                ? line("verify", "proved equivalent")
                : line(
                        "verify",
                        "proved equivalent; %,d windows kept their logic, as their proofs were undecided",
                        undecided);
    }

    public static String change(String what, int before, int after) {
        return line(what, "%,d -> %,d (%+.1f%%)", before, after, 100.0 * (after - before) / Math.max(1, before));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
    public static String line(String label, String format, Object... values) {
        return String.format(Locale.ROOT, "%-8s%s%n", label, String.format(Locale.ROOT, format, values));
    }
}
