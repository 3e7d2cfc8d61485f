package org.mosaig.network.flat;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;

import java.util.ArrayList;
import java.util.List;
import org.mosaig.library.LibraryCell;
import org.mosaig.library.LibraryCell.Arc;
import org.mosaig.library.LibraryCell.Input;
import org.mosaig.library.LibraryCell.Level;
import org.mosaig.library.LibraryCell.Output;
import org.mosaig.library.LookupTable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;

/** Cells for what no library's cell stands for yet. They have no name, no area, no capacitance and no slew. */
public final class IdealCells {
    private static final LookupTable ZERO = LookupTable.constant(0);

    private final List<LibraryCell> ands = new ArrayList<>();
    private final LibraryCell inverter;

    /** An AND takes that long, and an inverter no time. */
    IdealCells(float gateDelay) {
        LookupTable delay = LookupTable.constant(gateDelay);
        for (int inverted = 0; inverted < 4; inverted++) {
            int a = Literal.notIf(Aig.input(0), (inverted & 1) != 0);
            int b = Literal.notIf(Aig.input(1), (inverted & 2) != 0);
            Aig function = new Aig(3, new int[] {a, b}, new int[] {Literal.of(4)});
            ands.add(gate(List.of("A", "B"), function, delay, a, b));
        }
        int complement = Literal.not(Aig.input(0));
        inverter = gate(List.of("A"), wire(2, complement), ZERO, complement);
    }

    private static LibraryCell gate(List<String> pins, Aig function, LookupTable delay, int... literals) {
        List<Arc> arcs = new ArrayList<>();
        for (int pin = 0; pin < literals.length; pin++) {
            for (int edge = RISE; edge <= FALL; edge++) {
                arcs.add(new Arc(pin, edge, Literal.isComplemented(literals[pin]) ? FALL - edge : edge, delay, ZERO));
            }
        }
        return LibraryCell.ofLogic("", 0, true, inputs(pins), List.of(new Output("Y", function, arcs)));
    }

    LibraryCell and(boolean invertsA, boolean invertsB) {
        return ands.get((invertsA ? 1 : 0) + (invertsB ? 2 : 0));
    }

    LibraryCell inverter() {
        return inverter;
    }

    /** A flip-flop with the pins CK, D and Q, for a register that stays a latch or a process in the netlist. */
    public static LibraryCell flipFlop(boolean onFallingEdge) {
        int edge = onFallingEdge ? FALL : RISE;
        Aig clock = wire(3, Literal.notIf(Aig.input(0), onFallingEdge));
        List<Arc> arcs = List.of(new Arc(0, edge, RISE, ZERO, ZERO), new Arc(0, edge, FALL, ZERO, ZERO));
        return LibraryCell.ofRegister(
                "",
                inputs(List.of("CK", "D")),
                List.of(new Output("Q", wire(3, Aig.input(2)), arcs)),
                new LibraryCell.Register(clock, wire(3, Aig.input(1)), null, null, Level.LOW, Level.HIGH));
    }

    /** A black box, of which only the names of its pins are known. */
    public static LibraryCell box(String name, List<String> inputs, List<String> outputs) {
        return LibraryCell.ofLogic(
                name,
                0,
                true,
                inputs(inputs),
                outputs.stream().map(pin -> new Output(pin, null, List.of())).toList());
    }

    private static List<Input> inputs(List<String> names) {
        return names.stream().map(name -> new Input(name, new float[2])).toList();
    }

    private static Aig wire(int inputs, int literal) {
        return new Aig(inputs, new int[0], new int[] {literal});
    }
}
