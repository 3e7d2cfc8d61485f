package org.mosaig.sat;

import static org.mosaig.logic.aig.Literal.node;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Cones;
import org.mosaig.logic.aig.Graph;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.cut.Cuts;
import org.mosaig.logic.cut.PriorityCuts;
import org.mosaig.logic.sop.Cover;
import org.mosaig.logic.sop.Cube;
import org.mosaig.logic.sop.Isop;
import org.mosaig.util.IntList;

/**
 * The cones of some literals as clauses, with far fewer variables than gates.
 *
 * <p>The cones are covered with small cuts, chosen for the fewest clauses by area flow. Only the root of a cut gets a
 * variable, and its clauses are the irredundant covers of its function and of the complement. So a multiplexer or an
 * XOR is four clauses with no inner variable. Variables rise with their nodes, and variable 0 is constant false.
 */
final class Cnf {
    /** Cuts of three or five leaves solve about as fast. */
    private static final int LEAVES = 4;

    private static final int CUTS = 4;

    /** Area flow is counted in this fraction of a clause. */
    private static final int CLAUSE = 256;

    /** Encoding a gate takes about as long as so many steps of the search. */
    private static final int STEPS_A_GATE = 15;

    /** A table repeats in both halves of its word, which a Long's hash would cancel. This odd factor prevents it. */
    private static final long SCRAMBLE = 0x9E3779B97F4A7C15L;

    private record Covers(Cover on, Cover off) {}

    private final Graph graph;

    /** The graph's node for each gate of the cones. */
    private final int[] gates;

    private final Aig cones;
    private final Isop isop = new Isop();
    private final Map<Long, Covers> covers = new HashMap<>();
    private final PriorityCuts cuts = new PriorityCuts(LEAVES, CUTS, true, this::areaFlow);
    private final long[] flows;

    /** For each node of the cones its variable, or 0 if it has none, and for each variable its node. */
    private final int[] variables;

    private final IntList nodes = new IntList();

    Cnf(Graph graph, int... roots) {
        this.graph = graph;
        gates = Cones.depthFirstOrder(graph, roots);
        Arrays.sort(gates);
        cones = Cones.renumber(graph, gates, roots);
        flows = new long[cones.nodeCount()];
        variables = new int[cones.nodeCount()];
        chooseCuts();
        numberVariables();
    }

    int variableCount() {
        return nodes.size();
    }

    long steps() {
        return (long) STEPS_A_GATE * gates.length + graph.nodeCount() / STEPS_A_GATE;
    }

    boolean isInput(int variable) {
        return variable != 0 && !cones.isGate(nodes.get(variable));
    }

    /** The literal of the clauses for one of the roots. */
    int literal(int graphLiteral) {
        int node = node(graphLiteral);
        int inCones = graph.isGate(node) ? cones.firstGate() + Arrays.binarySearch(gates, node) : node;
        return Literal.substitute(graphLiteral, Literal.of(variables[inCones]));
    }

    /** The graph's literal for one of the clauses. */
    int graphLiteral(int literal) {
        int node = nodes.get(node(literal));
        return Literal.substitute(literal, Literal.of(cones.isGate(node) ? gates[node - cones.firstGate()] : node));
    }

    /** Each variable's value when all inputs are false. As first phases, these satisfy every clause. */
    boolean[] valuesAtZero() {
        int[] constants = new int[cones.nodeCount()];
        for (int gate = cones.firstGate(); gate < constants.length; gate++) {
            constants[gate] = Literal.map(constants, cones.fanin0(gate)) & Literal.map(constants, cones.fanin1(gate));
        }
        boolean[] values = new boolean[nodes.size()];
        for (int variable = 0; variable < values.length; variable++) {
            values[variable] = constants[nodes.get(variable)] == Literal.TRUE;
        }
        return values;
    }

    /** Shows each clause, in a list that is used again for the next. */
    void forEachClause(Consumer<IntList> sink) {
        IntList clause = new IntList();
        clause.add(Literal.TRUE);
        sink.accept(clause);
        for (int variable = 1; variable < nodes.size(); variable++) {
            if (!isInput(variable)) {
                int cut = cuts.first(nodes.get(variable));
                Covers both = coversOf(cuts.cuts().function(cut));
                imply(both.on(), cut, Literal.of(variable), clause, sink);
                imply(both.off(), cut, Literal.not(Literal.of(variable)), clause, sink);
            }
        }
    }

    private void imply(Cover cover, int cut, int literal, IntList clause, Consumer<IntList> sink) {
        for (int i = 0; i < cover.size(); i++) {
            clause.clear();
            clause.add(literal);
            for (long cube = cover.cube(i); cube != Cube.ONE; cube = Cube.rest(cube)) {
                int leaf = Literal.of(variables[cuts.cuts().leaf(cut, Cube.firstVariable(cube))]);
                clause.add(Literal.not(Literal.substitute(Cube.firstInput(cube), leaf)));
            }
            sink.accept(clause);
        }
    }

    private void chooseCuts() {
        int[] references = cones.referenceCounts();
        cuts.reset(cones.nodeCount());
        cuts.expect(cones.gateCount());
        for (int gate = cones.firstGate(); gate < cones.nodeCount(); gate++) {
            cuts.enumerate(gate, cones.fanin0(gate), cones.fanin1(gate));
            flows[gate] = areaFlow(cuts.cuts(), cuts.first(gate)) / references[gate];
        }
    }

    private long areaFlow(Cuts all, int cut) {
        Covers both = coversOf(all.function(cut));
        long flow = (long) CLAUSE * (both.on().size() + both.off().size());
        for (int i = 0; i < all.size(cut); i++) {
            flow += flows[all.leaf(cut, i)];
        }
        return flow;
    }

    private Covers coversOf(long function) {
        return covers.computeIfAbsent(
                function * SCRAMBLE, key -> new Covers(isop.cover(function), isop.cover(~function)));
    }

    private void numberVariables() {
        boolean[] isUsed = new boolean[cones.nodeCount()];
        isUsed[0] = true;
        for (int root : cones.outputs()) {
            isUsed[node(root)] = true;
        }
        for (int gate = cones.nodeCount() - 1; gate >= cones.firstGate(); gate--) {
            for (int i = 0; isUsed[gate] && i < cuts.cuts().size(cuts.first(gate)); i++) {
                isUsed[cuts.cuts().leaf(cuts.first(gate), i)] = true;
            }
        }
        for (int node = 0; node < isUsed.length; node++) {
            if (isUsed[node]) {
                variables[node] = nodes.size();
                nodes.add(node);
            }
        }
    }
}
