package org.mosaig.sat;

import static org.mosaig.sat.Trail.NO_CLAUSE;

import org.mosaig.logic.aig.Graph;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;
import org.mosaig.util.Interrupts;

/**
 * Answers one hard question about a graph: whether some input pattern makes some of its literals true.
 *
 * <p>A {@link CircuitSolver} starts at once, but is weak after a few hundred conflicts. This solver first pays for a
 * compact {@link Cnf} of the whole cone, and then searches as general solvers do: with decisions by activity on any
 * variable, saved and target phases, {@link Restarts} in two modes that reuse the trail, a {@link ClauseDatabase} in
 * tiers, and a {@link Vivifier}.
 */
public final class ClauseSolver {
    /** Conflicts before the first reduction. The gaps grow with the square root of the number of reductions. */
    private static final int REDUCTION_GAP = 1000;

    /** Vivification gets one step for so many of the search. */
    private static final int SEARCH_STEPS_TO_VIVIFY = 8;

    private final Cnf cnf;
    private final Trail trail = new Trail();
    private final Restarts restarts = new Restarts();
    private final ClauseDatabase clauses;
    private final VariableOrder order;
    private final ConflictAnalysis analysis;
    private final Vivifier vivifier;

    /** Each variable's last value, and its value on the longest trail without a conflict since the last reduction. */
    private final boolean[] savedPhases;

    private final boolean[] targetPhases;
    private int targetSize;
    private boolean isRefuted;
    private long conflicts;
    private int reductions;
    private long nextReduction = REDUCTION_GAP;
    private long stepsAtReduction;

    private ClauseSolver(Cnf cnf) {
        this.cnf = cnf;
        int variables = cnf.variableCount();
        trail.reserve(variables);
        clauses = new ClauseDatabase(trail, variables);
        order = new VariableOrder(variables);
        analysis = new ConflictAnalysis(trail, clauses, order::bump);
        vivifier = new Vivifier(trail, clauses, order, variables);
        savedPhases = cnf.valuesAtZero();
        targetPhases = savedPhases.clone();
        cnf.forEachClause(this::add);
    }

    /** The question whether all of these literals can be true. The graph must be numbered topologically. */
    public static ClauseSolver allOf(Graph graph, int... literals) {
        ClauseSolver solver = new ClauseSolver(new Cnf(graph, literals));
        for (int literal : literals) {
            solver.require(literal);
        }
        return solver;
    }

    /** The question whether two literals can differ. The graph must be numbered topologically. */
    public static ClauseSolver difference(Graph graph, int a, int b) {
        ClauseSolver solver = new ClauseSolver(new Cnf(graph, a, b));
        solver.require(a, b);
        solver.require(Literal.not(a), Literal.not(b));
        return solver;
    }

    /** Searches until the budget, which counts from the solver's start, runs out. A later call goes on from there. */
    public Outcome solve(Budget budget) {
        while (!isRefuted) {
            int conflict = clauses.propagate();
            if (conflict != NO_CLAUSE) {
                learnFrom(conflict);
            } else if (conflicts > budget.conflicts() || clauses.steps() > budget.steps()) {
                return Outcome.UNDECIDED;
            } else if (conflicts >= nextReduction) {
                reduce();
            } else if (restarts.isDue()) {
                restart();
            } else if (!decide()) {
                return Outcome.SATISFIABLE;
            }
        }
        return Outcome.UNSATISFIABLE;
    }

    /** The literals of inputs that are true in the pattern found. Inputs that it leaves out may have any value. */
    public IntList counterexample() {
        IntList inputs = new IntList();
        for (int position = 0; position < trail.size(); position++) {
            if (cnf.isInput(Literal.node(trail.literalAt(position)))) {
                inputs.add(cnf.graphLiteral(trail.literalAt(position)));
            }
        }
        return inputs;
    }

    /** Up to so many literals of the graph that are still open, and whose nodes took most part in recent conflicts. */
    public int[] mostActive(int count) {
        backjump(0);
        IntList literals = new IntList();
        IntList variables = new IntList();
        while (literals.size() < count && findOpenVariable()) {
            variables.add(order.mostActive());
            literals.add(cnf.graphLiteral(Literal.of(order.mostActive())));
            order.removeMostActive();
        }
        while (!variables.isEmpty()) {
            order.add(variables.pop());
        }
        return literals.toArray();
    }

    public long conflicts() {
        return conflicts;
    }

    /** Assignments so far, and the making of the clauses in the same unit. */
    public long steps() {
        return clauses.steps() + cnf.steps();
    }

    private void require(int... graphLiterals) {
        IntList clause = new IntList();
        for (int graphLiteral : graphLiterals) {
            if (clause.indexOf(cnf.literal(graphLiteral)) < 0) {
                clause.add(cnf.literal(graphLiteral));
            }
        }
        add(clause);
    }

    /** Nothing is propagated before the search starts, so a clause may watch literals that are false already. */
    private void add(IntList clause) {
        if (clause.size() > 1) {
            clauses.add(clause, ClauseDatabase.GIVEN);
        } else if (trail.value(clause.get(0)) == Trail.FALSE) {
            isRefuted = true;
        } else {
            trail.imply(clause.get(0), NO_CLAUSE);
        }
    }

    private void learnFrom(int conflict) {
        if (trail.level() == 0) {
            isRefuted = true;
            return;
        }
        conflicts++;
        if (restarts.isStable()) {
            raiseTarget(trail.startOf(trail.level()));
        }
        IntList learned = analysis.analyse(conflict, cnf.variableCount());
        boolean isUnit = learned.size() == 1;
        backjump(isUnit ? 0 : trail.levelOf(Literal.node(learned.get(1))));
        trail.assign(learned.get(0), isUnit ? NO_CLAUSE : clauses.add(learned, analysis.glue()));
        restarts.noteConflict(analysis.glue());
        order.decay();
    }

    private void raiseTarget(int size) {
        if (size > targetSize) {
            targetSize = size;
            for (int position = 0; position < size; position++) {
                int literal = trail.literalAt(position);
                targetPhases[Literal.node(literal)] = !Literal.isComplemented(literal);
            }
        }
    }

    private void backjump(int level) {
        if (level < trail.level()) {
            for (int position = trail.startOf(level + 1); position < trail.size(); position++) {
                int literal = trail.literalAt(position);
                savedPhases[Literal.node(literal)] = !Literal.isComplemented(literal);
                order.add(Literal.node(literal));
            }
            trail.backtrack(level);
        }
    }

    /** Keeps the decisions that would be made again at once. */
    private void restart() {
        Interrupts.check();
        restarts.noteRestart();
        double next = findOpenVariable() ? order.activity(order.mostActive()) : 0;
        int level = 0;
        while (level < trail.level()
                && order.activity(Literal.node(trail.literalAt(trail.startOf(level + 1)))) > next) {
            level++;
        }
        backjump(level);
    }

    private void reduce() {
        backjump(0);
        isRefuted = !vivifier.run((clauses.steps() - stepsAtReduction) / SEARCH_STEPS_TO_VIVIFY);
        if (!isRefuted) {
            clauses.reduce();
        }
        stepsAtReduction = clauses.steps();
        nextReduction = conflicts + (long) (REDUCTION_GAP * Math.sqrt(++reductions));
        targetSize = 0;
    }

    private boolean decide() {
        if (!findOpenVariable()) {
            return false;
        }
        int variable = order.mostActive();
        boolean value = restarts.isStable() ? targetPhases[variable] : savedPhases[variable];
        trail.openLevel();
        trail.assign(Literal.of(variable, !value), NO_CLAUSE);
        return true;
    }

    /** Brings the most active open variable to the top of the order, if there is one. */
    private boolean findOpenVariable() {
        while (!order.isEmpty() && trail.value(Literal.of(order.mostActive())) != Trail.OPEN) {
            order.removeMostActive();
        }
        return !order.isEmpty();
    }
}
