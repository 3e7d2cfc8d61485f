package org.mosaig.opt.resub;

import org.mosaig.logic.aig.Literal;

/**
 * The values of a network's nodes under the same patterns, read where their owner keeps them: in an array for each node,
 * or in one array for all. The mask serves both without a branch.
 */
public record Rows(long[][] arrays, int mask, int[] starts) {
    public static Rows of(long[][] rows) {
        return new Rows(rows, -1, new int[1]);
    }

    static Rows flat(long[] values, int[] starts) {
        return new Rows(new long[][] {values}, 0, starts);
    }

    /** One word of a node's row. */
    long word(int node, int word) {
        return arrays[node & mask][starts[node & ~mask] + word];
    }

    /** One word of a literal's values. */
    long value(int literal, int word) {
        return word(Literal.node(literal), word) ^ Literal.mask(literal);
    }
}
