package org.mosaig.sta.tcl;

import java.util.ArrayList;
import java.util.List;
import org.mosaig.util.text.Utf8;

/** The syntax of {@code expr}, compiled to a tree that can be evaluated again. */
final class TclExpression {
    /** An expression or a part of it. */
    @FunctionalInterface
    interface Term {
        TclValue value(Interpreter tcl);
    }

    /** The binary operators, from the weakest to the strongest. */
    private static final List<List<String>> LEVELS = List.of(
            List.of("||"),
            List.of("&&"),
            List.of("|"),
            List.of("^"),
            List.of("&"),
            List.of("==", "!=", "eq", "ne", "in", "ni"),
            List.of("<=", ">=", "<", ">"),
            List.of("<<", ">>"),
            List.of("+", "-"),
            List.of("*", "/", "%"),
            List.of("**"));

    private static final List<String> LONGEST_FIRST = LEVELS.stream()
            .flatMap(List::stream)
            .sorted((a, b) -> b.length() - a.length())
            .toList();

    private final String text;
    private final TclParser in;

    private TclExpression(String text, Position position) {
        this.text = text;
        in = new TclParser(text, position);
    }

    static Term compile(String text, Position position) {
        TclExpression parser = new TclExpression(text, position);
        Term term = parser.choice();
        if (parser.next() != TclParser.END) {
            throw parser.fault("an operator");
        }
        return term;
    }

    private Term choice() {
        in.enter();
        Term condition = binary(0);
        Term term = condition;
        if (accept("?")) {
            Term yes = choice();
            expect(":");
            Term no = choice();
            term = tcl -> (TclNumbers.truth(condition.value(tcl)) ? yes : no).value(tcl);
        }
        in.leave();
        return term;
    }

    /** Operands joined by operators of at least that level. They are folded in a loop, so a sum may be long. */
    private Term binary(int least) {
        Term first = unary();
        List<String> operators = new ArrayList<>();
        List<Term> operands = new ArrayList<>();
        for (String operator = operator(); level(operator) >= least; operator = operator()) {
            expect(operator);
            operators.add(operator);
            in.enter();
            operands.add(binary(level(operator) + (operator.equals("**") ? 0 : 1)));
            in.leave();
        }
        return operators.isEmpty() ? first : tcl -> fold(tcl, first, operators, operands);
    }

    private static TclValue fold(Interpreter tcl, Term first, List<String> operators, List<Term> operands) {
        tcl.enter();
        try {
            TclValue value = first.value(tcl);
            for (int i = 0; i < operators.size(); i++) {
                String operator = operators.get(i);
                Term other = operands.get(i);
                value = switch (operator) {
                    case "&&" -> TclValue.of(TclNumbers.truth(value) && TclNumbers.truth(other.value(tcl)));
                    case "||" -> TclValue.of(TclNumbers.truth(value) || TclNumbers.truth(other.value(tcl)));
                    default -> TclMath.binary(operator, tcl.read(value), tcl.read(other.value(tcl)));
                };
            }
            return value;
        } finally {
            tcl.leave();
        }
    }

    private String operator() {
        next();
        return LONGEST_FIRST.stream().filter(in::sees).findFirst().orElse("");
    }

    private static int level(String operator) {
        int level = LEVELS.size() - 1;
        while (level >= 0 && !LEVELS.get(level).contains(operator)) {
            level--;
        }
        return level;
    }

    private Term unary() {
        StringBuilder signs = new StringBuilder();
        while ("-+!~".indexOf(next()) >= 0) {
            signs.append(in.take(c -> "-+!~".indexOf(c) >= 0));
        }
        Term operand = operand();
        return signs.length() == 0
                ? operand
                : tcl -> {
                    TclValue value = operand.value(tcl);
                    tcl.spend(signs.length());
                    for (int i = signs.length() - 1; i >= 0; i--) {
                        value = TclMath.unary(signs.charAt(i), value);
                    }
                    return value;
                };
    }

    private Term operand() {
        if (accept("(")) {
            Term inner = choice();
            expect(")");
            return inner;
        }
        if (in.startsVariable() || in.peek() == '[') {
            return in.substitution()::value;
        }
        if (in.peek() == '{' || in.peek() == '"') {
            return (in.peek() == '{' ? in.braced() : in.quoted())::value;
        }
        String word = in.take(c -> c == '.' || TclParser.isNamePart(c));
        if (word.matches("[\\d.]+[eE]") && (in.sees("-") || in.sees("+"))) {
            word += in.take(c -> c == '-' || c == '+') + in.take(Character::isDigit);
        }
        if (word.matches("[a-z]\\w*") && accept("(")) {
            return function(word);
        }
        TclValue literal = TclValue.of(word);
        if (literal.number() == null && !TclNumbers.isTruthWord(word)) {
            throw fault(
                    "a number, a $variable or a string in quotes" + (word.isEmpty() ? "" : " for " + Utf8.quote(word)));
        }
        return tcl -> literal;
    }

    private Term function(String name) {
        List<Term> arguments = new ArrayList<>();
        if (!accept(")")) {
            do {
                arguments.add(choice());
            } while (accept(","));
            expect(")");
        }
        return tcl -> {
            tcl.enter();
            try {
                List<TclValue> values = new ArrayList<>();
                for (Term argument : arguments) {
                    values.add(tcl.read(argument.value(tcl)));
                }
                return TclMath.function(name, values);
            } finally {
                tcl.leave();
            }
        };
    }

    /** The next character that is no space. */
    private int next() {
        boolean skipped = true;
        while (skipped) {
            skipped = in.skipBlank() || in.accept("\n");
        }
        return in.peek();
    }

    private boolean accept(String token) {
        next();
        return in.accept(token);
    }

    private void expect(String token) {
        if (!accept(token)) {
            throw fault("'" + token + "'");
        }
    }

    private TclError fault(String expected) {
        return new TclError("expected " + expected + " in the expression " + Utf8.quote(text));
    }
}
