package org.mosaig.proof.sweep;

import java.util.ArrayList;
import java.util.List;
import org.mosaig.logic.aig.Graph;
import org.mosaig.logic.aig.Literal;
import org.mosaig.parallel.Forks;
import org.mosaig.sat.Outcome;

/**
 * The pairs of a sweep that wait for the solver, and are then proved side by side.
 *
 * <p>A batch is cut into runs of neighbouring pairs, and the n-th run always goes to the n-th solver. So a solver may keep
 * what it has learned from batch to batch, and yet no answer depends on the threads.
 */
final class ProofBatch {
    /** Asks whether a gate equals a literal. */
    record Pair(int gate, int partner, PairSolver.Allowance allowance) {}

    /**
     * What became of a pair.
     *
     * @param counterexample if the two differ, the literals of inputs that are true in a pattern which shows it
     * @param steps those of the circuit solver
     */
    record Answer(Pair pair, Outcome outcome, int[] counterexample, long steps) {}

    /**
     * The tuned constants of this algorithm.
     *
     * @param solvers more use more cores, but each learns for itself and takes four bytes for each node
     * @param mostPairs in a larger batch, more pairs are refuted that another's counterexample would have told apart
     * @param pieceSteps a piece of fewer steps does not repay its fork
     */
    private record Tuning(int solvers, int mostPairs, int pieceSteps) {}

    private static final Tuning TUNING = new Tuning(/* solvers= */ 16, /* mostPairs= */ 64, /* pieceSteps= */ 2000);

    private final Graph graph;
    private final List<PairSolver> solvers = new ArrayList<>();
    private final List<Pair> pairs = new ArrayList<>();
    private final RecentMean stepsACall = new RecentMean(TUNING.pieceSteps());
    private long hardStepsLeft;

    /** @param hardSteps what the clause solvers may spend together on pairs that they do not prove */
    ProofBatch(Graph graph, long hardSteps) {
        this.graph = graph;
        hardStepsLeft = hardSteps;
    }

    void add(Pair pair) {
        pairs.add(pair);
    }

    int size() {
        return pairs.size();
    }

    boolean isFull() {
        return size() == TUNING.mostPairs() || pieces() == TUNING.solvers();
    }

    /** Answers all pairs in their order, and empties the batch. */
    List<Answer> prove() {
        int pieces = pieces();
        while (solvers.size() < pieces) {
            solvers.add(new PairSolver(graph, 0));
        }
        List<List<Answer>> runs = Forks.map(pieces, piece -> {
            List<Pair> run = pairs.subList(size() * piece / pieces, size() * (piece + 1) / pieces);
            return prove(run, solvers.get(piece));
        });
        long allowed = hardStepsLeft;
        List<Answer> answers = new ArrayList<>();
        for (int piece = 0; piece < pieces; piece++) {
            answers.addAll(runs.get(piece));
            hardStepsLeft -= allowed - solvers.get(piece).hardStepsLeft();
        }
        answers.forEach(answer -> stepsACall.add(answer.steps()));
        pairs.clear();
        return answers;
    }

    private int pieces() {
        return (int) Math.max(1, Math.min(size(), size() * stepsACall.get() / TUNING.pieceSteps()));
    }

    private List<Answer> prove(List<Pair> run, PairSolver solver) {
        solver.allowHardSteps(hardStepsLeft);
        List<Answer> answers = new ArrayList<>();
        for (Pair pair : run) {
            long before = solver.easySteps();
            Outcome outcome = solver.distinguish(pair.allowance(), Literal.of(pair.gate()), pair.partner());
            int[] pattern =
                    outcome == Outcome.SATISFIABLE ? solver.counterexample().toArray() : new int[0];
            answers.add(new Answer(pair, outcome, pattern, solver.easySteps() - before));
        }
        return answers;
    }
}
