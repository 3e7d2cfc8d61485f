package org.mosaig.teach.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.sop.Cover;
import org.mosaig.logic.sop.Cube;
import org.mosaig.logic.sop.Form;
import org.mosaig.teach.explain.Explanation.Formula;
import org.mosaig.util.IntList;

/** Writes forms and covers as {@link ExpressionParser} reads them, with complements on variables only. */
final class Notation {
    /** Nobody reads a longer form. It also bounds the recursion, which follows the parentheses. */
    static final int MAX_LITERALS = 2000;

    /** Some text, and the input literal that it starts with, by which it is sorted. */
    private record Part(String text, int first, boolean compound) {}

    private static final Comparator<Part> IN_SUM =
            Comparator.comparingInt(Part::first).thenComparing(Part::text);
    private static final Comparator<Part> IN_PRODUCT =
            Comparator.comparing(Part::compound).thenComparing(IN_SUM);

    private final List<String> names;

    Notation(List<String> names) {
        this.names = names;
    }

    /** The form in writing; null if there is none, or it is too long. */
    @Nullable
    Formula formula(@Nullable Form form) {
        if (form == null || form.literals() > MAX_LITERALS) {
            return null;
        }
        return new Formula(part(form.aig(), form.aig().output(0)).text(), form.literals());
    }

    Formula formula(Cover cover) {
        List<Part> terms = new ArrayList<>();
        for (int i = 0; i < cover.size(); i++) {
            terms.add(new Part(cube(cover.cube(i)), Cube.firstInput(cover.cube(i)), true));
        }
        return new Formula(terms.isEmpty() ? "0" : sum(terms).text(), cover.literalCount());
    }

    String cube(long cube) {
        StringBuilder text = new StringBuilder();
        for (long rest = cube; rest != 0; rest = Cube.rest(rest)) {
            text.append(input(Cube.firstInput(rest)));
        }
        return cube == Cube.ONE ? "1" : text.toString();
    }

    private String input(int literal) {
        return names.get(Literal.node(literal) - 1) + (Literal.isComplemented(literal) ? "'" : "");
    }

    private Part part(Aig aig, int literal) {
        if (Literal.isConstant(literal)) {
            return new Part(literal == Literal.TRUE ? "1" : "0", literal, false);
        }
        if (!aig.isGate(Literal.node(literal))) {
            return new Part(input(literal), literal, false);
        }
        boolean isSum = Literal.isComplemented(literal);
        List<Part> parts = new ArrayList<>();
        IntList pending = new IntList();
        pending.add(Literal.of(Literal.node(literal)));
        while (!pending.isEmpty()) {
            int operand = pending.pop();
            if (Literal.isComplemented(operand) || !aig.isGate(Literal.node(operand))) {
                parts.add(part(aig, Literal.notIf(operand, isSum)));
            } else {
                pending.add(aig.fanin0(Literal.node(operand)));
                pending.add(aig.fanin1(Literal.node(operand)));
            }
        }
        return isSum ? sum(parts) : product(parts);
    }

    private static Part sum(List<Part> terms) {
        terms.sort(IN_SUM);
        return new Part(
                terms.stream().map(Part::text).collect(Collectors.joining(" + ")),
                terms.get(0).first(),
                true);
    }

    private static Part product(List<Part> factors) {
        factors.sort(IN_PRODUCT);
        String text = factors.stream()
                .map(factor -> factor.compound() ? "(" + factor.text() + ")" : factor.text())
                .collect(Collectors.joining());
        return new Part(text, factors.get(0).first(), true);
    }
}
