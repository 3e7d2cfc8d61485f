package org.mosaig.sat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.mosaig.logic.aig.Graph;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** The same questions put to Sat4j, with each cone turned into clauses when it is first asked about. */
final class Sat4jSolver {
    private final Graph graph;
    private final ISolver solver = SolverFactory.newDefault();
    private final Map<Integer, Integer> variables = new HashMap<>();
    private final IntList unloaded = new IntList();

    Sat4jSolver(Graph graph) {
        this.graph = graph;
    }

    Outcome solve(int conflicts, int... literals) {
        try {
            int[] assumptions =
                    Arrays.stream(literals).map(this::dimacs).distinct().toArray();
            while (!unloaded.isEmpty()) {
                load(unloaded.pop());
            }
            solver.setTimeoutOnConflicts(conflicts);
            return solver.isSatisfiable(new VecInt(assumptions)) ? Outcome.SATISFIABLE : Outcome.UNSATISFIABLE;
        } catch (TimeoutException e) {
            return Outcome.UNDECIDED;
        } catch (ContradictionException e) {
            throw new AssertionError("the clauses of a circuit are satisfiable", e);
        }
    }

    private void load(int node) throws ContradictionException {
        int output = variables.get(node);
        if (node == 0) {
            solver.addClause(new VecInt(new int[] {-output}));
        } else if (graph.isGate(node)) {
            int a = dimacs(graph.fanin0(node));
            int b = dimacs(graph.fanin1(node));
            solver.addClause(new VecInt(new int[] {-output, a}));
            solver.addClause(new VecInt(new int[] {-output, b}));
            solver.addClause(new VecInt(new int[] {output, -a, -b}));
        }
    }

    private int dimacs(int literal) {
        int variable = variables.computeIfAbsent(Literal.node(literal), node -> {
            unloaded.add(node);
            return solver.nextFreeVarId(true);
        });
        return Literal.isComplemented(literal) ? -variable : variable;
    }
}
