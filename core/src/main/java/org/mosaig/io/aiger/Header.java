package org.mosaig.io.aiger;

import org.mosaig.logic.aig.Aig;
import org.mosaig.util.text.TextSource;

/** An AIGER file's first line. Its counts are promises: nothing may be allocated on their word. */
record Header(
        boolean binary,
        int maxVariable,
        int inputs,
        int latches,
        int outputs,
        int gates,
        int bad,
        int constraints,
        int justice,
        int fairness) {

    /** The highest variable whose literals fit an int. ASCII files may leave gaps up to it. */
    private static final int HIGHEST_VARIABLE = Integer.MAX_VALUE >> 1;

    static final int FEWEST_COUNTS = 5;
    private static final int MOST_COUNTS = 9;

    static Header read(TextSource source, NumberLines lines) {
        lines.next("the header");
        boolean binary = lines.word().equals("aig");
        long[] counts = new long[MOST_COUNTS];
        for (int i = 0; i < FEWEST_COUNTS || (i < MOST_COUNTS && lines.hasMore()); i++) {
            counts[i] = lines.number("the header's counts M I L O A");
        }
        lines.end();
        long defined = counts[1] + counts[2] + counts[4];
        long roots = counts[2] + counts[3] + counts[5] + counts[6] + counts[7] + counts[8];
        if (defined >= Aig.MAX_NODES || roots >= Aig.MAX_NODES || counts[0] > HIGHEST_VARIABLE) {
            throw source.error("the header's counts are past the limit of " + Aig.MAX_NODES
                    + " gates, inputs and latches, and as many outputs");
        }
        if (binary && counts[0] != defined) {
            throw source.error("the header's maximum variable is " + counts[0] + ", but it counts " + defined
                    + " inputs, latches and gates");
        }
        int[] n = new int[MOST_COUNTS];
        for (int i = 0; i < n.length; i++) {
            n[i] = (int) counts[i];
        }
        return new Header(binary, n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7], n[8]);
    }

    /** The inputs of the logic. */
    int sources() {
        return inputs + latches;
    }
}
