package org.mosaig.sta.graph;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mosaig.library.CellTiming.DelayArc;
import org.mosaig.library.CellTiming.Role;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.sta.constraint.Clocking;
import org.mosaig.sta.constraint.Clocking.PinLatency;
import org.mosaig.sta.constraint.EdgeValues;
import org.mosaig.sta.constraint.SdcClock;
import org.mosaig.util.IntList;

/** Which edges of which clocks reach each pin. Clocks are ideal: they pass wires and logic in no time. */
public final class ClockNetwork {
    /**
     * An edge of a clock, as it makes a pin rise or fall.
     *
     * @param latency the clock's, or that which a pin on the way gave it
     */
    public record Signal(int clock, int clockEdge, int pinEdge, EdgeValues latency) {}

    private final TimingGraph graph;
    private final FlatDesign design;
    private final List<SdcClock> clocks;
    private final Map<Integer, List<PinLatency>> pinLatencies;
    private final List<List<Signal>> signals;
    private final BitSet sources = new BitSet();
    private final BitSet leadsToRegister = new BitSet();
    private final IntList pending = new IntList();

    public ClockNetwork(TimingGraph graph, Clocking clocking) {
        this.graph = graph;
        design = graph.design();
        clocks = clocking.clocks();
        pinLatencies = clocking.pinLatencies().stream().collect(Collectors.groupingBy(PinLatency::pin));
        signals = new ArrayList<>(Collections.nCopies(design.pinCount(), List.of()));
        for (int clock = 0; clock < clocks.size(); clock++) {
            EdgeValues latency = clocks.get(clock).latency();
            List<Signal> edges =
                    List.of(new Signal(clock, RISE, RISE, latency), new Signal(clock, FALL, FALL, latency));
            for (int pin : clocks.get(clock).sources()) {
                sources.set(pin);
                add(pin, edges);
            }
        }
        IntList registers = new IntList();
        while (!pending.isEmpty()) {
            int pin = pending.pop();
            spread(pin);
            if (graph.launches(pin)) {
                registers.add(pin);
            }
        }
        markWaysTo(registers);
    }

    private void add(int pin, List<Signal> arriving) {
        if (!graph.isLive(pin) || arriving.isEmpty()) {
            return;
        }
        List<PinLatency> own = pinLatencies.get(pin);
        List<Signal> fresh = own == null
                ? arriving
                : arriving.stream().map(signal -> withLatency(signal, own)).toList();
        List<Signal> known = signals.get(pin);
        if (!known.containsAll(fresh)) {
            signals.set(
                    pin,
                    known.isEmpty()
                            ? fresh
                            : Stream.concat(known.stream(), fresh.stream())
                                    .distinct()
                                    .toList());
            pending.add(pin);
        }
    }

    /** One that is given for this very clock overrides one for any. */
    private static Signal withLatency(Signal signal, List<PinLatency> given) {
        EdgeValues latency = signal.latency();
        for (int clock : new int[] {Clocking.NO_CLOCK, signal.clock()}) {
            for (PinLatency atPin : given) {
                latency = atPin.clock() == clock ? latency.overriddenBy(atPin.latency()) : latency;
            }
        }
        return new Signal(signal.clock(), signal.clockEdge(), signal.pinEdge(), latency);
    }

    private void spread(int pin) {
        List<Signal> here = signals.get(pin);
        int node = graph.node(pin);
        for (int i = design.isDriver(pin) ? graph.driverCount(node) : Integer.MAX_VALUE;
                i < graph.memberCount(node);
                i++) {
            if (!sources.get(graph.member(node, i))) {
                add(graph.member(node, i), here);
            }
        }
        if (design.isPort(pin)) {
            return;
        }
        int instance = design.instance(pin);
        for (int index : graph.cell(instance).arcsOutOf(design.cellPin(pin))) {
            DelayArc arc = graph.cell(instance).arc(index);
            int to = design.firstPin(instance) + arc.to();
            if (passesClocks(instance, index) && !sources.get(to)) {
                add(
                        to,
                        here.stream()
                                .filter(signal -> signal.pinEdge() == arc.fromEdge())
                                .map(signal ->
                                        new Signal(signal.clock(), signal.clockEdge(), arc.toEdge(), signal.latency()))
                                .toList());
            }
        }
    }

    private boolean passesClocks(int instance, int index) {
        return graph.cell(instance).arc(index).role() == Role.COMBINATIONAL
                && graph.state(graph.slot(instance, index)) == TimingGraph.State.ON;
    }

    private void markWaysTo(IntList stack) {
        while (!stack.isEmpty()) {
            int pin = stack.pop();
            if (leadsToRegister.get(pin) || !isClock(pin)) {
                continue;
            }
            leadsToRegister.set(pin);
            if (!design.isDriver(pin)) {
                int node = graph.node(pin);
                for (int i = graph.driverCount(node) - 1; i >= 0; i--) {
                    stack.add(graph.member(node, i));
                }
            } else if (!design.isPort(pin)) {
                int instance = design.instance(pin);
                for (int index : graph.cell(instance).arcsInto(design.cellPin(pin))) {
                    if (passesClocks(instance, index)) {
                        stack.add(design.firstPin(instance)
                                + graph.cell(instance).arc(index).from());
                    }
                }
            }
        }
    }

    public List<Signal> at(int pin) {
        return signals.get(pin);
    }

    public boolean isClock(int pin) {
        return !signals.get(pin).isEmpty();
    }

    /** Whether a clock is defined at a pin, so that nothing else passes it. */
    public boolean isSource(int pin) {
        return sources.get(pin);
    }

    /** Whether a clock passes a pin on its way to a register. */
    public boolean leadsToRegister(int pin) {
        return leadsToRegister.get(pin);
    }

    /** The slowest or the quickest transition that the clocks give a pin, which some clock must reach. */
    public float slew(int pin, int edge, boolean slowest) {
        float slew = slowest ? 0 : Float.MAX_VALUE;
        for (Signal signal : signals.get(pin)) {
            float own = clocks.get(signal.clock()).transition().get(slowest, edge, 0);
            slew = slowest ? Math.max(slew, own) : Math.min(slew, own);
        }
        return slew;
    }
}
