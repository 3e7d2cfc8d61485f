package org.mosaig.sta.delay;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;

import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.CellLibrary;
import org.mosaig.library.CellTiming.DelayArc;
import org.mosaig.library.CellTiming.Role;
import org.mosaig.library.LibraryCell;
import org.mosaig.library.Thresholds;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.parallel.Forks;
import org.mosaig.sta.constraint.Environment;
import org.mosaig.sta.constraint.Environment.Drive;
import org.mosaig.sta.constraint.Environment.DrivingCell;
import org.mosaig.sta.graph.CellPins;
import org.mosaig.sta.graph.ClockNetwork;
import org.mosaig.sta.graph.Levelization;
import org.mosaig.sta.graph.TimingGraph;
import org.mosaig.sta.graph.TimingGraph.State;

/**
 * The slew at every pin, and the delay of every arc and wire, before derates. A pin's slew is the worst that any live
 * arc gives it, whether or not a path is timed there.
 */
public final class Delays {
    private static final int GRAIN = 8192;

    private final TimingGraph graph;
    private final FlatDesign design;
    private final ClockNetwork clocks;
    private final NetLoads loads;
    private final Environment environment;
    private final CellLibrary library;

    /** By slot. */
    private final float[] arcDelays;

    /** By pin and edge. A wire's delay is kept at its reader. */
    private final float[] slews;

    private final float[] wireDelays;

    public Delays(
            TimingGraph graph,
            ClockNetwork clocks,
            Levelization levels,
            NetLoads loads,
            Environment environment,
            CellLibrary library) {
        this.graph = graph;
        this.clocks = clocks;
        this.loads = loads;
        this.environment = environment;
        this.library = library;
        design = graph.design();
        arcDelays = new float[graph.slotCount()];
        slews = new float[2 * design.pinCount()];
        wireDelays = new float[2 * design.pinCount()];
        levels.forward(Visitor::new);
        Forks.forRanges(design.instanceCount(), GRAIN, (from, to) -> {
            GateDelay gate = new GateDelay();
            for (int instance = from; instance < to; instance++) {
                passOpenLatch(instance, gate);
            }
        });
    }

    /** A latch's output is worked out before its data, whose slew then changes only the delay of its own arcs. */
    private void passOpenLatch(int instance, GateDelay gate) {
        CellPins cell = graph.cell(instance);
        int first = design.firstPin(instance);
        for (int index = 0; cell.isLatch() && index < cell.arcCount(); index++) {
            DelayArc arc = cell.arc(index);
            if (graph.state(graph.slot(instance, index)) == State.BORROWS) {
                PiLoad load = loads.of(first + arc.to(), arc.toEdge());
                gate.evaluate(
                        arc,
                        slew(first + arc.from(), arc.fromEdge()),
                        load,
                        cell.cell().timing().thresholds());
                arcDelays[graph.slot(instance, index)] = gate.delay();
            }
        }
    }

    public float arcDelay(int slot) {
        return arcDelays[slot];
    }

    /** From its driver to a reader. From an input, it includes what the load adds to the delay of the driving cell. */
    public float wireDelay(int reader, int edge) {
        return wireDelays[2 * reader + edge];
    }

    public float slew(int pin, int edge) {
        return slews[2 * pin + edge];
    }

    /** The slew at a register's clock pin: an ideal clock's, if one reaches it. */
    public float clockSlew(int pin, int edge, boolean slowest) {
        return clocks.isClock(pin) ? clocks.slew(pin, edge, slowest) : slew(pin, edge);
    }

    public NetLoads loads() {
        return loads;
    }

    /** The arc through which a driving cell makes an edge: the last from its pin, as in OpenSTA. Null if it has none. */
    public static @Nullable DelayArc drivingArc(LibraryCell cell, DrivingCell driving, int edge) {
        int to = cell.inputs().size() + Math.max(0, cell.outputIndex(driving.pin()));
        List<DelayArc> arcs =
                cell.timing().arcs().stream().filter(arc -> arc.to() == to).toList();
        int from = driving.fromPin().isEmpty()
                ? arcs.stream().mapToInt(DelayArc::from).min().orElse(-1)
                : cell.inputIndex(driving.fromPin());
        return arcs.stream()
                .filter(arc -> arc.from() == from && arc.toEdge() == edge)
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    /** Works out the drivers of a node and their wires. */
    private final class Visitor implements IntConsumer {
        private GateDelay trial = new GateDelay();

        /** The arc with the slowest output, which also has the slowest wires. */
        private GateDelay slowest = new GateDelay();

        @Override
        public void accept(int node) {
            for (int i = graph.driverCount(node) - 1; i >= 0; i--) {
                int driver = graph.member(node, i);
                for (int edge = RISE; edge <= FALL; edge++) {
                    if (design.isPort(driver)) {
                        driveInput(driver, edge);
                    } else {
                        driveOutput(driver, edge);
                    }
                }
            }
        }

        private void driveInput(int port, int edge) {
            Drive drive = environment.drives().getOrDefault(port, Drive.IDEAL);
            PiLoad load = loads.of(port, edge);
            DrivingCell driving = drive.cell();
            LibraryCell cell = driving == null ? null : library.definitions().get(driving.cell());
            DelayArc arc = driving == null || cell == null ? null : drivingArc(cell, driving, edge);
            if (driving != null && cell != null && arc != null) {
                float slew = arc.fromEdge() == RISE ? driving.riseSlew() : driving.fallSlew();
                Thresholds levels = cell.timing().thresholds();
                slowest.evaluate(arc, slew, load, levels);
                driveReaders(
                        port, edge, load, levels, slowest.delay() - arc.delay().at(slew, 0));
                return;
            }
            float delay = (float) Math.max(load.total(), loads.pins(port, edge))
                    * drive.resistance().get(true, edge, 0);
            slowest.setIdeal(
                    delay,
                    drive.resistance().has(true, edge)
                            ? delay
                            : drive.transition().get(true, edge, 0));
            driveReaders(port, edge, load, library.wireLoads().thresholds(), delay);
        }

        private void driveOutput(int pin, int edge) {
            int instance = design.instance(pin);
            CellPins cell = graph.cell(instance);
            Thresholds levels = cell.cell().timing().thresholds();
            PiLoad load = loads.of(pin, edge);
            boolean isDriven = false;
            for (int index : cell.arcsInto(design.cellPin(pin))) {
                DelayArc arc = cell.arc(index);
                int slot = graph.slot(instance, index);
                if (arc.toEdge() == edge && graph.state(slot) != State.OFF) {
                    trial.evaluate(arc, inputSlew(instance, arc, slot), load, levels);
                    arcDelays[slot] = trial.delay();
                    if (!isDriven || trial.slew() > slowest.slew()) {
                        GateDelay spare = slowest;
                        slowest = trial;
                        trial = spare;
                    }
                    isDriven = true;
                }
            }
            if (isDriven) {
                driveReaders(pin, edge, load, levels, 0);
            }
        }

        private float inputSlew(int instance, DelayArc arc, int slot) {
            int from = design.firstPin(instance) + arc.from();
            if (graph.state(slot) == State.BORROWS) {
                return 0;
            }
            return arc.role() == Role.LAUNCH ? clockSlew(from, arc.fromEdge(), true) : slew(from, arc.fromEdge());
        }

        private void driveReaders(int driver, int edge, PiLoad load, Thresholds levels, float extraDelay) {
            slews[2 * driver + edge] = slowest.slew();
            int node = graph.node(driver);
            int drivers = graph.driverCount(node);
            double lastElmore = Double.NaN;
            for (int i = drivers; i < graph.memberCount(node); i++) {
                int reader = graph.member(node, i);
                double elmore = load.elmore(graph.capacitance(reader, edge));
                if (elmore != lastElmore) {
                    slowest.follow(elmore);
                    lastElmore = elmore;
                }
                store(reader, edge, levels, extraDelay + slowest.wireDelay(), drivers == 1);
            }
        }

        /** A reader from a library with other thresholds sees the same ramp at another time, and with another slew. */
        private void store(int reader, int edge, Thresholds driven, float delay, boolean isOnlyDriver) {
            Thresholds own = design.isPort(reader)
                    ? library.wireLoads().thresholds()
                    : design.cell(design.instance(reader)).timing().thresholds();
            float swing = slowest.readerSlew() / driven.span(edge);
            float shift = swing * (own.inputs()[edge] - driven.outputs()[edge]);
            float scale = own.span(edge) / own.slewDerate() / (driven.span(edge) / driven.slewDerate());
            float shifted = delay + (edge == RISE ? shift : -shift);
            int at = 2 * reader + edge;
            wireDelays[at] = isOnlyDriver ? shifted : Math.max(wireDelays[at], shifted);
            slews[at] = Math.max(slews[at], scale * slowest.readerSlew());
        }
    }
}
