package org.mosaig.sta.design;

import static org.mosaig.library.LibraryCell.RISE;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.sta.constraint.Clocking;
import org.mosaig.sta.search.Arrivals;
import org.mosaig.sta.search.ClockTimes;
import org.mosaig.sta.search.PathEnd;
import org.mosaig.sta.search.Tag;

/**
 * The latest path to a check, pin by pin and with names. Times are those of the cycles in which its clocks' edges lie
 * closest.
 *
 * @param points the first is an input, or the clock of a register, or the data of a latch that is open
 * @param capture for a maximum delay, its time is where that delay ends
 * @param credit the clock reconvergence pessimism that is given back
 * @param margin the setup or recovery time, or the delay outside an output
 * @param borrowed what a path that ends in an open latch takes from the next one
 */
public record TimedPath(
        PathEnd.Kind check,
        ClockEdge launch,
        List<Point> points,
        ClockEdge capture,
        float credit,
        float uncertainty,
        float margin,
        float borrowed,
        float required,
        float slack) {
    /**
     * An edge of a clock.
     *
     * @param clock empty if there is none
     */
    public record ClockEdge(String clock, boolean rises, float time, float latency) {}

    /**
     * An edge at a pin.
     *
     * @param cell empty at a port
     * @param drives whether it drives a net; only then has it a load and a fanout
     */
    public record Point(
            String pin,
            String cell,
            boolean drives,
            boolean rises,
            float arrival,
            float slew,
            float load,
            int fanout) {}

    /** Linear in the path. */
    public static TimedPath to(PathEnd end, DesignTimer timer) {
        Arrivals arrivals = timer.search().arrivals();
        ClockTimes times = timer.search().times();
        Tag tag = arrivals.tag(end.pin(), end.entry());
        float shift = end.kind() == PathEnd.Kind.MAX_DELAY
                ? 0
                : times.cyclesUntilEdge(tag, end.clock(), end.clockEdge(), end.capture());
        Deque<Point> points = new ArrayDeque<>();
        int pin = end.pin();
        for (int entry = end.entry(); entry >= 0; ) {
            int edge = arrivals.edge(pin, entry);
            points.addFirst(point(timer, pin, edge, arrivals.time(pin, entry) + shift, timer.slew(pin, edge)));
            int previous = arrivals.previousPin(pin, entry);
            int previousEntry = previous == Arrivals.START ? -1 : arrivals.previousEntry(pin, entry);
            if (previous != Arrivals.START && previousEntry < 0) {
                edge = arrivals.previousEdge(pin, entry);
                float time = timer.search().departure(pin, entry) + shift;
                points.addFirst(point(
                        timer, previous, edge, time, timer.search().delays().clockSlew(previous, edge, true)));
            }
            pin = previous;
            entry = previousEntry;
        }
        return new TimedPath(
                end.kind(),
                edge(timer, tag.clock(), tag.clockEdge(), times.edgeTime(tag) + shift, tag.latency()),
                List.copyOf(points),
                edge(timer, end.clock(), end.clockEdge(), end.capture() + shift, end.latency()),
                end.credit(),
                end.uncertainty(),
                end.margin(),
                end.borrowed(),
                end.required() + shift,
                end.slack());
    }

    private static ClockEdge edge(DesignTimer timer, int clock, int edge, float time, float latency) {
        String name = clock == Clocking.NO_CLOCK
                ? ""
                : timer.sdc().clocks().get(clock).name();
        return new ClockEdge(name, edge == RISE, time, latency);
    }

    private static Point point(DesignTimer timer, int pin, int edge, float arrival, float slew) {
        FlatDesign design = timer.design();
        boolean drives = design.isDriver(pin);
        return new Point(
                design.pinName(pin),
                design.isPort(pin) ? "" : design.cell(design.instance(pin)).name(),
                drives,
                edge == RISE,
                arrival,
                slew,
                drives ? timer.load(pin, edge) : 0,
                drives ? timer.search().delays().loads().fanout(pin) : 0);
    }

    public Point start() {
        return points.get(0);
    }

    public Point end() {
        return points.get(points.size() - 1);
    }
}
