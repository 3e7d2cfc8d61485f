package org.mosaig.io.verilog;

import java.util.function.IntSupplier;
import org.mosaig.util.text.TextSource;

/** Keeps the work on vectors linear in the file: a few characters can declare, repeat or combine any number of bits. */
final class BitBudget {
    /** Sixteen times what the standard asks of a tool. */
    private static final int WIDEST = 1 << 20;

    private static final long ALLOWANCE = 1 << 22;
    private static final int BITS_FOR_EACH_BYTE = 64;

    private final TextSource source;
    private long spent;
    private IntSupplier line;

    BitBudget(TextSource source) {
        this.source = source;
        this.line = source::lineNumber;
    }

    /** Lays faults to the lines of this text from now on. */
    void follow(Lexer lexer) {
        line = lexer::line;
    }

    /** Returns the width of a value that is about to be made, if the limits allow it. */
    int spend(long width) {
        if (width == 0) {
            throw source.error(line.getAsInt(), "a value has no bits");
        }
        if (width > WIDEST) {
            throw source.error(line.getAsInt(), "a vector of " + width + " bits is past the limit of " + WIDEST);
        }
        spent += width;
        if (spent > ALLOWANCE + BITS_FOR_EACH_BYTE * source.offset()) {
            throw source.error(
                    line.getAsInt(),
                    "the vectors are past the limit of " + BITS_FOR_EACH_BYTE + " bits for each byte of text");
        }
        return (int) width;
    }
}
