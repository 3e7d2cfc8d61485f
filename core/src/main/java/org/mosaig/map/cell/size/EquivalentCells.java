package org.mosaig.map.cell.size;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.Cell;
import org.mosaig.library.LibraryCell;
import org.mosaig.library.TimedCell;
import org.mosaig.library.TimedLibrary;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.truth.Word;

/** Which cells can stand in for which: the same function in other sizes, or on other pins. Any thread may ask. */
final class EquivalentCells {
    /**
     * A cell in the place of another.
     *
     * @param pins for each pin of {@code cell}, the pin of the other whose net it reads
     */
    record Variant(TimedCell cell, int[] pins) {}

    private final TimedLibrary library;
    private final Map<Integer, List<int[]>> permutations = new ConcurrentHashMap<>();

    private final Map<TimedCell, List<TimedCell>> strengths = new ConcurrentHashMap<>();

    // By the number of a cell, once it has been asked for.
    private final AtomicReferenceArray<Variant @Nullable []> sizes;
    private final AtomicReferenceArray<Variant @Nullable []> swaps;

    EquivalentCells(TimedLibrary library) {
        this.library = library;
        sizes = new AtomicReferenceArray<>(library.size());
        swaps = new AtomicReferenceArray<>(library.size());
    }

    /** Every usable cell with the same function, smallest first. */
    Variant[] sizes(TimedCell cell) {
        Variant[] known = sizes.get(cell.number());
        return known != null ? known : keep(sizes, cell, findSizes(cell));
    }

    /** The cell itself, with pairs of symmetric pins exchanged. */
    Variant[] swaps(TimedCell cell) {
        Variant[] known = swaps.get(cell.number());
        return known != null ? known : keep(swaps, cell, findSwaps(cell));
    }

    /** A flip-flop, by one of its outputs, in every drive strength that may be used, smallest first. */
    List<TimedCell> strengths(TimedCell flipFlop) {
        return strengths.computeIfAbsent(
                flipFlop,
                key -> library.all(other -> isSameFlipFlop(other, flipFlop)).stream()
                        .filter(other ->
                                other.equals(flipFlop) || !other.definition().dontUse())
                        .sorted(Comparator.comparingDouble(other -> other.cell().area()))
                        .toList());
    }

    private static boolean isSameFlipFlop(TimedCell a, TimedCell b) {
        return a.definition().register() != null
                && a.output().name().equals(b.output().name())
                && a.arcs().length > 0
                && behaviour(a.definition()).equals(behaviour(b.definition()));
    }

    /** The names of a flip-flop's pins, and all that it does with them. */
    private static List<Object> behaviour(LibraryCell cell) {
        LibraryCell.Register register = Objects.requireNonNull(cell.register());
        List<Object> facts = new ArrayList<>(List.of(register.stateWhileBoth(), register.complementWhileBoth()));
        List<@Nullable Aig> functions =
                new ArrayList<>(Arrays.asList(register.clock(), register.next(), register.clear(), register.preset()));
        cell.inputs().forEach(input -> facts.add(input.name()));
        for (LibraryCell.Output output : cell.outputs()) {
            facts.add(output.name());
            functions.add(output.function());
        }
        functions.forEach(function -> facts.add(function == null ? "" : (Object) Cell.truthTable(function)));
        return facts;
    }

    private static Variant[] keep(AtomicReferenceArray<Variant @Nullable []> memo, TimedCell cell, Variant[] variants) {
        memo.set(cell.number(), variants);
        return variants;
    }

    private Variant[] findSizes(TimedCell cell) {
        List<Variant> found = new ArrayList<>();
        List<TimedCell> others = cell.cell().isPaired()
                ? library.all(
                        other -> other.cell().isPaired() && !other.definition().dontUse())
                : library.usable();
        for (TimedCell other : others) {
            if (other.pinCount() == cell.pinCount()
                    && Long.bitCount(other.function()) == Long.bitCount(cell.function())) {
                permutations(cell.pinCount()).stream()
                        .filter(pins -> fits(other, pins, cell))
                        .findFirst()
                        .ifPresent(pins -> found.add(new Variant(other, pins)));
            }
        }
        return found.toArray(new Variant[0]);
    }

    private Variant[] findSwaps(TimedCell cell) {
        return permutations(cell.pinCount()).stream()
                .skip(1)
                .filter(pins -> IntStream.range(0, pins.length).allMatch(pin -> pins[pins[pin]] == pin))
                .filter(pins -> fits(cell, pins, cell))
                .map(pins -> new Variant(cell, pins))
                .toArray(Variant[]::new);
    }

    private boolean fits(TimedCell other, int[] pins, TimedCell cell) {
        if (permuted(other.function(), pins) != cell.function()) {
            return false;
        }
        return !cell.cell().isPaired()
                || (other.cell().isSecondOutput() == cell.cell().isSecondOutput()
                        && permuted(library.twin(other).function(), pins)
                                == library.twin(cell).function());
    }

    /** The function in which variable {@code i} has become variable {@code pins[i]}. */
    private static long permuted(long function, int[] pins) {
        int[] places = pins.clone();
        long result = function;
        for (int i = 0; i < places.length; i++) {
            while (places[i] != i) {
                int to = places[i];
                result = Word.swap(result, i, to);
                places[i] = places[to];
                places[to] = to;
            }
        }
        return result;
    }

    /** All of them, the identity first. */
    private List<int[]> permutations(int count) {
        return permutations.computeIfAbsent(count, key -> {
            List<int[]> all = new ArrayList<>(List.of(IntStream.range(0, count).toArray()));
            for (int last = 1; last < count; last++) {
                for (int[] shorter : List.copyOf(all)) {
                    for (int other = 0; other < last; other++) {
                        int[] swapped = shorter.clone();
                        swapped[last] = shorter[other];
                        swapped[other] = last;
                        all.add(swapped);
                    }
                }
            }
            return all;
        });
    }
}
