package org.mosaig.io.verilog;

import static org.mosaig.logic.aig.Literal.not;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.io.verilog.Expression.Operand;
import org.mosaig.io.wiring.LookUpTable;
import org.mosaig.io.wiring.Primitive;
import org.mosaig.logic.aig.Gates;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.text.TextSource;

/** Verilog's binary operators on vectors of literals. Arithmetic is only for constants: on signals it is behaviour. */
final class Operators {
    /** Multiplying is quadratic in the bits, and raising to a power cubic. */
    private static final int WIDEST_ARITHMETIC = 1 << 10;

    private final Gates gates;
    private final BitBudget budget;
    private final TextSource source;
    private @Nullable LookUpTable tables;

    Operators(Gates gates, BitBudget budget, TextSource source) {
        this.gates = gates;
        this.budget = budget;
        this.source = source;
    }

    /** How tightly an operator binds; 0 if the symbol is none. */
    static int precedence(String operator) {
        return switch (operator) {
            case "||" -> 1;
            case "&&" -> 2;
            case "|" -> 3;
            case "^", "~^", "^~" -> 4;
            case "&" -> 5;
            case "==", "!=", "===", "!==" -> 6;
            case "<", "<=", ">", ">=" -> 7;
            case "<<", ">>", "<<<", ">>>" -> 8;
            case "+", "-" -> 9;
            case "*", "/", "%" -> 10;
            case "**" -> 11;
            default -> 0;
        };
    }

    /** The number that constant bits stand for, or null if one is a signal. */
    static @Nullable BigInteger number(int[] bits, boolean signed) {
        byte[] bytes = new byte[bits.length / Byte.SIZE + 1];
        for (int bit = 0; bit < bits.length; bit++) {
            if (!Literal.isConstant(bits[bit])) {
                return null;
            }
            bytes[bytes.length - 1 - bit / Byte.SIZE] |= (byte) (bits[bit] << (bit % Byte.SIZE));
        }
        BigInteger value = new BigInteger(bytes);
        return signed && bits[bits.length - 1] == Literal.TRUE
                ? value.subtract(BigInteger.ONE.shiftLeft(bits.length))
                : value;
    }

    int[] constant(BigInteger value, int width) {
        return each(width, bit -> value.testBit(bit) ? Literal.TRUE : Literal.FALSE);
    }

    /** The expression with one more operator and operand on its right. */
    Expression apply(String operator, Expression left, Expression right, int line) {
        return switch (operator) {
            case "||" -> Operand.of(gates.or(isTrue(left), isTrue(right)));
            case "&&" -> Operand.of(gates.and(isTrue(left), isTrue(right)));
            case "==", "===" -> Operand.of(not(differ(left, right)));
            case "!=", "!==" -> Operand.of(differ(left, right));
            case "<" -> Operand.of(less(left, right));
            case ">" -> Operand.of(less(right, left));
            case "<=" -> Operand.of(not(less(right, left)));
            case ">=" -> Operand.of(not(less(left, right)));
            default -> (left instanceof Chain chain ? chain : new Chain(left)).then(new Step(operator, right, line));
        };
    }

    int isTrue(Expression value) {
        return Primitive.OR.apply(gates, value.bits());
    }

    /** A vector of a width that the budget allows. */
    int[] each(int width, IntUnaryOperator bit) {
        int[] bits = new int[budget.spend(width)];
        Arrays.setAll(bits, bit);
        return bits;
    }

    private int differ(Expression left, Expression right) {
        return isTrue(new Chain(left).then(new Step("^", right, 0)));
    }

    private int less(Expression left, Expression right) {
        int width = budget.spend(Math.max(left.width(), right.width()));
        boolean signed = left.signed() && right.signed();
        int[] a = left.evaluate(width, signed);
        int[] b = right.evaluate(width, signed);
        int less = Literal.FALSE;
        for (int bit = 0; bit < width; bit++) {
            boolean isSign = signed && bit == width - 1;
            int zeroInA = Literal.notIf(a[bit], !isSign);
            int oneInB = Literal.notIf(b[bit], isSign);
            less = gates.or(gates.and(zeroInA, oneInB), gates.and(gates.or(zeroInA, oneInB), less));
        }
        return less;
    }

    private int[] combine(int[] a, Step step, boolean signed) {
        int[] b = step.sharesContext() ? step.operand.evaluate(a.length, signed) : step.operand.bits();
        return switch (step.operator) {
            case "&" -> each(a.length, bit -> gates.and(a[bit], b[bit]));
            case "|" -> each(a.length, bit -> gates.or(a[bit], b[bit]));
            case "^" -> each(a.length, bit -> gates.xor(a[bit], b[bit]));
            case "~^", "^~" -> each(a.length, bit -> not(gates.xor(a[bit], b[bit])));
            case "<<", "<<<" -> shift(a, b, -1, Literal.FALSE);
            case ">>" -> shift(a, b, 1, Literal.FALSE);
            case ">>>" -> shift(a, b, 1, signed ? a[a.length - 1] : Literal.FALSE);
            default -> arithmetic(a, b, step, signed);
        };
    }

    /** A barrel shifter, without the stages whose bit of the amount is 0. */
    private int[] shift(int[] value, int[] amount, int direction, int fill) {
        int[] bits = value;
        for (int stage = 0; stage < amount.length; stage++) {
            int select = amount[stage];
            long distance = (long) direction * (1L << Math.min(stage, Integer.SIZE));
            int[] before = bits;
            if (select != Literal.FALSE) {
                bits = each(
                        value.length,
                        bit -> gates.mux(
                                select,
                                bit + distance >= 0 && bit + distance < value.length
                                        ? before[(int) (bit + distance)]
                                        : fill,
                                before[bit]));
            }
        }
        return bits;
    }

    private int[] arithmetic(int[] a, int[] b, Step step, boolean signed) {
        BigInteger x = number(a, signed);
        BigInteger y = number(b, step.sharesContext() ? signed : step.operand.signed());
        if (x == null || y == null) {
            throw source.error(step.line, Unreadable.behaviour("'" + step.operator + "' is arithmetic on signals"));
        }
        if (Math.max(a.length, b.length) > WIDEST_ARITHMETIC) {
            throw source.error(
                    step.line, "arithmetic on constants is past the limit of " + WIDEST_ARITHMETIC + " bits");
        }
        if (step.operator.equals("**") ? y.signum() < 0 : y.signum() == 0 && "/%".contains(step.operator)) {
            throw source.error(step.line, "a constant is divided by zero, or raised to a negative power");
        }
        return constant(
                switch (step.operator) {
                    case "+" -> x.add(y);
                    case "-" -> x.subtract(y);
                    case "*" -> x.multiply(y);
                    case "/" -> x.divide(y);
                    case "%" -> x.remainder(y);
                    default -> x.modPow(y, BigInteger.ONE.shiftLeft(a.length));
                },
                a.length);
    }

    private record Step(String operator, Expression operand, int line) {
        /** The amount of a shift and an exponent keep their own width and sign. */
        boolean sharesContext() {
            return precedence(operator) != precedence(">>") && !operator.equals("**");
        }
    }

    /** Operators that apply from left to right in one context. It is a list, so that a long one needs no recursion. */
    private final class Chain implements Expression {
        private final Expression first;
        private final List<Step> steps = new ArrayList<>();
        private int width;
        private boolean signed;

        Chain(Expression first) {
            this.first = first;
            width = first.width();
            signed = first.signed();
        }

        Chain then(Step step) {
            steps.add(step);
            if (step.sharesContext()) {
                width = Math.max(width, step.operand.width());
                signed &= step.operand.signed();
            }
            return this;
        }

        @Override
        public int width() {
            return width;
        }

        @Override
        public boolean signed() {
            return signed;
        }

        @Override
        public int[] evaluate(int contextWidth, boolean contextSigned) {
            int[] bits = first.evaluate(contextWidth, contextSigned);
            for (Step step : steps) {
                bits = combine(bits, step, contextSigned);
            }
            return bits;
        }

        /** Yosys writes a look-up table as its contents shifted by its inputs, and only the lowest bit is needed. */
        @Override
        public int[] assignedTo(int targetWidth) {
            Step step = steps.get(0);
            boolean isTable = targetWidth == 1
                    && steps.size() == 1
                    && step.operator.equals(">>")
                    && step.operand.width() <= Integer.numberOfTrailingZeros(Integer.highestOneBit(width));
            if (!isTable || !(first instanceof Constant)) {
                return Expression.super.assignedTo(targetWidth);
            }
            int[] contents = first.bits();
            BitSet ones = new BitSet();
            IntStream.range(0, budget.spend(width))
                    .filter(bit -> contents[bit] == Literal.TRUE)
                    .forEach(ones::set);
            tables = tables == null ? new LookUpTable() : tables;
            return new int[] {tables.apply(gates, ones, step.operand.bits())};
        }
    }
}
