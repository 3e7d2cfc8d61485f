package org.mosaig.proof.sim;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.truth.Table;
import org.mosaig.logic.truth.Word;
import org.mosaig.util.IntArrays;

/** Every pattern of the inputs that a graph reads, in blocks. The other inputs stay false. */
public final class AllPatterns {
    private static final int UNREAD = -1;

    private final int[] variables;
    private final int variableCount;

    public AllPatterns(Aig aig) {
        int[] references = aig.referenceCounts();
        variables = new int[aig.inputCount()];
        int count = 0;
        for (int input = 0; input < variables.length; input++) {
            variables[input] = references[input + 1] > 0 ? count++ : UNREAD;
        }
        variableCount = count;
    }

    /** For each of few inputs, its values in so many words of distinct minterms, in an order that makes any word a fair sample. */
    public static long[][] shuffled(int inputs, int words, SplittableRandom random) {
        int[] order = IntArrays.shuffled(1 << Math.max(Word.VARIABLES, inputs), random);
        long[][] rows = new long[inputs][words];
        for (int input = 0; input < inputs; input++) {
            for (int i = 0; i < words * Long.SIZE; i++) {
                rows[input][i / Long.SIZE] |= (long) (order[i] >> input & 1) << i;
            }
        }
        return rows;
    }

    /** The number of words that hold them all, which may well be infinite. */
    public double words() {
        return Math.scalb(1.0, Math.max(0, variableCount - Word.VARIABLES));
    }

    /** The patterns from that word on. Past the last word they start again. */
    public Patterns from(int firstWord) {
        return (input, row) -> {
            int variable = variables[input];
            Arrays.setAll(row, word -> variable == UNREAD ? 0 : Table.variableWord(variable, firstWord + word));
        };
    }
}
