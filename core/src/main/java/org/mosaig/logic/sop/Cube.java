package org.mosaig.logic.sop;

import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;

/**
 * A product of literals as a set in a {@code long}: bit {@code 2v} is variable {@code v}, and the next bit is its
 * complement. A single literal is the cube of one bit.
 */
public final class Cube {
    public static final int MAX_VARIABLES = 32;

    /** The product of no literals: constant true. */
    public static final long ONE = 0;

    private static final long POSITIVE = 0x5555555555555555L;

    private Cube() {}

    public static long literal(int variable, boolean complemented) {
        return 1L << Literal.of(variable, complemented);
    }

    /** How many literals the cube has. */
    public static int size(long cube) {
        return Long.bitCount(cube);
    }

    public static long first(long cube) {
        return Long.lowestOneBit(cube);
    }

    /** The cube without its first literal. */
    public static long rest(long cube) {
        return cube & (cube - 1);
    }

    /** The variable of the cube's first literal. */
    public static int firstVariable(long cube) {
        return Literal.node(Long.numberOfTrailingZeros(cube));
    }

    /** The cube's first literal, as a literal of a graph whose inputs are the variables. */
    public static int firstInput(long cube) {
        return Aig.input(0) + Long.numberOfTrailingZeros(cube);
    }

    /** Whether every literal of {@code divisor} is in {@code cube}. */
    public static boolean divides(long divisor, long cube) {
        return (divisor & ~cube) == 0;
    }

    /** Each literal complemented. */
    public static long opposite(long cube) {
        return (cube & POSITIVE) << 1 | (cube >>> 1 & POSITIVE);
    }
}
