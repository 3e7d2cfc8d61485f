package org.mosaig.library.read;

import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** The words, strings and punctuation of a Liberty file. A token is text only when asked, so skipping is quick. */
final class LibertyTokens {
    static final int END = -1;

    /** The kind of a word or a string; punctuation is its own character. */
    static final int WORD = 0;

    private final TextSource source;
    private final StringBuilder earlierLines = new StringBuilder();
    private byte[] bytes = {};
    private int at;
    private int end;
    private int start;
    private int stop;
    private int kind;
    private int line = 1;
    private boolean startsLine;
    private String cell = "";

    LibertyTokens(TextSource source) {
        this.source = source;
        advance();
    }

    TextSource source() {
        return source;
    }

    int kind() {
        return kind;
    }

    int line() {
        return line;
    }

    /** Whether a line ended between the last token and this one. */
    boolean startsLine() {
        return startsLine;
    }

    String text() {
        String last = source.text(start, stop);
        return earlierLines.isEmpty() ? last : earlierLines + last;
    }

    /** Consumes the token if it is of that kind. */
    boolean take(int wanted) {
        boolean found = kind == wanted;
        if (found) {
            advance();
        }
        return found;
    }

    /** Names the cell that errors are in from now on; the empty name is none. */
    void enterCell(String name) {
        cell = name;
    }

    BadInputException error(int where, String cause) {
        return source.error(where, cell.isEmpty() ? cause : "cell " + Utf8.quote(cell) + ": " + cause);
    }

    BadInputException unexpected(String expected) {
        if (kind == END) {
            return error(line, "the file ends where " + expected + " should be; it may be truncated");
        }
        return error(line, "expected " + expected + ", not " + Utf8.quote(text()));
    }

    void advance() {
        startsLine = false;
        earlierLines.setLength(0);
        if (!skipBlanks()) {
            kind = END;
            return;
        }
        line = source.lineNumber();
        start = at;
        int first = bytes[at++];
        kind = isPunctuation(first) ? first : WORD;
        if (first == '"') {
            readString();
            return;
        }
        while (kind == WORD && at < end && isWordPart(at)) {
            at++;
        }
        stop = at;
    }

    private boolean isWordPart(int index) {
        int c = bytes[index] & 0xFF;
        if (c == ':') {
            // The colon of a range, as in D[3:0].
            return Character.isDigit(bytes[index - 1]) && index + 1 < end && Character.isDigit(bytes[index + 1]);
        }
        boolean startsBlank = startsWith(index, '/', '*') || startsWith(index, 0xC2, Utf8.NO_BREAK_SPACE);
        return c > ' ' && !isPunctuation(c) && c != '"' && c != '\\' && !startsBlank;
    }

    private static boolean isPunctuation(int c) {
        return c == '(' || c == ')' || c == '{' || c == '}' || c == ':' || c == ';' || c == ',';
    }

    private void readString() {
        start = at;
        while (true) {
            while (at < end && bytes[at] != '"') {
                at += startsWith(at, '\\', '"') ? 2 : 1;
            }
            if (at < end) {
                stop = at++;
                return;
            }
            String part = source.text(start, end).stripTrailing();
            earlierLines.append(part, 0, part.length() - (part.endsWith("\\") ? 1 : 0));
            if (earlierLines.length() > TextSource.LONGEST_LINE || !nextLine()) {
                throw error(line, "the string that starts here never ends; the file may be truncated");
            }
            start = at;
        }
    }

    private boolean skipBlanks() {
        boolean continued = false;
        while (true) {
            if (at == end || startsWith(at, '/', '/')) {
                startsLine |= !continued;
                continued = false;
                if (!nextLine()) {
                    return false;
                }
            } else if ((bytes[at] & 0xFF) <= ' ' || bytes[at] == '\\') {
                continued |= bytes[at++] == '\\';
            } else if (startsWith(at, 0xC2, Utf8.NO_BREAK_SPACE)) {
                at += 2;
            } else if (startsWith(at, '/', '*')) {
                skipComment();
            } else {
                return true;
            }
        }
    }

    private void skipComment() {
        int opened = source.lineNumber();
        at += 2;
        while (!startsWith(at, '*', '/')) {
            if (at < end) {
                at++;
            } else if (nextLine()) {
                startsLine = true;
            } else {
                throw error(opened, "the comment that starts here never ends; the file may be truncated");
            }
        }
        at += 2;
    }

    private boolean startsWith(int index, int first, int second) {
        return index + 1 < end && bytes[index] == (byte) first && bytes[index + 1] == (byte) second;
    }

    private boolean nextLine() {
        boolean more = source.nextLine();
        bytes = source.bytes();
        at = more ? source.lineStart() : 0;
        end = more ? source.lineEnd() : 0;
        return more;
    }
}
