package org.mosaig.sta.tcl;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.mosaig.util.text.TextSource;

/** Cuts Tcl into commands, words and substitutions. */
final class TclParser {
    static final int END = -1;

    /** It keeps the recursion shallow. */
    private static final int DEEPEST_NESTING = 64;

    private static final Pattern CONTINUATION = Pattern.compile("(\\\\[^\\n])|\\\\\\n[ \\t]*");

    private final String text;
    private final Position start;
    private int at;
    private int depth;
    private int line;

    /** How far {@link #line} has been counted. */
    private int counted;

    TclParser(String text, Position start) {
        this.text = text;
        this.start = start;
        line = start.line();
    }

    TclWord.Script script() {
        List<TclWord.Call> calls = new ArrayList<>();
        try {
            calls(calls, false);
            return new TclWord.Script(calls, null);
        } catch (TclError fault) {
            return new TclWord.Script(calls, fault);
        }
    }

    private void calls(List<TclWord.Call> calls, boolean isNested) {
        while (peek() != END && !(isNested && peek() == ']')) {
            if (peek() == '\n' || peek() == ';') {
                at++;
            } else if (peek() == '#') {
                while (peek() != END && peek() != '\n') {
                    at += peek() == '\\' ? 2 : 1;
                }
            } else if (!skipBlank()) {
                calls.add(call(isNested));
            }
        }
    }

    private TclWord.Call call(boolean isNested) {
        Position position = position();
        List<TclWord> words = new ArrayList<>();
        while (!endsCall(isNested)) {
            if (!skipBlank()) {
                words.add(word(isNested));
            }
        }
        return new TclWord.Call(words, position);
    }

    private TclWord word(boolean isNested) {
        if (accept("{*}")) {
            return endsWord(isNested) ? new TclWord.Text(TclValue.of("*")) : new TclWord.Expanded(plainWord(isNested));
        }
        return plainWord(isNested);
    }

    /** Tcl wants a space after a closing brace or quote. Here the next word may start at once. */
    private TclWord plainWord(boolean isNested) {
        return peek() == '{' ? braced() : peek() == '"' ? quoted() : parts(c -> endsWord(isNested), "$[\\");
    }

    TclWord braced() {
        Position position = position();
        int end = ListSyntax.closingBrace(text, at);
        if (end < 0) {
            throw new TclError("a '{' is never closed").at(position);
        }
        String raw = text.substring(at + 1, end);
        at = end + 1;
        if (!raw.contains("\\\n")) {
            return new TclWord.Text(TclValue.literal(raw, position));
        }
        String joined = CONTINUATION.matcher(raw).replaceAll(found -> found.group(1) == null ? " " : "$1");
        return new TclWord.Text(TclValue.literal(joined, position).writtenAs(raw));
    }

    TclWord quoted() {
        Position position = position();
        at++;
        TclWord word = parts(c -> c == '"', "$[\\");
        if (!accept("\"")) {
            throw new TclError("a '\"' is never closed").at(position);
        }
        return word;
    }

    /** Text up to a character that ends it, with the substitutions that start with one of {@code active}. */
    TclWord parts(IntPredicate isEnd, String active) {
        List<TclWord> parts = new ArrayList<>();
        StringBuilder plain = new StringBuilder();
        while (peek() != END && !isEnd.test(peek())) {
            if (active.indexOf(peek()) < 0 || (peek() == '$' && !startsVariable())) {
                plain.append(text.charAt(at++));
            } else if (peek() == '\\') {
                at = ListSyntax.unescape(text, at, plain);
            } else {
                if (plain.length() > 0) {
                    parts.add(new TclWord.Text(TclValue.of(plain.toString())));
                    plain.setLength(0);
                }
                parts.add(substitution());
            }
        }
        if (plain.length() > 0 || parts.isEmpty()) {
            parts.add(new TclWord.Text(TclValue.of(plain.toString())));
        }
        return parts.size() == 1 ? parts.get(0) : new TclWord.Joined(parts);
    }

    /** A variable or a script in brackets. */
    TclWord substitution() {
        enter();
        Position position = position();
        TclWord word;
        if (accept("[")) {
            List<TclWord.Call> calls = new ArrayList<>();
            calls(calls, true);
            if (!accept("]")) {
                throw new TclError("a '[' is never closed").at(position);
            }
            word = new TclWord.Script(calls, null);
        } else {
            at++;
            word = variable(position);
        }
        leave();
        return word;
    }

    private TclWord variable(Position position) {
        if (accept("{")) {
            String name = take(c -> c != '}');
            if (!accept("}")) {
                throw new TclError("a '{' is never closed").at(position);
            }
            return new TclWord.Variable(name, null);
        }
        int first = at;
        do {
            take(TclParser::isNamePart);
        } while (accept("::"));
        String name = text.substring(first, at);
        if (!accept("(")) {
            return new TclWord.Variable(name, null);
        }
        TclWord index = parts(c -> c == ')', "$[\\");
        if (!accept(")")) {
            throw new TclError("a '(' is never closed").at(position);
        }
        return new TclWord.Variable(name, index);
    }

    boolean startsVariable() {
        int next = at + 1 < text.length() ? text.charAt(at + 1) : END;
        return peek() == '$' && (isNamePart(next) || next == '{' || next == '(' || text.startsWith("::", at + 1));
    }

    static boolean isNamePart(int c) {
        return c == '_' || (c > 0 && c < Byte.MAX_VALUE && Character.isLetterOrDigit(c));
    }

    void enter() {
        if (++depth > DEEPEST_NESTING) {
            throw new TclError("brackets or operators are nested more than " + DEEPEST_NESTING + " deep")
                    .at(position());
        }
    }

    void leave() {
        depth--;
    }

    int peek() {
        return at < text.length() ? text.charAt(at) : END;
    }

    boolean sees(String token) {
        return text.startsWith(token, at);
    }

    boolean accept(String token) {
        boolean isThere = sees(token);
        at += isThere ? token.length() : 0;
        return isThere;
    }

    String take(IntPredicate belongs) {
        int first = at;
        while (peek() != END && belongs.test(peek())) {
            at++;
        }
        return text.substring(first, at);
    }

    /** Skips one character of space that ends no command. */
    boolean skipBlank() {
        if (peek() != '\n' && TextSource.isSpace(peek())) {
            at++;
            return true;
        }
        return accept("\\\n");
    }

    private boolean endsCall(boolean isNested) {
        return peek() == END || peek() == '\n' || peek() == ';' || (isNested && peek() == ']');
    }

    private boolean endsWord(boolean isNested) {
        return endsCall(isNested) || TextSource.isSpace(peek()) || sees("\\\n");
    }

    private Position position() {
        for (; counted < Math.min(at, text.length()); counted++) {
            line += text.charAt(counted) == '\n' ? 1 : 0;
        }
        return new Position(start.file(), line);
    }
}
