package org.mosaig.map;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.mosaig.library.Cell;
import org.mosaig.library.CellLibrary;
import org.mosaig.library.TimedLibrary;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Word;
import org.mosaig.map.cell.match.CellInstances;
import org.mosaig.map.cell.match.Cells;
import org.mosaig.map.cover.Covering;
import org.mosaig.map.cover.Match;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.sta.Constraints;
import org.mosaig.util.BadInputException;

/** The cells of a library. */
public record CellTarget(CellLibrary library, Cells technology) implements Target {
    /** Nearly all four-input cuts of a gate, and the six-input ones that match a cell. */
    private static final int QUICK_CUTS = 10;

    private static final int THOROUGH_CUTS = 16;

    @Override
    public Optional<String> refusal(Aig aig) {
        boolean complements = Arrays.stream(aig.outputs())
                .anyMatch(output -> Literal.isComplemented(output) && !Literal.isConstant(output));
        if (technology.inverters().length == 0 && (complements || aig.gateCount() > 0)) {
            return Optional.of(because("no cell inverts a signal; add an inverter, a NAND or a NOR"));
        }
        if (!technology.hasGate() && aig.gateCount() > 0) {
            return Optional.of(because("no cell makes the AND of two signals; add an AND, OR, NAND or NOR"));
        }
        return Arrays.stream(aig.outputs())
                .filter(Literal::isConstant)
                .distinct()
                .filter(constant -> technology.constants(constant == Literal.TRUE).length == 0)
                .mapToObj(digit -> because("an output is constant " + digit + ", and no cell is; add a line such as:"
                        + " GATE const" + digit + " 0 O=CONST" + digit + ";"))
                .findFirst();
    }

    /** Cuts wider than any cell pay where the graph is redundant: they shrink, and some are then the fastest. */
    @Override
    public Covering.CutLimits cutLimits(double thoroughness) {
        int leaves = technology.maxInputs();
        return new Covering.CutLimits(
                QUICK_CUTS + (int) (thoroughness * (THOROUGH_CUTS - QUICK_CUTS)),
                leaves + (int) (thoroughness * (Cell.MAX_PINS - leaves)));
    }

    @Override
    public MappedNetlist netlist(Covering covering) {
        return CellInstances.of(covering, this::constant);
    }

    @Override
    public Mapping measure(Aig source, MappedNetlist netlist) {
        if (!library.hasTables()) {
            return Mapping.of(source, netlist);
        }
        Constraints ideal = Constraints.plain(netlist.inputCount(), netlist.outputCount(), 0);
        return Mapping.of(source, netlist, new TimedLibrary(library), ideal);
    }

    @Override
    public MappedNetlist separated(MappedNetlist netlist, IntPredicate needsOwn) {
        return OutputDrivers.separate(netlist, needsOwn, this::buffer);
    }

    /** The smallest buffer, or else two inverters. */
    private List<Cell> buffer() {
        return library.cells().stream()
                .filter(cell -> cell.pins().size() == 1 && cell.function()[0] == Word.variable(0))
                .min(Comparator.comparingDouble(Cell::area))
                .map(List::of)
                .orElseGet(this::twoInverters);
    }

    private List<Cell> twoInverters() {
        if (technology.inverters().length == 0) {
            throw new BadInputException(because("an output repeats an input; add a buffer or an inverter"));
        }
        return Collections.nCopies(2, smallest(technology.inverters()));
    }

    private Cell constant(boolean value) {
        return smallest(technology.constants(value));
    }

    private static Cell smallest(Match[] matches) {
        return matches[0].assignments()[0].cell();
    }

    private String because(String reason) {
        return library.name() + ": the library cannot implement the circuit: " + reason;
    }
}
