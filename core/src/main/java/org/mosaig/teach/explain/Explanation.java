package org.mosaig.teach.explain;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a function. A part that is out of reach is null or empty, and a note says why.
 *
 * @param given the size of the function as it came
 * @param best the factored form with the fewest literals
 * @param bestSize the size of that form, built with sharing
 * @param cover the sum of products that the kernels and the algebraic form come from
 * @param probability how often the function is 1, with independent inputs that are 1 half the time
 */
public record Explanation(
        Size given,
        @Nullable Formula best,
        @Nullable Size bestSize,
        @Nullable Formula cover,
        @Nullable Formula algebraicForm,
        @Nullable Formula booleanForm,
        List<Variable> variables,
        List<Kernel> kernels,
        List<Decomposition> decompositions,
        @Nullable Expansion shannon,
        @Nullable Double probability,
        List<String> notes) {

    /** An expression without XOR. */
    public record Formula(String text, int literals) {}

    /** Literals of an expression, or two for each gate of a circuit; AND gates; levels. */
    public record Size(int literals, int gates, int levels) {}

    /** How a function follows a variable that rises. */
    public enum Unateness {
        POSITIVE,
        NEGATIVE,
        BINATE,
        INDEPENDENT
    }

    /**
     * One variable's part in the function.
     *
     * @param difference the Boolean difference: where flipping the variable flips the function
     * @param influence the probability of that difference
     */
    public record Variable(
            String name,
            String port,
            Unateness unateness,
            @Nullable Formula difference,
            double influence) {}

    /** A kernel of the cover, and its co-kernel. */
    public record Kernel(String coKernel, String kernel) {}

    /** The function is {@code outer}, in which the variable {@code name} stands for {@code inner} of the bound ones. */
    public record Decomposition(List<String> bound, String name, String inner, String outer) {}

    /** The cofactors for one variable. */
    public record Expansion(String variable, String ifTrue, String ifFalse) {}

    /** The chance that the function changes between two independent patterns. */
    public @Nullable Double switchingActivity() {
        return probability == null ? null : 2 * probability * (1 - probability);
    }
}
