package org.mosaig.partition;

/** The ties of one vertex, summed for each neighbouring group. It is a small hash table, so each thread can have its own. */
final class Ties {
    /** The golden ratio: odd, with well-spread bits. */
    private static final int MULTIPLIER = 0x9E3779B9;

    private int[] leaders = new int[0];

    /** 0 in a free slot. */
    private float[] sums = new float[0];

    /** The slots that are taken, in the order in which their groups came. */
    private int[] slots = new int[0];

    private int shift;
    private int count;

    /** Starts on a vertex with at most so many neighbours. Every sum of the last one must have been taken. */
    void reserve(int neighbours) {
        count = 0;
        if (neighbours > slots.length) {
            slots = new int[2 * Integer.highestOneBit(neighbours)];
            leaders = new int[2 * slots.length];
            sums = new float[leaders.length];
            shift = Integer.numberOfLeadingZeros(leaders.length - 1);
        }
    }

    /** Adds a tie, which is above 0. */
    void add(int leader, float tie) {
        int slot = (leader * MULTIPLIER) >>> shift;
        while (sums[slot] != 0 && leaders[slot] != leader) {
            slot = (slot + 1) & (sums.length - 1);
        }
        if (sums[slot] == 0) {
            leaders[slot] = leader;
            slots[count++] = slot;
        }
        sums[slot] += tie;
    }

    /** How many groups there are. */
    int count() {
        return count;
    }

    int leader(int index) {
        return leaders[slots[index]];
    }

    /** The sum of a group's ties, which is then forgotten. */
    float take(int index) {
        float sum = sums[slots[index]];
        sums[slots[index]] = 0;
        return sum;
    }
}
