package org.mosaig.proof.sim;

import org.mosaig.logic.aig.Literal;

/** Finds where a node first stands in a list of literals, in constant time and two bits for each node of the graph. */
public final class NodeIndex {
    private final long[] present;

    /** For each word of {@link #present}, the number of nodes before it. */
    private final int[] ranks;

    private final int[] positions;

    public NodeIndex(int[] literals, int nodeCount) {
        present = new long[nodeCount / Long.SIZE + 1];
        for (int literal : literals) {
            present[Literal.node(literal) >> 6] |= 1L << Literal.node(literal);
        }
        ranks = new int[present.length];
        int count = 0;
        for (int word = 0; word < present.length; word++) {
            ranks[word] = count;
            count += Long.bitCount(present[word]);
        }
        positions = new int[count];
        for (int i = literals.length - 1; i >= 0; i--) {
            positions[rank(Literal.node(literals[i]))] = i;
        }
    }

    public boolean has(int node) {
        return (present[node >> 6] >>> node & 1) != 0;
    }

    /** The first position of a node that is in the list. */
    public int first(int node) {
        return positions[rank(node)];
    }

    private int rank(int node) {
        return ranks[node >> 6] + Long.bitCount(present[node >> 6] & ((1L << node) - 1));
    }
}
