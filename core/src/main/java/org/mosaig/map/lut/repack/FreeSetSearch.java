package org.mosaig.map.lut.repack;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.truth.Table;
import org.mosaig.logic.truth.Word;

/**
 * Finds the {@link TwoLevels} with the fewest tables for a function that is too wide for one.
 *
 * <p>Every free set in turn is swapped into the lowest variables, in place. The columns of its chart are then runs of
 * bits, and most sets fail after the first few. Under each value of the shared variables the columns are coded on their
 * own, so a shared variable can stand in for an inner table.
 */
final class FreeSetSearch {
    /** A column must be a part of one word. */
    static final int MOST_FREE = Word.VARIABLES - 1;

    private final int maxInputs;
    private final long[] table;

    /** The function's variable at each position of the table. */
    private final int[] order;

    private final int free;
    private final int bound;
    private final long[] columns;
    private final int[] kinds;
    private int mostInner;
    private @Nullable TwoLevels best;

    private FreeSetSearch(long[] function, int variables, int free, int maxInputs, int mostInner) {
        this.maxInputs = maxInputs;
        this.free = free;
        this.mostInner = Math.min(mostInner, maxInputs - free);
        table = function.clone();
        order = IntStream.range(0, variables).toArray();
        bound = variables - free;
        columns = new long[Math.min(Long.SIZE, 1 << (maxInputs - free))];
        kinds = new int[1 << bound];
    }

    /**
     * The best decomposition, or null if there is none.
     *
     * @param late the variables that must be free, one bit each
     * @param mostInner the most inner tables
     */
    static @Nullable TwoLevels best(long[] function, int variables, int late, int maxInputs, int mostInner) {
        int free = Math.max(variables - maxInputs, Integer.bitCount(late));
        if (free > Math.min(MOST_FREE, maxInputs - 1)) {
            return null;
        }
        FreeSetSearch search = new FreeSetSearch(function, variables, free, maxInputs, mostInner);
        int placed = 0;
        for (int rest = late; rest != 0; rest &= rest - 1) {
            search.swap(placed++, Integer.numberOfTrailingZeros(rest));
        }
        search.place(placed, placed);
        return search.best;
    }

    /** Tries every variable from {@code first} on at a position of the free set. */
    private void place(int position, int first) {
        if (position == free) {
            examine();
            return;
        }
        for (int other = first; other <= order.length - (free - position) && mostInner > 0; other++) {
            swap(position, other);
            place(position + 1, other + 1);
            swap(position, other);
        }
    }

    private void swap(int low, int high) {
        int variable = order[low];
        order[low] = order[high];
        order[high] = variable;
        if (high < Word.VARIABLES) {
            for (int word = 0; word < table.length; word++) {
                table[word] = Word.swap(table[word], low, high);
            }
            return;
        }
        int stride = Table.words(high);
        for (int word = 0; word < table.length; word++) {
            if ((word & stride) == 0) {
                long moved = (table[word] >>> (1 << low) ^ table[word + stride]) & ~Word.variable(low);
                table[word] ^= moved << (1 << low);
                table[word + stride] ^= moved;
            }
        }
    }

    private void examine() {
        if (!classifyColumns()) {
            return;
        }
        for (int inner = 1; inner <= mostInner; inner++) {
            for (int shared = 0; shared <= Math.min(bound, maxInputs - free - inner); shared++) {
                for (int sharedSet = 0; sharedSet < kinds.length; sharedSet++) {
                    if (Integer.bitCount(sharedSet) == shared && fits(sharedSet, inner)) {
                        best = encode(sharedSet, inner);
                        mostInner = inner - 1;
                        return;
                    }
                }
            }
        }
    }

    /** Numbers the distinct columns, unless the outer table could not tell so many apart. */
    private boolean classifyColumns() {
        int multiplicity = 0;
        for (int value = 0; value < kinds.length; value++) {
            int start = value << free;
            long column = table[start / Long.SIZE] >>> start & ((1L << (1 << free)) - 1);
            int kind = 0;
            while (kind < multiplicity && columns[kind] != column) {
                kind++;
            }
            if (kind == columns.length) {
                return false;
            }
            columns[kind] = column;
            multiplicity = Math.max(multiplicity, kind + 1);
            kinds[value] = kind;
        }
        return true;
    }

    private boolean fits(int sharedSet, int inner) {
        for (int sharedValue = sharedSet; ; sharedValue = (sharedValue - 1) & sharedSet) {
            if (Long.bitCount(kindsUnder(sharedSet, sharedValue)) > 1 << inner) {
                return false;
            }
            if (sharedValue == 0) {
                return true;
            }
        }
    }

    /** The kinds of column that occur where the shared variables have a value, one bit each. */
    private long kindsUnder(int sharedSet, int sharedValue) {
        int others = (kinds.length - 1) & ~sharedSet;
        long present = 1L << kinds[sharedValue];
        for (int rest = others; rest != 0; rest = (rest - 1) & others) {
            present |= 1L << kinds[sharedValue | rest];
        }
        return present;
    }

    /** A column's code is its rank among those under the same shared value; a spare code repeats a lower one. */
    private TwoLevels encode(int sharedSet, int innerCount) {
        int shared = Integer.bitCount(sharedSet);
        long[][] inner = new long[innerCount][Table.words(bound)];
        long[] outer = new long[Table.words(free + shared + innerCount)];
        for (int value = 0; value < kinds.length; value++) {
            long present = kindsUnder(sharedSet, value & sharedSet);
            int code = Long.bitCount(present & ((1L << kinds[value]) - 1));
            for (int i = 0; i < innerCount; i++) {
                inner[i][value / Long.SIZE] |= (long) (code >> i & 1) << value;
            }
            for (int alias = code; alias < 1 << innerCount; alias += Long.bitCount(present)) {
                int start = (alias << shared | gather(value, sharedSet)) << free;
                outer[start / Long.SIZE] |= columns[kinds[value]] << start;
            }
        }
        Arrays.stream(inner).forEach(function -> Table.repeat(function, bound));
        Table.repeat(outer, free + shared + innerCount);
        int[] direct = IntStream.range(0, order.length)
                .filter(position -> position < free || (sharedSet >> (position - free) & 1) != 0)
                .map(position -> order[position])
                .toArray();
        return new TwoLevels(Arrays.copyOfRange(order, free, order.length), inner, direct, outer);
    }

    /** The bits of a value that a mask selects, moved together. */
    private static int gather(int value, int mask) {
        int gathered = 0;
        for (int rest = mask, place = 0; rest != 0; rest &= rest - 1, place++) {
            gathered |= ((value & Integer.lowestOneBit(rest)) != 0 ? 1 : 0) << place;
        }
        return gathered;
    }
}
