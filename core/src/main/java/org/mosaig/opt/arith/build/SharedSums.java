package org.mosaig.opt.arith.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mosaig.logic.aig.Literal;

/**
 * Adds bits that meet in several columns only once, as the multiples of constants do: 5x + 80x is s + 16s for s = x + 4x.
 *
 * <p>Column by column, three bits that come again at the same distance and in the same phases share a full adder. Two
 * share a half adder if its carry will then be the third in the next column, so whole words share a ripple adder.
 */
final class SharedSums {
    private final Logic logic;
    private final BitHeap heap;
    private final boolean ripples;

    /** For each node, a literal for each column that has it: the column in the place of the node. */
    private final Map<Integer, List<Integer>> places = new HashMap<>();

    private SharedSums(Logic logic, BitHeap heap, boolean ripples) {
        this.logic = logic;
        this.heap = heap;
        this.ripples = ripples;
        for (int column = 0; column < heap.width(); column++) {
            for (int literal : heap.column(column)) {
                placesOf(literal).add(Literal.of(column, Literal.isComplemented(literal)));
            }
        }
    }

    /** Whether anything was shared. Ripple adders share more, and are slow. */
    static boolean share(Logic logic, BitHeap heap, boolean ripples) {
        SharedSums sums = new SharedSums(logic, heap, ripples);
        boolean hasShared = false;
        for (int column = 0; column + 2 < heap.width(); column++) {
            while (sums.shareIn(column)) {
                hasShared = true;
            }
        }
        return hasShared;
    }

    private List<Integer> placesOf(int literal) {
        return places.computeIfAbsent(Literal.node(literal), key -> new ArrayList<>());
    }

    /** The bits of a column by where they come again: the distance, as a literal that is complemented if they are. */
    private Map<Integer, List<Integer>> repeats(int column) {
        Map<Integer, List<Integer>> repeats = new TreeMap<>();
        for (int literal : heap.column(column)) {
            for (int place : placesOf(literal)) {
                if (Literal.node(place) > column && Literal.node(place) < heap.width() - 1) {
                    int distance = Literal.notIf(place - Literal.of(column), Literal.isComplemented(literal));
                    List<Integer> bits = repeats.computeIfAbsent(distance, key -> new ArrayList<>());
                    if (!bits.contains(literal)) {
                        bits.add(literal);
                    }
                }
            }
        }
        return repeats;
    }

    private boolean shareIn(int column) {
        Map<Integer, List<Integer>> repeats = repeats(column);
        int best = -1;
        int most = 1;
        for (Map.Entry<Integer, List<Integer>> entry : repeats.entrySet()) {
            int size = entry.getValue().size();
            boolean goesOn = size > 2
                    || (size == 2
                            && ripples
                            && repeats(column + 1)
                                            .getOrDefault(entry.getKey(), List.of())
                                            .size()
                                    == 2);
            if (size > most && goesOn) {
                best = entry.getKey();
                most = size;
            }
        }
        if (best < 0) {
            return false;
        }
        List<Integer> bits = new ArrayList<>(repeats.getOrDefault(best, List.of()));
        bits.sort(Comparator.comparingInt(logic::level));
        List<Integer> operands = bits.subList(0, Math.min(3, most));
        int[] added = logic.add(operands.get(0), operands.get(1), most > 2 ? operands.get(2) : Literal.FALSE);
        repeats.forEach((distance, others) -> {
            if (others.containsAll(operands) && Literal.node(distance) + column < heap.width()) {
                replace(operands, added, column + Literal.node(distance), Literal.isComplemented(distance));
            }
        });
        replace(operands, added, column, false);
        return true;
    }

    /** Three complements add up to the complements of the sum and of the carry, and two to 1 less. */
    private void replace(List<Integer> operands, int[] added, int column, boolean complemented) {
        for (int operand : operands) {
            int literal = Literal.notIf(operand, complemented);
            heap.column(column).remove(Integer.valueOf(literal));
            placesOf(literal).remove(Integer.valueOf(Literal.of(column, Literal.isComplemented(literal))));
        }
        for (int i = 0; i < 2; i++) {
            int literal = Literal.notIf(added[i], complemented);
            heap.add(literal, column + i, false);
            if (!Literal.isConstant(literal) && column + i < heap.width()) {
                placesOf(literal).add(Literal.of(column + i, Literal.isComplemented(literal)));
            }
        }
        if (complemented && operands.size() == 2) {
            heap.add(Literal.TRUE, column, true);
        }
    }
}
