package org.mosaig.network.cover;

import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;

/**
 * A graph in which a gate may have several structures, each the AND of two earlier literals or its complement. A
 * mapper draws the gate's cuts from all of them. Structure 0 is the graph's own gate.
 *
 * @param starts for each node and one more, how many alternatives the nodes before it have; empty for none at all
 * @param alternatives for each, two fanins, then 1 if the node is the complement of their AND
 */
public record Choices(Aig aig, int[] starts, int[] alternatives) {
    private static final int FIELDS = 3;

    /** A strashed graph with no other structures than its own. */
    public static Choices of(Aig aig) {
        return new Choices(aig, new int[0], new int[0]);
    }

    public boolean hasAlternatives() {
        return alternatives.length > 0;
    }

    public int structureCount(int node) {
        return starts.length == 0 ? 1 : 1 + starts[node + 1] - starts[node];
    }

    public int fanin0(int node, int structure) {
        return structure == 0 ? aig.fanin0(node) : field(node, structure, 0);
    }

    public int fanin1(int node, int structure) {
        return structure == 0 ? aig.fanin1(node) : field(node, structure, 1);
    }

    public boolean isComplemented(int node, int structure) {
        return structure > 0 && field(node, structure, 2) != 0;
    }

    /** Only the alternatives that read no node with a higher number, in an array by node, than their gate has. */
    public Choices within(int[] ranks) {
        int[] newStarts = new int[aig.nodeCount() + 1];
        IntList kept = new IntList();
        for (int node = aig.firstGate(); node < aig.nodeCount(); node++) {
            for (int structure = 1; structure < structureCount(node); structure++) {
                int rank = Math.max(
                        ranks[Literal.node(fanin0(node, structure))], ranks[Literal.node(fanin1(node, structure))]);
                for (int field = 0; field < FIELDS && rank <= ranks[node]; field++) {
                    kept.add(field(node, structure, field));
                }
            }
            newStarts[node + 1] = kept.size() / FIELDS;
        }
        return new Choices(aig, newStarts, kept.toArray());
    }

    /** For each node, how many structures of gates read it. */
    public int[] readerCounts() {
        int[] readers = new int[aig.nodeCount()];
        for (int node = aig.firstGate(); node < readers.length; node++) {
            for (int structure = 0; structure < structureCount(node); structure++) {
                readers[Literal.node(fanin0(node, structure))]++;
                readers[Literal.node(fanin1(node, structure))]++;
            }
        }
        return readers;
    }

    private int field(int node, int structure, int field) {
        return alternatives[FIELDS * (starts[node] + structure - 1) + field];
    }
}
