package org.mosaig.cli.summary;

import static org.mosaig.cli.summary.RunSummary.line;

import java.util.Locale;
import org.mosaig.library.CellLibrary;
import org.mosaig.report.SlackFigures;
import org.mosaig.report.SlackText;
import org.mosaig.sta.Power;
import org.mosaig.sta.design.DesignReport;
import org.mosaig.sta.design.Violations;
import org.mosaig.sta.fold.TimingReport;
import org.mosaig.util.text.Utf8;

/** The lines that describe a timed design of Liberty cells. */
public record DesignSummary(DesignReport report, CellLibrary library) {
    /** What {@code timing} prints: the totals and the paths, and with {@code verbose} also the area by kind of cell. */
    public String ofTiming(String wireLoad, boolean verbose) {
        SlackText slacks = slacks();
        return size()
                + line("wires", "%s", wireLoad)
                + slacks.summary()
                + limits()
                + (verbose ? kinds() : "")
                + slacks.paths();
    }

    /** What {@code synth} prints: the totals, and with {@code verbose} also the kinds and each clock's worst path. */
    public static String ofSynthesis(TimingReport timing, boolean verbose) {
        DesignSummary summary =
                new DesignSummary(timing.design(), timing.timer().library());
        SlackText slacks = summary.slacks();
        Power power = timing.power();
        return summary.size()
                + line("delay", "%.4f ns", timing.delay())
                + (timing.hasPeriod() ? slacks.summary() : "")
                + line(
                        "power",
                        "%.4g mW at %.4g ns: switching %.3g, internal %.3g, leakage %.3g",
                        power.total(),
                        timing.powerPeriod(),
                        power.switching(),
                        power.internal(),
                        power.leakage())
                + summary.limits()
                + (verbose ? summary.kinds() + slacks.paths() + System.lineSeparator() : "");
    }

    private SlackText slacks() {
        return SlackText.of(SlackFigures.of(report), library);
    }

    private String size() {
        return line("cells", "%,d", report.cellCount()) + line("area", "%,.2f", report.area());
    }

    private String limits() {
        Violations broken = report.violations();
        return line(
                "limits",
                "violations of capacitance %,d, of transition %,d, of fanout %,d",
                broken.capacitance(),
                broken.transition(),
                broken.fanout());
    }

    private String kinds() {
        StringBuilder text =
                new StringBuilder(String.format("%narea by kind%n%12s %9s  %s%n", "area", "count", "cell"));
        for (DesignReport.Kind kind : report.kinds()) {
            text.append(String.format(
                    Locale.ROOT, "%,12.2f %,9d  %s%n", kind.area(), kind.count(), Utf8.printable(kind.cell())));
        }
        return text.toString();
    }
}
