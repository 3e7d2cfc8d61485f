package org.mosaig.library.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.mosaig.library.Cell;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Word;
import org.mosaig.util.text.Utf8;

/**
 * A cell's function as a library writes it, with NOT ({@code !a}, {@code ~a}, {@code a'}), AND ({@code a*b}, {@code
 * a&b}, {@code a b}), XOR ({@code a^b}) and OR ({@code a+b}, {@code a|b}). In genlib that is the order from the
 * tightest operator to the loosest; in Liberty, XOR binds tighter than AND.
 */
final class Formula {
    private static final String OPERATORS = "!~'*&^+|()";
    private static final char END = '\0';

    /** No cell comes near it, and it keeps the recursion shallow. */
    private static final int DEEPEST_NESTING = 200;

    private static final int MOST_VARIABLES = 256;

    private final String text;
    private final boolean tightXor;
    private final Function<String, RuntimeException> error;
    private final List<String> variables;
    private final AigBuilder gates;
    private int at;
    private int nesting;

    private Formula(String text, boolean tightXor, List<String> order, Function<String, RuntimeException> error) {
        this.text = text;
        this.tightXor = tightXor;
        this.error = error;
        variables = new ArrayList<>(order);
        gates = new AigBuilder(Math.min(text.length(), MOST_VARIABLES) + order.size());
        gates.addOutput(sum());
        if (at < text.length()) {
            throw unexpected(tightXor ? "an operator" : "an operator or the ';' that ends it");
        }
    }

    /**
     * Parses the right side of a genlib cell's equation.
     *
     * @param order the names of the first variables; other names follow as they come
     * @param error makes the exception for a cause
     */
    static Formula genlib(String text, List<String> order, Function<String, RuntimeException> error) {
        return new Formula(text, false, order, error);
    }

    static Formula liberty(String text, Function<String, RuntimeException> error) {
        return new Formula(text, true, List.of(), error);
    }

    List<String> variables() {
        return variables;
    }

    /** Builds the function of these literals, one for each variable. */
    int build(AigBuilder builder, int[] literals) {
        return builder.copy(gates.build(), Arrays.copyOf(literals, gates.inputCount()))[0];
    }

    /** Whether raising an input can raise a cell's function ({@code along}), or can lower it. */
    static boolean moves(Aig function, int input, boolean along) {
        long table = Cell.truthTable(function);
        long low = Word.cofactor0(table, input);
        long high = Word.cofactor1(table, input);
        return (along ? high & ~low : low & ~high) != 0;
    }

    private int sum() {
        int value = tightXor ? product() : parity();
        while (take("+|")) {
            take("|");
            value = gates.or(value, tightXor ? product() : parity());
        }
        return value;
    }

    private int parity() {
        int value = tightXor ? factor() : product();
        while (take("^")) {
            value = gates.xor(value, tightXor ? factor() : product());
        }
        return value;
    }

    private int product() {
        int value = tightXor ? parity() : factor();
        while (take("*&") || startsFactor(peek())) {
            take("&");
            value = gates.and(value, tightXor ? parity() : factor());
        }
        return value;
    }

    private int factor() {
        boolean complement = false;
        while (take("!~")) {
            complement = !complement;
        }
        int value = take("(") ? parenthesised() : name();
        while (take("'")) {
            complement = !complement;
        }
        return Literal.notIf(value, complement);
    }

    private int parenthesised() {
        if (++nesting > DEEPEST_NESTING) {
            throw error.apply("the formula is nested more than " + DEEPEST_NESTING + " deep");
        }
        int value = sum();
        if (!take(")")) {
            throw unexpected("')'");
        }
        nesting--;
        return value;
    }

    private int name() {
        int start = at;
        while (at < text.length() && isNamePart(text.charAt(at))) {
            at++;
        }
        if (at == start) {
            throw unexpected("a pin's name");
        }
        return switch (text.substring(start, at)) {
            case "CONST0", "0" -> Literal.FALSE;
            case "CONST1", "1" -> Literal.TRUE;
            default -> variable(text.substring(start, at));
        };
    }

    private int variable(String name) {
        if (!variables.contains(name)) {
            if (variables.size() >= MOST_VARIABLES) {
                throw error.apply("the formula reads more than " + MOST_VARIABLES + " pins");
            }
            variables.add(name);
        }
        return Aig.input(variables.indexOf(name));
    }

    private static boolean startsFactor(char c) {
        return c == '!' || c == '~' || c == '(' || isNamePart(c);
    }

    private static boolean isNamePart(char c) {
        return c > ' ' && c != '=' && OPERATORS.indexOf(c) < 0;
    }

    /** Consumes the next symbol if it is one of these. */
    private boolean take(String symbols) {
        boolean found = symbols.indexOf(peek()) >= 0;
        at += found ? 1 : 0;
        return found;
    }

    private char peek() {
        while (at < text.length() && text.charAt(at) <= ' ') {
            at++;
        }
        return at < text.length() ? text.charAt(at) : END;
    }

    private RuntimeException unexpected(String expected) {
        String found = at < text.length() ? Utf8.quote(text.substring(at)) : "its end";
        return error.apply("the formula has " + found + " where " + expected + " should be");
    }
}
