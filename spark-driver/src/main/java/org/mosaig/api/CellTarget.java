package org.mosaig.api;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mosaig.flow.Domain;
import org.mosaig.flow.Flow;
import org.mosaig.flow.RunListener;
import org.mosaig.flow.cell.CellDomain;
import org.mosaig.flow.guard.Safeguards;
import org.mosaig.io.mapped.ConstrainedSource;
import org.mosaig.io.mapped.MappedWriter;
import org.mosaig.library.CellLibrary;
import org.mosaig.library.TimedLibrary;
import org.mosaig.map.cell.CellDesign;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.design.Ports;
import org.mosaig.sta.design.DesignTimer;
import org.mosaig.storage.ConstraintFiles;
import org.mosaig.storage.LibraryFiles;
import org.mosaig.storage.Storage;
import org.mosaig.storage.TimedNetlists;

/**
 * The cells that a {@link Synthesizer} aims at, and the constraints on them. Each setter returns this, and a
 * synthesiser takes the values as they are when it is made.
 */
public final class CellTarget {
    private final List<String> libraries;
    private final List<String> dontUse = new ArrayList<>();
    private final List<String> keep = new ArrayList<>();
    private @Nullable String constraints;
    private @Nullable String wireLoad;
    private double period;
    private boolean flipFlops;

    private CellTarget(List<String> libraries) {
        this.libraries = libraries;
    }

    /**
     * {@return the cells of {@code --library}}
     *
     * @param libraries Liberty or genlib files or Hadoop URIs, at least one
     */
    public static CellTarget of(String... libraries) {
        if (libraries.length == 0) {
            throw new IllegalArgumentException("at least one library is needed");
        }
        return new CellTarget(List.of(libraries));
    }

    /**
     * Adds a {@code --dont-use}.
     *
     * @param pattern the names of cells to avoid, with {@code *} and {@code ?}
     * @return this
     */
    public CellTarget dontUse(String pattern) {
        dontUse.add(pattern);
        return this;
    }

    /**
     * Adds a {@code --keep}.
     *
     * @param pattern the paths of instances and nets that stay as they are, with {@code *} and {@code ?}
     * @return this
     */
    public CellTarget keep(String pattern) {
        keep.add(pattern);
        return this;
    }

    /**
     * Sets {@code --constraints}.
     *
     * @param file an SDC file, or ABC's two lines; it is read for each circuit
     * @return this
     */
    public CellTarget constraints(String file) {
        constraints = file;
        return this;
    }

    /**
     * Sets {@code --wire-load}.
     *
     * @param name a wire-load model of the libraries, or {@code none}
     * @return this
     */
    public CellTarget wireLoad(String name) {
        wireLoad = name;
        return this;
    }

    /**
     * Sets {@code --period}.
     *
     * @param time the clock's period, above 0, in the library's unit of time
     * @return this
     */
    public CellTarget period(double time) {
        period = MosaigException.checkingArgument(() -> LibraryFiles.checkedPeriod(time));
        return this;
    }

    /**
     * Asks for the netlist that {@code synth} writes to a Verilog file. Without it, the netlist is that of a BLIF file.
     *
     * @param asCells whether latches become the library's flip-flops; the netlist can then be written as Verilog only
     * @return this
     */
    public CellTarget flipFlops(boolean asCells) {
        flipFlops = asCells;
        return this;
    }

    DesignTimer time(String netlist) {
        if (constraints == null) {
            throw new IllegalArgumentException("timing needs constraints");
        }
        CellLibrary library = LibraryFiles.read(new Storage(), libraries, List.of(), Circuit::warn);
        return new TimedNetlists(new Storage(), library, constraints, wireLoad).time(netlist, "", Circuit::warn);
    }

    /** Reads the libraries. */
    Synthesizer.Backend backend() {
        TimedLibrary library = new TimedLibrary(LibraryFiles.read(new Storage(), libraries, dontUse, Circuit::warn));
        String file = constraints;
        boolean withFlipFlops = flipFlops && library.library().hasTables();
        ConstrainedSource.Wishes wishes =
                new ConstrainedSource.Wishes(period, wireLoad, List.copyOf(keep), withFlipFlops);
        return (circuit, objective, options, engine) -> {
            ConstrainedSource source = ConstraintFiles.forSynthesis(
                    new Storage(), file, circuit.content(), library, wishes, Circuit::warn);
            org.mosaig.network.design.Circuit kept = source.circuit();
            Ports ports = kept.ports();
            CellDesign design = source.design();
            CellDomain domain = new CellDomain(objective, source.library(), design);
            Flow.Result<MappedNetlist> result = Safeguards.run(
                    domain, design.logic(), ports, options, engine, RunListener.warningTo(Circuit::warn));
            MappedNetlist cells = result.network();
            Domain.Cost cost = domain.cost(cells);
            return new Netlist(
                    new Circuit(kept.withLogic(design.withCircuitOutputs(result.logic(), ports))),
                    cost.size(),
                    cost.depth(),
                    library.library().hasTables()
                            ? () -> new Timing(
                                    domain.report(cells, Circuit::warn).timer())
                            : null,
                    (format, out) -> MappedWriter.write(kept, cells, design.registers(), format, out, Circuit::warn));
        };
    }
}
