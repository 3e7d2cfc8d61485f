package org.mosaig.proof.sim;

/** A block of input patterns, 64 to a word: bit {@code b} of word {@code w} belongs to pattern {@code 64 w + b}. */
@FunctionalInterface
public interface Patterns {
    /** Writes the values of the input at a position, counted from 0, into every word of the row. Repeatable. */
    void fill(int input, long[] row);

    /** The values of all inputs in one pattern. */
    default boolean[] pattern(int index, int inputCount) {
        boolean[] values = new boolean[inputCount];
        long[] row = new long[index / Long.SIZE + 1];
        for (int input = 0; input < inputCount; input++) {
            fill(input, row);
            values[input] = bit(row, index);
        }
        return values;
    }

    /** One pattern's value in a row. */
    static boolean bit(long[] row, int index) {
        return (row[index / Long.SIZE] >>> index & 1) != 0;
    }
}
