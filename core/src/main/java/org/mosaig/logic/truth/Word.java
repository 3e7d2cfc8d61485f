package org.mosaig.logic.truth;

/**
 * Truth tables of up to six variables, each in one {@code long}. Bit {@code m} is the value where variable {@code v}
 * is bit {@code v} of {@code m}. A function of fewer variables repeats to fill the word.
 */
public final class Word {
    public static final int VARIABLES = 6;

    private static final long[] PROJECTIONS = {
        0xAAAAAAAAAAAAAAAAL, 0xCCCCCCCCCCCCCCCCL, 0xF0F0F0F0F0F0F0F0L,
        0xFF00FF00FF00FF00L, 0xFFFF0000FFFF0000L, 0xFFFFFFFF00000000L,
    };

    private Word() {}

    public static long variable(int variable) {
        return PROJECTIONS[variable];
    }

    /** The function with the variable fixed at 0. */
    public static long cofactor0(long table, int variable) {
        long half = table & ~PROJECTIONS[variable];
        return half | half << (1 << variable);
    }

    /** The function with the variable fixed at 1. */
    public static long cofactor1(long table, int variable) {
        long half = table & PROJECTIONS[variable];
        return half | half >>> (1 << variable);
    }

    public static long majority(long a, long b, long c) {
        return (a & b) | (c & (a | b));
    }

    public static boolean dependsOn(long table, int variable) {
        return ((table >>> (1 << variable) ^ table) & ~PROJECTIONS[variable]) != 0;
    }

    /** The function with the variable complemented. */
    public static long flip(long table, int variable) {
        long ones = PROJECTIONS[variable];
        int shift = 1 << variable;
        return (table & ones) >>> shift | (table & ~ones) << shift;
    }

    /** The function with two variables exchanged; {@code low} is at most {@code high}. */
    public static long swap(long table, int low, int high) {
        int shift = (1 << high) - (1 << low);
        long moved = (table >>> shift ^ table) & PROJECTIONS[low] & ~PROJECTIONS[high];
        return table ^ moved ^ moved << shift;
    }
}
