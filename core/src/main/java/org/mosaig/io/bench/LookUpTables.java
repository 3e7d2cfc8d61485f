package org.mosaig.io.bench;

import java.math.BigInteger;
import java.util.Arrays;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Gates;
import org.mosaig.logic.sop.Factorizer;
import org.mosaig.logic.truth.Table;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** Turns the truth table of a line such as {@code y = LUT 0x8 (a, b)} into gates. The first input varies fastest. */
final class LookUpTables {
    /** Factoring is quadratic in the cubes; a table with more is split on its last input. Six inputs never have more. */
    private static final int MOST_CUBES = 64;

    private final Factorizer factorizer = new Factorizer(MOST_CUBES);

    /** @param hex the table in capitals, with its 0X */
    int build(String hex, int[] inputs, Gates gates, TextSource source) {
        if (inputs.length > Table.MAX_VARIABLES) {
            throw source.error("the LUT is past the limit of " + Table.MAX_VARIABLES + " inputs");
        }
        int rows = 1 << inputs.length;
        boolean isNumber = hex.startsWith("0X")
                && hex.length() > 2
                && hex.length() <= 2 + Math.max(rows, Long.SIZE) / 4
                && hex.chars().skip(2).allMatch(c -> "0123456789ABCDEF".indexOf(c) >= 0);
        if (!isNumber || new BigInteger(hex.substring(2), 16).bitLength() > rows) {
            throw source.error("expected a table of " + rows + " bits, such as 0x8, but found " + Utf8.quote(hex));
        }
        BigInteger bits = new BigInteger(hex.substring(2), 16);
        long[] table = new long[Table.words(inputs.length)];
        for (int row = 0; row < Long.SIZE * table.length; row++) {
            table[row / Long.SIZE] |= bits.testBit(row % rows) ? 1L << (row % Long.SIZE) : 0;
        }
        return build(table, inputs, gates);
    }

    private int build(long[] table, int[] inputs, Gates gates) {
        Aig factored = factorizer.factor(table, table, inputs.length);
        if (factored != null) {
            return gates.copy(factored, inputs)[0];
        }
        int[] others = Arrays.copyOf(inputs, inputs.length - 1);
        int ifFalse = build(Arrays.copyOf(table, table.length / 2), others, gates);
        int ifTrue = build(Arrays.copyOfRange(table, table.length / 2, table.length), others, gates);
        return gates.mux(inputs[others.length], ifTrue, ifFalse);
    }
}
