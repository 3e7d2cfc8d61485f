package org.mosaig.opt.arith.build;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.mosaig.logic.aig.Literal;

/**
 * Reduces a heap to two bits a column, from the lowest column up and the earliest bits first.
 *
 * <p>It takes full adders, which a library has as cells, and gives a later bit their quick input.
 */
final class Compression {
    /** A literal, and when it is there. */
    private record Bit(int time, int number, int literal) implements Comparable<Bit> {
        @Override
        public int compareTo(Bit other) {
            return time != other.time ? Integer.compare(time, other.time) : Integer.compare(number, other.number);
        }
    }

    /** By so many levels the quick input of a full adder may come after the others. */
    private static final int HEAD_START = 2;

    private final Logic logic;
    private final List<NavigableSet<Bit>> columns = new ArrayList<>();
    private int bitsMade;

    private Compression(Logic logic, BitHeap heap) {
        this.logic = logic;
        for (int column = 0; column < heap.width(); column++) {
            columns.add(new TreeSet<>());
            for (int literal : heap.column(column)) {
                put(column, literal, logic.level(literal));
            }
            if (heap.hasConstantBit(column)) {
                put(column, Literal.TRUE, -1);
            }
        }
    }

    /** The literals that are left in each column. The lowest column that has more than one may have three. */
    static int[][] of(Logic logic, BitHeap heap) {
        Compression compression = new Compression(logic, heap);
        int[][] rows = new int[heap.width()][];
        int most = 3;
        for (int column = 0; column < rows.length; column++) {
            NavigableSet<Bit> bits = compression.columns.get(column);
            while (bits.size() > most) {
                compression.add(column, bits.size() - most);
            }
            rows[column] = bits.stream().mapToInt(Bit::literal).toArray();
            most = bits.size() > 1 ? 2 : most;
        }
        return rows;
    }

    private void put(int column, int literal, int time) {
        if (column < columns.size() && literal != Literal.FALSE) {
            columns.get(column).add(new Bit(time, bitsMade++, literal));
        }
    }

    private Bit takeEarliest(int column) {
        Bit bit = columns.get(column).first();
        columns.get(column).remove(bit);
        return bit;
    }

    /** A column with an odd number of bits too many needs one half adder, which does best on the earliest. */
    private void add(int column, int excess) {
        Bit a = takeEarliest(column);
        Bit b = takeEarliest(column);
        int late = Literal.FALSE;
        if (excess % 2 == 0) {
            Bit inTime = a.literal() == Literal.TRUE
                    ? null
                    : columns.get(column).floor(new Bit(b.time() + HEAD_START, Integer.MAX_VALUE, 0));
            Bit c = inTime == null ? columns.get(column).first() : inTime;
            columns.get(column).remove(c);
            late = c.literal();
        }
        int[] added = logic.add(a.literal(), b.literal(), late);
        put(column, added[0], logic.level(added[0]));
        put(column + 1, added[1], logic.level(added[1]));
    }
}
