package org.mosaig.library;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mosaig.util.Wildcards;
import org.mosaig.util.text.Utf8;

/**
 * The cells of one or more library files.
 *
 * @param name what messages call the library: its files
 * @param cells the combinational cells with one output that a mapper may use
 * @param definitions every cell by its name, in the files' order
 * @param units null for genlib, whose numbers have none
 */
public record CellLibrary(
        String name,
        List<Cell> cells,
        Map<String, LibraryCell> definitions,
        @Nullable Units units,
        WireLoads wireLoads) {
    /** A library without wire-load models. */
    public CellLibrary(String name, List<Cell> cells, Map<String, LibraryCell> definitions, @Nullable Units units) {
        this(name, cells, definitions, units, WireLoads.NONE);
    }

    public static CellLibrary ofLiberty(String name, Collection<LibraryCell> all, Units units, WireLoads wireLoads) {
        Map<String, LibraryCell> definitions = new LinkedHashMap<>();
        List<Cell> usable = new ArrayList<>();
        for (LibraryCell cell : all) {
            definitions.put(cell.name(), cell);
            // A tie cell may have an output for each constant, and either serves alone.
            boolean isSingle = cell.outputs().size() == 1 || cell.inputs().isEmpty();
            for (int output = 0;
                    isSingle && Cell.isMappable(cell) && output < cell.outputs().size();
                    output++) {
                usable.add(Cell.of(cell, output, false));
            }
        }
        for (LibraryCell constant : ConstantNets.CELLS) {
            Cell net = Cell.of(constant, 0, false);
            if (usable.stream().noneMatch(cell -> cell.pins().isEmpty() && cell.function()[0] == net.function()[0])) {
                usable.add(net);
            }
        }
        return new CellLibrary(name, List.copyOf(usable), definitions, units, wireLoads);
    }

    /** The library in which a mapper also avoids the cells that match these {@link Wildcards}. */
    public CellLibrary without(List<String> dontUse, Consumer<String> warnings) {
        Map<String, LibraryCell> all = new LinkedHashMap<>(definitions);
        for (String pattern : dontUse) {
            // Flows write a cell as LIBRARY/CELL too.
            String ofCell = pattern.substring(pattern.lastIndexOf('/') + 1);
            if (all.keySet().stream().noneMatch(key -> Wildcards.matchesWithClasses(ofCell, key))) {
                warnings.accept("no cell of the library matches the dont-use pattern " + Utf8.quote(pattern));
            }
            all.replaceAll((key, cell) -> Wildcards.matchesWithClasses(ofCell, key) ? cell.banned() : cell);
        }
        if (units != null) {
            return ofLiberty(name, all.values(), units, wireLoads);
        }
        List<Cell> usable = cells.stream()
                .filter(cell -> !Objects.requireNonNull(all.get(cell.name())).dontUse())
                .toList();
        return new CellLibrary(name, usable, all, units);
    }

    /** Whether delays depend on slew and load, as in Liberty. */
    public boolean hasTables() {
        return units != null;
    }
}
