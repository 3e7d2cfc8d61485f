package org.mosaig.map.cell.size;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.Cell;
import org.mosaig.library.TimedCell;
import org.mosaig.library.TimedLibrary;
import org.mosaig.logic.aig.Literal;
import org.mosaig.map.cell.match.Cells;
import org.mosaig.map.cell.match.FunctionMemo;
import org.mosaig.map.cover.Match;
import org.mosaig.map.cover.PinAssignment;
import org.mosaig.parallel.Forks;
import org.mosaig.util.IntList;

/** The cells that compute an incompletely specified function, remembered as they are asked for. Any thread may ask. */
public final class Replacements {
    /** More of them are seldom the best, since they are the dearer ones. */
    private static final int MOST_KEPT = 12;

    /**
     * One cell.
     *
     * @param cell null for a wire
     * @param pins for each pin, a literal of the function's variables
     * @param inverted whether an inverter must follow
     * @param area that of the cell and that inverter
     */
    record Replacement(@Nullable TimedCell cell, int[] pins, boolean inverted, double area) {}

    /** The cells' functions of some number of variables; for each, once needed, its replacements and its complement's. */
    private record Functions(FunctionIndex index, AtomicReferenceArray<Replacement @Nullable []> replacements) {}

    private final TimedLibrary library;
    private final Cells cells;
    private final EquivalentCells equivalents;
    private final double inverterArea;
    private final Map<Integer, Functions> byVariables = new ConcurrentHashMap<>();

    /** By the number of variables. */
    private final List<FunctionMemo<Replacement[]>> known = Stream.generate(FunctionMemo<Replacement[]>::new)
            .limit(Cell.MAX_PINS + 1)
            .toList();

    public Replacements(TimedLibrary library, Cells cells) {
        this.library = library;
        this.cells = cells;
        equivalents = new EquivalentCells(library);
        inverterArea = library.inverter().cell().area();
    }

    TimedLibrary library() {
        return library;
    }

    EquivalentCells equivalents() {
        return equivalents;
    }

    /** Those that use every variable, smallest first. */
    Replacement[] of(long ones, long care, int variables) {
        FunctionMemo<Replacement[]> memo = known.get(variables);
        Replacement[] found = memo.get(ones, care);
        return found != null ? found : memo.keep(ones, care, find(ones, care, variables));
    }

    /** Itself, once the tables for functions of up to so many variables are made. */
    public Replacements prepared(int variables) {
        Forks.forEach(variables + 1, this::functions);
        return this;
    }

    private Functions functions(int variables) {
        return byVariables.computeIfAbsent(variables, key -> {
            long[] all = cells.functions(key);
            return new Functions(new FunctionIndex(all), new AtomicReferenceArray<>(2 * all.length));
        });
    }

    private Replacement[] find(long ones, long care, int variables) {
        Functions functions = functions(variables);
        IntList positions = functions.index().agreeing(ones, care, MOST_KEPT);
        Replacement[] found = {};
        for (int i = 0; i < positions.size(); i++) {
            long function = functions.index().function(positions.get(i));
            boolean inverted = ((function ^ ones) & care) != 0;
            int slot = 2 * positions.get(i) + (inverted ? 1 : 0);
            Replacement[] exact = functions.replacements().get(slot);
            if (exact == null) {
                exact = ofFunction(function, variables, inverted);
                functions.replacements().set(slot, exact);
            }
            found = smallest(found, exact);
        }
        return found;
    }

    private Replacement[] ofFunction(long function, int variables, boolean inverted) {
        List<Replacement> found = new ArrayList<>();
        for (Match match : cells.matches(function, variables)) {
            add(match, inverted, found);
        }
        found.sort(Comparator.comparingDouble(Replacement::area));
        return found.toArray(new Replacement[0]);
    }

    /** Merges two sorted lists; among equals the first one's come first. */
    private static Replacement[] smallest(Replacement[] first, Replacement[] second) {
        Replacement[] merged = new Replacement[Math.min(MOST_KEPT, first.length + second.length)];
        for (int i = 0, j = 0; i + j < merged.length; ) {
            boolean takesFirst = j == second.length || (i < first.length && first[i].area() <= second[j].area());
            int place = i + j;
            merged[place] = takesFirst ? first[i++] : second[j++];
        }
        return merged;
    }

    private void add(Match match, boolean inverted, List<Replacement> found) {
        PinAssignment assignment = match.assignments()[0];
        int[] pins = new int[assignment.cell().pins().size()];
        for (int pin = 0; pin < pins.length; pin++) {
            int input = assignment.inputAt(pin);
            pins[pin] = Literal.of(match.leaf(input), match.phase(input) != 0);
        }
        TimedCell cell = assignment.cell().equals(Cell.WIRE) ? null : library.of(assignment.cell());
        if (!inverted || pins.length > 1) {
            double area = (cell == null ? 0 : cell.cell().area()) + (inverted ? inverterArea : 0);
            found.add(new Replacement(cell, pins, inverted, area));
        }
    }
}
