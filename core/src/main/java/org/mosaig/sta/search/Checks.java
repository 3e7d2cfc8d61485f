package org.mosaig.sta.search;

import static org.mosaig.library.LibraryCell.RISE;
import static org.mosaig.sta.constraint.Clocking.NO_CLOCK;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.CellTiming.Check;
import org.mosaig.library.CellTiming.Role;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.sta.constraint.Clocking;
import org.mosaig.sta.constraint.PathException;
import org.mosaig.sta.constraint.PortDelay;
import org.mosaig.sta.constraint.Sdc;
import org.mosaig.sta.delay.Delays;
import org.mosaig.sta.graph.CellPins;
import org.mosaig.sta.graph.ClockNetwork;
import org.mosaig.sta.graph.ClockNetwork.Signal;
import org.mosaig.sta.graph.TimingGraph;
import org.mosaig.sta.search.PathEnd.Kind;

/** Where paths end, and when they are due there: at registers, at gates of clocks, at outputs and after maximum delays. */
public final class Checks {
    private final TimingGraph graph;
    private final FlatDesign design;
    private final ClockNetwork clocks;
    private final Delays delays;
    private final Sdc sdc;
    private final ClockTimes times;
    private final Exceptions exceptions;
    private final Arrivals arrivals;
    private final Map<Integer, List<PortDelay>> outputDelays;

    Checks(PathSearch search, Sdc sdc, Exceptions exceptions) {
        this.sdc = sdc;
        this.exceptions = exceptions;
        graph = search.graph();
        design = graph.design();
        clocks = search.clocks();
        delays = search.delays();
        times = search.times();
        arrivals = search.arrivals();
        outputDelays = sdc.outputDelays().stream().collect(Collectors.groupingBy(PortDelay::pin));
    }

    /** Hands over every check on every arrival at a pin. Most pins have none, which takes a few nanoseconds to see. */
    public void at(int pin, Consumer<PathEnd> ends) {
        List<PortDelay> outside = outputDelays.isEmpty() ? null : outputDelays.get(pin);
        List<Check> checks = design.isPort(pin)
                ? List.of()
                : graph.cell(design.instance(pin)).checks(design.cellPin(pin));
        ClockGates.Gate gate = ClockGates.enabledBy(pin, graph, clocks);
        boolean isPlainEnd =
                exceptions.hasDelays() && (exceptions.endsDelay(pin) || gate != null || graph.isDeadEnd(pin));
        if (outside == null && checks.isEmpty() && gate == null && !isPlainEnd) {
            return;
        }
        for (int entry = 0; entry < arrivals.count(pin); entry++) {
            Path path = new Path(pin, entry, ends);
            if (outside != null) {
                outside.forEach(path::leave);
            } else if (!checks.isEmpty()) {
                path.meet(checks);
            } else if (isPlainEnd) {
                path.endDelay(path.exception(NO_CLOCK, RISE), NO_CLOCK, RISE, 0, 0);
            }
            if (gate != null && clocks.leadsToRegister(gate.clockPin())) {
                path.enable(gate);
            }
        }
    }

    private boolean isLatchData(int pin) {
        CellPins cell = graph.cell(design.instance(pin));
        int[] arcs = cell.arcsOutOf(design.cellPin(pin));
        return arcs.length > 0
                && Arrays.stream(arcs).anyMatch(arc -> cell.arc(arc).role() == Role.LATCH_DATA);
    }

    /** One arrival at an endpoint. */
    private final class Path {
        private final int pin;
        private final int entry;
        private final Consumer<PathEnd> ends;
        private final Tag tag;
        private final int edge;

        Path(int pin, int entry, Consumer<PathEnd> ends) {
            this.pin = pin;
            this.entry = entry;
            this.ends = ends;
            tag = arrivals.tag(pin, entry);
            edge = arrivals.edge(pin, entry);
        }

        @Nullable
        PathException exception(int clock, int clockEdge) {
            return exceptions.at(tag, pin, edge, clock, clockEdge);
        }

        void leave(PortDelay port) {
            if (!port.delay().has(true, edge)) {
                return;
            }
            float margin = port.delay().get(true, edge, 0);
            float latency = times.latency(port, false);
            PathException exception = exception(port.clock(), port.clockEdge());
            if (Exceptions.isDelay(exception)) {
                endDelay(exception, port.clock(), port.clockEdge(), 0, margin);
            } else if (port.clock() != NO_CLOCK && isTimed(exception, port.clock())) {
                capture(Kind.OUTPUT, exception, port.clock(), port.clockEdge(), latency, margin);
            }
        }

        void meet(List<Check> checks) {
            int instance = design.instance(pin);
            boolean isClocked = false;
            float longest = Float.NEGATIVE_INFINITY;
            for (Check check : checks) {
                if (check.edge() != edge || !graph.makes(instance, check)) {
                    continue;
                }
                int clockPin = design.firstPin(instance) + check.clock();
                float clockSlew = delays.clockSlew(clockPin, check.clockEdge(), false);
                float margin = check.time().at(delays.slew(pin, edge), clockSlew)
                        * sdc.derates().checks().get(true, edge, 1);
                longest = Math.max(longest, margin);
                for (Signal signal : clocks.at(clockPin)) {
                    if (signal.pinEdge() == check.clockEdge()) {
                        isClocked = true;
                        meet(check, signal, margin);
                    }
                }
            }
            if (!isClocked && longest > Float.NEGATIVE_INFINITY) {
                endDelay(exception(NO_CLOCK, RISE), NO_CLOCK, RISE, 0, longest);
            }
        }

        private void meet(Check check, Signal signal, float margin) {
            int clock = signal.clock();
            PathException exception = exception(clock, signal.clockEdge());
            if (!isTimed(exception, clock) || !(tag.isClocked() || Exceptions.isDelay(exception))) {
                return;
            }
            if (!check.isRecovery() && isLatchData(pin)) {
                borrow(exception, signal, margin);
            } else if (Exceptions.isDelay(exception)) {
                endDelay(exception, clock, signal.clockEdge(), latency(signal, signal.clockEdge()), margin);
            } else {
                Kind kind = check.isRecovery() ? Kind.RECOVERY : Kind.SETUP;
                capture(kind, exception, clock, signal.clockEdge(), latency(signal, signal.clockEdge()), margin);
            }
        }

        /** A latch captures in the pulse whose closing edge follows the launch soonest. */
        private void borrow(@Nullable PathException exception, Signal closing, float margin) {
            int clock = closing.clock();
            int opening = 1 - closing.clockEdge();
            if (exception != null && exception.kind() == PathException.Kind.MAX_DELAY_WITHOUT_LATENCY) {
                endDelay(exception, clock, opening, 0, 0);
                return;
            }
            float width = times.pulseWidth(clock, opening);
            float opens = tag.isClocked()
                    ? times.capture(tag, clock, closing.clockEdge()) - width
                    : times.capture(tag, clock, opening);
            float later = exception != null && Exceptions.isDelay(exception)
                    ? exception.value()
                    : times.moreCycles(exception, tag, clock);
            float latency = latency(closing, opening);
            float credit = times.credit(tag, clock, closing.clockEdge()) - times.credit(tag, clock, opening);
            float window = width - latency + latency(closing, closing.clockEdge()) + credit - margin;
            add(Kind.LATCH, clock, opening, opens + later, latency, 0, window);
        }

        void enable(ClockGates.Gate gate) {
            for (Signal signal : tag.isClocked() ? clocks.at(gate.clockPin()) : List.<Signal>of()) {
                int clock = signal.clock();
                PathException exception = exception(clock, signal.clockEdge());
                if (signal.pinEdge() == gate.edge() && isTimed(exception, clock) && !Exceptions.isDelay(exception)) {
                    float latency = latency(signal, signal.clockEdge());
                    capture(Kind.CLOCK_GATING, exception, clock, signal.clockEdge(), latency, gatingMargin(clock));
                }
            }
        }

        private float gatingMargin(int clock) {
            float margin = 0;
            for (int wanted : new int[] {NO_CLOCK, clock}) {
                for (Clocking.GatingCheck check : sdc.clocking().gatingChecks()) {
                    margin = check.clock() == wanted ? check.setup() : margin;
                }
            }
            return margin;
        }

        private boolean isTimed(@Nullable PathException exception, int clock) {
            return !Exceptions.isFalse(exception) && times.areRelated(tag, clock);
        }

        private float latency(Signal signal, int clockEdge) {
            return times.latency(signal.clock(), clockEdge, signal.latency(), false);
        }

        private void capture(
                Kind kind, @Nullable PathException multicycle, int clock, int clockEdge, float latency, float margin) {
            float capture = times.capture(tag, clock, clockEdge) + times.moreCycles(multicycle, tag, clock);
            add(kind, clock, clockEdge, capture, latency, margin, 0);
        }

        /** Does nothing unless the exception is a maximum delay. */
        void endDelay(@Nullable PathException exception, int clock, int clockEdge, float latency, float margin) {
            if (exception == null || !Exceptions.isDelay(exception)) {
                return;
            }
            float end = times.edgeTime(tag) + exception.value();
            if (exception.kind() == PathException.Kind.MAX_DELAY_WITHOUT_LATENCY) {
                float arrival = arrivals.time(pin, entry);
                ends.accept(new PathEnd(
                        pin,
                        entry,
                        Kind.MAX_DELAY,
                        clock,
                        clockEdge,
                        arrival,
                        end + tag.latency(),
                        0,
                        0,
                        0,
                        margin,
                        0));
            } else {
                add(Kind.MAX_DELAY, clock, clockEdge, end, latency, margin, 0);
            }
        }

        private void add(
                Kind kind, int clock, int clockEdge, float capture, float latency, float margin, float window) {
            boolean isAtRegister = clock != NO_CLOCK && !design.isPort(pin);
            boolean isUncertain = isAtRegister || kind == Kind.OUTPUT;
            ends.accept(new PathEnd(
                    pin,
                    entry,
                    kind,
                    clock,
                    clockEdge,
                    arrivals.time(pin, entry),
                    capture,
                    latency,
                    isAtRegister || (kind == Kind.OUTPUT && times.isGenerated(clock))
                            ? times.credit(tag, clock, clockEdge)
                            : 0,
                    isUncertain ? times.uncertainty(tag, clock, clockEdge) : 0,
                    margin,
                    window));
        }
    }
}
