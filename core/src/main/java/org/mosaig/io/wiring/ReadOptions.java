package org.mosaig.io.wiring;

import java.util.Optional;
import java.util.function.Supplier;
import org.mosaig.library.CellLibrary;

/**
 * What a reader needs to know beside the file.
 *
 * @param top the name of the module that is the circuit; empty to let the file decide
 * @param library the library whose cells the file may use; asked only if it uses a module that it does not define
 */
public record ReadOptions(String top, Supplier<Optional<CellLibrary>> library) {
    public static final ReadOptions NONE = new ReadOptions("", Optional::empty);
}
