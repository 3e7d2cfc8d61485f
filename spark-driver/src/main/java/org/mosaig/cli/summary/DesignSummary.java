package org.mosaig.cli.summary;

import static org.mosaig.cli.summary.RunSummary.line;

import java.util.Locale;
import org.mosaig.library.CellLibrary;
import org.mosaig.report.SlackFigures;
import org.mosaig.report.SlackText;
import org.mosaig.sta.design.DesignReport;
import org.mosaig.sta.design.Violations;
import org.mosaig.util.text.Utf8;

/** The lines that describe a timed design of Liberty cells. */
public record DesignSummary(DesignReport report, CellLibrary library) {
    /** What {@code timing} prints: the totals and the paths, and with {@code verbose} also the area by kind of cell. */
    public String ofTiming(String wireLoad, boolean verbose) {
        SlackText slacks = slacks();
        return size() + line("wires", "%s", wireLoad) + slacks.summary() + limits() + (verbose ? kinds() : "") + slacks.paths();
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
        StringBuilder text = new StringBuilder(String.format("%narea by kind%n%12s %9s  %s%n", "area", "count", "cell"));
        for (DesignReport.Kind kind : report.kinds()) {
            text.append(String.format(
                    Locale.ROOT, "%,12.2f %,9d  %s%n", kind.area(), kind.count(), Utf8.printable(kind.cell())));
        }
        return text.toString();
    }
}
