package org.mosaig.teach.explain;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.Utf8;

/**
 * Reads an expression by recursive descent. NOT binds tightest, then AND, XOR and OR. The gates are those written: a
 * chain of one operator is joined from the left.
 */
final class ExpressionParser {
    static final Pattern VARIABLE = Pattern.compile("[A-Za-z][0-9]*");

    /** By letter, then by number: x2 comes before x10. */
    private static final Comparator<String> NATURAL = Comparator.<String, Character>comparing(name -> name.charAt(0))
            .thenComparingInt(String::length)
            .thenComparing(Comparator.naturalOrder());

    /** Keeps the recursion within any stack. */
    private static final int MAX_NESTING = 500;

    /** How much of the expression an error shows on each side of its place. */
    private static final int CONTEXT = 50;

    /** With the marks that word processors and textbooks put for an apostrophe. */
    private static final String PRIMES = "'\u2019\u2032";

    private final String text;
    private final List<String> names;
    private final Map<String, Integer> inputs = new HashMap<>();
    private final AigBuilder builder;
    private int position;
    private int nesting;
    private int literals;

    ExpressionParser(String text) {
        this.text = text;
        names = VARIABLE.matcher(text)
                .results()
                .map(MatchResult::group)
                .distinct()
                .sorted(NATURAL)
                .toList();
        names.forEach(name -> inputs.put(name, Aig.input(inputs.size())));
        builder = new AigBuilder(names.size());
    }

    Subject parse() {
        builder.addOutput(sum());
        if (position < text.length()) {
            throw error(text.charAt(position) == ')' ? "this ) closes nothing" : "expected an operator" + found());
        }
        return new Subject(builder.build(), names, names, OptionalInt.of(literals));
    }

    private int sum() {
        int sum = parity();
        while (take("+|")) {
            sum = builder.or(sum, parity());
        }
        return sum;
    }

    private int parity() {
        int parity = product();
        while (take("^")) {
            parity = builder.xor(parity, product());
        }
        return parity;
    }

    private int product() {
        int product = factor();
        while (take("*&") || sees("(!~") || atVariable().lookingAt()) {
            product = builder.and(product, factor());
        }
        return product;
    }

    private int factor() {
        boolean complemented = false;
        while (take("!~")) {
            complemented = !complemented;
        }
        int operand = operand();
        while (take(PRIMES)) {
            complemented = !complemented;
        }
        return Literal.notIf(operand, complemented);
    }

    private int operand() {
        if (sees("(")) {
            return group();
        }
        if (take("01")) {
            return text.charAt(position - 1) == '0' ? Literal.FALSE : Literal.TRUE;
        }
        Matcher variable = atVariable();
        if (!variable.lookingAt()) {
            throw error("expected a variable or (" + found());
        }
        position = variable.end();
        literals++;
        return Objects.requireNonNull(inputs.get(variable.group()));
    }

    private int group() {
        if (++nesting > MAX_NESTING) {
            throw error("parentheses are nested more than " + MAX_NESTING + " deep");
        }
        int opened = ++position;
        int inner = sum();
        if (!take(")")) {
            throw error("expected an operator, or ) for the ( in column " + opened + found());
        }
        nesting--;
        return inner;
    }

    private Matcher atVariable() {
        return VARIABLE.matcher(text).region(position, text.length());
    }

    /** Skips spaces, and tells whether one of the characters is next. */
    private boolean sees(String characters) {
        while (position < text.length() && isSpace(text.charAt(position))) {
            position++;
        }
        return position < text.length() && characters.indexOf(text.charAt(position)) >= 0;
    }

    private static boolean isSpace(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character);
    }

    private boolean take(String characters) {
        boolean seen = sees(characters);
        position += seen ? 1 : 0;
        return seen;
    }

    private String found() {
        return position < text.length()
                ? ", but found " + Utf8.quote(Character.toString(text.codePointAt(position)))
                : ", but the expression ends";
    }

    private BadInputException error(String cause) {
        int from = Math.max(0, position - CONTEXT);
        String excerpt = text.substring(from, Math.min(text.length(), position + CONTEXT))
                .replaceAll("\\p{Cc}", " ");
        return new BadInputException("expression, column " + (position + 1) + ": " + cause + "\n  " + excerpt + "\n  "
                + " ".repeat(position - from) + "^");
    }
}
