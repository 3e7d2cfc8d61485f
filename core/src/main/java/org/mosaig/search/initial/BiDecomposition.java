package org.mosaig.search.initial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Gates;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Table;

/**
 * Builds a function with don't-cares as the OR, AND or XOR of two parts that each lack some of its variables, and where
 * there are none, by Shannon's expansion. The second part gets the don't-cares that the first one leaves. Any signal
 * that is already there is used again, so the outputs share their parts.
 *
 * <p>Once the attempt's work is spent, the literals that it returns mean nothing.
 */
final class BiDecomposition implements Gates {
    /** Two sets of variables, one bit each: those that only the first part reads, and those that only the second does. */
    private record Split(int first, int second) {
        int merit() {
            int a = Integer.bitCount(first);
            int b = Integer.bitCount(second);
            return Table.MAX_VARIABLES * Math.min(a, b) + Math.max(a, b);
        }
    }

    /** Tells whether two sets of variables can be kept apart. */
    private interface Separation {
        boolean holds(int first, int second);
    }

    private static final Split NO_SPLIT = new Split(0, 0);
    private static final int TABLE_WORK = 20;

    private final SynthesisBudget budget;
    private final AigBuilder builder;
    private final List<long[]> tables = new ArrayList<>();
    private final int[] preference;

    /** Whether Shannon's expansion follows one order throughout, which shares more, or suits each part. */
    private final boolean keepsOrder;

    BiDecomposition(int variables, SynthesisBudget budget) {
        this.budget = budget;
        builder = new AigBuilder(variables);
        preference = budget.shuffled(variables);
        keepsOrder = budget.random().nextInt(4) == 0;
        tables.add(new long[Table.words(variables)]);
        for (int variable = 0; variable < variables; variable++) {
            tables.add(Table.variable(variable, variables));
        }
    }

    /** The graph of a function, or null if that takes too much work. */
    static @Nullable Aig of(Specification function, SynthesisBudget budget) {
        BiDecomposition decomposition = new BiDecomposition(function.variables(), budget);
        int[] outputs = new int[function.outputs().length];
        Integer[] order = Arrays.stream(budget.shuffled(outputs.length)).boxed().toArray(Integer[]::new);
        Arrays.sort(order, (a, b) -> Integer.compare(supportSize(function, a), supportSize(function, b)));
        for (int output : order) {
            outputs[output] = decomposition.within(function.outputs()[output], function.care());
        }
        return decomposition.finish(outputs);
    }

    private static int supportSize(Specification function, int output) {
        return Integer.bitCount(Table.support(function.outputs()[output], function.variables()));
    }

    /** A literal that has a table's values on the minterms that matter. */
    int within(long[] table, long[] care) {
        return build(Table.and(table, care), Table.and(Table.not(table), care));
    }

    /** Whether {@link #within} would need no new gate. */
    boolean isKnown(long[] table, long[] care) {
        return budget.isSpent() || find(Table.and(table, care), Table.and(Table.not(table), care)) != Literal.NONE;
    }

    @Nullable
    Aig finish(int[] outputs) {
        Arrays.stream(outputs).forEach(builder::addOutput);
        return budget.isSpent() ? null : builder.build();
    }

    @Override
    public int and(int a, int b) {
        int literal = builder.and(a, b);
        if (builder.nodeCount() > tables.size()) {
            tables.add(Table.and(table(a), table(b)));
        }
        return literal;
    }

    long[] table(int literal) {
        long[] table = tables.get(Literal.node(literal));
        return Literal.isComplemented(literal) ? Table.not(table) : table;
    }

    private int build(long[] onSet, long[] offSet) {
        int known = budget.isSpent() ? Literal.FALSE : find(onSet, offSet);
        if (known != Literal.NONE) {
            return known;
        }
        long[] on = onSet;
        long[] off = offSet;
        int support = 0;
        for (int variable : preference) {
            long[] widerOn = exists(on, 1 << variable);
            if (meet(widerOn, off, off)) {
                support |= 1 << variable;
            } else {
                on = widerOn;
                off = exists(off, 1 << variable);
            }
        }
        return decompose(on, off, support);
    }

    private int decompose(long[] on, long[] off, int support) {
        Split or = orSplit(on, off, support);
        Split and = orSplit(off, on, support);
        Split xor = split(support, (first, second) -> !dependsOnBoth(on, first, second));
        if (xor.merit() > Math.max(or.merit(), and.merit())) {
            long[] part = cofactor(on, xor.second);
            int first = build(part, Table.not(part));
            long[] care = Table.or(on, off);
            return xor(first, within(Table.xor(on, table(first)), care));
        }
        if (or.merit() + and.merit() == 0) {
            return expand(on, off, splitVariable(on, off, support));
        }
        return or.merit() >= and.merit() ? buildOr(on, off, or) : Literal.not(buildOr(off, on, and));
    }

    private int buildOr(long[] on, long[] off, Split split) {
        long[] secondOff = exists(off, split.first);
        int first = build(exists(Table.and(on, secondOff), split.second), exists(off, split.second));
        return or(first, build(exists(Table.and(on, table(Literal.not(first))), split.first), secondOff));
    }

    /** Shannon's expansion, with a gate less where the function can be unate in the variable. */
    private int expand(long[] on, long[] off, int variable) {
        for (int select : new int[] {Aig.input(variable), Literal.not(Aig.input(variable))}) {
            long[] others = table(Literal.not(select));
            long[] anyOff = exists(off, 1 << variable);
            if (!meet(on, others, anyOff)) {
                int always = build(exists(Table.and(on, others), 1 << variable), anyOff);
                long[] rest = Table.and(on, table(Literal.not(always)));
                return or(always, and(select, build(rest, Table.and(off, table(select)))));
            }
        }
        long[] high = table(Aig.input(variable));
        long[] low = Table.not(high);
        int ifLow = build(Table.and(on, low), Table.and(off, low));
        return mux(Aig.input(variable), build(Table.and(on, high), Table.and(off, high)), ifLow);
    }

    /** The variable that most often decides the value. */
    private int splitVariable(long[] on, long[] off, int support) {
        int best = 0;
        double bestInfluence = -1;
        for (int variable : preference) {
            if ((support >> variable & 1) != 0) {
                long[] deciding = Table.and(exists(on, 1 << variable), off);
                double influence = keepsOrder
                        ? 0
                        : Arrays.stream(deciding).map(Long::bitCount).sum()
                                * (1 + budget.random().nextDouble() / 8);
                if (influence > bestInfluence) {
                    best = variable;
                    bestInfluence = influence;
                }
            }
        }
        return best;
    }

    private Split orSplit(long[] on, long[] off, int support) {
        long[][] singles = new long[preference.length][];
        Arrays.setAll(singles, variable -> exists(off, support & 1 << variable));
        return split(
                support,
                (first, second) -> !meet(
                        on,
                        exists(singles[Integer.numberOfTrailingZeros(first)], first & (first - 1)),
                        exists(singles[Integer.numberOfTrailingZeros(second)], second & (second - 1))));
    }

    /** Finds two variables that can be kept apart, and adds the others to the smaller side where they fit. */
    private Split split(int support, Separation separation) {
        for (int i = 0; i < preference.length; i++) {
            for (int j = 0; j < i; j++) {
                int first = support & 1 << preference[i];
                int second = support & 1 << preference[j];
                if (first != 0 && second != 0 && separation.holds(first, second)) {
                    return grow(new Split(first, second), support, separation);
                }
            }
        }
        return NO_SPLIT;
    }

    private Split grow(Split seed, int support, Separation separation) {
        Split split = seed;
        for (int variable : preference) {
            int bit = support & ~split.first & ~split.second & 1 << variable;
            if (Integer.bitCount(split.first) > Integer.bitCount(split.second)) {
                split = new Split(split.second, split.first);
            }
            if (bit != 0 && separation.holds(split.first | bit, split.second)) {
                split = new Split(split.first | bit, split.second);
            } else if (bit != 0 && separation.holds(split.first, split.second | bit)) {
                split = new Split(split.first, split.second | bit);
            }
        }
        return split;
    }

    /** Whether the Boolean difference by the first variables depends on one of the second. */
    private boolean dependsOnBoth(long[] table, int first, int second) {
        long[] difference = Table.xor(table, cofactor(table, first));
        return !Arrays.equals(difference, cofactor(difference, second));
    }

    private int find(long[] on, long[] off) {
        int start = 0;
        while (start < on.length - 1 && (on[start] | off[start]) == 0) {
            start++;
        }
        budget.charge(2L * TABLE_WORK * tables.size());
        for (int literal = 0; literal < 2 * tables.size(); literal++) {
            long[] table = tables.get(Literal.node(literal));
            long mask = Literal.mask(literal);
            int word = start;
            while (word < on.length && ((table[word] ^ mask ^ on[word]) & (on[word] | off[word])) == 0) {
                word++;
            }
            if (word == on.length) {
                return literal;
            }
        }
        return Literal.NONE;
    }

    private long[] exists(long[] table, int variables) {
        long[] result = table;
        for (int rest = variables; rest != 0; rest &= rest - 1) {
            result = Table.exists(result, Integer.numberOfTrailingZeros(rest));
            budget.charge(TABLE_WORK + 2L * table.length);
        }
        return result;
    }

    /** The table with some variables false. */
    private long[] cofactor(long[] table, int variables) {
        long[] result = table;
        for (int rest = variables; rest != 0; rest &= rest - 1) {
            result = Table.cofactor(result, Integer.numberOfTrailingZeros(rest), false);
            budget.charge(TABLE_WORK + 2L * table.length);
        }
        return result;
    }

    private static boolean meet(long[] a, long[] b, long[] c) {
        for (int word = 0; word < a.length; word++) {
            if ((a[word] & b[word] & c[word]) != 0) {
                return true;
            }
        }
        return false;
    }
}
