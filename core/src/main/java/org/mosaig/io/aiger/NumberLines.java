package org.mosaig.io.aiger;

import static org.mosaig.util.text.TextSource.isSpace;

import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** The decimal numbers on AIGER's lines, parsed in place. Blank lines and any spacing are let through. */
final class NumberLines {
    /** Stands for every larger number: far past all limits, and safe to add up. */
    private static final long HUGE = 1L << 56;

    private final TextSource source;
    private int at;
    private boolean untidy;

    NumberLines(TextSource source) {
        this.source = source;
    }

    /** Moves to the next line that is not blank. */
    void next(String expected) {
        do {
            if (!source.nextLine()) {
                throw source.error("the file is truncated: it ends where " + expected + " should follow");
            }
            at = source.lineStart();
        } while (!hasMore());
        untidy |= at > source.lineStart() || isSpace(source.bytes()[source.lineEnd() - 1]);
    }

    boolean hasMore() {
        while (at < source.lineEnd() && isSpace(source.bytes()[at])) {
            untidy |= source.bytes()[at++] == '\t';
        }
        return at < source.lineEnd();
    }

    String word() {
        int start = at;
        while (at < source.lineEnd() && !isSpace(source.bytes()[at])) {
            at++;
        }
        return source.text(start, at);
    }

    long number(String expected) {
        if (!hasMore()) {
            throw unexpected(expected);
        }
        byte[] bytes = source.bytes();
        long number = 0;
        for (int end = source.lineEnd(); at < end && !isSpace(bytes[at]); at++) {
            int digit = bytes[at] - '0';
            if (digit < 0 || digit > 9) {
                throw unexpected(expected);
            }
            number = Math.min(10 * number + digit, HUGE);
        }
        return number;
    }

    /** A literal of a variable that the header allows. */
    int literal(Header header, String expected) {
        hasMore();
        int start = at;
        long literal = number(expected);
        if (literal > 2L * header.maxVariable() + 1) {
            throw source.error("literal " + Utf8.quote(source.text(start, at)) + " is above the header's maximum, "
                    + (2L * header.maxVariable() + 1));
        }
        return (int) literal;
    }

    void end() {
        if (hasMore()) {
            throw source.error("too many numbers in " + line() + "; check the header's counts");
        }
    }

    /** Whether some line had tabs, or spaces at either end, which no program writes. */
    boolean isUntidy() {
        return untidy;
    }

    private BadInputException unexpected(String expected) {
        return source.malformed(source.lineNumber(), "expected " + expected + ", but the line is " + line());
    }

    private String line() {
        return Utf8.quote(source.text(source.lineStart(), source.lineEnd()));
    }
}
