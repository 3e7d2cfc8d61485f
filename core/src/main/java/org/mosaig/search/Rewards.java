package org.mosaig.search;

import java.io.Serializable;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * What each of some options has gained and cost, from which those that have paid get more turns.
 *
 * @param gains in any one unit
 * @param costs in any one unit
 */
public record Rewards(double[] gains, double[] costs) implements Serializable {
    /**
     * The tuned constants of this algorithm.
     *
     * @param memory what a round leaves of the past. Early gains are large and say little about late ones.
     * @param priorCostShare each option is credited with this share of all costs at the average yield, so a little luck
     *     decides nothing
     * @param leastTurnShare an option that never pays keeps this part of its usual turns: times change
     */
    private record Tuning(double memory, double priorCostShare, double leastTurnShare) {}

    private static final Tuning TUNING =
            new Tuning(/* memory= */ 0.7, /* priorCostShare= */ 0.03, /* leastTurnShare= */ 0.15);

    public static Rewards none(int options) {
        return new Rewards(new double[options], new double[options]);
    }

    /** Reads what {@link #toInts} wrote. */
    public static Rewards fromInts(int[] ints) {
        Rewards rewards = none(ints.length / 2);
        Arrays.setAll(rewards.gains, i -> Float.intBitsToFloat(ints[2 * i]));
        Arrays.setAll(rewards.costs, i -> Float.intBitsToFloat(ints[2 * i + 1]));
        return rewards;
    }

    /** Two numbers for each option. */
    public int[] toInts() {
        int[] ints = new int[2 * gains.length];
        Arrays.setAll(ints, i -> Float.floatToIntBits((float) (i % 2 == 0 ? gains : costs)[i / 2]));
        return ints;
    }

    public Rewards plus(int option, double gain, double cost) {
        Rewards sum = new Rewards(gains.clone(), costs.clone());
        sum.gains[option] += gain;
        sum.costs[option] += cost;
        return sum;
    }

    public Rewards plus(Rewards other) {
        return blend(1, other);
    }

    /** What all options have cost. */
    public double cost() {
        return sum(costs);
    }

    /** The rewards after one more round. */
    public Rewards followedBy(Rewards round) {
        return blend(TUNING.memory(), round);
    }

    /**
     * Draws an option.
     *
     * @param usual how often each would be drawn if all paid alike; zero rules one out, and not all are zero
     */
    public int draw(double[] usual, SplittableRandom random) {
        double allGains = sum(gains);
        double allCosts = sum(costs);
        int drawn = 0;
        double total = 0;
        for (int i = 0; i < usual.length; i++) {
            double yield = allGains == 0
                    ? 1
                    : (gains[i] / allGains + TUNING.priorCostShare()) / (costs[i] / allCosts + TUNING.priorCostShare());
            double weight = usual[i] * (TUNING.leastTurnShare() + yield * yield);
            total += weight;
            drawn = random.nextDouble() * total < weight ? i : drawn;
        }
        return drawn;
    }

    private Rewards blend(double kept, Rewards other) {
        Rewards sum = none(gains.length);
        Arrays.setAll(sum.gains, i -> kept * gains[i] + other.gains[i]);
        Arrays.setAll(sum.costs, i -> kept * costs[i] + other.costs[i]);
        return sum;
    }

    /** Not a stream's sum, whose rounding may differ between the JVMs of one cluster. */
    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
