package org.mosaig.search.initial;

import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.sop.Factorizer;

/**
 * A way to build a graph from truth tables. Each makes random choices, so other seeds give other graphs. Checkpoints
 * store their numbers, so new ones go at the end.
 */
public enum InitialStructure {
    DECISION_DIAGRAM,
    BI_DECOMPOSITION,
    POLYNOMIAL,
    THRESHOLD,
    SYMMETRIC,
    CURTIS,
    KRONECKER_DIAGRAM,
    WEIGHT_COFACTORS,
    SUM_OF_PRODUCTS;

    public static final List<InitialStructure> ALL = List.of(values());

    private static final int MOST_TRIES = 6;
    private static final int MOST_CUBES = 500;
    private static final int FACTORING_WORK = 10_000;

    /**
     * What came of a try.
     *
     * @param graph null if the method does not suit the function, or would take too much work
     * @param work in about nanoseconds
     */
    public record Built(@Nullable Aig graph, long work) {}

    /** Tries the method within about a budget of work. A graph that it gives is checked against the tables. */
    public Built build(Specification function, long work, long seed) {
        SynthesisBudget budget = new SynthesisBudget(work, seed);
        Aig graph = switch (this) {
            case DECISION_DIAGRAM -> DecisionDiagram.shannon(function, budget);
            case BI_DECOMPOSITION -> BiDecomposition.of(function, budget);
            case POLYNOMIAL -> WordPolynomials.of(function, budget);
            case THRESHOLD -> ThresholdFunctions.of(function, budget);
            case SYMMETRIC -> BoundSets.symmetric(function, budget);
            case CURTIS -> BoundSets.curtis(function, budget);
            case KRONECKER_DIAGRAM -> DecisionDiagram.kronecker(function, budget);
            case WEIGHT_COFACTORS -> WeightCofactors.of(function, budget);
            case SUM_OF_PRODUCTS -> factoredCovers(function, budget);
        };
        // Some methods compare hashes, or compute with rounded numbers.
        return new Built(graph != null && function.isMetBy(graph) ? graph : null, budget.work());
    }

    /** The smallest graph of as many tries as fit into a budget, or null if the first gives none. */
    public @Nullable Aig bestOfTries(Specification function, long budget, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Built first = build(function, budget, random.nextLong());
        Aig best = first.graph();
        long tries = Math.min(MOST_TRIES, budget / (2 * first.work() + 1));
        for (int i = 1; best != null && i < tries; i++) {
            Aig next = build(function, budget / tries * 2, random.nextLong()).graph();
            best = next != null && next.gateCount() < best.gateCount() ? next : best;
        }
        return best;
    }

    private static @Nullable Aig factoredCovers(Specification function, SynthesisBudget budget) {
        Factorizer factorizer = new Factorizer(MOST_CUBES);
        AigBuilder builder = new AigBuilder(function.variables());
        for (long[] table : function.outputs()) {
            Aig form = factorizer.factor(table, table, function.variables());
            if (form == null || budget.isSpent()) {
                return null;
            }
            budget.charge((long) FACTORING_WORK * form.gateCount());
            builder.addOutput(builder.copy(form, builder.inputs())[0]);
        }
        return builder.build();
    }
}
