package org.mosaig.io.wiring;

import java.util.Arrays;
import java.util.BitSet;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Gates;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.sop.Factorizer;
import org.mosaig.logic.truth.Table;

/** Turns a truth table into gates. */
public final class LookUpTable {
    /** Each further input doubles the work of factoring, and seldom leaves few cubes. */
    static final int MOST_FACTORED_INPUTS = 10;

    static final int MOST_FACTORED_CUBES = 128;

    private final Factorizer factorizer = new Factorizer(MOST_FACTORED_CUBES);

    /** The output of a table, factored if it is small. Bit m of {@code ones} is its value for minterm m. */
    public int apply(Gates gates, BitSet ones, int[] inputs) {
        if (inputs.length <= MOST_FACTORED_INPUTS) {
            long[] table = new long[Table.words(inputs.length)];
            // A table of few inputs repeats itself to fill a word.
            for (int bit = 0; bit < table.length * Long.SIZE; bit++) {
                table[bit / Long.SIZE] |= (ones.get(bit % (1 << inputs.length)) ? 1L : 0L) << (bit % Long.SIZE);
            }
            Aig factored = factorizer.factor(table, table, inputs.length);
            if (factored != null) {
                return gates.copy(factored, inputs)[0];
            }
        }
        return multiplexers(gates, ones, inputs);
    }

    /**
     * The table as a tree of multiplexers, with input 0 at the leaves. Complements are moved towards the root, so in a
     * hashed graph the tree becomes a reduced decision diagram. Linear in the table.
     */
    public static int multiplexers(Gates gates, BitSet ones, int[] inputs) {
        int[] level = new int[1 << inputs.length];
        Arrays.setAll(level, minterm -> ones.get(minterm) ? Literal.TRUE : Literal.FALSE);
        for (int input = 0; input < inputs.length; input++) {
            for (int i = 0; i < level.length >> (input + 1); i++) {
                boolean flip = Literal.isComplemented(level[2 * i]);
                int low = Literal.notIf(level[2 * i], flip);
                int high = Literal.notIf(level[2 * i + 1], flip);
                level[i] = Literal.notIf(select(gates, inputs[input], high, low), flip);
            }
        }
        return level[0];
    }

    private static int select(Gates gates, int input, int high, int low) {
        if (high == low) {
            return low;
        }
        return high == Literal.TRUE ? gates.or(input, low) : gates.mux(input, high, low);
    }
}
