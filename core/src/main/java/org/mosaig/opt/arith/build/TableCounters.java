package org.mosaig.opt.arith.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.mosaig.logic.aig.Literal;

/**
 * Reduces a heap to two bits a column with counters of which each output is one look-up table.
 *
 * <p>It works in stages of one table each, as Dadda's tree does: a stage lowers every column to the height from which the
 * stages left can reach two. The logic's levels are set to those that the tables stand for, so the final adder sees
 * when its operands really come.
 */
final class TableCounters {
    /** A literal, and the stage at which it is there. */
    private record Bit(int literal, int stage) {}

    /** About so many levels of arithmetic gates fit one table. */
    private static final int LEVELS_A_TABLE = 4;

    /** The most that three outputs can count. */
    private static final int LARGEST_COUNT = 7;

    private final Logic logic;
    private final int tableInputs;
    private final List<List<Bit>> columns = new ArrayList<>();

    private TableCounters(Logic logic, int tableInputs) {
        this.logic = logic;
        this.tableInputs = Math.min(LARGEST_COUNT, tableInputs);
    }

    /** The literals that are left in each column: two at most. */
    static int[][] of(Logic logic, BitHeap heap, int tableInputs) {
        TableCounters counters = new TableCounters(logic, tableInputs);
        counters.enter(heap);
        int stage = 0;
        for (int height = counters.height(); height > 2; height = counters.height()) {
            for (int column = 0; column < heap.width(); column++) {
                counters.lower(column, counters.target(height), stage);
            }
            stage++;
        }
        return counters.columns.stream()
                .map(bits -> bits.stream().mapToInt(Bit::literal).toArray())
                .toArray(int[][]::new);
    }

    /** A table of six inputs makes three plain partial products and adds them at once. */
    private void enter(BitHeap heap) {
        for (int column = 0; column < heap.width(); column++) {
            columns.add(new ArrayList<>());
        }
        for (int column = 0; column < heap.width(); column++) {
            List<Integer> products = new ArrayList<>();
            int stage = 0;
            for (int literal : heap.column(column)) {
                if (tableInputs >= 6 && logic.isPlainProduct(literal)) {
                    products.add(literal);
                    stage = Math.max(stage, stageOf(literal));
                } else {
                    put(column, literal, stageOf(literal));
                }
                if (products.size() == 3) {
                    count(column, products, new ArrayList<>(), stage);
                    stage = 0;
                }
            }
            for (int literal : products) {
                put(column, literal, stageOf(literal));
            }
            if (heap.hasConstantBit(column)) {
                put(column, Literal.TRUE, 0);
            }
        }
    }

    /** A partial product of any kind is one table. */
    private int stageOf(int literal) {
        return logic.inputLevelBelow(literal) / LEVELS_A_TABLE + (logic.isInput(literal) ? 0 : 1);
    }

    private int height() {
        return columns.stream().mapToInt(List::size).max().orElse(0);
    }

    /** The greatest height below some other that the last stages start from. */
    private int target(int height) {
        int target = 2;
        for (int next = 3; next < height; next = next * tableInputs / 3) {
            target = next;
        }
        return target;
    }

    private void lower(int column, int target, int stage) {
        List<Bit> bits = columns.get(column);
        List<Bit> next = column + 1 < columns.size() ? columns.get(column + 1) : new ArrayList<>();
        while (bits.size() > target && ready(bits, stage) > 1) {
            int taken = Math.min(Math.min(tableInputs, ready(bits, stage)), bits.size() - target + 1);
            // Inputs that are left take bits of the next column, for no further table.
            int room = taken <= 3 ? 0 : Math.min(tableInputs - taken, (LARGEST_COUNT - taken) / 2);
            int above = Math.max(0, Math.min(Math.min(room, ready(next, stage)), next.size() + 1 - target));
            count(column, takeEarliest(bits, taken), takeEarliest(next, above), stage + 1);
        }
    }

    private static int ready(List<Bit> bits, int stage) {
        return (int) bits.stream().filter(bit -> bit.stage() <= stage).count();
    }

    private static List<Integer> takeEarliest(List<Bit> bits, int count) {
        bits.sort(Comparator.comparingInt(Bit::stage));
        List<Bit> earliest = bits.subList(0, count);
        List<Integer> literals =
                new ArrayList<>(earliest.stream().map(Bit::literal).toList());
        earliest.clear();
        return literals;
    }

    /** Puts the count of some bits of a column and of the next in their place, and empties both lists. */
    private void count(int column, List<Integer> ones, List<Integer> twos, int stage) {
        List<Integer> fours = new ArrayList<>();
        put(column, reduce(ones, twos), stage);
        put(column + 1, reduce(twos, fours), stage);
        put(column + 2, reduce(fours, new ArrayList<>()), stage);
    }

    private void put(int column, int literal, int stage) {
        if (column < columns.size() && literal != Literal.FALSE) {
            columns.get(column).add(new Bit(literal, stage));
            logic.setLevel(literal, stage * LEVELS_A_TABLE);
        }
    }

    /** The sum of some literals. Their carries go to a list. */
    private int reduce(List<Integer> literals, List<Integer> carries) {
        while (literals.size() > 1) {
            int a = literals.remove(0);
            int b = literals.remove(0);
            int[] added = logic.add(a, b, literals.isEmpty() ? Literal.FALSE : literals.remove(0));
            literals.add(added[0]);
            carries.add(added[1]);
        }
        return literals.isEmpty() ? Literal.FALSE : literals.remove(0);
    }
}
