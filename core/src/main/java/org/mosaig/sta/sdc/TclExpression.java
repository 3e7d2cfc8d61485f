package org.mosaig.sta.sdc;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mosaig.util.text.Utf8;

/** Tcl's {@code expr} for the four operations and parentheses. As in Tcl, whole numbers divide to a whole number. */
final class TclExpression {
    static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private static final Pattern TOKEN = Pattern.compile("[\\d.]+([eE][-+]?\\d+)?|\\$\\w+|\\S");

    /** It keeps the recursion shallow. */
    private static final int MOST_TOKENS = 200;

    private record Value(double number, boolean whole) {}

    private final Deque<String> tokens = new ArrayDeque<>();
    private final RuntimeException refusal;

    private TclExpression(RuntimeException refusal) {
        this.refusal = refusal;
    }

    static String evaluate(String text, UnaryOperator<String> variables, Function<String, RuntimeException> error) {
        TclExpression expression =
                new TclExpression(error.apply("expr takes numbers with + - * / ( ), not " + Utf8.quote(text)));
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            String word = token.group();
            expression.tokens.add(word.startsWith("$") ? variables.apply(word.substring(1)) : word);
        }
        if (expression.tokens.size() > MOST_TOKENS) {
            throw expression.refusal;
        }
        Value value = expression.sum();
        if (!expression.tokens.isEmpty()) {
            throw expression.refusal;
        }
        return value.whole() ? Long.toString((long) value.number()) : Double.toString(value.number());
    }

    private Value sum() {
        Value value = product();
        while (sees("+") || sees("-")) {
            double sign = tokens.pop().equals("+") ? 1 : -1;
            Value other = product();
            value = new Value(value.number() + sign * other.number(), value.whole() && other.whole());
        }
        return value;
    }

    private Value product() {
        Value value = factor();
        while (sees("*") || sees("/")) {
            boolean times = tokens.pop().equals("*");
            Value other = factor();
            boolean whole = value.whole() && other.whole();
            double result = times ? value.number() * other.number() : value.number() / other.number();
            if (!Double.isFinite(result)) {
                throw refusal;
            }
            value = new Value(whole ? Math.floor(result) : result, whole);
        }
        return value;
    }

    private Value factor() {
        String token = tokens.isEmpty() ? "" : tokens.pop();
        if (token.equals("-")) {
            Value value = factor();
            return new Value(-value.number(), value.whole());
        }
        if (token.equals("(")) {
            Value value = sum();
            if (")".equals(tokens.poll())) {
                return value;
            }
        }
        if (!NUMBER.matcher(token).matches()) {
            throw refusal;
        }
        return new Value(Double.parseDouble(token), token.matches("[-+]?\\d+"));
    }

    private boolean sees(String symbol) {
        return symbol.equals(tokens.peek());
    }
}
