package org.mosaig.report;

import java.util.List;
import org.mosaig.sta.design.DesignReport;
import org.mosaig.util.text.Utf8;

/**
 * What {@code mosaig timing} found. The names of the components are the keys of the JSON, so none may be renamed or
 * removed.
 *
 * @param wireLoad the name of the wire-load model in force, or {@code none}
 */
public record TimingRun(
        int schema,
        String command,
        String netlist,
        String wireLoad,
        double area,
        List<NetlistFigures.Kind> kinds,
        SlackFigures checks,
        List<TimingFigures.SlackBin> slacks,
        TimingFigures.Violations violations,
        List<String> warnings) {
    public static final int SCHEMA = 1;

    public static TimingRun of(String netlist, String wireLoad, DesignReport report, List<String> warnings) {
        return new TimingRun(
                SCHEMA,
                "timing",
                Utf8.printable(netlist),
                Utf8.printable(wireLoad),
                report.area(),
                NetlistFigures.kinds(report),
                SlackFigures.of(report),
                TimingFigures.histogram(report.slacks()),
                TimingFigures.Violations.of(report),
                List.copyOf(warnings));
    }
}
