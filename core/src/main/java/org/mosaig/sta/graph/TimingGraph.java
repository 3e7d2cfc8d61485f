package org.mosaig.sta.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mosaig.library.CellTiming.Check;
import org.mosaig.library.CellTiming.DelayArc;
import org.mosaig.library.CellTiming.Driver;
import org.mosaig.library.CellTiming.Role;
import org.mosaig.library.LibraryCell;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.parallel.Forks;
import org.mosaig.sta.constraint.Disabled;

/**
 * The pins of a design, with its nets and the library's arcs as the edges, less what constants and constraints disable.
 *
 * <p>Every arc of every instance has a <i>slot</i>, under which its state and its delay are kept. The timer works on
 * <i>nodes</i>: a node is the pins of one net, or one open pin, and goes by its first pin.
 */
public final class TimingGraph {
    /** What passes an arc. */
    public enum State {
        OFF,
        /** Constants leave the arc's pins connected, but not between these edges. OpenSTA still takes its slew. */
        SLEW_ONLY,
        ON,
        /** Data passes a latch only while its clock holds it open. */
        BORROWS
    }

    private static final int GRAIN = 4096;

    private final FlatDesign design;
    private final CellPins[] cells;
    private final int[] firstSlots;
    private final State[] states;
    private final ConstantPins constants;
    private final BitSet disabledPins = new BitSet();
    private final Map<Integer, List<Disabled.Arc>> disabledArcs;
    private final Map<String, List<Disabled.CellArc>> disabledCellArcs;

    public TimingGraph(FlatDesign design, Disabled disabled) {
        this.design = design;
        cells = new CellPins[design.instanceCount()];
        firstSlots = new int[cells.length + 1];
        IdentityHashMap<LibraryCell, CellPins> known = new IdentityHashMap<>();
        for (int instance = 0; instance < cells.length; instance++) {
            cells[instance] = known.computeIfAbsent(design.cell(instance), CellPins::new);
            firstSlots[instance + 1] = Math.addExact(firstSlots[instance], cells[instance].arcCount());
        }
        constants = new ConstantPins(design, disabled.constants());
        disabled.pins().forEach(disabledPins::set);
        disabledArcs = new HashMap<>(disabled.arcs().stream().collect(Collectors.groupingBy(Disabled.Arc::from)));
        disabledCellArcs = disabled.cellArcs().stream().collect(Collectors.groupingBy(Disabled.CellArc::cell));
        states = new State[firstSlots[cells.length]];
        Forks.forRanges(cells.length, GRAIN, (from, to) -> {
            for (int instance = from; instance < to; instance++) {
                for (int index = 0; index < cells[instance].arcCount(); index++) {
                    states[slot(instance, index)] = findState(instance, cells[instance].arc(index));
                }
            }
        });
    }

    private State findState(int instance, DelayArc arc) {
        int first = design.firstPin(instance);
        if (!isLive(first + arc.from()) || !switches(first + arc.to()) || isDisabled(instance, arc.from(), arc.to())) {
            return State.OFF;
        }
        if (constants.touches(instance) && !holds(instance, arc)) {
            return State.OFF;
        }
        if (arc.role() == Role.LATCH_DATA) {
            DelayArc opening = cells[instance].opening(arc.to());
            int open = opening.fromEdge() == LibraryCell.RISE ? ConstantPins.HIGH : ConstantPins.LOW;
            int enable = disabledPins.get(first + opening.from()) ? open : constants.value(first + opening.from());
            return enable == 0 ? State.BORROWS : enable == open ? State.ON : State.OFF;
        }
        return constants.touches(instance) && arc.role() == Role.COMBINATIONAL ? bySense(instance, arc) : State.ON;
    }

    /** An arc without a condition stands for the cases that no other arc between its pins covers. */
    private boolean holds(int instance, DelayArc arc) {
        if (arc.condition() != null) {
            return constants.value(arc.condition(), instance) != ConstantPins.LOW;
        }
        return Arrays.stream(cells[instance].arcsInto(arc.to()))
                .mapToObj(cells[instance]::arc)
                .noneMatch(other -> other.from() == arc.from()
                        && constants.value(other.condition(), instance) == ConstantPins.HIGH);
    }

    private State bySense(int instance, DelayArc arc) {
        LibraryCell cell = design.cell(instance);
        Driver driver = cell.timing().drivers().get(arc.to() - cell.inputs().size());
        int sense = constants.sense(driver.function(), instance, arc.from());
        if (sense == 0 || constants.value(driver.floats(), instance) == ConstantPins.HIGH) {
            return State.OFF;
        }
        int needed = arc.fromEdge() == arc.toEdge() ? ConstantPins.FOLLOWS : ConstantPins.OPPOSES;
        return (sense & needed) != 0 ? State.ON : State.SLEW_ONLY;
    }

    private boolean isDisabled(int instance, int fromPin, int toPin) {
        if (disabledArcs.isEmpty() && disabledCellArcs.isEmpty()) {
            return false;
        }
        int from = design.firstPin(instance) + fromPin;
        int to = design.firstPin(instance) + toPin;
        return disabledArcs.getOrDefault(from, List.of()).contains(new Disabled.Arc(from, to))
                || disabledCellArcs.getOrDefault(design.cell(instance).name(), List.of()).stream()
                        .anyMatch(arc -> names(arc.from(), from) && names(arc.to(), to));
    }

    private boolean names(String name, int pin) {
        return name.isEmpty() || name.equals(design.cellPinName(pin));
    }

    public FlatDesign design() {
        return design;
    }

    public CellPins cell(int instance) {
        return cells[instance];
    }

    /** Whether a pin is not constant. */
    public boolean switches(int pin) {
        return constants.value(pin) == 0;
    }

    /** Whether a signal can leave a pin. As in OpenSTA, a path still reaches one that is disabled, and may end there. */
    public boolean isLive(int pin) {
        return switches(pin) && !disabledPins.get(pin);
    }

    /** Whether an instance makes one of its cell's checks. */
    public boolean makes(int instance, Check check) {
        return isLive(design.firstPin(instance) + check.clock())
                && !isDisabled(instance, check.clock(), check.pin())
                && !(constants.touches(instance)
                        && (constants.value(check.condition(), instance) == ConstantPins.LOW
                                || isDeselected(instance, check.pin())));
    }

    /** Whether constants make a flip-flop take another input than this one, as a scan enable does; not just hold. */
    private boolean isDeselected(int instance, int input) {
        LibraryCell cell = design.cell(instance);
        LibraryCell.Register register = cell.register();
        return register != null
                && constants.sense(register.next(), instance, input) == 0
                && (constants.value(register.next(), instance) != 0
                        || IntStream.range(0, cell.inputs().size())
                                .anyMatch(other -> constants.moves(register.next(), instance, other)));
    }

    public int slotCount() {
        return states.length;
    }

    /** The slot of an instance's arc, by the arc's index in its cell. */
    public int slot(int instance, int index) {
        return firstSlots[instance] + index;
    }

    public State state(int slot) {
        return states[slot];
    }

    /** Takes an arc out of a loop. */
    void cut(int slot) {
        states[slot] = State.OFF;
    }

    /** The node that a pin belongs to. */
    public int node(int pin) {
        return design.net(pin) == FlatDesign.NONE ? pin : design.netPin(design.net(pin), 0);
    }

    public int memberCount(int node) {
        return design.net(node) == FlatDesign.NONE ? 1 : design.netPinCount(design.net(node));
    }

    /** One of a node's pins. The drivers come first. */
    public int member(int node, int index) {
        return index == 0 ? node : design.netPin(design.net(node), index);
    }

    public int driverCount(int node) {
        int count = 0;
        while (count < memberCount(node) && design.isDriver(member(node, count))) {
            count++;
        }
        return count;
    }

    /** Whether logic or a wire leads to a pin, and no live wire or arc leaves it. */
    public boolean isDeadEnd(int pin) {
        int node = node(pin);
        for (int i = driverCount(node); design.isDriver(pin) && isLive(pin) && i < memberCount(node); i++) {
            if (switches(member(node, i))) {
                return false;
            }
        }
        if (design.isPort(pin)) {
            return !design.isDriver(pin);
        }
        int instance = design.instance(pin);
        CellPins cell = cells[instance];
        return Arrays.stream(cell.arcsOutOf(design.cellPin(pin)))
                        .allMatch(index -> states[slot(instance, index)] == State.OFF)
                && Arrays.stream(cell.arcsInto(design.cellPin(pin)))
                        .noneMatch(index -> cell.arc(index).role() == Role.LAUNCH);
    }

    /** Whether a pin is a register's clock. */
    public boolean launches(int pin) {
        return !design.isPort(pin) && cells[design.instance(pin)].launches(design.cellPin(pin));
    }

    /** The capacitance of an instance's pin; 0 for a port. */
    public float capacitance(int pin, int edge) {
        return design.isPort(pin) ? 0 : cells[design.instance(pin)].capacitance(design.cellPin(pin), edge);
    }
}
