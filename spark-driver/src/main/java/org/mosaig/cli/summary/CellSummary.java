package org.mosaig.cli.summary;

import static org.mosaig.cli.summary.RunSummary.line;

import java.util.Locale;
import org.mosaig.network.design.Ports;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.Power;
import org.mosaig.sta.TimingReport;
import org.mosaig.util.text.Utf8;

/** The lines that describe a netlist of Liberty cells. */
public record CellSummary(TimingReport timing, Constraints constraints, Ports ports) {
    /** The totals, and with {@code verbose} also the area by kind of cell and the critical path. */
    public String text(boolean verbose) {
        Power power = timing.power();
        TimingReport.Violations broken = timing.violations();
        String slack = constraints.hasPeriod() ? line("slack", "%.4f ns", constraints.period() - timing.delay()) : "";
        return line("cells", "%,d", timing.cellCount())
                + line("area", "%,.2f", timing.area())
                + line("delay", "%.4f ns", timing.delay())
                + slack
                + line(
                        "power",
                        "%.4g mW at %.4g ns: switching %.3g, internal %.3g, leakage %.3g",
                        power.total(),
                        timing.powerPeriod(),
                        power.switching(),
                        power.internal(),
                        power.leakage())
                + line(
                        "limits",
                        "violations of capacitance %,d, of transition %,d, of fanout %,d",
                        broken.capacitance(),
                        broken.transition(),
                        broken.fanout())
                + (verbose ? kinds() + path() + System.lineSeparator() : "");
    }

    private String kinds() {
        StringBuilder text = new StringBuilder(format("%narea by kind%n%12s %9s  %s%n", "area", "count", "cell"));
        for (TimingReport.Kind kind : timing.kinds()) {
            text.append(format("%,12.2f %,9d  %s%n", kind.area(), kind.count(), Utf8.printable(kind.cell())));
        }
        return text.toString();
    }

    private String path() {
        if (timing.path().isEmpty()) {
            return "";
        }
        StringBuilder text = new StringBuilder(
                format("%ncritical path, to %s%n", Utf8.printable(ports.outputName(timing.endpoint()))));
        text.append(
                format("%12s %9s %9s %6s  %s  %s%n", "arrival ns", "slew ns", "load pF", "fanout", "edge", "driver"));
        for (TimingReport.Step step : timing.path()) {
            text.append(format(
                    "%12.4f %9.4f %9.5f %6d  %s  %s%n",
                    step.arrival(),
                    step.slew(),
                    step.load(),
                    step.fanout(),
                    step.rises() ? "rise" : "fall",
                    Utf8.printable(step.driver(ports))));
        }
        return text.toString();
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
    private static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
