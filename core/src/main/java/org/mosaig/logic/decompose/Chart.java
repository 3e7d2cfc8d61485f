package org.mosaig.logic.decompose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.truth.Table;
import org.mosaig.util.IntList;

/**
 * A function's decomposition chart: one column for each value of the bound variables, holding the function of the
 * others. If only 2^k columns differ, k inner functions of the bound variables say all that the outer function needs
 * to know of them. One inner function is Ashenhurst's simple decomposition; more are Curtis's.
 *
 * <p>Every table here is over the function's own variables. In the outer function, the first k bound variables stand
 * for the inner functions.
 */
public final class Chart {
    private final int variables;
    private final int[] bound;
    private final List<long[]> columns = new ArrayList<>();

    /** For each value of the bound variables, the first being the lowest bit, its place among the distinct columns. */
    private final int[] codes;

    private Chart(int variables, int boundSet) {
        this.variables = variables;
        bound = new int[Integer.bitCount(boundSet)];
        for (int i = 0, rest = boundSet; rest != 0; rest &= rest - 1) {
            bound[i++] = Integer.numberOfTrailingZeros(rest);
        }
        codes = new int[1 << bound.length];
    }

    /** The chart for a set of variables, one bit each, or null if more than {@code maxMultiplicity} columns differ. */
    public static @Nullable Chart of(long[] table, int variables, int boundSet, int maxMultiplicity) {
        Chart chart = new Chart(variables, boundSet);
        return chart.fill(table, chart.bound.length, 0, maxMultiplicity) ? chart : null;
    }

    /** Every set of {@code size} of the variables in {@code support}. */
    public static int[] boundSets(int support, int size) {
        if (size == 0) {
            return new int[] {0};
        }
        IntList sets = new IntList();
        for (int rest = support; Integer.bitCount(rest) >= size; rest &= rest - 1) {
            for (int others : boundSets(rest & (rest - 1), size - 1)) {
                sets.add(Integer.lowestOneBit(rest) | others);
            }
        }
        return sets.toArray();
    }

    private boolean fill(long[] table, int unfixed, int value, int maxMultiplicity) {
        if (unfixed > 0) {
            int variable = bound[unfixed - 1];
            return fill(Table.cofactor(table, variable, false), unfixed - 1, 2 * value, maxMultiplicity)
                    && fill(Table.cofactor(table, variable, true), unfixed - 1, 2 * value + 1, maxMultiplicity);
        }
        int code = 0;
        while (code < columns.size() && !Arrays.equals(columns.get(code), table)) {
            code++;
        }
        if (code == columns.size()) {
            columns.add(table);
        }
        codes[value] = code;
        return columns.size() <= maxMultiplicity;
    }

    /** How many columns differ. */
    public int multiplicity() {
        return columns.size();
    }

    public int innerCount() {
        return Integer.SIZE - Integer.numberOfLeadingZeros(multiplicity() - 1);
    }

    /** The bound variable that stands for an inner function in the outer one. */
    public int standIn(int index) {
        return bound[index];
    }

    /** An inner function: one bit of the column's code. */
    public long[] inner(int index) {
        long[] table = new long[Table.words(variables)];
        for (int value = 0; value < codes.length; value++) {
            if ((codes[value] >> index & 1) != 0) {
                table = Table.or(table, minterm(value, bound.length));
            }
        }
        return table;
    }

    /** The outer function, with {@code unused} as its value for the codes that no column has. */
    public long[] outer(boolean unused) {
        long[] table = new long[Table.words(variables)];
        for (int code = 0; code < 1 << innerCount(); code++) {
            if (code < columns.size()) {
                table = Table.or(table, Table.and(minterm(code, innerCount()), columns.get(code)));
            } else if (unused) {
                table = Table.or(table, minterm(code, innerCount()));
            }
        }
        return table;
    }

    /** True where the first {@code count} bound variables have that value. */
    private long[] minterm(int value, int count) {
        long[] table = new long[Table.words(variables)];
        for (int word = 0; word < table.length; word++) {
            table[word] = -1;
            for (int i = 0; i < count; i++) {
                long ones = Table.variableWord(bound[i], word);
                table[word] &= (value >> i & 1) != 0 ? ones : ~ones;
            }
        }
        return table;
    }
}
