package org.mosaig.proof.sweep;

import org.mosaig.logic.aig.Graph;
import org.mosaig.sat.Budget;
import org.mosaig.sat.CircuitSolver;
import org.mosaig.sat.ClauseSolver;
import org.mosaig.sat.Outcome;
import org.mosaig.util.IntList;

/** SAT calls on one graph: first to the circuit solver, and for a hard pair then to a clause solver. */
public final class PairSolver {
    /**
     * What one pair may cost.
     *
     * @param easy the budget of the circuit solver
     * @param hardConflicts the conflicts of the clause solver, or 0 if that is not to be asked
     * @param discount the sweep's total budget counts only one in so many steps of an easy call that proves nothing
     */
    public record Allowance(Budget easy, int hardConflicts, int discount) {}

    private final Graph graph;
    private final CircuitSolver solver;
    private IntList counterexample = new IntList();
    private long hardStepsLeft;

    /** @param hardSteps the clause solver is asked until it has spent so many steps on pairs that it did not prove */
    public PairSolver(Graph graph, long hardSteps) {
        this.graph = graph;
        solver = new CircuitSolver(graph);
        hardStepsLeft = hardSteps;
    }

    /** Whether two literals of the graph differ on some input pattern. */
    public Outcome distinguish(Allowance allowance, int a, int b) {
        Outcome outcome = solver.distinguish(allowance.easy(), a, b);
        counterexample = solver.counterexample();
        if (outcome != Outcome.UNDECIDED || allowance.hardConflicts() == 0 || hardStepsLeft <= 0) {
            return outcome;
        }
        ClauseSolver hard = ClauseSolver.difference(graph, a, b);
        outcome = hard.solve(Budget.ofConflicts(allowance.hardConflicts()));
        hardStepsLeft -= outcome == Outcome.UNSATISFIABLE ? 0 : hard.steps();
        if (outcome == Outcome.SATISFIABLE) {
            counterexample = hard.counterexample();
        }
        return outcome;
    }

    /** The literals of inputs that are true in the pattern that the last call found. */
    public IntList counterexample() {
        return counterexample;
    }

    /** What the clause solver may still spend on pairs that it does not prove. */
    long hardStepsLeft() {
        return hardStepsLeft;
    }

    void allowHardSteps(long steps) {
        hardStepsLeft = steps;
    }

    /** The circuit solver's steps so far. */
    public long easySteps() {
        return solver.steps();
    }
}
