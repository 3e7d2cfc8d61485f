package org.mosaig.opt.local;

import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;

/**
 * Signals from which a gate might be rebuilt, each with its values under the same patterns: all those of a cut's
 * leaves, or a sample of the circuit's inputs. The rows of values are read where their owner keeps them.
 */
public final class Divisors {
    private final int[] nodes;
    private final int[] levels;
    private final int[] kept;
    private final int[] offsets;
    private long[] values = new long[0];
    private int words;
    private int count;

    public Divisors(int rows) {
        nodes = new int[rows];
        levels = new int[rows];
        kept = new int[rows];
        offsets = new int[rows];
    }

    /** Drops all divisors. The next ones have their rows, of so many words, in this array. */
    public void reset(long[] rows, int rowWords) {
        values = rows;
        words = rowWords;
        count = 0;
    }

    /** Adds a node whose level is fresh and which does not depend on the pivot's gate, with the start of its row. */
    public void add(Pivot pivot, int node, int offset) {
        offsets[count] = offset;
        nodes[count] = node;
        levels[count] = pivot.aig().levels().arrival(node);
        kept[count] = pivot.mffc().keptBy(node);
        count++;
    }

    public int count() {
        return count;
    }

    public int words() {
        return words;
    }

    /** The array that holds the rows. */
    public long[] values() {
        return values;
    }

    /** Where a divisor's row starts among the values. */
    public int offset(int divisor) {
        return offsets[divisor];
    }

    /** One word of a literal whose node is the number of a divisor. */
    public long value(int literal, int word) {
        return values[offsets[Literal.node(literal)] + word] ^ Literal.mask(literal);
    }

    /** The first place, from some place on, of a literal in a list that is 1 under all of some patterns; or the list's size. */
    public int nextCovering(IntList literals, int from, int word, long patterns) {
        long[] rows = values;
        int[] starts = offsets;
        int place = from;
        for (int size = literals.size(); place < size; place++) {
            int literal = literals.get(place);
            if ((patterns & ~(rows[starts[Literal.node(literal)] + word] ^ Literal.mask(literal))) == 0) {
                break;
            }
        }
        return place;
    }

    /** For each divisor, its {@link #offset}. */
    public int[] offsets() {
        return offsets;
    }

    public int node(int divisor) {
        return nodes[divisor];
    }

    public int level(int divisor) {
        return levels[divisor];
    }

    /** The members of the MFFC that stay if the divisor is used. */
    public int kept(int divisor) {
        return kept[divisor];
    }
}
