package org.mosaig.network.edit;

import java.util.Arrays;
import org.mosaig.logic.aig.Literal;

/**
 * The wires of an editable graph, readable from both ends. Edge {@code 2n + k} is input {@code k} of node {@code n}.
 * The edges that read one node form a doubly linked list, so connecting and disconnecting take constant time.
 */
final class FanoutEdges {
    /** Ends a list. It is an edge of the constant, which reads nothing. */
    static final int END = 0;

    private final Journal written = new Journal();
    private int[] literals = new int[0];
    private int[] next = new int[0];
    private int[] previous = new int[0];
    private int[] first = new int[0];
    private int[] counts = new int[0];

    void grow(int nodes) {
        int old = literals.length;
        literals = Arrays.copyOf(literals, 2 * nodes);
        Arrays.fill(literals, old, literals.length, Literal.NONE);
        next = Arrays.copyOf(next, 2 * nodes);
        previous = Arrays.copyOf(previous, 2 * nodes);
        first = Arrays.copyOf(first, nodes);
        counts = Arrays.copyOf(counts, nodes);
    }

    /**
     * Takes the state of the first so many nodes of another.
     *
     * @param isAgain whether the last copy was of the same state
     */
    void copy(FanoutEdges source, int nodes, boolean isAgain) {
        if (isAgain && written.isWhole()) {
            restore(source, nodes);
        } else {
            copyAll(source, nodes);
        }
        written.start(nodes / Journal.COST_OF_A_PLACE);
    }

    private void restore(FanoutEdges source, int nodes) {
        for (int i = 0; i < written.places().size(); i++) {
            int node = written.places().get(i);
            if (node < nodes) {
                for (int edge = 2 * node; edge <= 2 * node + 1; edge++) {
                    literals[edge] = source.literals[edge];
                    next[edge] = source.next[edge];
                    previous[edge] = source.previous[edge];
                }
                first[node] = source.first[node];
                counts[node] = source.counts[node];
            }
        }
    }

    private void copyAll(FanoutEdges source, int nodes) {
        System.arraycopy(source.literals, 0, literals, 0, 2 * nodes);
        System.arraycopy(source.next, 0, next, 0, 2 * nodes);
        System.arraycopy(source.previous, 0, previous, 0, 2 * nodes);
        System.arraycopy(source.first, 0, first, 0, nodes);
        System.arraycopy(source.counts, 0, counts, 0, nodes);
    }

    /** Starts a new node, which nothing reads. */
    void open(int node) {
        first[node] = END;
        counts[node] = 0;
    }

    /** What the edge reads, or {@link Literal#NONE}. */
    int literal(int edge) {
        return literals[edge];
    }

    int count(int node) {
        return counts[node];
    }

    int first(int node) {
        return first[node];
    }

    int next(int edge) {
        return next[edge];
    }

    void connect(int edge, int literal) {
        int node = Literal.node(literal);
        note(edge, node, first[node]);
        literals[edge] = literal;
        next[edge] = first[node];
        previous[edge] = END;
        previous[first[node]] = edge;
        first[node] = edge;
        counts[node]++;
    }

    /** Frees a connected edge, and returns the node that it read. */
    int disconnect(int edge) {
        int node = Literal.node(literals[edge]);
        note(edge, node, next[edge]);
        written.add(previous[edge] / 2);
        if (previous[edge] == END) {
            first[node] = next[edge];
        } else {
            next[previous[edge]] = next[edge];
        }
        previous[next[edge]] = previous[edge];
        literals[edge] = Literal.NONE;
        counts[node]--;
        return node;
    }

    private void note(int edge, int node, int neighbour) {
        written.add(edge / 2);
        written.add(node);
        written.add(neighbour / 2);
    }
}
