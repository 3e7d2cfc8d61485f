package org.mosaig.cli.tools;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mosaig.teach.explain.Explanation;
import org.mosaig.teach.explain.Explanation.Decomposition;
import org.mosaig.teach.explain.Explanation.Expansion;
import org.mosaig.teach.explain.Explanation.Formula;
import org.mosaig.teach.explain.Explanation.Kernel;
import org.mosaig.teach.explain.Explanation.Size;
import org.mosaig.teach.explain.Explanation.Variable;
import org.mosaig.util.text.Utf8;

/** An explanation for people: labelled lines, in sections. A part that is out of reach is left out. */
final class ExplanationText {
    private static final MathContext DIGITS = new MathContext(6);

    private final StringBuilder text = new StringBuilder();

    private ExplanationText() {}

    static String of(Explanation explanation) {
        ExplanationText page = new ExplanationText();
        page.addForms(explanation);
        page.addVariables(explanation);
        page.addKernels(explanation);
        page.addDecompositions(explanation);
        if (!explanation.notes().isEmpty()) {
            page.heading("", String.join("\n", explanation.notes()));
        }
        return page.text.toString();
    }

    private void addForms(Explanation explanation) {
        line("As given", size(explanation.given()));
        formula("Cover", explanation.cover());
        formula("Algebraic form", explanation.algebraicForm());
        formula("Boolean form", explanation.booleanForm());
        Formula best = explanation.best();
        Size bestSize = explanation.bestSize();
        if (best != null && bestSize != null) {
            line("Best form", best.text() + "   [" + size(bestSize) + "]");
        }
        number("Signal probability", explanation.probability());
        number("Switching activity", explanation.switchingActivity());
    }

    private void addVariables(Explanation explanation) {
        if (!explanation.variables().isEmpty()) {
            heading("Variable", columns("Unateness", "Influence", "Boolean difference"));
        }
        for (Variable variable : explanation.variables()) {
            Formula difference = variable.difference();
            String port = variable.port().equals(variable.name()) ? "" : " = " + Utf8.printable(variable.port());
            line(
                    "  " + variable.name() + port,
                    columns(
                            variable.unateness().name().toLowerCase(Locale.ROOT),
                            decimal(variable.influence()),
                            difference == null ? "(too large)" : difference.text()));
        }
    }

    private void addKernels(Explanation explanation) {
        if (!explanation.kernels().isEmpty()) {
            heading("Co-kernel", "Kernel");
        }
        for (Kernel kernel : explanation.kernels()) {
            line("  " + kernel.coKernel(), kernel.kernel());
        }
    }

    private void addDecompositions(Explanation explanation) {
        if (!explanation.decompositions().isEmpty()) {
            heading("Bound set", "Simple decomposition");
        }
        for (Decomposition split : explanation.decompositions()) {
            line(
                    "  " + String.join(" ", split.bound()),
                    split.outer() + ", where " + split.name() + " = " + split.inner());
        }
        Expansion shannon = explanation.shannon();
        if (shannon != null) {
            String variable = shannon.variable();
            heading(
                    "Shannon expansion",
                    variable + "(" + shannon.ifTrue() + ") + " + variable + "'(" + shannon.ifFalse() + ")");
        }
    }

    private void formula(String label, @Nullable Formula formula) {
        if (formula != null) {
            line(label, formula.text() + "   [" + count(formula.literals(), "literal") + "]");
        }
    }

    private void number(String label, @Nullable Double value) {
        if (value != null) {
            line(label, decimal(value));
        }
    }

    private void heading(String label, String value) {
        text.append('\n');
        line(label, value);
    }

    private void line(String label, String value) {
        text.append(label.isEmpty() ? value : String.format("%-19s %s", label, value))
                .append('\n');
    }

    private static String columns(String unateness, String influence, String difference) {
        return String.format("%-12s %-12s %s", unateness, influence, difference);
    }

    private static String size(Size size) {
        return count(size.literals(), "literal") + ", " + count(size.gates(), "gate") + ", "
                + count(size.levels(), "level");
    }

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String decimal(double value) {
        return new BigDecimal(value, DIGITS).stripTrailingZeros().toString();
    }
}
