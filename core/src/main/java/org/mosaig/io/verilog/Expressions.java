package org.mosaig.io.verilog;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.mosaig.io.verilog.Expression.Deferred;
import org.mosaig.io.verilog.Expression.Operand;
import org.mosaig.io.wiring.Primitive;
import org.mosaig.logic.aig.Gates;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Range;
import org.mosaig.util.IntList;
import org.mosaig.util.text.Utf8;

/** Reads the expressions of one module. */
final class Expressions {
    /** Each level is a few stack frames. A chain of operators, or of ?:, is no nesting. */
    private static final int DEEPEST = 500;

    private static final BigInteger LARGEST_INDEX = BigInteger.valueOf(999_999_999);

    private final Lexer lexer;
    private final Constants constants;
    private final Scope scope;
    private final Gates gates;
    private final Operators operators;
    private final BitBudget budget;
    private int depth;
    private boolean isTarget;

    /** What is being read, if that must be constant; else empty. */
    private String constantPlace = "";

    Expressions(Lexer lexer, Constants constants, Scope scope, Gates gates, BitBudget budget) {
        this.lexer = lexer;
        this.constants = constants;
        this.scope = scope;
        this.gates = gates;
        this.budget = budget;
        this.operators = new Operators(gates, budget, lexer.source());
    }

    Expression read() {
        Expression value = readOperators(1);
        return lexer.symbol().equals("?") ? readChoices(value) : value;
    }

    /** Reads an expression, and returns the literal that tells whether it is true. */
    int readCondition() {
        return operators.isTrue(read());
    }

    /** Reads an expression that must have no signal in it; {@code what} is what an error calls it. */
    Constant readConstant(String what) {
        Expression value = readWithoutSignals(what);
        return value instanceof Constant constant ? constant : Constant.of(value.bits(), value.signed(), () -> {});
    }

    /** The same as it is assigned to that many bits, where an x bit stays {@link Literal#NONE}. */
    Constant readConstant(String what, int width, boolean signed) {
        Expression value = readWithoutSignals(what);
        if (value instanceof Constant constant && !constant.isReal()) {
            return Constant.of(
                    constant.withUnknowns(budget.spend(width), constant.signed()), signed, constant.onUnknown());
        }
        return Constant.of(value.assignedTo(budget.spend(width)), signed, () -> {});
    }

    /** Reads the left side of an assignment, and returns its nets. */
    int[] readTarget() {
        isTarget = true;
        int[] nets = readPrimary().bits();
        isTarget = false;
        return nets;
    }

    /** A name with its select, a constant, a concatenation, a call, or anything in parentheses. */
    private Expression readPrimary() {
        if (lexer.kind() == Lexer.Kind.NUMBER
                || lexer.kind() == Lexer.Kind.BASED
                || lexer.kind() == Lexer.Kind.STRING) {
            return constants.read();
        }
        if (lexer.accept("(")) {
            Expression value = read();
            lexer.expect(")");
            return value;
        }
        if (lexer.accept("{")) {
            return readConcatenation();
        }
        if (lexer.symbol().startsWith("$")) {
            return readCall();
        }
        if (Unreadable.isStrength(lexer.word())) {
            lexer.refuseUnreadable();
        }
        String name = lexer.take(Lexer.Kind.NAME, "a net, a constant or '('");
        if (lexer.symbol().equals("(")) {
            throw lexer.behavioural(Utf8.quote(name) + " is called as a function");
        }
        if (!constantPlace.isEmpty() && !scope.isParameter(name)) {
            throw lexer.error(
                    constantPlace + " must be constant, but " + Utf8.quote(name) + " is no parameter declared before");
        }
        if (lexer.symbol().equals(".")) {
            throw lexer.error(
                    "a hierarchical name, which reaches into the instance " + Utf8.quote(name) + ", is not read");
        }
        return lexer.accept("[") ? readSelect(name) : scope.whole(name);
    }

    /** Reads the range of a declaration, or of an array of instances. */
    Range readRange() {
        lexer.expect("[");
        int left = readIndex(false);
        int right = lexer.accept(":") ? readIndex(false) : left;
        lexer.expect("]");
        return new Range(left, right);
    }

    private Expression readSelect(String vector) {
        if (isAtPlainIndex()) {
            return readPart(vector, constants.readIndex());
        }
        Expression index = read();
        Range range = scope.range(vector);
        boolean isMultiplexer = !isTarget && range != null && range.right() == 0 && range.left() >= 0;
        if (isMultiplexer && Operators.number(index.bits(), false) == null && lexer.accept("]")) {
            // This is how ABC writes a look-up table.
            return Operand.of(operators
                    .apply(">>", scope.whole(vector), index, lexer.line())
                    .assignedTo(1));
        }
        return readPart(vector, index(index));
    }

    private Expression readPart(String vector, int first) {
        Range range = new Range(first, first);
        if (lexer.accept(":")) {
            range = new Range(first, readIndex(true));
        } else if (lexer.symbol().equals("+:") || lexer.symbol().equals("-:")) {
            int direction = lexer.take().equals("+:") ? 1 : -1;
            int last = first + direction * (budget.spend(Math.max(0, readIndex(true))) - 1);
            int low = Math.min(first, last);
            int high = Math.max(first, last);
            range = scope.isAscending(vector) ? new Range(low, high) : new Range(high, low);
        }
        lexer.expect("]");
        return scope.select(vector, range);
    }

    private int readIndex(boolean isSelect) {
        return isAtPlainIndex() ? constants.readIndex() : index(isSelect ? read() : readWithoutSignals("a range"));
    }

    private boolean isAtPlainIndex() {
        return lexer.kind() == Lexer.Kind.NUMBER && lexer.isFollowedBy("]:");
    }

    private int index(Expression value) {
        BigInteger index = Operators.number(value.bits(), value.signed());
        if (index == null) {
            throw lexer.behavioural("a signal is used as an index");
        }
        if (index.abs().compareTo(LARGEST_INDEX) > 0) {
            throw lexer.error("an index is past the limit of " + LARGEST_INDEX);
        }
        return index.intValue();
    }

    private Expression readWithoutSignals(String what) {
        String outer = constantPlace;
        constantPlace = what;
        Expression value = read();
        constantPlace = outer;
        return value;
    }

    private Expression readChoices(Expression firstCondition) {
        IntList conditions = new IntList();
        List<Expression> choices = new ArrayList<>();
        Expression value = firstCondition;
        while (lexer.accept("?")) {
            conditions.add(operators.isTrue(value));
            descend();
            choices.add(read());
            depth--;
            lexer.expect(":");
            value = readOperators(1);
        }
        choices.add(value);
        int widest = choices.stream().mapToInt(Expression::width).max().orElseThrow();
        return new Deferred(widest, choices.stream().allMatch(Expression::signed), (width, signed) -> {
            int[] bits = choices.get(conditions.size()).evaluate(width, signed);
            for (int i = conditions.size() - 1; i >= 0; i--) {
                int condition = conditions.get(i);
                int[] chosen = choices.get(i).evaluate(width, signed);
                int[] otherwise = bits;
                bits = operators.each(width, bit -> gates.mux(condition, chosen[bit], otherwise[bit]));
            }
            return bits;
        });
    }

    private Expression readOperators(int weakest) {
        Expression value = readUnary();
        while (Operators.precedence(lexer.symbol()) >= weakest) {
            int line = lexer.line();
            String operator = lexer.take();
            descend();
            value = operators.apply(operator, value, readOperators(Operators.precedence(operator) + 1), line);
            depth--;
        }
        return value;
    }

    private Expression readUnary() {
        descend();
        Expression value = switch (lexer.symbol()) {
            case "~" -> invert(readOperand());
            case "+" -> readOperand();
            case "-" -> negate(readOperand());
            case "&" -> reduce(Primitive.AND);
            case "~&" -> reduce(Primitive.NAND);
            case "|" -> reduce(Primitive.OR);
            case "~|", "!" -> reduce(Primitive.NOR);
            case "^" -> reduce(Primitive.XOR);
            case "~^", "^~" -> reduce(Primitive.XNOR);
            default -> readPrimary();
        };
        depth--;
        return value;
    }

    /** Skips a unary operator, and reads what it applies to. */
    private Expression readOperand() {
        lexer.take();
        return readUnary();
    }

    private Expression reduce(Primitive gate) {
        return Operand.of(gate.apply(gates, readOperand().bits()));
    }

    private Expression invert(Expression value) {
        return new Deferred(value.width(), value.signed(), (width, signed) -> {
            int[] bits = value.evaluate(width, signed);
            return operators.each(width, bit -> Literal.not(bits[bit]));
        });
    }

    private Expression negate(Expression value) {
        if (value instanceof Constant real && real.isReal()) {
            String text = real.text().startsWith("-") ? real.text().substring(1) : "-" + real.text();
            return new Constant(real.literals(), true, text, real.onUnknown());
        }
        return operators.apply("-", new Operand(new int[] {Literal.FALSE}, true), value, lexer.line());
    }

    private Expression readCall() {
        String function = lexer.take();
        if (!List.of("$signed", "$unsigned", "$clog2").contains(function)) {
            throw lexer.error("the system function or task " + Utf8.quote(function) + " is not read");
        }
        lexer.expect("(");
        int[] bits = read().bits();
        lexer.expect(")");
        if (!function.equals("$clog2")) {
            return new Operand(bits, function.equals("$signed"));
        }
        BigInteger value = Operators.number(bits, false);
        if (value == null) {
            throw lexer.error("the argument of $clog2 must be constant");
        }
        return new Operand(
                operators.constant(
                        BigInteger.valueOf(value.subtract(BigInteger.ONE).bitLength()), Integer.SIZE),
                true);
    }

    /** What follows an opening brace: parts, the most significant first, or a count and what it repeats. */
    private Expression readConcatenation() {
        Expression first = read();
        List<int[]> parts = new ArrayList<>(List.of(first.bits()));
        long repeats = 1;
        if (lexer.symbol().equals("{")) {
            BigInteger count = Operators.number(parts.get(0), false);
            if (count == null) {
                throw lexer.unexpected("',' or '}'");
            }
            repeats = count.min(LARGEST_INDEX).longValue();
            parts.set(0, readUnary().bits());
        } else {
            // ABC leaves a comma after the last part.
            while (lexer.accept(",") && !lexer.symbol().equals("}")) {
                parts.add(read().bits());
            }
        }
        lexer.close("}");
        int[] bits = new int
                [budget.spend(
                        repeats * parts.stream().mapToLong(part -> part.length).sum())];
        int end = bits.length;
        for (int i = 0; end > 0; i++) {
            int[] part = parts.get(i % parts.size());
            end -= part.length;
            System.arraycopy(part, 0, bits, end, part.length);
        }
        return Operand.of(bits);
    }

    private void descend() {
        if (++depth > DEEPEST) {
            throw lexer.error("the expression's nesting is past the limit of " + DEEPEST);
        }
    }
}
