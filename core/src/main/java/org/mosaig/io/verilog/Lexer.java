package org.mosaig.io.verilog;

import java.util.List;
import java.util.Set;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/**
 * Verilog's tokens.
 *
 * <p>A token is scanned only when it is asked for, so the source stays at the line of the one last seen.
 */
final class Lexer {
    /** The kinds of token. */
    enum Kind {
        /** An identifier; an escaped one without its backslash. */
        NAME,
        /** A keyword, a system function, an operator or punctuation. */
        SYMBOL,
        NUMBER,
        /** A constant from its quote on, such as 'hFF. */
        BASED,
        /** With its quotes. */
        STRING,
        END
    }

    /** The words of netlists, and those that start behaviour. Rarer ones pass as names: ABC leaves them unescaped. */
    private static final Set<String> KEYWORDS = Identifiers.words("""
            module macromodule endmodule input output inout wire tri uwire reg signed supply0 supply1 assign
            and nand or nor xor xnor buf not always initial posedge negedge begin end specify endspecify
            if case casex casez for function task generate genvar integer parameter localparam""");

    /** The longer come first. */
    private static final List<String> OPERATORS = List.of(
            "<<<", ">>>", "===", "!==", "&&", "||", "==", "!=", "~^", "^~", "<=", ">=", "~&", "~|", "<<", ">>", "**",
            "+:", "-:");

    private final TextSource source;
    private final Cursor cursor;
    private final Transcript transcript = new Transcript();
    private boolean scanned;
    private boolean escaped;
    private Kind kind = Kind.END;
    private String text = "";

    Lexer(TextSource source) {
        this(source, new Cursor(source));
    }

    private Lexer(TextSource source, Cursor cursor) {
        this.source = source;
        this.cursor = cursor;
    }

    /** The tokens of a text that came from this file's line. */
    Lexer over(String otherText, int firstLine) {
        Lexer lexer = new Lexer(source, new Cursor(source, otherText, firstLine));
        lexer.transcript.restart(firstLine);
        return lexer;
    }

    TextSource source() {
        return source;
    }

    /** The tokens that were consumed. */
    Transcript transcript() {
        return transcript;
    }

    /** The kind of the next token. */
    Kind kind() {
        if (!scanned) {
            scan();
            scanned = true;
        }
        return kind;
    }

    /** The next token if it is a keyword or an operator, else empty. */
    String symbol() {
        return kind() == Kind.SYMBOL ? text : "";
    }

    /** The same, or a name that is not escaped, as that may be one of the rarer keywords. */
    String word() {
        return kind() == Kind.NAME && !escaped ? text : symbol();
    }

    /** Whether one of the characters comes after the next token, on its line. */
    boolean isFollowedBy(String characters) {
        return kind() != Kind.END && characters.indexOf(cursor.peekPastSpaces()) >= 0;
    }

    /** Consumes the next token, whatever it is. */
    String take() {
        if (kind() == Kind.END) {
            throw unexpected("more");
        }
        if (transcript.isWhole()) {
            String init = kind == Kind.SYMBOL ? attributes().value("init") : null;
            String token = kind == Kind.BASED ? "'" + text : escaped ? "\\" + text + " " : text;
            String marked = attributes().marksKept() ? "(* keep *) " + token : token;
            transcript.add(init == null ? marked : "(* init = " + init + " *) " + marked, line());
        }
        scanned = false;
        return text;
    }

    String take(Kind wanted, String description) {
        if (kind() != wanted) {
            throw unexpected(description);
        }
        return take();
    }

    /** Consumes the next token if it is that keyword or operator. */
    boolean accept(String word) {
        boolean found = word().equals(word);
        if (found) {
            take();
        }
        return found;
    }

    void expect(String word) {
        if (!accept(word)) {
            throw unexpected("'" + word + "'");
        }
    }

    /** Ends a list, where a comma would have been right too. */
    void close(String symbol) {
        if (!accept(symbol)) {
            throw unexpected("',' or '" + symbol + "'");
        }
    }

    /** The attributes just before the next token. */
    Attributes attributes() {
        kind();
        return cursor.attributes();
    }

    /** Whether {@link VerilogFrame#IMPLICIT_CLOCK} stands just before the next token. */
    boolean isMarkedAsImplicitClock() {
        return kind() == Kind.NAME && cursor.isMarkedAsImplicitClock();
    }

    /** Skips a delay such as {@code #1}, {@code #DELAY} or {@code #(0.2, 0.3)}, if one follows. */
    void skipDelay() {
        if (accept("#")) {
            boolean listed = accept("(");
            do {
                take(kind() == Kind.NAME ? Kind.NAME : Kind.NUMBER, "a delay");
            } while (listed && (accept(",") || accept(":")));
            if (listed) {
                expect(")");
            }
        }
    }

    /** Consumes a token of text that is not needed, so that a macro which cannot be expanded may follow it. */
    void skip() {
        take();
        cursor.setLenient(true);
        try {
            kind();
        } finally {
            cursor.setLenient(false);
        }
    }

    /** Consumes tokens up to and with that keyword. */
    void skipPast(String word) {
        while (!accept(word)) {
            if (kind() == Kind.END || symbol().equals("endmodule")) {
                throw unexpected("'" + word + "'");
            }
            skip();
        }
    }

    int line() {
        return cursor.lineNumber();
    }

    BadInputException error(String cause) {
        return source.error(line(), cause);
    }

    /** Names the construct that the next token starts, if it is one that is not read; else it is a slip of syntax. */
    BadInputException unexpected(String wanted) {
        if (kind() == Kind.END) {
            return error("the file is truncated: it ends where " + wanted + " should follow");
        }
        String construct = Unreadable.keyword(word());
        return error(construct != null ? construct : "expected " + wanted + ", but found " + Utf8.quote(text));
    }

    /** Refuses the next token if it is the keyword of a construct that is not read. */
    void refuseUnreadable() {
        String construct = Unreadable.keyword(word());
        if (construct != null) {
            throw error(construct);
        }
    }

    /** The error for a construct that Yosys would turn into gates. */
    BadInputException behavioural(String construct) {
        return error(Unreadable.behaviour(construct));
    }

    private void scan() {
        escaped = false;
        if (!cursor.skipToToken()) {
            kind = Kind.END;
            return;
        }
        int first = cursor.peek(0);
        if (first == '\\') {
            String spelled = cursor.takeWhile(c -> !Cursor.isSpace(c));
            escaped = spelled.length() > 1;
            text = escaped ? spelled.substring(1) : spelled;
            kind = escaped ? Kind.NAME : Kind.SYMBOL;
        } else if (first == '\'') {
            scanBased();
        } else if (first == '"') {
            text = cursor.takeString();
            kind = text.length() > 1 ? Kind.STRING : Kind.SYMBOL;
        } else if (Identifiers.isStart(first) || first == '$') {
            text = cursor.takeWhile(Identifiers::isPart);
            kind = first == '$' || KEYWORDS.contains(text) ? Kind.SYMBOL : Kind.NAME;
        } else if (isDigit(first)) {
            scanNumber();
        } else {
            text = cursor.take(operatorLength());
            kind = Kind.SYMBOL;
        }
    }

    private int operatorLength() {
        for (int i = 0; "&|=^~<>*:".indexOf(cursor.peek(1)) >= 0 && i < OPERATORS.size(); i++) {
            if (cursor.isAt(OPERATORS.get(i))) {
                return OPERATORS.get(i).length();
            }
        }
        return 1;
    }

    private void scanNumber() {
        text = cursor.takeWhile(c -> isDigit(c) || c == '_' || c == '.');
        int marks = cursor.peek(1) == '-' || cursor.peek(1) == '+' ? 2 : 1;
        if ((cursor.peek(0) == 'e' || cursor.peek(0) == 'E') && isDigit(cursor.peek(marks))) {
            text += cursor.take(marks) + cursor.takeWhile(Lexer::isDigit);
        }
        kind = Kind.NUMBER;
    }

    /** Spaces may stand between a base and its digits. */
    private void scanBased() {
        cursor.take(1);
        text = cursor.takeWhile(Identifiers::isPart);
        if (text.length() == 1 || (text.length() == 2 && Character.toLowerCase(text.charAt(0)) == 's')) {
            cursor.takeWhile(Cursor::isSpace);
            text += cursor.takeWhile(Identifiers::isPart);
        }
        kind = Kind.BASED;
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }
}
