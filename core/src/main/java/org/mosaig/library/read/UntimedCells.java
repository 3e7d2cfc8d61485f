package org.mosaig.library.read;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.mosaig.library.Cell;
import org.mosaig.library.LibraryCell;
import org.mosaig.library.LibraryCell.Arc;
import org.mosaig.library.LookupTable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.truth.Word;

/** Cells that lack a delay. Beside timed ones they would seem free, so they serve only in a library without any timing. */
final class UntimedCells {
    private UntimedCells() {}

    /** Whether the library has gates, and none of them has a delay. */
    static boolean areAll(Collection<LibraryCell> cells) {
        List<LibraryCell> gates = cells.stream().filter(UntimedCells::isGate).toList();
        return !gates.isEmpty()
                && gates.stream()
                        .flatMap(cell -> cell.outputs().stream())
                        .allMatch(pin -> pin.arcs().isEmpty());
    }

    private static boolean isGate(LibraryCell cell) {
        return cell.isUnderstood() && cell.register() == null && !cell.inputs().isEmpty();
    }

    /** The cell, banned if it is a gate in which some path has no delay. */
    static LibraryCell bannedIfUntimed(LibraryCell cell) {
        for (int index = 0; cell.register() == null && index < cell.outputs().size(); index++) {
            LibraryCell.Output output = cell.outputs().get(index);
            boolean isTimed = !output.chained().isEmpty()
                    || output.arcs().stream().map(Arc::pin).distinct().count()
                            == cell.inputs().size();
            if (!isTimed) {
                return cell.banned();
            }
        }
        return cell;
    }

    /** The cell with one delay from each input of a gate, or from the clock of a flip-flop. */
    static LibraryCell withDelay(LibraryCell cell, float delay) {
        if (!cell.isUnderstood() || cell.inputs().size() > Cell.MAX_PINS) {
            return cell;
        }
        LibraryCell.Register register = cell.register();
        Aig clock = register == null ? null : register.clock();
        List<Arc> arcs = new ArrayList<>();
        for (int pin = 0; pin < cell.inputs().size(); pin++) {
            for (int edges = 0; (clock == null || reads(clock, pin)) && edges < 4; edges++) {
                int from = edges < 2 ? RISE : FALL;
                arcs.add(new Arc(pin, from, edges % 2, LookupTable.constant(delay), LookupTable.constant(0)));
            }
        }
        return cell.withOutputs(cell.outputs().stream()
                .map(output -> output.arcs().isEmpty() ? output.withArcs(List.copyOf(arcs)) : output)
                .toList());
    }

    private static boolean reads(Aig function, int pin) {
        long table = Cell.truthTable(function);
        return Word.cofactor0(table, pin) != Word.cofactor1(table, pin);
    }
}
