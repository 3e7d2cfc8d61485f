package org.mosaig.io.verilog;

import java.util.Iterator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** A place in Verilog text, which can skip what lies between tokens: spaces, comments, attributes and directives. */
final class Cursor {
    /** The strings of an attribute that count as 0. Any other is dropped. */
    private static final List<String> NO = List.of("\"false\"", "\"no\"", "\"0\"");

    private final TextSource source;
    private final Preprocessor preprocessor;
    private final StringBuilder attributes = new StringBuilder();

    /** The lines that are read in place of the source's, or null. */
    private final @Nullable Iterator<String> replay;

    private int replayedLine;
    private String line = "";
    private int at;
    private boolean markedAsImplicitClock;
    private boolean lenient;

    Cursor(TextSource source) {
        this(source, null, 0);
    }

    /** Reads {@code text}, unless it is null, as if it stood in the source from that line on. */
    Cursor(TextSource source, @Nullable String text, int firstLine) {
        this.source = source;
        this.preprocessor = new Preprocessor(source);
        this.replay =
                text == null ? null : Pattern.compile("\n").splitAsStream(text).iterator();
        this.replayedLine = firstLine - 1;
    }

    /** While it is lenient, a directive that cannot be obeyed is skipped: the text around it is not needed. */
    void setLenient(boolean isLenient) {
        lenient = isLenient;
    }

    int lineNumber() {
        return replay == null ? source.lineNumber() : replayedLine;
    }

    /** The character so far ahead on this line, or -1. */
    int peek(int ahead) {
        return at + ahead < line.length() ? line.charAt(at + ahead) : -1;
    }

    /** The next character on this line that is no space, or -1. */
    int peekPastSpaces() {
        int ahead = 0;
        while (isSpace(peek(ahead))) {
            ahead++;
        }
        return peek(ahead);
    }

    boolean isAt(String text) {
        return line.startsWith(text, at);
    }

    String take(int length) {
        at += length;
        return line.substring(at - length, at);
    }

    String takeWhile(IntPredicate belongs) {
        int length = 0;
        while (at + length < line.length() && belongs.test(line.charAt(at + length))) {
            length++;
        }
        return take(length);
    }

    /** The string that starts here with its quotes, or just the first quote if no second one is on the line. */
    String takeString() {
        int length = 1;
        while (peek(length) >= 0 && peek(length) != '"') {
            length += peek(length) == '\\' ? 2 : 1;
        }
        return take(peek(length) == '"' ? length + 1 : 1);
    }

    /** The attributes that {@link #skipToToken} passed last. */
    Attributes attributes() {
        return new Attributes(attributes.toString());
    }

    /** Whether it passed {@link VerilogFrame#IMPLICIT_CLOCK}. */
    boolean isMarkedAsImplicitClock() {
        return markedAsImplicitClock;
    }

    /** False at the end of the text. */
    boolean skipToToken() {
        markedAsImplicitClock = false;
        attributes.setLength(0);
        while (true) {
            while (isSpace(peek(0))) {
                at++;
            }
            if (at == line.length() || isAt("//")) {
                if (!nextLine()) {
                    preprocessor.finish();
                    return false;
                }
            } else if (isAt("/*")) {
                markedAsImplicitClock |= isAt(VerilogFrame.IMPLICIT_CLOCK);
                skipPast("*/", false);
            } else if (peek(0) == '`') {
                at++;
                String directive = takeWhile(Identifiers::isPart);
                String rest = line.substring(at);
                line = lenient && !Preprocessor.changesState(directive) ? rest : preprocessor.apply(directive, rest);
                at = 0;
            } else if (preprocessor.isSkipping()) {
                at++;
            } else if (isAt("(*") && !isAt("(*)")) {
                skipPast("*)", true);
                attributes.append(',');
            } else {
                return true;
            }
        }
    }

    static boolean isSpace(int c) {
        return TextSource.isSpace(c) || c == Utf8.NO_BREAK_SPACE;
    }

    /** Skips a comment or an attribute, which opens with two characters. */
    private void skipPast(String closing, boolean isAttribute) {
        int opened = lineNumber();
        boolean inString = false;
        at += 2;
        while (inString || !isAt(closing)) {
            if (at < line.length()) {
                char c = line.charAt(at);
                inString ^= isAttribute && c == '"';
                if (isAttribute && !inString && c != '"') {
                    attributes.append(c);
                } else if (inString && NO.stream().anyMatch(no -> line.regionMatches(true, at, no, 0, no.length()))) {
                    attributes.append('0');
                }
                at += inString && c == '\\' ? 2 : 1;
            } else if (!nextLine()) {
                throw source.error(opened, "no " + closing + " closes what opens here; the file may be truncated");
            }
        }
        at += closing.length();
    }

    private boolean nextLine() {
        String next = replay == null ? source.readLine() : replay.hasNext() ? replay.next() : null;
        replayedLine += next == null ? 0 : 1;
        line = next == null ? "" : next;
        at = 0;
        return next != null;
    }
}
