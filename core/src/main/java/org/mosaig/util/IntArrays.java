package org.mosaig.util;

import java.util.SplittableRandom;

/** Gathers, scatters, sums and shuffles arrays of numbers. */
public final class IntArrays {
    private IntArrays() {}

    /** The values at some places. */
    public static int[] select(int[] values, int[] places) {
        int[] selected = new int[places.length];
        for (int i = 0; i < places.length; i++) {
            selected[i] = values[places[i]];
        }
        return selected;
    }

    /** The numbers below a count, in random order. */
    public static int[] shuffled(int count, SplittableRandom random) {
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            int other = random.nextInt(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        return order;
    }

    /** Replaces each count by the sum of those up to it, itself included, and returns the sum of all. */
    public static int accumulate(int[] counts) {
        int sum = 0;
        for (int i = 0; i < counts.length; i++) {
            sum += counts[i];
            counts[i] = sum;
        }
        return sum;
    }

    /** Puts each value at its place in the target. */
    public static void scatter(int[] values, int[] places, int[] target) {
        for (int i = 0; i < places.length; i++) {
            target[places[i]] = values[i];
        }
    }
}
