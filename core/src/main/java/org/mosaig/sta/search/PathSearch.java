package org.mosaig.sta.search;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;
import static org.mosaig.sta.constraint.Clocking.NO_CLOCK;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.mosaig.library.CellTiming.DelayArc;
import org.mosaig.library.CellTiming.Role;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.sta.constraint.PortDelay;
import org.mosaig.sta.constraint.Sdc;
import org.mosaig.sta.delay.Delays;
import org.mosaig.sta.graph.CellPins;
import org.mosaig.sta.graph.ClockNetwork;
import org.mosaig.sta.graph.ClockNetwork.Signal;
import org.mosaig.sta.graph.Levelization;
import org.mosaig.sta.graph.TimingGraph;
import org.mosaig.sta.graph.TimingGraph.State;

/**
 * Finds the latest arrivals at every pin, level by level. Paths start at inputs, at registers, and at the sources of
 * clocks, whose edges may be read as data.
 *
 * <p>Data that passes an open latch starts a new path, so the search is repeated behind the latches until they settle.
 */
public final class PathSearch {
    private static final Tag UNCLOCKED = new Tag(NO_CLOCK, RISE, 0, false, List.of());

    private final TimingGraph graph;
    private final FlatDesign design;
    private final ClockNetwork clocks;
    private final Delays delays;
    private final Sdc sdc;
    private final ClockTimes times;
    private final Exceptions exceptions;
    private final Tags tags;
    private final Arrivals arrivals;
    private final Checks checks;
    private final Latches latches;
    private final Map<Integer, List<PortDelay>> inputDelays;

    /** For each pin, the last pass that changed its arrivals. */
    private final int[] changedIn;

    private int pass;

    public PathSearch(TimingGraph graph, ClockNetwork clocks, Levelization levels, Delays delays, Sdc sdc) {
        this.graph = graph;
        this.clocks = clocks;
        this.delays = delays;
        this.sdc = sdc;
        design = graph.design();
        times = new ClockTimes(sdc.clocking());
        exceptions = new Exceptions(sdc.exceptions());
        tags = new Tags(exceptions);
        arrivals = new Arrivals(design.pinCount(), tags);
        checks = new Checks(this, sdc, exceptions);
        latches = new Latches(this, exceptions);
        inputDelays = new HashMap<>(sdc.inputDelays().stream().collect(Collectors.groupingBy(PortDelay::pin)));
        changedIn = new int[design.pinCount()];
        do {
            levels.forward(Visitor::new);
            pass++;
        } while (latches.update(pass));
    }

    public TimingGraph graph() {
        return graph;
    }

    public ClockNetwork clocks() {
        return clocks;
    }

    public Delays delays() {
        return delays;
    }

    public ClockTimes times() {
        return times;
    }

    public Arrivals arrivals() {
        return arrivals;
    }

    public Checks checks() {
        return checks;
    }

    Tags tags() {
        return tags;
    }

    /** For an arrival that starts a path at a register's output, the time at the clock or the data that started it. */
    public float departure(int output, int entry) {
        int instance = design.instance(output);
        CellPins cell = graph.cell(instance);
        float delay = Float.NEGATIVE_INFINITY;
        for (int index : cell.arcsInto(design.cellPin(output))) {
            DelayArc arc = cell.arc(index);
            int slot = graph.slot(instance, index);
            if (design.firstPin(instance) + arc.from() == arrivals.previousPin(output, entry)
                    && arc.fromEdge() == arrivals.previousEdge(output, entry)
                    && arc.toEdge() == arrivals.edge(output, entry)
                    && graph.state(slot) != State.OFF) {
                delay = Math.max(delay, arcDelay(slot, arc));
            }
        }
        return arrivals.time(output, entry) - delay;
    }

    /** With its derate. */
    float arcDelay(int slot, DelayArc arc) {
        return delays.arcDelay(slot) * sdc.derates().cells().get(true, arc.toEdge(), 1);
    }

    float wireDelay(int reader, int edge) {
        return delays.wireDelay(reader, edge) * sdc.derates().nets().get(true, edge, 1);
    }

    /** Whether paths from elsewhere reach a pin. A clock, an input delay or a maximum delay that starts there stops them. */
    boolean isReached(int pin) {
        return graph.switches(pin) && !clocks.isSource(pin) && !startsInside(pin);
    }

    /** Whether paths go on from a pin. A maximum delay to a pin that is no endpoint otherwise makes it one. */
    boolean isLeft(int pin) {
        return graph.isLive(pin) && (!exceptions.endsDelay(pin) || design.isPort(pin));
    }

    private boolean startsInside(int pin) {
        return !design.isPort(pin)
                && ((!inputDelays.isEmpty() && inputDelays.containsKey(pin))
                        || (exceptions.startsDelay(pin) && !graph.launches(pin) && !latches.isData(pin)));
    }

    /** Works out the arrivals at the pins of a node. */
    private final class Visitor implements IntConsumer {
        private final Arrivals.Merger merger = arrivals.new Merger();

        @Override
        public void accept(int node) {
            int drivers = graph.driverCount(node);
            if (pass > 0 && !isStale(node, drivers)) {
                return;
            }
            for (int i = 0; i < graph.memberCount(node); i++) {
                int pin = graph.member(node, i);
                if (graph.switches(pin) && (!isReached(pin) || (i < drivers && design.isPort(pin)))) {
                    start(pin);
                } else if (graph.switches(pin) && i < drivers) {
                    passCell(pin);
                } else if (graph.switches(pin)) {
                    passWires(node, drivers, pin);
                }
                changedIn[pin] = merger.store(pin) ? pass : changedIn[pin];
            }
        }

        private boolean isStale(int node, int drivers) {
            for (int i = 0; i < drivers; i++) {
                int pin = graph.member(node, i);
                if (latches.hasChanged(pin, pass)) {
                    return true;
                }
                if (!design.isPort(pin) && readsChange(design.instance(pin), design.cellPin(pin))) {
                    return true;
                }
            }
            return false;
        }

        private boolean readsChange(int instance, int output) {
            CellPins cell = graph.cell(instance);
            for (int index : cell.arcsInto(output)) {
                DelayArc arc = cell.arc(index);
                if (graph.state(graph.slot(instance, index)) == State.ON
                        && arc.role() != Role.LAUNCH
                        && changedIn[design.firstPin(instance) + arc.from()] == pass) {
                    return true;
                }
            }
            return false;
        }

        private void start(int pin) {
            List<Signal> own = clocks.isSource(pin) ? clocks.at(pin) : List.of();
            for (Signal signal : own) {
                float latency = times.sourceLatency(signal.clock(), signal.clockEdge(), true);
                begin(times.launch(signal.clock(), signal.clockEdge(), latency), pin, signal.pinEdge(), 0);
            }
            List<PortDelay> given = inputDelays.getOrDefault(pin, List.of());
            for (int edge = RISE; edge <= FALL; edge++) {
                for (PortDelay port : given) {
                    if (port.delay().has(true, edge) && own.stream().noneMatch(its -> its.clock() == port.clock())) {
                        begin(times.launch(port), pin, edge, port.delay().get(true, edge, 0));
                    }
                }
                if (given.isEmpty() && own.isEmpty()) {
                    begin(UNCLOCKED, pin, edge, 0);
                }
            }
        }

        private void begin(Tag tag, int pin, int edge, float delay) {
            int key = tags.through(tags.key(exceptions.start(tag, pin, edge), edge), pin, edge);
            merger.offer(key, times.edgeTime(tag) + tag.latency() + delay, Arrivals.START, Arrivals.START);
        }

        private void passCell(int pin) {
            int instance = design.instance(pin);
            CellPins cell = graph.cell(instance);
            for (int index : cell.arcsInto(design.cellPin(pin))) {
                DelayArc arc = cell.arc(index);
                int slot = graph.slot(instance, index);
                int from = design.firstPin(instance) + arc.from();
                if (graph.state(slot) == State.ON && arc.role() == Role.LAUNCH) {
                    launch(from, arc, pin, arcDelay(slot, arc));
                } else if (graph.state(slot) == State.ON && isLeft(from)) {
                    float delay = arcDelay(slot, arc);
                    for (int entry = 0; entry < arrivals.count(from); entry++) {
                        if (arrivals.edge(from, entry) == arc.fromEdge()) {
                            extend(from, entry, pin, arc.toEdge(), delay);
                        }
                    }
                }
            }
            latches.offerBorrowed(pin, merger);
        }

        private void launch(int clockPin, DelayArc arc, int pin, float delay) {
            if (!clocks.isClock(clockPin)) {
                launch(UNCLOCKED, clockPin, arc, pin, delay);
            }
            for (Signal signal : clocks.at(clockPin)) {
                if (signal.pinEdge() == arc.fromEdge()) {
                    float latency = times.latency(signal.clock(), signal.clockEdge(), signal.latency(), true);
                    launch(times.launch(signal.clock(), signal.clockEdge(), latency), clockPin, arc, pin, delay);
                }
            }
        }

        private void launch(Tag tag, int clockPin, DelayArc arc, int pin, float delay) {
            int key = tags.key(exceptions.start(tag, clockPin, arc.fromEdge()), arc.toEdge());
            float time = times.edgeTime(tag) + tag.latency() + delay;
            merger.offer(tags.through(key, pin, arc.toEdge()), time, clockPin, Arrivals.launchedBy(arc.fromEdge()));
        }

        private void passWires(int node, int drivers, int reader) {
            for (int i = 0; i < drivers; i++) {
                int driver = graph.member(node, i);
                for (int entry = 0; isLeft(driver) && entry < arrivals.count(driver); entry++) {
                    int edge = arrivals.edge(driver, entry);
                    extend(driver, entry, reader, edge, wireDelay(reader, edge));
                }
            }
        }

        private void extend(int from, int entry, int to, int edge, float delay) {
            int key = arrivals.key(from, entry);
            merger.offer(tags.through(key, to, edge), arrivals.time(from, entry) + delay, from, key);
        }
    }
}
