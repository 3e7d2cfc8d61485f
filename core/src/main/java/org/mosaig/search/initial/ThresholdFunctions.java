package org.mosaig.search.initial;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;

/**
 * Builds a threshold function, or one with several evenly spaced thresholds such as a quantised weighted sum, from adders:
 * the outputs are a function of the sum's highest bits.
 */
final class ThresholdFunctions {
    private static final int MOST_OUTPUTS = 8;
    private static final int MOST_SHIFT = 12;

    /** Weights that are finer than they must be can have fewer digits. */
    private static final int EXTRA_SHIFTS = 2;

    private ThresholdFunctions() {}

    /** The graph, or null if the function is of another kind. */
    static @Nullable Aig of(Specification function, SynthesisBudget budget) {
        int[] steps = function.outputs().length <= MOST_OUTPUTS ? steps(function, budget) : null;
        if (steps == null) {
            return null;
        }
        int falling = falling(steps);
        int[] rising = new int[steps.length];
        Arrays.setAll(rising, minterm -> steps[minterm ^ falling] - steps[falling]);
        IntegerWeights search = new IntegerWeights(function.variables(), rising, budget);
        Aig best = null;
        int lastShift = MOST_SHIFT;
        for (int shift = 0; shift <= lastShift; shift++) {
            int[] weights = search.find(shift, budget.workLeft() / 3);
            Aig aig = weights == null ? null : build(function, falling, weights, shift, budget);
            if (aig != null) {
                lastShift = Math.min(lastShift, shift + EXTRA_SHIFTS);
                best = best == null || aig.gateCount() < best.gateCount() ? aig : best;
            }
        }
        return best;
    }

    /** For each minterm, the outputs as a number that is monotone in every variable; null if no order of them gives one. */
    private static int @Nullable [] steps(Specification function, SynthesisBudget budget) {
        int[] steps = new int[function.minterms()];
        int outputs = function.outputs().length;
        int used = 0;
        for (int place = 0; place < outputs; place++) {
            int[] higher = steps;
            for (int choice : budget.shuffled(2 * outputs)) {
                if ((used >> (choice / 2) & 1) == 0) {
                    int[] longer = new int[higher.length];
                    Arrays.setAll(
                            longer, minterm -> 2 * higher[minterm] + (function.bit(choice / 2, minterm) ^ choice % 2));
                    budget.charge(4L * longer.length);
                    if (falling(longer) >= 0) {
                        used |= 1 << (choice / 2);
                        steps = longer;
                        break;
                    }
                }
            }
            if (Integer.bitCount(used) == place) {
                return null;
            }
        }
        return steps;
    }

    /** The variables with which some numbers fall, one bit each; -1 if they both rise and fall with one. */
    private static int falling(int[] steps) {
        int falling = 0;
        int rising = 0;
        for (int minterm = 0; minterm < steps.length && (falling & rising) == 0; minterm++) {
            for (int rest = minterm; rest != 0; rest &= rest - 1) {
                int bit = Integer.lowestOneBit(rest);
                falling |= steps[minterm] < steps[minterm - bit] ? bit : 0;
                rising |= steps[minterm] > steps[minterm - bit] ? bit : 0;
            }
        }
        return (falling & rising) == 0 ? falling : -1;
    }

    private static @Nullable Aig build(
            Specification function, int falling, int[] weights, int shift, SynthesisBudget budget) {
        int variables = function.variables();
        int[] sums = new int[function.minterms()];
        sums[0] = weights[variables];
        for (int set = 1; set < sums.length; set++) {
            sums[set] = sums[set & (set - 1)] + weights[Integer.numberOfTrailingZeros(set)];
        }
        int range = (sums[sums.length - 1] >> shift) - (sums[0] >> shift);
        int bits = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(range));
        if (bits > variables) {
            return null;
        }
        Specification ofQuotient = Specification.blank(bits, function.outputs().length);
        for (int set = 0; set < sums.length; set++) {
            int quotient = sums[set] >> shift & ((1 << bits) - 1);
            if (!ofQuotient.matters(quotient)) {
                ofQuotient.copyRow(quotient, function, set ^ falling, true);
            }
        }
        Aig outer = BiDecomposition.of(ofQuotient, budget);
        if (outer == null) {
            return null;
        }
        AigBuilder builder = new AigBuilder(variables);
        AdderTree tree = new AdderTree(builder, shift + bits);
        tree.add(Literal.TRUE, weights[variables]);
        for (int variable = 0; variable < variables; variable++) {
            tree.add(Literal.notIf(Aig.input(variable), (falling >> variable & 1) != 0), weights[variable]);
        }
        int[] quotient = Arrays.copyOfRange(tree.sum(budget), shift, shift + bits);
        Arrays.stream(builder.copy(outer, quotient)).forEach(builder::addOutput);
        return builder.build();
    }
}
