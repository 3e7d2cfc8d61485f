package org.mosaig.sat;

import static org.mosaig.logic.aig.Literal.node;
import static org.mosaig.logic.aig.Literal.not;
import static org.mosaig.sat.Trail.FALSE;
import static org.mosaig.sat.Trail.NO_CLAUSE;
import static org.mosaig.sat.Trail.OPEN;
import static org.mosaig.sat.Trail.TRUE;

import java.util.Arrays;
import org.mosaig.logic.aig.Graph;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;

/**
 * The part of a graph that the solver has met, and the implications of its gates.
 *
 * <p>A node keeps its variable until {@link #clear}. But a gate is wired to its fanins anew in each call, and only
 * once it has a value. So a call pays for the logic that it touches: neither for the rest of a deep cone, nor for what
 * earlier calls loaded.
 */
final class LoadedGates {
    /** A gate's clauses: false if its first fanin is, false if its second is, true if both are. */
    private static final int FIRST = 0;

    private static final int SECOND = 1;
    private static final int BOTH = 2;

    private static final byte ABSENT = 0;
    private static final byte REACHED = 1;
    private static final byte WIRED = 2;

    private final Graph graph;
    private final Trail trail;
    private final Frontier frontier;
    private final IntList reached = new IntList();
    private int[] variables = new int[0];
    private int[] nodes = new int[0];
    private int[] fanins = new int[0];
    private byte[] states = new byte[0];

    /** Lists of the edges that leave each variable; edge {@code 2 * gate + i} is a gate's fanin, and 0 ends a list. */
    private int[] firstEdges = new int[0];

    private int[] nextEdges = new int[0];
    private int count;

    LoadedGates(Graph graph, Trail trail, Frontier frontier) {
        this.graph = graph;
        this.trail = trail;
        this.frontier = frontier;
    }

    /** The number of variables. */
    int count() {
        return count;
    }

    /** No variable reaches this number. */
    int capacity() {
        return nodes.length;
    }

    /** Forgets all variables but that of the constant, which is variable 0. */
    void clear() {
        unwire();
        for (int variable = 1; variable < count; variable++) {
            variables[nodes[variable]] = 0;
        }
        count = 0;
        newVariable(0);
    }

    /** Starts a call, with no gate wired. */
    void unwire() {
        for (int i = 0; i < reached.size(); i++) {
            states[reached.get(i)] = ABSENT;
            firstEdges[reached.get(i)] = 0;
        }
        reached.clear();
        if (variables.length < graph.nodeCount()) {
            variables = Arrays.copyOf(variables, graph.nodeCount() + graph.nodeCount() / 2);
        }
    }

    /** The solver's literal for one of the graph's, which becomes part of this call. */
    int load(int graphLiteral) {
        int literal = translate(graphLiteral);
        reach(node(literal));
        return literal;
    }

    /** The graph's literal for one of the solver's. */
    int graphLiteral(int literal) {
        return Literal.substitute(literal, Literal.of(nodes[node(literal)]));
    }

    /** Whether this call has come to the variable. */
    boolean isReached(int variable) {
        return states[variable] != ABSENT;
    }

    /** Wires up to that many more gates, those met first before their fanins, and returns how many it did. */
    int wireAhead(int most) {
        int wired = 0;
        for (int i = 0; i < reached.size() && wired < most; i++) {
            if (states[reached.get(i)] == REACHED) {
                wire(reached.get(i));
                wired++;
            }
        }
        return wired;
    }

    /** Draws the consequences of a variable's new value, and returns a clause in conflict or {@code NO_CLAUSE}. */
    int propagate(int variable) {
        if (states[variable] == REACHED) {
            wire(variable);
        }
        int conflict = fanins[2 * variable] == Literal.NONE ? NO_CLAUSE : examine(variable);
        for (int edge = firstEdges[variable]; edge != 0 && conflict == NO_CLAUSE; edge = nextEdges[edge]) {
            conflict = examine(edge >> 1);
        }
        return conflict;
    }

    /** The literal that would justify a false gate, or {@link Literal#NONE} if it is justified. */
    int justification(int gate) {
        int a = fanins[2 * gate];
        int b = fanins[2 * gate + 1];
        if (trail.value(a) == FALSE || trail.value(b) == FALSE) {
            return Literal.NONE;
        }
        return not(frontier.activity(node(a)) >= frontier.activity(node(b)) ? a : b);
    }

    void addToFrontier(int gate) {
        float first = frontier.activity(node(fanins[2 * gate]));
        float second = frontier.activity(node(fanins[2 * gate + 1]));
        frontier.add(gate, first > second ? first : second, nodes[gate]);
    }

    /** Writes a gate's clause at the start of an array, as its size and then its literals. */
    void spell(int reason, int[] into) {
        int gate = ~reason >> 2;
        int kind = ~reason & 3;
        if (kind == BOTH) {
            into[0] = 3;
            into[1] = Literal.of(gate);
            into[2] = not(fanins[2 * gate]);
            into[3] = not(fanins[2 * gate + 1]);
        } else {
            into[0] = 2;
            into[1] = not(Literal.of(gate));
            into[2] = fanins[2 * gate + kind];
        }
    }

    private static int clause(int gate, int kind) {
        return ~(gate << 2 | kind);
    }

    private int examine(int gate) {
        int output = Literal.of(gate);
        int a = fanins[2 * gate];
        int b = fanins[2 * gate + 1];
        byte first = trail.value(a);
        byte second = trail.value(b);
        if (first == FALSE || second == FALSE) {
            return trail.imply(not(output), clause(gate, first == FALSE ? FIRST : SECOND));
        }
        if (first == TRUE && second == TRUE) {
            return trail.imply(output, clause(gate, BOTH));
        }
        byte value = trail.value(output);
        if (value == TRUE) {
            trail.imply(a, clause(gate, FIRST));
            return trail.imply(b, clause(gate, SECOND));
        }
        if (value == FALSE) {
            if (first == OPEN && second == OPEN) {
                addToFrontier(gate);
            } else {
                trail.assign(not(first == OPEN ? a : b), clause(gate, BOTH));
            }
        }
        return NO_CLAUSE;
    }

    private void wire(int variable) {
        states[variable] = WIRED;
        int node = nodes[variable];
        if (fanins[2 * variable] == Literal.NONE) {
            if (!graph.isGate(node)) {
                return;
            }
            // Translating may replace the array, so it comes before the array is read.
            int a = translate(graph.fanin0(node));
            int b = translate(graph.fanin1(node));
            fanins[2 * variable] = a;
            fanins[2 * variable + 1] = b;
        }
        for (int edge = 2 * variable; edge <= 2 * variable + 1; edge++) {
            int source = node(fanins[edge]);
            reach(source);
            nextEdges[edge] = firstEdges[source];
            firstEdges[source] = edge;
        }
    }

    private void reach(int variable) {
        if (states[variable] == ABSENT) {
            states[variable] = REACHED;
            frontier.forget(variable);
            reached.add(variable);
        }
    }

    private int translate(int graphLiteral) {
        int node = node(graphLiteral);
        if (variables[node] == 0 && node != 0) {
            variables[node] = newVariable(node);
        }
        return Literal.substitute(graphLiteral, Literal.of(variables[node]));
    }

    private int newVariable(int node) {
        if (count == nodes.length) {
            reserve(2 * count + 256);
        }
        nodes[count] = node;
        fanins[2 * count] = Literal.NONE;
        return count++;
    }

    private void reserve(int capacity) {
        nodes = Arrays.copyOf(nodes, capacity);
        fanins = Arrays.copyOf(fanins, 2 * capacity);
        states = Arrays.copyOf(states, capacity);
        firstEdges = Arrays.copyOf(firstEdges, capacity);
        nextEdges = Arrays.copyOf(nextEdges, 2 * capacity);
        trail.reserve(capacity);
        frontier.reserve(capacity);
    }
}
