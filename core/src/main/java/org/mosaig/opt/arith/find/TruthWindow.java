package org.mosaig.opt.arith.find;

import java.util.Arrays;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Table;
import org.mosaig.util.IntList;

/**
 * The nodes around a gate, with their truth tables over a cut of a few leaves. It takes memory only for these, so a
 * piece can have one of its own however large the graph is.
 */
final class TruthWindow {
    /** The place of the constant 1, for {@link #overlap}. */
    static final int CONSTANT = -1;

    private static final int CONE_GATES_A_LEAF = 5;
    private static final int NODES_A_LEAF = 10;

    private final Aig aig;
    private final Readers readers;

    /** The leaves, and then the gates, each after its fanins. */
    private final IntList nodes = new IntList();

    private final IntList cone = new IntList();
    private final int mostLeaves;
    private final int words;
    private final long[] tables;
    private int leafCount;

    TruthWindow(Aig aig, Readers readers, int mostLeaves) {
        this.mostLeaves = mostLeaves;
        words = Table.words(mostLeaves);
        tables = new long[NODES_A_LEAF * mostLeaves * words];
        this.aig = aig;
        this.readers = readers;
    }

    int size() {
        return nodes.size();
    }

    int node(int place) {
        return nodes.get(place);
    }

    /** A node's truth table, in a window of up to six leaves. */
    long table(int place) {
        return tables[place];
    }

    /** The rows in which two nodes are both true. */
    int overlap(int a, int b) {
        int rows = 0;
        for (int word = 0; word < words; word++) {
            rows += Long.bitCount((a < 0 ? -1 : tables[a * words + word]) & (b < 0 ? -1 : tables[b * words + word]));
        }
        return rows;
    }

    /** A node's place, or -1. */
    int placeOf(int node) {
        return nodes.indexOf(node);
    }

    int[] leaves() {
        return Arrays.copyOf(nodes.toArray(), leafCount);
    }

    /** Whether some paths of the cone meet. */
    boolean reconverges() {
        return cone.size() >= leafCount;
    }

    /** Takes some leaves, and no gates yet. */
    void startAt(int[] leaves) {
        nodes.clear();
        cone.clear();
        for (int leaf : leaves) {
            nodes.add(leaf);
        }
        evaluate();
    }

    /** Takes the cone of a gate, which comes last. It expands the leaf that adds the fewest others, and of such the last. */
    void growBelow(int root) {
        nodes.clear();
        cone.clear();
        nodes.add(root);
        while (cone.size() < CONE_GATES_A_LEAF * mostLeaves) {
            int best = -1;
            long least = Long.MAX_VALUE;
            for (int i = 0; i < nodes.size(); i++) {
                int node = nodes.get(i);
                int added = aig.isGate(node) ? isNew(aig.fanin0(node)) + isNew(aig.fanin1(node)) - 1 : mostLeaves;
                // A node that others read may be an operand, and nothing below that matters.
                long cost = ((2L * added + (readers.count(node) > 1 ? 1 : 0)) << Integer.SIZE) - node;
                if (nodes.size() + added <= mostLeaves && cost < least) {
                    best = i;
                    least = cost;
                }
            }
            if (best < 0) {
                break;
            }
            expand(best);
        }
        evaluate();
    }

    private int isNew(int literal) {
        return nodes.indexOf(Literal.node(literal)) < 0 && cone.indexOf(Literal.node(literal)) < 0 ? 1 : 0;
    }

    private void expand(int leaf) {
        int gate = nodes.get(leaf);
        nodes.swapRemove(leaf);
        cone.add(gate);
        for (int fanin : new int[] {aig.fanin0(gate), aig.fanin1(gate)}) {
            if (isNew(fanin) == 1) {
                nodes.add(Literal.node(fanin));
            }
        }
    }

    private void evaluate() {
        leafCount = nodes.size();
        for (int i = 0; i < leafCount; i++) {
            for (int word = 0; word < words; word++) {
                tables[i * words + word] = Table.variableWord(i, word);
            }
        }
        cone.sort();
        for (int i = 0; i < cone.size(); i++) {
            offer(cone.get(i));
        }
    }

    /** Adds the gates before some node that depend on nothing but the leaves, as far as there is room. */
    void addGatesBefore(int end) {
        // Each gate reads two of the nodes, so the readers of one need no visit.
        int busiest = 0;
        for (int i = 1; i < leafCount; i++) {
            busiest = readers.gateCount(nodes.get(i)) > readers.gateCount(nodes.get(busiest)) ? i : busiest;
        }
        for (int i = 0; i < nodes.size(); i++) {
            int node = nodes.get(i);
            for (int k = 0;
                    i != busiest && k < readers.visited(node) && nodes.size() < NODES_A_LEAF * mostLeaves;
                    k++) {
                if (readers.gate(node, k) < end) {
                    offer(readers.gate(node, k));
                }
            }
        }
    }

    private void offer(int gate) {
        int a = nodes.indexOf(Literal.node(aig.fanin0(gate)));
        int b = a < 0 ? a : nodes.indexOf(Literal.node(aig.fanin1(gate)));
        if (b >= 0 && nodes.indexOf(gate) < 0) {
            for (int word = 0; word < words; word++) {
                tables[nodes.size() * words + word] = (tables[a * words + word] ^ Literal.mask(aig.fanin0(gate)))
                        & (tables[b * words + word] ^ Literal.mask(aig.fanin1(gate)));
            }
            nodes.add(gate);
        }
    }
}
