package org.mosaig.search.initial;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.util.IntList;

/**
 * Finds whole weights and a bias whose sum, divided by a power of two and rounded down, gives each minterm its step. The
 * lowest and the highest step have no end. The steps rise with every variable, so no weight is negative, and only the
 * least and the greatest minterms of each step need checking.
 *
 * <p>It branches on one weight after another, those with few digits first, and the ellipsoid method tells whether the rest
 * can still be chosen.
 */
final class IntegerWeights {
    /** Lets the real solutions fill a volume, and admits no further whole ones. */
    private static final double MARGIN = 0.05;

    /** A weight is sought this near to the ellipsoid's centre. */
    private static final int REACH = 40;

    private static final int CUT_WORK = 800;

    private final int variables;
    private final int[] steps;
    private final SynthesisBudget budget;
    private final IntList least = new IntList();
    private final IntList greatest = new IntList();
    private final double[] lowSums;
    private final double[] highSums;
    private final int lowVariables;
    private int scale;
    private long deadline;
    private int fewestDigits;
    private int @Nullable [] best;

    IntegerWeights(int variables, int[] steps, SynthesisBudget budget) {
        this.variables = variables;
        this.steps = steps;
        this.budget = budget;
        lowVariables = variables / 2;
        lowSums = new double[1 << lowVariables];
        highSums = new double[1 << (variables - lowVariables)];
        for (int minterm = 0; minterm < steps.length; minterm++) {
            if (steps[minterm] > steps[0] && isExtreme(minterm, minterm)) {
                least.add(minterm);
            }
            if (steps[minterm] < steps[steps.length - 1] && isExtreme(minterm, ~minterm)) {
                greatest.add(minterm);
            }
        }
    }

    /** Whether a change of any one of some variables leaves the minterm's step. */
    private boolean isExtreme(int minterm, int changing) {
        for (int rest = changing & (steps.length - 1); rest != 0; rest &= rest - 1) {
            if (steps[minterm ^ Integer.lowestOneBit(rest)] == steps[minterm]) {
                return false;
            }
        }
        return true;
    }

    /** The weights with the fewest digits that some work finds, and then the bias; or null. A step is 2^shift wide. */
    int @Nullable [] find(int shift, long work) {
        scale = 1 << shift;
        deadline = budget.work() + work;
        fewestDigits = Integer.MAX_VALUE;
        best = null;
        Ellipsoid all = new Ellipsoid(variables + 1, 4.0 * variables * scale * steps[steps.length - 1]);
        if (centreOnSolution(all)) {
            branch(all, (1 << variables) - 1, 0);
        }
        return best;
    }

    private void branch(Ellipsoid solutions, int open, int digits) {
        int axis = narrowest(solutions, open);
        double centre = solutions.centre()[axis];
        double extent = Math.min(REACH, solutions.extent(axis));
        int low = (int) Math.ceil(Math.max(open == 0 ? -Double.MAX_VALUE : 0, centre - extent));
        int high = (int) Math.floor(centre + extent);
        for (int value : byDigits(low, high, centre)) {
            int more = open == 0 ? 0 : digits(value);
            int rest = open & ~(1 << axis);
            if (value < low || value > high || digits + more + leastDigits(solutions, rest) >= fewestDigits) {
                continue;
            }
            Ellipsoid slice = solutions.slice(axis, value);
            if (!centreOnSolution(slice)) {
                // The solutions are convex, so there are none beyond this value either.
                low = value < centre ? value + 1 : low;
                high = value < centre ? high : value - 1;
            } else if (open == 0) {
                fewestDigits = digits;
                best = Arrays.stream(slice.centre())
                        .mapToInt(it -> (int) Math.rint(it))
                        .toArray();
            } else {
                branch(slice, rest, digits + more);
            }
        }
    }

    /** A bound on the digits of the open weights. */
    private static int leastDigits(Ellipsoid solutions, int open) {
        int sum = 0;
        for (int rest = open; rest != 0; rest &= rest - 1) {
            int axis = Integer.numberOfTrailingZeros(rest);
            double extent = Math.min(REACH, solutions.extent(axis));
            int fewest = Integer.SIZE;
            for (int value = (int) (solutions.centre()[axis] - extent);
                    value <= solutions.centre()[axis] + extent;
                    value++) {
                fewest = Math.min(fewest, digits(value));
            }
            sum += fewest;
        }
        return sum;
    }

    private static int digits(int weight) {
        return Long.bitCount(AdderTree.signedDigits(Math.abs(weight)));
    }

    private int[] byDigits(int low, int high, double centre) {
        double aim = centre + budget.random().nextDouble() - 0.5;
        return IntStream.rangeClosed(low, high)
                .boxed()
                .sorted(Comparator.comparingInt(IntegerWeights::digits).thenComparingDouble(it -> Math.abs(it - aim)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The open weight that has the least room, and the bias when none is open. */
    private int narrowest(Ellipsoid solutions, int open) {
        int narrowest = variables;
        for (int axis : budget.shuffled(variables)) {
            if ((open >> axis & 1) != 0
                    && (narrowest == variables || solutions.extent(axis) < 0.8 * solutions.extent(narrowest))) {
                narrowest = axis;
            }
        }
        return narrowest;
    }

    /** Cuts until the centre is a solution. False if there is none, or no work is left. */
    private boolean centreOnSolution(Ellipsoid ellipsoid) {
        double[] form = new double[variables + 1];
        while (budget.work() < deadline) {
            budget.charge(CUT_WORK + 2L * (least.size() + greatest.size()));
            double excess = worstInequality(ellipsoid.centre(), form);
            if (excess <= 0 || !ellipsoid.cut(form, excess)) {
                return excess <= 0;
            }
        }
        return false;
    }

    /** Writes the form of the inequality that some weights miss by most, and returns by how much. */
    private double worstInequality(double[] weights, double[] form) {
        fillSums(lowSums, weights, 0, weights[variables]);
        fillSums(highSums, weights, lowVariables, 0);
        double worst = Double.NEGATIVE_INFINITY;
        int terms = 0;
        int sign = 0;
        for (int side = -1; side <= 1; side += 2) {
            IntList minterms = side < 0 ? least : greatest;
            for (int i = 0; i < minterms.size(); i++) {
                int minterm = minterms.get(i);
                double sum = lowSums[minterm & (lowSums.length - 1)] + highSums[minterm >> lowVariables];
                double excess = side * (sum - (steps[minterm] * scale + (side < 0 ? 0 : scale - 1)));
                if (excess > worst) {
                    worst = excess;
                    terms = minterm | 1 << variables;
                    sign = side;
                }
            }
        }
        for (int variable = 0; variable < variables; variable++) {
            if (-weights[variable] > worst) {
                worst = -weights[variable];
                terms = 1 << variable;
                sign = -1;
            }
        }
        for (int i = 0; i < form.length; i++) {
            form[i] = sign * (terms >> i & 1);
        }
        return worst - MARGIN;
    }

    private static void fillSums(double[] sums, double[] weights, int first, double bias) {
        sums[0] = bias;
        for (int set = 1; set < sums.length; set++) {
            sums[set] = sums[set & (set - 1)] + weights[first + Integer.numberOfTrailingZeros(set)];
        }
    }
}
