package org.mosaig.logic.decompose;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.sop.Factorizer;
import org.mosaig.logic.truth.Table;

/**
 * Builds a function from the parts that a decomposition splits it into. This finds the XORs, multiplexers and shared
 * subfunctions that are hidden, or exponentially large, in a sum of products.
 *
 * <p>Each method gives a graph of one output, or null if the decomposition does not exist or a part has too many cubes.
 * {@code levels} says when each variable arrives. An instance serves one thread.
 */
public final class Decomposer {
    private final Factorizer factorizer;
    private final int maxBound;

    /** Bound sets of up to {@code maxBound} variables are searched: all subsets of that size, for each split. */
    public Decomposer(int maxCubes, int maxBound) {
        this.factorizer = new Factorizer(maxCubes);
        this.maxBound = maxBound;
    }

    /** By simple decompositions for as long as there are any, the smallest and earliest bound set first. */
    public @Nullable Aig ashenhurst(long[] table, int[] levels) {
        int support = Table.support(table, levels.length);
        for (int size = 2; size <= maxBound && size < Integer.bitCount(support); size++) {
            Chart earliest = null;
            int earliestLevel = Integer.MAX_VALUE;
            for (int boundSet : Chart.boundSets(support, size)) {
                int level = levels[latest(boundSet, levels)];
                Chart chart = level < earliestLevel ? Chart.of(table, levels.length, boundSet, 2) : null;
                if (chart != null) {
                    earliest = chart;
                    earliestLevel = level;
                }
            }
            if (earliest != null) {
                return compose(earliest, levels);
            }
        }
        return null;
    }

    /** By the best split in which two inner functions replace three variables, as a full adder's sum and carry do. */
    public @Nullable Aig curtis(long[] table, int[] levels) {
        int support = Table.support(table, levels.length);
        if (Integer.bitCount(support) <= 3) {
            return null;
        }
        Aig best = null;
        for (int boundSet : Chart.boundSets(support, 3)) {
            Chart chart = Chart.of(table, levels.length, boundSet, 4);
            if (chart != null && chart.innerCount() == 2) {
                best = smaller(best, compose(chart, levels));
            }
        }
        return best;
    }

    /** By Shannon expansion on a variable. Where the function is unate in it, or an XOR with it, gates are saved. */
    public @Nullable Aig shannon(long[] table, int[] levels, int variable) {
        long[] low = Table.cofactor(table, variable, false);
        long[] high = Table.cofactor(table, variable, true);
        AigBuilder builder = new AigBuilder(levels.length);
        int select = Aig.input(variable);
        if (Table.implies(high, low)) {
            long[] swapped = low;
            low = high;
            high = swapped;
            select = Literal.not(select);
        }
        boolean unate = Table.implies(low, high);
        boolean xor = !unate && Arrays.equals(high, Table.not(low));
        Aig ifLow = part(low, low, levels);
        Aig ifHigh = xor ? ifLow : part(unate ? Table.xor(high, low) : high, high, levels);
        if (ifLow == null || ifHigh == null) {
            return null;
        }
        int lowLiteral = builder.copy(ifLow, builder.inputs())[0];
        int highLiteral = Literal.notIf(builder.copy(ifHigh, builder.inputs())[0], xor);
        builder.addOutput(
                unate
                        ? builder.or(builder.and(select, highLiteral), lowLiteral)
                        : builder.mux(select, highLiteral, lowLiteral));
        return builder.build();
    }

    /** The latest of a set of variables, one bit each; -1 if it is empty. */
    public static int latest(int variables, int[] levels) {
        int latest = -1;
        for (int rest = variables; rest != 0; rest &= rest - 1) {
            int variable = Integer.numberOfTrailingZeros(rest);
            latest = latest < 0 || levels[variable] > levels[latest] ? variable : latest;
        }
        return latest;
    }

    /** The binate variable whose cofactors together depend on the fewest variables; -1 if the function is unate. */
    public static int mostBinate(long[] table, int variables) {
        int best = -1;
        int fewest = Integer.MAX_VALUE;
        for (int variable = 0; variable < variables; variable++) {
            long[] low = Table.cofactor(table, variable, false);
            long[] high = Table.cofactor(table, variable, true);
            if (!Table.implies(low, high) && !Table.implies(high, low)) {
                int count = Integer.bitCount(Table.support(low, variables))
                        + (Arrays.equals(high, Table.not(low)) ? 0 : Integer.bitCount(Table.support(high, variables)));
                if (count < fewest) {
                    fewest = count;
                    best = variable;
                }
            }
        }
        return best;
    }

    private @Nullable Aig compose(Chart chart, int[] levels) {
        AigBuilder builder = new AigBuilder(levels.length);
        int[] outerInputs = builder.inputs();
        int[] outerLevels = levels.clone();
        for (int i = 0; i < chart.innerCount(); i++) {
            long[] function = chart.inner(i);
            Aig inner = part(function, function, levels);
            if (inner == null) {
                return null;
            }
            outerInputs[chart.standIn(i)] = builder.copy(inner, builder.inputs())[0];
            outerLevels[chart.standIn(i)] = Levels.depth(inner, Levels.arrival(inner, levels));
        }
        Aig outer = part(chart.outer(false), chart.outer(true), outerLevels);
        if (outer == null) {
            return null;
        }
        builder.addOutput(builder.copy(outer, outerInputs)[0]);
        return builder.build();
    }

    /** Factoring, or where that reads some variable twice, further simple decomposition if it is smaller. */
    private @Nullable Aig part(long[] on, long[] onOrDc, int[] levels) {
        Aig factored = factorizer.factor(on, onOrDc, levels);
        if (factored != null && factored.gateCount() < Integer.bitCount(Table.support(on, levels.length))) {
            return factored;
        }
        return smaller(factored, ashenhurst(on, levels));
    }

    private static @Nullable Aig smaller(@Nullable Aig first, @Nullable Aig second) {
        return first == null || (second != null && second.gateCount() < first.gateCount()) ? second : first;
    }
}
