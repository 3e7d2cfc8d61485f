package org.mosaig.opt.resub.validate;

import java.util.Arrays;
import org.mosaig.logic.aig.Graph;
import org.mosaig.logic.aig.Literal;
import org.mosaig.opt.local.PatternLog;
import org.mosaig.opt.local.Pivot;
import org.mosaig.sat.Budget;
import org.mosaig.sat.CircuitSolver;
import org.mosaig.sat.Outcome;

/**
 * Lets a move guess replacements from a sample, and decides whether a guess holds for all patterns.
 *
 * <p>The solver draws on an allowance that grows with each gate visited and each proof, so logic that is hard for it
 * costs little more than any other. The sample follows only the replacements proved here: a move that uses a validator
 * is alone in its traversal.
 */
public final class Validator {
    /** One call may spend the allowance of this many gates. */
    private static final int GATES_A_CALL = 30;

    /** The allowance of this many gates is there at the start, and no more is ever saved up. */
    private static final int GATES_SAVED = 500;

    /** The first allowance is shared among the ranges of a traversal, but each needs enough to sharpen a new sample. */
    private static final int MOST_PARTS = 4;

    private final PatternSample samples;
    private final FanoutSimulation fanouts;
    private final FanoutMiter miter;
    private final CircuitSolver solver;
    private final int stepsAGate;
    private final Budget budget;
    private final long[] flipped;
    private long allowance;

    /**
     * Makes a validator for graphs with the inputs of this one.
     *
     * @param observers the most gates above a pivot through which a change is followed
     * @param stepsAGate the solver's allowance for each gate visited
     */
    public Validator(Graph graph, int observers, int stepsAGate, long seed) {
        this.stepsAGate = stepsAGate;
        samples = new PatternSample(graph, seed);
        fanouts = new FanoutSimulation(samples, observers);
        miter = new FanoutMiter(graph);
        solver = new CircuitSolver(miter);
        budget = new Budget(Long.MAX_VALUE, (long) GATES_A_CALL * stepsAGate);
        flipped = new long[samples.words()];
        allowance = (long) GATES_SAVED * stepsAGate;
    }

    public PatternSample samples() {
        return samples;
    }

    /** What simulation and proofs have cost so far, in the unit of {@link Work}. */
    public long work() {
        return samples.work() + fanouts.work() + Work.SOLVER_STEP * solver.steps();
    }

    /** Becomes as new, with the patterns of a log, to which it then adds, and one of so many parts of the first allowance. */
    public void restart(PatternLog patterns, int parts) {
        samples.restart(patterns);
        allowance = (long) GATES_SAVED * stepsAGate / Math.min(parts, MOST_PARTS);
    }

    public void startTraversal(Pivot pivot) {
        samples.moveTo(pivot.aig());
    }

    /** Comes to a pivot, and tells whether a proof could be afforded there. */
    public boolean visit(Pivot pivot) {
        samples.reserve(pivot.aig().nodeCount());
        allowance = Math.min(allowance + stepsAGate, (long) GATES_SAVED * stepsAGate);
        return allowance > 0;
    }

    /** Updates the row of the pivot's gate, and gives the patterns under which it matters, in a reused array. */
    public long[] care(Pivot pivot) {
        pivot.relyOn(fanouts);
        samples.row(pivot.node());
        Arrays.fill(flipped, -1L);
        return fanouts.flip(pivot.aig(), pivot.node(), flipped);
    }

    /**
     * Keeps the pivot's best offer if it changes no output, and else withdraws it.
     *
     * @return satisfiable if the offer was wrong, and the sample now shows it
     */
    public Outcome validate(Pivot pivot) {
        Outcome outcome = escapesInSample(pivot) ? Outcome.UNDECIDED : prove(pivot);
        if (outcome == Outcome.UNSATISFIABLE) {
            fanouts.apply();
        } else {
            pivot.withdrawOffers();
        }
        return outcome;
    }

    /** Follows just the change that the offer makes, which dies sooner than a full flip and so makes a small miter. */
    private boolean escapesInSample(Pivot pivot) {
        int offer = pivot.bestOffer();
        int before = samples.row(pivot.node());
        int after = samples.row(pivot.bestCandidate(), Literal.node(offer));
        long[] values = samples.values();
        for (int w = 0; w < flipped.length; w++) {
            flipped[w] = values[before + w] ^ values[after + w] ^ Literal.mask(offer);
        }
        return !isEmpty(fanouts.flip(pivot.aig(), pivot.node(), flipped));
    }

    private Outcome prove(Pivot pivot) {
        if (samples.isExhaustive()) {
            return Outcome.UNSATISFIABLE;
        }
        int root = Literal.of(pivot.node());
        int offer = pivot.bestOffer();
        int differs = miter.build(pivot.bestCandidate(), fanouts, offer);
        long stepsBefore = solver.steps();
        solver.reset();
        Outcome outcome = solver.solve(budget, root, Literal.not(offer), differs);
        if (outcome == Outcome.UNSATISFIABLE) {
            outcome = solver.solve(budget, Literal.not(root), offer, differs);
        }
        if (outcome == Outcome.SATISFIABLE) {
            samples.add(solver.counterexample().toArray());
        }
        if (outcome != Outcome.UNSATISFIABLE) {
            allowance -= solver.steps() - stepsBefore;
        }
        return outcome;
    }

    static boolean isEmpty(long[] patterns) {
        long any = 0;
        for (long word : patterns) {
            any |= word;
        }
        return any == 0;
    }
}
