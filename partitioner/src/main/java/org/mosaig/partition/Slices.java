package org.mosaig.partition;

import java.util.Arrays;

/**
 * Lists that lie one after the other in an array, cut into ranges with about equal numbers of items. Each range is a piece
 * of a fork.
 *
 * @param bounds the first list of each range, and then the number of lists
 */
record Slices(int[] bounds) {
    /** Fewer items would not repay a piece. */
    private static final int LEAST_ITEMS = 8192;

    /** Enough for a driver's cores. What reaches from one range into another costs serial work. */
    static final int MOST = 32;

    /**
     * At least one range, and at most so many.
     *
     * @param starts where each list starts, and then where the last one ends
     */
    static Slices of(int[] starts, int most) {
        int lists = starts.length - 1;
        int count = Math.max(1, Math.min(most, starts[lists] / LEAST_ITEMS));
        int[] bounds = new int[count + 1];
        for (int slice = 1; slice < count; slice++) {
            int found = Arrays.binarySearch(starts, (int) ((long) starts[lists] * slice / count));
            bounds[slice] = found < 0 ? ~found : found;
        }
        bounds[count] = lists;
        return new Slices(bounds);
    }

    int count() {
        return bounds.length - 1;
    }

    int from(int slice) {
        return bounds[slice];
    }

    int to(int slice) {
        return bounds[slice + 1];
    }
}
