package org.mosaig.opt.refactor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.decompose.Decomposer;
import org.mosaig.logic.sop.BooleanFactoring;
import org.mosaig.logic.sop.Factorizer;
import org.mosaig.logic.sop.Form;

/** The structures that refactoring tries for a function. They are remembered, since circuits repeat their functions. */
final class FactoredForms {
    /**
     * The tuned constants of this algorithm.
     *
     * @param maxCubes a cover with more cubes hardly ever factors into fewer gates than an MFFC has
     * @param divisors boolean factoring's time grows with this; more divisors seldom find more
     * @param maxBound bound sets of three reach multiplexers and majorities; those of four are too many to search
     * @param late how much later than the others the late variable is taken to be
     * @param maxRemembered the memo is emptied at this size, which bounds its memory
     */
    private record Tuning(int maxCubes, int divisors, int maxBound, int late, int maxRemembered) {}

    private static final Tuning TUNING = new Tuning(
            /* maxCubes= */ 24, /* divisors= */ 3, /* maxBound= */ 3, /* late= */ 8, /* maxRemembered= */ 1 << 14);

    /** Stands for the late variable where there is none. */
    static final int NONE_LATE = -1;

    private record Function(long[] table, int variables, int late) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Function f
                    && variables == f.variables
                    && late == f.late
                    && Arrays.equals(table, f.table);
        }

        @Override
        public int hashCode() {
            long hash = variables + 31L * late;
            for (long word : table) {
                hash = Long.rotateLeft((hash ^ word) * 0x9E3779B97F4A7C15L, 29);
            }
            return Long.hashCode(hash);
        }
    }

    private final Refactoring.Options options;
    private final Factorizer factorizer = new Factorizer(TUNING.maxCubes());
    private final BooleanFactoring booleanFactoring = new BooleanFactoring(TUNING.maxCubes(), TUNING.divisors());
    private final Decomposer decomposer = new Decomposer(TUNING.maxCubes(), TUNING.maxBound());
    private final Map<Function, List<Aig>> memo;

    FactoredForms(Refactoring.Options options) {
        this(options, new ConcurrentHashMap<>());
    }

    private FactoredForms(Refactoring.Options options, Map<Function, List<Aig>> memo) {
        this.options = options;
        this.memo = memo;
    }

    /** One for another thread, which shares what this one remembers. */
    FactoredForms sibling() {
        return new FactoredForms(options, memo);
    }

    /** Graphs of one output: small ones, or if a variable is late, ones that keep it near the output. */
    List<Aig> of(long[] table, int variables, int late) {
        Function function = new Function(table, variables, late);
        List<Aig> forms = memo.get(function);
        if (forms == null) {
            if (memo.size() >= TUNING.maxRemembered()) {
                memo.clear();
            }
            forms = find(function);
            memo.put(function, forms);
        }
        return forms;
    }

    private List<Aig> find(Function function) {
        long[] table = function.table;
        int[] levels = new int[function.variables];
        List<Aig> found = new ArrayList<>();
        if (function.late != NONE_LATE) {
            levels[function.late] = TUNING.late();
            add(found, factorizer.factor(table, table, levels));
            add(found, decomposer.shannon(table, levels, function.late));
            return found;
        }
        Aig factored = factorizer.factor(table, table, levels);
        add(found, factored);
        if (factored != null && factored.gateCount() < function.variables) {
            return found;
        }
        if (options.booleanFactoring() && factored != null) {
            add(found, booleanFactoring.improve(Form.of(factored)).aig());
        }
        if (options.decompositions()) {
            add(found, decomposer.ashenhurst(table, levels));
            add(found, decomposer.curtis(table, levels));
            int binate = Decomposer.mostBinate(table, function.variables);
            add(found, binate < 0 ? null : decomposer.shannon(table, levels, binate));
        }
        return found;
    }

    private static void add(List<Aig> found, @Nullable Aig candidate) {
        if (candidate != null && !found.contains(candidate)) {
            found.add(candidate);
        }
    }
}
