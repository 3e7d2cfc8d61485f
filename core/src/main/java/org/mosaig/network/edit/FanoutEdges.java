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

    /** Takes the state of the first so many nodes of another, which has as much room. */
    void copy(FanoutEdges source, int nodes) {
        System.arraycopy(source.literals, 0, literals, 0, 2 * nodes);
        System.arraycopy(source.next, 0, next, 0, 2 * nodes);
        System.arraycopy(source.previous, 0, previous, 0, 2 * nodes);
        System.arraycopy(source.first, 0, first, 0, nodes);
        System.arraycopy(source.counts, 0, counts, 0, nodes);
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
}
