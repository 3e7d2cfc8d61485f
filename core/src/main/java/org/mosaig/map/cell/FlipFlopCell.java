package org.mosaig.map.cell;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.LibraryCell.Level;
import org.mosaig.library.LibraryCell.Register;
import org.mosaig.library.TimedCell;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Clock;
import org.mosaig.network.design.Latch;

/**
 * A library's plain flip-flop, with the literal of the pin in each role, or {@link Literal#NONE}. Seen from an
 * inverted output, it stores the complement: its data is inverted, and its clear and preset change places.
 *
 * @param whileBoth what the output shows while the clear and the preset both act
 */
record FlipFlopCell(TimedCell cell, int clock, int data, int clear, int preset, Level whileBoth, boolean inverted) {
    /** Nothing if the cell has more to it, such as an enable or a scan input. */
    static Optional<FlipFlopCell> of(TimedCell cell) {
        Register register = cell.definition().register();
        if (register == null || cell.definition().dontUse() || cell.arcs().length == 0) {
            return Optional.empty();
        }
        int state = pin(cell.output().function());
        int clock = pin(register.clock());
        int data = pin(register.next());
        int clear = pin(register.clear());
        int preset = pin(register.preset());
        long served = IntStream.of(clock, data, clear, preset)
                .map(Literal::node)
                .filter(pin -> pin >= 0 && pin < cell.pinCount())
                .distinct()
                .count();
        int roles = 2 + (register.clear() == null ? 0 : 1) + (register.preset() == null ? 0 : 1);
        if (Literal.node(state) != cell.pinCount() || served != roles || roles != cell.pinCount()) {
            return Optional.empty();
        }
        return Optional.of(
                Literal.isComplemented(state)
                        ? new FlipFlopCell(
                                cell, clock, Literal.not(data), preset, clear, register.complementWhileBoth(), true)
                        : new FlipFlopCell(cell, clock, data, clear, preset, register.stateWhileBoth(), false));
    }

    /** The literal whose node is the position of the pin that a function is, if it is one. */
    private static int pin(@Nullable Aig function) {
        boolean isPin = function != null && function.gateCount() == 0 && !Literal.isConstant(function.output(0));
        return function != null && isPin ? function.output(0) - Aig.input(0) : Literal.NONE;
    }

    boolean serves(Latch latch) {
        // No inverter can be put on a clock that is only a name.
        return latch.clock().trigger().isEdge()
                && (latch.clock().origin() != Clock.Origin.OUTSIDE || !invertsClock(latch))
                && (latch.clear() == null || clear != Literal.NONE)
                && (latch.preset() == null || preset != Literal.NONE);
    }

    /** Whether it needs a gate before one control, so that the other wins as in the latch. */
    boolean lacksPriority(Latch latch) {
        return latch.clear() != null
                && latch.preset() != null
                && whileBoth != (latch.presetWins() ? Level.HIGH : Level.LOW);
    }

    boolean invertsClock(Latch latch) {
        return latch.clock().trigger().isInverted() != Literal.isComplemented(clock);
    }
}
