package org.mosaig.library;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;

/**
 * The arcs and checks of any cell, one for each that the library gives, as the timer of a whole design needs them.
 *
 * <p>A pin is a place among the cell's inputs and then its outputs. The inputs of a function are the cell's input pins
 * and one more for its state. Arcs from a clear or a preset are left out, since no path is timed through them.
 *
 * @param drivers one for each output
 * @param hasInnerPins whether arcs or checks were left out because they touch a pin inside the cell
 */
public record CellTiming(
        List<DelayArc> arcs, List<Check> checks, List<Driver> drivers, Thresholds thresholds, boolean hasInnerPins) {
    /** What an arc does. */
    public enum Role {
        COMBINATIONAL,
        /** From the active edge of a clock, or the edge that opens a latch. */
        LAUNCH,
        /** Through a latch while it is open. */
        LATCH_DATA,
        /** From the enable of a three-state driver. */
        THREE_STATE
    }

    /**
     * From an edge of one pin to an edge of an output. The load of its tables includes the output's own capacitance.
     *
     * @param condition the arc's {@code when}
     */
    public record DelayArc(
            int from,
            int to,
            int fromEdge,
            int toEdge,
            Role role,
            LookupTable delay,
            LookupTable slew,
            @Nullable Aig condition) {
        public DelayArc as(Role newRole) {
            return new DelayArc(from, to, fromEdge, toEdge, newRole, delay, slew, condition);
        }
    }

    /** How long before an edge of the pin {@code clock} an edge of {@code pin} must come. */
    public record Check(
            int pin,
            int clock,
            int edge,
            int clockEdge,
            boolean isRecovery,
            LookupTable time,
            @Nullable Aig condition) {}

    /**
     * An output.
     *
     * @param capacitances its own, for a rising and a falling signal
     * @param function what it shows while it drives; null if that is not known
     * @param floats true while it does not drive; null if it always does
     */
    public record Driver(
            float[] capacitances,
            @Nullable Aig function,
            @Nullable Aig floats) {}

    /** For a cell of which only the mapper's arcs are known. A flip-flop gets checks that ask for no time. */
    static CellTiming of(int inputs, List<LibraryCell.Output> outputs, LibraryCell.@Nullable Register register) {
        int clock = register == null ? Literal.NONE : register.clock().output(0) - Aig.input(0);
        int clockEdge = Literal.isComplemented(clock) ? FALL : RISE;
        List<DelayArc> arcs = new ArrayList<>();
        List<Driver> drivers = new ArrayList<>();
        for (LibraryCell.Output output : outputs) {
            int to = inputs + drivers.size();
            Role role = register == null ? Role.COMBINATIONAL : Role.LAUNCH;
            output.arcs().stream()
                    .filter(arc -> register == null || arc.from() == clockEdge)
                    .forEach(arc -> arcs.add(
                            new DelayArc(arc.pin(), to, arc.from(), arc.to(), role, arc.delay(), arc.slew(), null)));
            drivers.add(new Driver(new float[2], output.function(), null));
        }
        List<Check> checks = new ArrayList<>();
        for (int i = 0; register != null && register.clock().gateCount() == 0 && i < 2 * inputs; i++) {
            if (i / 2 != Literal.node(clock)) {
                checks.add(
                        new Check(i / 2, Literal.node(clock), i % 2, clockEdge, false, LookupTable.constant(0), null));
            }
        }
        return new CellTiming(List.copyOf(arcs), List.copyOf(checks), List.copyOf(drivers), Thresholds.USUAL, false);
    }

    /** Whether a clock launches data from the cell: a flip-flop, a latch or a synchronous macro. */
    public boolean isSequential() {
        return arcs.stream().anyMatch(arc -> arc.role() == Role.LAUNCH);
    }

    public boolean isLatch() {
        return arcs.stream().anyMatch(arc -> arc.role() == Role.LATCH_DATA);
    }

    /** Whether a pin launches data, or is the clock of a check. */
    public boolean isClock(int pin) {
        return arcs.stream().anyMatch(arc -> arc.role() == Role.LAUNCH && arc.from() == pin)
                || checks.stream().anyMatch(check -> check.clock() == pin);
    }

    /** Whether paths end at a pin with a setup or a recovery check. */
    public boolean isChecked(int pin) {
        return checks.stream().anyMatch(check -> check.pin() == pin);
    }
}
