package org.mosaig.sat;

import static org.mosaig.sat.Trail.NO_CLAUSE;

import org.mosaig.logic.aig.Graph;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;
import org.mosaig.util.Interrupts;

/**
 * Finds an input pattern that makes some literals of a graph true, or shows that there is none.
 *
 * <p>This is conflict-driven clause learning, shaped for very many small questions about one large circuit. Gates are
 * loaded as the search reaches them. Decisions are made only to justify a false gate, so a satisfiable call ends as
 * soon as the inputs assigned so far force the literals. What one call learns serves the next, until there is so much
 * of it that starting afresh is cheaper.
 *
 * <p>The graph may be numbered in any order, and may gain gates between calls. After any other change to it, call
 * {@link #reset}. A solver serves one thread.
 */
public final class CircuitSolver {
    /**
     * The tuned constants of this algorithm.
     *
     * @param restartUnit conflicts between restarts are multiples of this, in Luby's sequence, after a few shorter runs
     * @param wiredForAStep a restart wires gates ahead of the search, this many for each step of the call so far. A
     *     gate that is not wired implies nothing, which costs conflicts; but most calls end before wiring their cones
     *     would have.
     * @param recycleClauses clauses carried into a call. More spare conflicts among neighbouring calls, and slow every
     *     propagation.
     * @param recycleVariables variables carried into a call. More spare loading, and spread the solver's arrays beyond
     *     the cache.
     */
    private record Tuning(int restartUnit, int wiredForAStep, int recycleClauses, int recycleVariables) {}

    private static final Tuning TUNING = new Tuning(
            /* restartUnit= */ 50, /* wiredForAStep= */ 4, /* recycleClauses= */ 4000, /* recycleVariables= */ 50_000);

    private static final int MOST_WIRED_AT_ONCE = 10_000;

    private static final int FIRST_REDUCTION = 6000;
    private static final int REDUCTION_STEP = 300;

    private final Graph graph;
    private final Trail trail = new Trail();
    private final Frontier frontier = new Frontier();
    private final LoadedGates gates;
    private final LearnedClauses clauses;
    private final ConflictAnalysis analysis;
    private final IntList assumptions = new IntList();
    private final IntList counterexample = new IntList();
    private long conflicts;
    private long steps;

    public CircuitSolver(Graph graph) {
        this.graph = graph;
        gates = new LoadedGates(graph, trail, frontier);
        clauses = new LearnedClauses(trail, gates);
        analysis = new ConflictAnalysis(trail, clauses, frontier::bump);
        reset();
    }

    /** Forgets all that was loaded and learned, in time proportional to that. */
    public void reset() {
        trail.clear();
        clauses.clear();
        gates.clear();
        trail.assign(Literal.TRUE, NO_CLAUSE);
    }

    /** Whether some input pattern makes all of these literals of the graph true. */
    public Outcome solve(Budget budget, int... literals) {
        if (clauses.count() > TUNING.recycleClauses() || gates.count() > TUNING.recycleVariables()) {
            reset();
        }
        gates.unwire();
        frontier.restartDecay();
        return solveAsWired(budget, literals);
    }

    /** Whether two literals of the graph differ on some input pattern. Each of the two ways has the whole budget. */
    public Outcome distinguish(Budget budget, int a, int b) {
        if (a == b) {
            return Outcome.UNSATISFIABLE;
        }
        Outcome outcome = solve(budget, a, Literal.not(b));
        return outcome == Outcome.UNSATISFIABLE ? solveAsWired(budget, Literal.not(a), b) : outcome;
    }

    /**
     * The literals of inputs that are true in the last satisfiable call's pattern. Inputs that it leaves out may have
     * any value. The list is the solver's own, and is overwritten by the next such call.
     */
    public IntList counterexample() {
        return counterexample;
    }

    /** Conflicts in all calls so far. */
    public long conflicts() {
        return conflicts;
    }

    /** Assignments in all calls so far: the best measure of the time spent. */
    public long steps() {
        return steps;
    }

    private Outcome solveAsWired(Budget budget, int... literals) {
        assumptions.clear();
        for (int literal : literals) {
            assumptions.add(gates.load(literal));
        }
        Outcome outcome = searchWithRestarts(budget);
        if (outcome == Outcome.SATISFIABLE) {
            recordCounterexample();
        }
        trail.backtrack(0);
        frontier.clear();
        return outcome;
    }

    private Outcome searchWithRestarts(Budget budget) {
        long firstConflict = conflicts;
        long firstStep = steps;
        int clauseLimit = FIRST_REDUCTION;
        long lastConflict = conflicts + Math.min(budget.conflicts(), Long.MAX_VALUE - conflicts);
        long lastStep = steps + Math.min(budget.steps(), Long.MAX_VALUE - steps);
        for (int run = 1; ; run++) {
            Interrupts.check();
            long length = Math.min(TUNING.restartUnit() * Restarts.luby(run), 2 * (conflicts - firstConflict));
            Outcome outcome = search(Math.min(lastConflict, conflicts + length), lastStep);
            if (outcome != Outcome.UNDECIDED || conflicts > lastConflict || steps > lastStep) {
                return outcome;
            }
            trail.backtrack(0);
            frontier.clear();
            steps += gates.wireAhead((int) Math.min(MOST_WIRED_AT_ONCE, TUNING.wiredForAStep() * (steps - firstStep)));
            if (clauses.count() > clauseLimit) {
                clauses.reduce();
                clauseLimit += REDUCTION_STEP;
            }
        }
    }

    private Outcome search(long lastConflict, long lastStep) {
        while (true) {
            int conflict = propagate();
            if (conflict != NO_CLAUSE) {
                learnFrom(conflict);
            } else if (trail.level() < assumptions.size()) {
                trail.openLevel();
                int assumption = assumptions.get(trail.level() - 1);
                if (trail.value(assumption) == Trail.FALSE) {
                    return Outcome.UNSATISFIABLE;
                }
                trail.imply(assumption, NO_CLAUSE);
            } else if (conflicts > lastConflict || steps > lastStep) {
                return Outcome.UNDECIDED;
            } else if (!decide()) {
                return Outcome.SATISFIABLE;
            }
        }
    }

    private int propagate() {
        int conflict = NO_CLAUSE;
        while (conflict == NO_CLAUSE && trail.hasUnpropagated()) {
            int literal = trail.nextUnpropagated();
            steps++;
            conflict = gates.propagate(Literal.node(literal));
            if (conflict == NO_CLAUSE) {
                conflict = clauses.propagate(Literal.not(literal));
            }
        }
        return conflict;
    }

    /** Justifies the most urgent gate, or returns false if all are justified. */
    private boolean decide() {
        while (!frontier.isEmpty()) {
            int gate = frontier.removeMostUrgent();
            if (isFalse(gate)) {
                int literal = gates.justification(gate);
                if (literal != Literal.NONE) {
                    trail.openLevel();
                    trail.assign(literal, NO_CLAUSE);
                    frontier.justifiedAt(gate, trail.level());
                    return true;
                }
                frontier.justifiedAt(gate, trail.level());
            }
        }
        return false;
    }

    /** A circuit has a value for every input pattern, so no conflict arises at level 0. */
    private void learnFrom(int conflict) {
        conflicts++;
        IntList learned = analysis.analyse(conflict, gates.capacity());
        boolean isUnit = learned.size() == 1;
        backjump(isUnit ? 0 : trail.levelOf(Literal.node(learned.get(1))));
        trail.assign(learned.get(0), isUnit ? NO_CLAUSE : clauses.add(learned, analysis.glue()));
        frontier.decay();
    }

    private void backjump(int level) {
        trail.backtrack(level);
        for (int gate = frontier.reopenAbove(level); gate != 0; gate = frontier.reopenAbove(level)) {
            if (isFalse(gate)) {
                gates.addToFrontier(gate);
            }
        }
    }

    /** A gate that is false at level 0 is so on every pattern, and needs no justification. */
    private boolean isFalse(int gate) {
        return trail.value(Literal.of(gate)) == Trail.FALSE && trail.levelOf(gate) > 0;
    }

    private void recordCounterexample() {
        counterexample.clear();
        for (int position = 0; position < trail.size(); position++) {
            int literal = gates.graphLiteral(trail.literalAt(position));
            if (!Literal.isConstant(literal) && Literal.node(literal) <= graph.inputCount()) {
                counterexample.add(literal);
            }
        }
    }
}
