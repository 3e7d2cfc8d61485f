package org.mosaig.teach.explain;

import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.decompose.Decomposer;
import org.mosaig.logic.sop.AlgebraicFactoring;
import org.mosaig.logic.sop.BooleanFactoring;
import org.mosaig.logic.sop.Cover;
import org.mosaig.logic.sop.Form;
import org.mosaig.logic.sop.Kernels;
import org.mosaig.logic.truth.Table;

/** The optimiser's ways of factoring, each given more effort than a pass can afford. Null stands for no form. */
final class Forms {
    static final int MAX_CUBES = 300;

    /** Boolean factoring takes time in proportion to literals · divisors · table words; this keeps it to seconds. */
    private static final int BOOLEAN_WORK = 400_000;

    private static final int MAX_DIVISORS = 24;

    /** Factoring a part costs at least as much as with tables of this many words, whatever its variables. */
    private static final int LEAST_WORDS = 64;

    private static final int MAX_BOUND = 4;

    private Forms() {}

    static Form algebraic(Cover cover, int variables) {
        int[] levels = new int[variables];
        return Form.of(AlgebraicFactoring.factor(cover, Kernels::best, levels))
                .orShorter(Form.of(AlgebraicFactoring.factor(cover, Kernels::quick, levels)));
    }

    /** The better of factoring a cover of the function and one of its complement. */
    static <F> @Nullable Form algebraic(Functions<F> functions, F function, int variables) {
        Cover direct = functions.cover(function, MAX_CUBES);
        Cover inverse = functions.cover(functions.not(function), MAX_CUBES);
        return shorter(
                direct == null ? null : algebraic(direct, variables),
                inverse == null ? null : algebraic(inverse, variables).not());
    }

    /** The best that Boolean factoring makes of these forms of one table, and of its decomposition. */
    static Form improved(long[] table, Form given, @Nullable Form algebraic) {
        int variables = given.aig().inputCount();
        Aig decomposed = new Decomposer(MAX_CUBES, MAX_BOUND).ashenhurst(table, new int[variables]);
        Form best = improved(given);
        if (algebraic != null) {
            best = best.orShorter(improved(algebraic));
        }
        return decomposed == null ? best : best.orShorter(improved(Form.of(decomposed)));
    }

    private static Form improved(Form start) {
        int words = Math.max(LEAST_WORDS, Table.words(start.aig().inputCount()));
        int divisors = Math.min(MAX_DIVISORS, BOOLEAN_WORK / words / Math.max(1, start.literals()));
        if (divisors == 0) {
            return start;
        }
        BooleanFactoring factoring = new BooleanFactoring(MAX_CUBES, divisors);
        return factoring.improve(factoring.improve(start));
    }

    static @Nullable Form shorter(@Nullable Form first, @Nullable Form second) {
        return first == null || second == null ? (first == null ? second : first) : first.orShorter(second);
    }
}
