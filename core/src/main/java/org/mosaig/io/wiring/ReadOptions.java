package org.mosaig.io.wiring;

import java.util.Optional;
import java.util.function.Supplier;
import org.mosaig.library.CellLibrary;

/**
 * What a reader needs to know beside the file.
 *
 * @param top the name of the module that is the circuit; empty to let the file decide
 * @param library the library whose cells the file may use; asked only if it uses a module that it does not define
 * @param keepsCells whether the netlist is read for the timer alone. Every cell is then a box, so loops and shared nets
 *     are no faults, and an inout port is an input and an output of one name.
 */
public record ReadOptions(String top, Supplier<Optional<CellLibrary>> library, boolean keepsCells) {
    public static final ReadOptions NONE = new ReadOptions("", Optional::empty);

    /** Every cell with a function becomes logic. */
    public ReadOptions(String top, Supplier<Optional<CellLibrary>> library) {
        this(top, library, false);
    }

    public ReadOptions keepingCells() {
        return new ReadOptions(top, library, true);
    }
}
