package org.mosaig.report;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.CellLibrary;
import org.mosaig.library.Units;
import org.mosaig.report.SlackFigures.ClockSlack;
import org.mosaig.report.SlackFigures.EdgeFigures;
import org.mosaig.report.SlackFigures.PathFigures;
import org.mosaig.report.SlackFigures.PinFigures;
import org.mosaig.report.SlackFigures.Totals;

/** Slacks and paths as text, in the library's units, which are also those of the constraints. */
public record SlackText(SlackFigures figures, Units units) {
    private static final String ROW = "%6s %10s %10s %10s %10s %s %s%n";

    /** A genlib library has no units, and its numbers stay as they are. */
    public static SlackText of(SlackFigures figures, CellLibrary library) {
        return new SlackText(figures, Objects.requireNonNullElse(library.units(), Units.NONE));
    }

    /** A line for the worst slack, one for the total negative slack, and one for each clock. */
    public String summary() {
        Totals all = figures.all();
        if (all == null) {
            return format("slack   none, since no path is timed%n");
        }
        StringBuilder text = new StringBuilder(
                format("slack   %s %s%ntns     %s%n", time(all.worstSlack()), timeUnit(), negative(all)));
        for (ClockSlack clock : figures.clocks()) {
            String name = clock.name().isEmpty() ? "none" : clock.name() + ", period " + time(clock.period());
            text.append(format(
                    "clock   %s: worst slack %s, tns %s%n",
                    name, time(clock.totals().worstSlack()), negative(clock.totals())));
        }
        return text.toString();
    }

    private String negative(Totals totals) {
        return format(
                "%s %s, from %,d of %,d endpoints",
                time(totals.totalNegativeSlack()), timeUnit(), totals.failing(), totals.endpoints());
    }

    /** Each path after an empty line. */
    public String paths() {
        StringBuilder text = new StringBuilder();
        for (PathFigures path : figures.paths()) {
            text.append(format("%nStartpoint: %s%s%n", path.start().name(), clockedBy(path.launch())));
            text.append(format("Endpoint: %s%s%n", path.end().name(), clockedBy(path.capture())));
            text.append(format("Check: %s; times in %s, loads in %s%n%n", path.check(), timeUnit(), loadUnit()));
            text.append(format(ROW, "Fanout", "Cap", "Slew", "Delay", "Time", " ", "Description"));
            PathLine.of(path).forEach(line -> text.append(row(line)));
        }
        return text.toString();
    }

    private static String clockedBy(EdgeFigures edge) {
        return edge.clock().isEmpty() ? "" : " (clocked by " + edge.clock() + ")";
    }

    private String row(PathLine line) {
        PinFigures pin = line.pin();
        Double load = pin == null ? null : pin.load();
        return format(
                ROW,
                pin == null || pin.fanout() == null ? "" : pin.fanout(),
                load == null ? "" : format("%.4f", load / units.capacitance()),
                pin == null ? "" : time(pin.slew()),
                time(line.delay()),
                time(line.time()),
                pin == null ? " " : pin.rises() ? "^" : "v",
                line.description());
    }

    private String time(@Nullable Double nanoseconds) {
        return nanoseconds == null ? "" : format("%.4f", nanoseconds / units.time() + 0.0);
    }

    private String timeUnit() {
        return unit(units.time(), "ns", "ps");
    }

    private String loadUnit() {
        return unit(units.capacitance(), "pF", "fF");
    }

    private static String unit(double size, String whole, String thousandth) {
        long thousandths = Math.round(1e3 * size);
        return thousandths == 1000 ? whole : thousandths == 1 ? thousandth : "x " + thousandths + " " + thousandth;
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
    private static String format(String format, @Nullable Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
