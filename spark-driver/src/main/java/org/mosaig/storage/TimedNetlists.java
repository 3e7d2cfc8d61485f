package org.mosaig.storage;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mosaig.io.mapped.ConstrainedNetlist;
import org.mosaig.io.wiring.ReadOptions;
import org.mosaig.library.CellLibrary;
import org.mosaig.network.design.Circuit;
import org.mosaig.sta.design.DesignTimer;
import org.mosaig.sta.design.Omissions;
import org.mosaig.util.BadInputException;

/**
 * Reads mapped netlists with their constraints, and times them.
 *
 * @param constraints the name of an SDC file
 * @param wireLoad the name of a model in place of the file's or the library's choice, or null
 */
public record TimedNetlists(
        Storage storage,
        CellLibrary library,
        String constraints,
        @Nullable String wireLoad) {
    /** Takes the top module's name, or an empty one to let the file decide. Warns of whatever is not timed. */
    public DesignTimer time(String netlist, String top, Consumer<String> warnings) {
        if (!library.hasTables()) {
            throw new BadInputException(library.name() + ": timing needs a Liberty library, and this one is genlib");
        }
        ReadOptions options = new ReadOptions(top, () -> Optional.of(library)).keepingCells();
        Circuit circuit = new CircuitStore(storage, null, options, warnings).read(netlist);
        ConstrainedNetlist read = ConstraintFiles.forTiming(storage, constraints, circuit, library, warnings);
        if (read.circuit().logic().gateCount() > 0
                || !read.circuit().ports().latches().isEmpty()) {
            warnings.accept(netlist + ": some of its logic or registers are no cells, and are timed with no delay");
        }
        DesignTimer timer = new DesignTimer(
                read.design(),
                library,
                wireLoad == null ? read.sdc() : read.sdc().withWireLoad(wireLoad));
        Omissions.of(timer).forEach(warnings);
        return timer;
    }
}
