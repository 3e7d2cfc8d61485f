package org.mosaig.logic.aig;

/** A literal is a node, possibly complemented, packed as in AIGER: twice the node, plus one if complemented. */
public final class Literal {
    public static final int FALSE = 0;
    public static final int TRUE = 1;

    /** Stands where there is no literal. */
    public static final int NONE = -1;

    private Literal() {}

    public static int of(int node) {
        return node << 1;
    }

    public static int of(int node, boolean complemented) {
        return node << 1 | (complemented ? 1 : 0);
    }

    public static int node(int literal) {
        return literal >> 1;
    }

    public static boolean isComplemented(int literal) {
        return (literal & 1) != 0;
    }

    public static boolean isConstant(int literal) {
        return literal >> 1 == 0;
    }

    public static int not(int literal) {
        return literal ^ 1;
    }

    public static int notIf(int literal, boolean complement) {
        return complement ? literal ^ 1 : literal;
    }

    /** All ones if the literal is complemented, else zero: XOR turns the node's values into the literal's. */
    public static long mask(int literal) {
        return -(literal & 1);
    }

    /** What {@code literal} becomes when its node is replaced by {@code image}. */
    public static int substitute(int literal, int image) {
        return image ^ (literal & 1);
    }

    /** What {@code literal} becomes when every node is replaced by its literal in {@code images}. */
    public static int map(int[] images, int literal) {
        return images[literal >> 1] ^ (literal & 1);
    }

    /** The AND of two literals if it needs no gate (a constant, equal or opposite operands), else {@link #NONE}. */
    public static int trivialAnd(int a, int b) {
        if (node(a) == node(b)) {
            return a == b ? a : FALSE;
        }
        int low = Math.min(a, b);
        if (low > TRUE) {
            return NONE;
        }
        return low == FALSE ? FALSE : Math.max(a, b);
    }

    /** {@link #map} for each of some literals. */
    public static int[] mapAll(int[] images, int[] literals) {
        int[] mapped = new int[literals.length];
        for (int i = 0; i < mapped.length; i++) {
            mapped[i] = map(images, literals[i]);
        }
        return mapped;
    }
}
