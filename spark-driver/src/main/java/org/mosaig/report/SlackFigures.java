package org.mosaig.report;

import static org.mosaig.report.TimingFigures.decimal;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mosaig.sta.design.DesignReport;
import org.mosaig.sta.design.TimedPath;
import org.mosaig.util.text.Utf8;

/**
 * What a report says of a design's setup checks. The names of the components are keys of the JSON. Times are in ns and
 * loads in pF.
 *
 * @param all null if no path is timed
 * @param paths to the worst endpoints of each clock, the least slack first
 */
public record SlackFigures(@Nullable Totals all, List<ClockSlack> clocks, List<PathFigures> paths) {
    /**
     * Over some endpoints.
     *
     * @param failing how many have a negative slack
     */
    public record Totals(double worstSlack, double totalNegativeSlack, int endpoints, int failing) {
        /** Takes at least one slack, the least first. */
        static Totals of(List<Float> slacks) {
            List<Float> negative = slacks.stream().takeWhile(slack -> slack < 0).toList();
            double total = negative.stream().mapToDouble(Float::doubleValue).sum();
            return new Totals(decimal(slacks.get(0)), decimal((float) total), slacks.size(), negative.size());
        }
    }

    /** The endpoints that a clock captures. Maximum delays that none captures have an empty name and a period of 0. */
    public record ClockSlack(String name, double period, Totals totals) {}

    /**
     * A {@link TimedPath}.
     *
     * @param check {@code setup}, {@code recovery}, {@code clock gating}, {@code latch}, {@code output} or {@code max delay}
     */
    public record PathFigures(
            String check,
            EdgeFigures launch,
            List<PinFigures> pins,
            EdgeFigures capture,
            double credit,
            double uncertainty,
            double margin,
            double borrowed,
            double required,
            double slack) {
        public PinFigures start() {
            return pins.get(0);
        }

        public PinFigures end() {
            return pins.get(pins.size() - 1);
        }
    }

    /** An edge of a clock, whose name is empty if there is none. */
    public record EdgeFigures(String clock, boolean rises, double time, double latency) {}

    /** A pin of a path. A port has an empty cell, and a pin that drives no net has no load and no fanout. */
    public record PinFigures(
            String name,
            String cell,
            boolean rises,
            double arrival,
            double slew,
            @Nullable Double load,
            @Nullable Integer fanout) {}

    public static SlackFigures of(DesignReport report) {
        return new SlackFigures(
                report.slacks().isEmpty() ? null : Totals.of(report.slacks()),
                report.groups().stream()
                        .map(group -> new ClockSlack(
                                Utf8.printable(group.clock()), decimal(group.period()), Totals.of(group.slacks())))
                        .toList(),
                report.paths().stream().map(SlackFigures::path).toList());
    }

    private static PathFigures path(TimedPath path) {
        return new PathFigures(
                path.check().name().toLowerCase(Locale.ROOT).replace('_', ' '),
                edge(path.launch()),
                path.points().stream().map(SlackFigures::pin).toList(),
                edge(path.capture()),
                decimal(path.credit()),
                decimal(path.uncertainty()),
                decimal(path.margin()),
                decimal(path.borrowed()),
                decimal(path.required()),
                decimal(path.slack()));
    }

    private static EdgeFigures edge(TimedPath.ClockEdge edge) {
        return new EdgeFigures(
                Utf8.printable(edge.clock()), edge.rises(), decimal(edge.time()), decimal(edge.latency()));
    }

    private static PinFigures pin(TimedPath.Point point) {
        return new PinFigures(
                Utf8.printable(point.pin()),
                Utf8.printable(point.cell()),
                point.rises(),
                decimal(point.arrival()),
                decimal(point.slew()),
                point.drives() ? decimal(point.load()) : null,
                point.drives() ? point.fanout() : null);
    }
}
