package org.mosaig.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mosaig.report.SlackFigures.EdgeFigures;
import org.mosaig.report.SlackFigures.PathFigures;
import org.mosaig.report.SlackFigures.PinFigures;

/**
 * A line of a path as {@code report_checks} lays it out, for the text and for the page.
 *
 * @param pin null where the line is no pin of the path
 * @param delay what the line adds to the time; null in a line that sums up
 */
public record PathLine(
        String description,
        @Nullable PinFigures pin,
        @Nullable Double delay,
        double time) {
    /** What rounding leaves of a delay that is none. */
    private static final double NOTHING = 1e-6;

    /** From the launching edge to the slack. */
    public static List<PathLine> of(PathFigures path) {
        List<PathLine> lines = new ArrayList<>();
        addClock(lines, path.launch(), path.launch().clock().isEmpty() ? "no clock" : edge(path.launch()));
        PinFigures start = path.start();
        add(lines, start.fanout() != null ? "input external delay" : "time given to startpoint", start.arrival());
        for (PinFigures pin : path.pins()) {
            String cell = !pin.cell().isEmpty() ? pin.cell() : pin.fanout() != null ? "in" : "out";
            lines.add(new PathLine(pin.name() + " (" + cell + ")", pin, pin.arrival() - last(lines), pin.arrival()));
        }
        lines.add(new PathLine("data arrival time", null, null, path.end().arrival()));
        addClock(lines, path.capture(), path.check().equals("max delay") ? "max_delay" : edge(path.capture()));
        add(lines, "clock reconvergence pessimism", last(lines) + path.credit());
        add(lines, "clock uncertainty", last(lines) - path.uncertainty());
        add(lines, margin(path), last(lines) - path.margin());
        add(lines, "time borrowed from endpoint", last(lines) + path.borrowed());
        lines.add(new PathLine("data required time", null, null, path.required()));
        lines.add(new PathLine(path.slack() < 0 ? "slack (VIOLATED)" : "slack (MET)", null, null, path.slack()));
        return lines;
    }

    private static String edge(EdgeFigures edge) {
        return "clock " + edge.clock() + (edge.rises() ? " (rise edge)" : " (fall edge)");
    }

    private static String margin(PathFigures path) {
        return switch (path.check()) {
            case "recovery" -> "library recovery time";
            case "clock gating" -> "clock gating setup time";
            default ->
                path.check().equals("output") || path.end().cell().isEmpty()
                        ? "output external delay"
                        : "library setup time";
        };
    }

    private static void addClock(List<PathLine> lines, EdgeFigures edge, String description) {
        lines.add(new PathLine(description, null, edge.time(), edge.time()));
        add(lines, "clock network delay (ideal)", edge.time() + edge.latency());
    }

    /** Leaves out a line that adds nothing. */
    private static void add(List<PathLine> lines, String description, double time) {
        if (Math.abs(time - last(lines)) > NOTHING * Math.max(1, Math.abs(time))) {
            lines.add(new PathLine(description, null, time - last(lines), time));
        }
    }

    private static double last(List<PathLine> lines) {
        return lines.get(lines.size() - 1).time();
    }
}
