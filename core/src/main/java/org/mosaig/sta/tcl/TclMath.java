package org.mosaig.sta.tcl;

import static org.mosaig.sta.tcl.TclNumbers.number;
import static org.mosaig.sta.tcl.TclNumbers.whole;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.mosaig.util.text.Utf8;

/** The operators and functions of {@code expr}. Whole numbers have 64 bits, and stay whole when they are divided. */
final class TclMath {
    private static final Map<String, DoubleUnaryOperator> OF_ONE = Map.ofEntries(
            Map.entry("double", x -> x),
            Map.entry("ceil", StrictMath::ceil),
            Map.entry("floor", StrictMath::floor),
            Map.entry("sqrt", StrictMath::sqrt),
            Map.entry("exp", StrictMath::exp),
            Map.entry("log", StrictMath::log),
            Map.entry("log10", StrictMath::log10),
            Map.entry("sin", StrictMath::sin),
            Map.entry("cos", StrictMath::cos),
            Map.entry("tan", StrictMath::tan),
            Map.entry("asin", StrictMath::asin),
            Map.entry("acos", StrictMath::acos),
            Map.entry("atan", StrictMath::atan),
            Map.entry("sinh", StrictMath::sinh),
            Map.entry("cosh", StrictMath::cosh),
            Map.entry("tanh", StrictMath::tanh));

    private static final Map<String, DoubleBinaryOperator> OF_TWO = Map.of(
            "pow", StrictMath::pow, "atan2", StrictMath::atan2, "hypot", StrictMath::hypot, "fmod", (x, y) -> x % y);

    private static final String TOO_LARGE = "a whole number needs more than 64 bits";

    private TclMath() {}

    static TclValue unary(char operator, TclValue value) {
        return switch (operator) {
            case '!' -> TclValue.of(!TclNumbers.truth(value));
            case '~' -> TclValue.of(~whole(value));
            case '-' -> binary("*", TclValue.of(-1), value);
            default -> of(number(value));
        };
    }

    static TclValue binary(String operator, TclValue a, TclValue b) {
        return switch (operator) {
            case "eq", "ne" -> TclValue.of(a.text().equals(b.text()) == operator.equals("eq"));
            case "in", "ni" ->
                TclValue.of(
                        b.elements().stream().anyMatch(element -> element.text().equals(a.text()))
                                == operator.equals("in"));
            case "==" -> TclValue.of(compare(a, b) == 0);
            case "!=" -> TclValue.of(compare(a, b) != 0);
            case "<" -> TclValue.of(compare(a, b) < 0);
            case ">" -> TclValue.of(compare(a, b) > 0);
            case "<=" -> TclValue.of(compare(a, b) <= 0);
            case ">=" -> TclValue.of(compare(a, b) >= 0);
            case "+", "-", "*", "/", "**" ->
                number(a) instanceof Long && number(b) instanceof Long
                        ? TclValue.of(ofWhole(operator, whole(a), whole(b)))
                        : TclValue.of(ofReal(
                                operator, number(a).doubleValue(), number(b).doubleValue()));
            default -> TclValue.of(ofWhole(operator, whole(a), whole(b)));
        };
    }

    /** As numbers if both are, and else as strings. */
    static int compare(TclValue a, TclValue b) {
        Number x = a.number();
        Number y = b.number();
        if (x == null || y == null) {
            return a.text().compareTo(b.text());
        }
        // Adding zero makes the two zeros equal.
        return x instanceof Long first && y instanceof Long second
                ? first.compareTo(second)
                : Double.compare(x.doubleValue() + 0.0, y.doubleValue() + 0.0);
    }

    private static double ofReal(String operator, double a, double b) {
        if (operator.equals("**") && a == 0 && b < 0) {
            throw new TclError("division by zero");
        }
        return switch (operator) {
            case "+" -> a + b;
            case "-" -> a - b;
            case "*" -> a * b;
            case "/" -> a / b;
            default -> StrictMath.pow(a, b);
        };
    }

    private static long ofWhole(String operator, long a, long b) {
        if ((b == 0 && (operator.equals("/") || operator.equals("%"))) || (operator.equals("**") && a == 0 && b < 0)) {
            throw new TclError("division by zero");
        }
        if (b < 0 && (operator.equals("<<") || operator.equals(">>"))) {
            throw new TclError("a shift cannot be negative");
        }
        try {
            return switch (operator) {
                case "+" -> Math.addExact(a, b);
                case "-" -> Math.subtractExact(a, b);
                case "*" -> Math.multiplyExact(a, b);
                case "/" -> b == -1 ? Math.negateExact(a) : Math.floorDiv(a, b);
                case "%" -> Math.floorMod(a, b);
                case "&" -> a & b;
                case "|" -> a | b;
                case "^" -> a ^ b;
                case ">>" -> a >> Math.min(b, Long.SIZE - 1);
                case "<<" ->
                    BigInteger.valueOf(a)
                            .shiftLeft((int) Math.min(b, Long.SIZE))
                            .longValueExact();
                default -> power(a, b);
            };
        } catch (ArithmeticException e) {
            throw new TclError(TOO_LARGE);
        }
    }

    private static long power(long base, long exponent) {
        if (base == 1 || base == -1) {
            return exponent % 2 == 0 ? 1 : base;
        }
        return exponent < 0
                ? 0
                : BigInteger.valueOf(base)
                        .pow((int) Math.min(exponent, Long.SIZE))
                        .longValueExact();
    }

    static TclValue function(String name, List<TclValue> arguments) {
        if (!arguments.isEmpty() && (name.equals("min") || name.equals("max"))) {
            Comparator<TclValue> rising = TclMath::compare;
            List<TclValue> numbers =
                    arguments.stream().map(value -> of(number(value))).toList();
            return name.equals("min") ? Collections.min(numbers, rising) : Collections.max(numbers, rising);
        }
        DoubleBinaryOperator ofTwo = OF_TWO.get(name);
        if (arguments.size() != (ofTwo == null ? 1 : 2)) {
            throw new TclError("there is no function " + Utf8.quote(name) + " of " + arguments.size() + " arguments");
        }
        if (name.equals("bool")) {
            return TclValue.of(TclNumbers.truth(arguments.get(0)));
        }
        Number x = number(arguments.get(0));
        DoubleUnaryOperator ofOne = OF_ONE.get(name);
        if (ofTwo != null) {
            return TclValue.of(ofTwo.applyAsDouble(
                    x.doubleValue(), number(arguments.get(1)).doubleValue()));
        }
        return ofOne != null ? TclValue.of(ofOne.applyAsDouble(x.doubleValue())) : keepingWhole(name, x);
    }

    private static TclValue keepingWhole(String name, Number x) {
        double real = x.doubleValue();
        return switch (name) {
            case "abs" ->
                x instanceof Long && real < 0 ? unary('-', of(x)) : x instanceof Long ? of(x) : of(Math.abs(real));
            case "int", "wide", "entier" -> x instanceof Long ? of(x) : truncated(real);
            case "round" ->
                x instanceof Long ? of(x) : truncated((Math.abs(real % 1) < 0.5 ? 0 : Math.signum(real)) + real);
            case "isqrt" -> truncated(Math.sqrt(real));
            default -> throw new TclError("there is no function " + Utf8.quote(name));
        };
    }

    private static TclValue truncated(double real) {
        if (!(Math.abs(real) < (double) Long.MAX_VALUE)) {
            throw new TclError(TOO_LARGE);
        }
        return TclValue.of((long) real);
    }

    static TclValue of(Number number) {
        return number instanceof Long whole ? TclValue.of(whole.longValue()) : TclValue.of(number.doubleValue());
    }
}
