package org.mosaig.library;

import java.util.List;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;

/**
 * What drives a constant where a Liberty library has no tie cell that may be used. Such a flow places its tie cells
 * later, so Verilog gets a plain constant, and BLIF the cells that ABC adds to every library.
 */
public final class ConstantNets {
    /** For 0 and for 1. */
    static final List<LibraryCell> CELLS = List.of(cell(Literal.FALSE), cell(Literal.TRUE));

    private ConstantNets() {}

    private static LibraryCell cell(int value) {
        Aig function = new Aig(1, new int[0], new int[] {value});
        return LibraryCell.ofLogic(
                "_const" + value + "_", 0, false, List.of(), List.of(new LibraryCell.Output("z", function, List.of())));
    }

    /** Whether a cell of that name only stands for a constant. */
    public static boolean has(String name) {
        return name.equals("_const0_") || name.equals("_const1_");
    }
}
