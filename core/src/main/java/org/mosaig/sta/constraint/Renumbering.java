package org.mosaig.sta.constraint;

import static org.mosaig.sta.constraint.Clocking.NO_CLOCK;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.mosaig.sta.constraint.PathException.Points;

/**
 * Carries constraints to other numbers of pins and clocks. What speaks only of those that are {@link #GONE} goes too.
 *
 * @param clocks keeps the order of those that stay
 */
public record Renumbering(IntUnaryOperator pins, IntUnaryOperator clocks) {
    public static final int GONE = -2;

    public static Renumbering ofPins(IntUnaryOperator pins) {
        return new Renumbering(pins, clock -> clock);
    }

    /** Asks for every pin that the constraints name. */
    public Sdc apply(Sdc sdc) {
        Environment around = sdc.environment();
        Disabled off = sdc.disabled();
        List<Disabled.Arc> arcs = off.arcs().stream()
                .map(arc -> new Disabled.Arc(pin(arc.from()), pin(arc.to())))
                .filter(arc -> arc.from() != GONE && arc.to() != GONE)
                .toList();
        return new Sdc(
                clocking(sdc.clocking()),
                delays(sdc.inputDelays()),
                delays(sdc.outputDelays()),
                exceptions(sdc.exceptions()),
                new Disabled(byPin(off.constants()), all(off.pins(), pins), arcs, off.cellArcs()),
                sdc.derates(),
                new Environment(
                        byPin(around.drives()),
                        byPin(around.portLoads()),
                        byPin(around.netLoads()),
                        around.wireLoad(),
                        around.tree()),
                sdc.rules());
    }

    private int pin(int pin) {
        return pins.applyAsInt(pin);
    }

    private int clock(int clock) {
        return clock == NO_CLOCK ? NO_CLOCK : clocks.applyAsInt(clock);
    }

    private static List<Integer> all(List<Integer> numbers, IntUnaryOperator table) {
        return numbers.stream()
                .map(table::applyAsInt)
                .filter(number -> number != GONE)
                .sorted()
                .distinct()
                .toList();
    }

    private <T> Map<Integer, T> byPin(Map<Integer, T> values) {
        Map<Integer, T> moved = new LinkedHashMap<>();
        values.forEach((pin, value) -> moved.put(pin(pin), value));
        moved.remove(GONE);
        return Collections.unmodifiableMap(moved);
    }

    private Clocking clocking(Clocking old) {
        return new Clocking(
                IntStream.range(0, old.clocks().size())
                        .filter(clock -> clock(clock) != GONE)
                        .mapToObj(clock -> moved(old.clocks().get(clock)))
                        .toList(),
                old.groups().stream()
                        .map(apart -> new Clocking.Groups(apart.groups().stream()
                                .map(group -> all(group, clocks))
                                .toList()))
                        .toList(),
                old.uncertainties().stream()
                        .map(it -> new Clocking.Uncertainty(
                                clock(it.from()), it.fromEdges(), clock(it.to()), it.toEdges(), it.value()))
                        .filter(it -> it.from() != GONE && it.to() != GONE)
                        .toList(),
                old.pinLatencies().stream()
                        .map(it -> new Clocking.PinLatency(pin(it.pin()), clock(it.clock()), it.latency()))
                        .filter(it -> it.pin() != GONE && it.clock() != GONE)
                        .toList(),
                old.gatingChecks().stream()
                        .map(it -> new Clocking.GatingCheck(clock(it.clock()), it.setup()))
                        .filter(it -> it.clock() != GONE)
                        .toList());
    }

    private SdcClock moved(SdcClock clock) {
        SdcClock.Generated from = clock.generated();
        boolean staysGenerated = from != null && clock(from.master()) != GONE && pin(from.source()) != GONE;
        return clock.at(
                all(clock.sources(), pins),
                from != null && staysGenerated
                        ? new SdcClock.Generated(clock(from.master()), pin(from.source()))
                        : null);
    }

    private List<PortDelay> delays(List<PortDelay> delays) {
        return delays.stream()
                .map(it -> new PortDelay(
                        pin(it.pin()),
                        clock(it.clock()),
                        it.clockEdge(),
                        it.delay(),
                        it.includesSourceLatency(),
                        it.includesNetworkLatency()))
                .filter(it -> it.pin() != GONE && it.clock() != GONE)
                .toList();
    }

    private List<PathException> exceptions(List<PathException> exceptions) {
        List<PathException> kept = new ArrayList<>();
        for (PathException old : exceptions) {
            PathException moved = new PathException(
                    old.kind(),
                    old.value(),
                    points(old.from()),
                    old.throughs().stream().map(this::points).toList(),
                    points(old.to()));
            if (moved.from().isAny() == old.from().isAny()
                    && moved.to().isAny() == old.to().isAny()
                    && moved.throughs().stream().noneMatch(Points::isAny)) {
                kept.add(moved);
            }
        }
        return List.copyOf(kept);
    }

    private Points points(Points points) {
        return new Points(all(points.pins(), pins), all(points.clocks(), clocks), points.edges());
    }
}
