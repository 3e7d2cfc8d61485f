package org.mosaig.sta.tcl;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** A list as text, and the backslashes that lists share with scripts. */
final class ListSyntax {
    private static final String ESCAPES = "abfnrtv";
    private static final String ESCAPED = "\007\b\f\n\r\t\013";

    private ListSyntax() {}

    /** Elements in braces get their positions, since those of {@code switch} are scripts. */
    static List<TclValue> parse(String text, @Nullable Position start) {
        List<TclValue> elements = new ArrayList<>();
        int line = start == null ? 0 : start.line();
        int counted = 0;
        for (int at = 0; at < text.length(); at++) {
            char first = text.charAt(at);
            if (first == '{') {
                int end = closingBrace(text, at);
                if (end < 0) {
                    throw new TclError("a '{' is never closed in the list " + Utf8.quote(text));
                }
                for (; counted < at; counted++) {
                    line += text.charAt(counted) == '\n' ? 1 : 0;
                }
                String inner = text.substring(at + 1, end);
                elements.add(
                        start == null ? TclValue.of(inner) : TclValue.literal(inner, new Position(start.file(), line)));
                at = end + 1;
            } else if (!TextSource.isSpace(first)) {
                StringBuilder element = new StringBuilder();
                at = unbraced(text, at, element);
                elements.add(TclValue.of(element.toString()));
            }
            if (at < text.length() && !TextSource.isSpace(text.charAt(at))) {
                throw new TclError("a space must follow the braces or quotes in the list " + Utf8.quote(text));
            }
        }
        return elements;
    }

    private static int unbraced(String text, int start, StringBuilder element) {
        boolean isQuoted = text.charAt(start) == '"';
        int at = isQuoted ? start + 1 : start;
        while (at < text.length() && (isQuoted ? text.charAt(at) != '"' : !TextSource.isSpace(text.charAt(at)))) {
            if (text.charAt(at) == '\\') {
                at = unescape(text, at, element);
            } else {
                element.append(text.charAt(at++));
            }
        }
        if (isQuoted && at == text.length()) {
            throw new TclError("a '\"' is never closed in the list " + Utf8.quote(text));
        }
        return isQuoted ? at + 1 : at;
    }

    /** The place of the brace that closes the one at {@code open}, or -1. */
    static int closingBrace(String text, int open) {
        int depth = 0;
        for (int at = open; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
            depth += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        return -1;
    }

    /** Appends what the backslash at a place stands for, and returns the place after it. */
    static int unescape(String text, int backslash, StringBuilder out) {
        int at = backslash + 1;
        char c = at < text.length() ? text.charAt(at++) : '\\';
        if (c == '\n') {
            while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
                at++;
            }
            out.append(' ');
            return at;
        }
        boolean isOctal = c >= '0' && c <= '7';
        int radix = isOctal ? 8 : 16;
        int most = c == 'u' ? 4 : c == 'x' ? 2 : isOctal ? (c < '4' ? 2 : 1) : 0;
        int code = isOctal ? c - '0' : 0;
        int end = at;
        while (end < Math.min(text.length(), at + most) && Character.digit(text.charAt(end), radix) >= 0) {
            code = code * radix + Character.digit(text.charAt(end++), radix);
        }
        int escape = ESCAPES.indexOf(c);
        out.append(isOctal || end > at ? (char) code : escape >= 0 ? ESCAPED.charAt(escape) : c);
        return end;
    }

    static String format(List<TclValue> elements) {
        StringBuilder text = new StringBuilder();
        for (TclValue element : elements) {
            boolean isFirst = text.length() == 0;
            append(element.text(), isFirst, isFirst ? text : text.append(' '));
        }
        return text.toString();
    }

    private static void append(String element, boolean isFirst, StringBuilder out) {
        boolean startsComment = isFirst && element.startsWith("#");
        boolean wantsBraces = element.isEmpty() || element.startsWith("{") || element.startsWith("\"") || startsComment;
        boolean takesBraces = true;
        int depth = 0;
        for (int at = 0; at < element.length(); at++) {
            char c = element.charAt(at);
            wantsBraces |= TextSource.isSpace(c) || "[$;\\".indexOf(c) >= 0;
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            takesBraces &= depth >= 0 && !(c == '\\' && (++at == element.length() || element.charAt(at) == '\n'));
        }
        takesBraces &= depth == 0;
        if (wantsBraces && takesBraces) {
            out.append('{').append(element).append('}');
            return;
        }
        out.append(startsComment ? "\\" : "");
        for (int at = 0; at < element.length(); at++) {
            char c = element.charAt(at);
            if (c != ' ' && TextSource.isSpace(c)) {
                out.append('\\').append(ESCAPES.charAt(ESCAPED.indexOf(c)));
            } else {
                boolean isSpecial = "[]$;\\\" ".indexOf(c) >= 0 || (!takesBraces && (c == '{' || c == '}'));
                out.append(isSpecial ? "\\" : "").append(c);
            }
        }
    }
}
