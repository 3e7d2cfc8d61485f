package org.mosaig.io.table;

import java.util.BitSet;
import org.mosaig.io.wiring.LookUpTable;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.network.design.Circuit;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/**
 * Reads the truth tables of the IWLS contests: a line of 2^n binary digits for each output, the last minterm first, with
 * input 0 as a minterm's lowest bit. The outputs become one decision diagram of multiplexers.
 */
public final class TruthReader {
    /** A random table of this size has about 200,000 gates. */
    private static final int MOST_INPUTS = 20;

    private TruthReader() {}

    /** Reads a source whose next line is a table. */
    public static Circuit read(TextSource source) {
        String digits = next(source);
        int length = digits.length();
        if (length > 1 << MOST_INPUTS) {
            throw source.error(
                    "a truth table of " + length + " digits is past the limit of " + MOST_INPUTS + " inputs");
        }
        if (Integer.bitCount(length) != 1) {
            throw source.malformed(
                    source.lineNumber(),
                    "a truth table has 2, 4, 8, 16 or another power of two of digits, but this line has " + length);
        }
        AigBuilder builder = new AigBuilder(Integer.numberOfTrailingZeros(length));
        for (; !digits.isEmpty(); digits = next(source)) {
            BitSet ones = ones(digits, source);
            if (digits.length() != length) {
                throw source.malformed(
                        source.lineNumber(),
                        "this truth table has " + digits.length() + " digits, but the first has " + length);
            }
            builder.addOutput(LookUpTable.multiplexers(builder, ones, builder.inputs()));
        }
        return Circuit.of(builder.build());
    }

    private static BitSet ones(String digits, TextSource source) {
        BitSet ones = new BitSet();
        for (int at = 0; at < digits.length(); at++) {
            if (digits.charAt(at) != '0' && digits.charAt(at) != '1') {
                throw source.error("a truth table has only the digits 0 and 1, but column " + (at + 1) + " is "
                        + Utf8.quote(digits.substring(at, at + 1)));
            }
            ones.set(digits.length() - 1 - at, digits.charAt(at) == '1');
        }
        return ones;
    }

    /** The next line that has more than spaces and a comment; empty at the end. */
    static String next(TextSource source) {
        for (String line = source.readLine(); line != null; line = source.readLine()) {
            int comment = line.indexOf('#');
            String text = (comment < 0 ? line : line.substring(0, comment))
                    .replace(Utf8.NO_BREAK_SPACE, ' ')
                    .strip();
            if (!text.isEmpty()) {
                return text;
            }
        }
        return "";
    }
}
