package org.mosaig.map.cell.size;

import org.mosaig.util.IntList;

/**
 * Truth tables of one word, laid out so that those which agree with an incompletely specified function are found 64 at
 * a time: for each minterm there is a set, with a bit for each table that is 1 there.
 */
final class FunctionIndex {
    private final long[] functions;

    /** For each group of 64 tables, a word for each minterm. */
    private final long[] columns;

    FunctionIndex(long[] functions) {
        this.functions = functions;
        columns = new long[(functions.length + Long.SIZE - 1) / Long.SIZE * Long.SIZE];
        for (int i = 0; i < functions.length; i++) {
            int group = i - i % Long.SIZE;
            for (long rest = functions[i]; rest != 0; rest &= rest - 1) {
                columns[group + Long.numberOfTrailingZeros(rest)] |= 1L << i;
            }
        }
    }

    long function(int position) {
        return functions[position];
    }

    /** The positions of the first tables that equal {@code ones} or its complement wherever {@code care} has a 1. */
    IntList agreeing(long ones, long care, int most) {
        IntList found = new IntList();
        for (int group = 0; group < functions.length && found.size() < most; group += Long.SIZE) {
            long same = -1L >>> Math.max(0, group + Long.SIZE - functions.length);
            long opposite = same;
            for (long rest = care; rest != 0 && (same | opposite) != 0; rest &= rest - 1) {
                int minterm = Long.numberOfTrailingZeros(rest);
                long differing = columns[group + minterm] ^ -((ones >>> minterm) & 1);
                same &= ~differing;
                opposite &= differing;
            }
            for (long rest = same | opposite; rest != 0 && found.size() < most; rest &= rest - 1) {
                found.add(group + Long.numberOfTrailingZeros(rest));
            }
        }
        return found;
    }
}
