package org.mosaig.proof.sweep;

import org.mosaig.logic.aig.Graph;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.ConeEvaluator;
import org.mosaig.util.IntList;

/**
 * Proves two literals equal from truth tables, when they part ways only a few gates above some common signals.
 *
 * <p>That is what a local rewrite leaves behind, and it takes a tenth of the time of the easiest SAT proof. The cut is
 * found by going down from both literals, latest node first, and stopping at each node that both sides reach. The
 * leaves are taken to be free, so a failure shows nothing. The graph must be numbered topologically.
 */
final class LocalProof {
    private static final int MOST_LEAVES = 10;
    private static final int MOST_GATES = 40;
    private static final int BOTH_SIDES = 3;

    private final Graph graph;

    /** Nodes still to be looked at, rising, and for each the sides that reach it. */
    private final int[] waiting = new int[MOST_GATES + 3];

    private final int[] sides = new int[waiting.length];
    private int waitingCount;
    private final IntList leaves = new IntList();
    private final IntList gates = new IntList();

    private final ConeEvaluator cone = new ConeEvaluator();
    private final int nodeLimit;

    /** @param nodeLimit the graph never has more nodes */
    LocalProof(Graph graph, int nodeLimit) {
        this.graph = graph;
        this.nodeLimit = nodeLimit;
    }

    boolean provesEqual(int a, int b) {
        return findCut(Literal.node(a), Literal.node(b)) && agreeOnCut(a, b);
    }

    private boolean findCut(int a, int b) {
        leaves.clear();
        gates.clear();
        waitingCount = 0;
        reach(a, 1);
        reach(b, 2);
        while (waitingCount > 0) {
            int node = waiting[--waitingCount];
            int side = sides[waitingCount];
            if (graph.isGate(node) && gates.size() < MOST_GATES && (side != BOTH_SIDES || readsWaiting(node))) {
                gates.add(node);
                reach(Literal.node(graph.fanin0(node)), side);
                reach(Literal.node(graph.fanin1(node)), side);
            } else if (node != 0) {
                leaves.add(node);
            }
            if (leaves.size() > MOST_LEAVES) {
                return false;
            }
        }
        return true;
    }

    /** A common node is opened too if that adds no leaf, for it is not independent of its fanins. */
    private boolean readsWaiting(int gate) {
        int a = Literal.node(graph.fanin0(gate));
        int b = Literal.node(graph.fanin1(gate));
        for (int i = 0; i < waitingCount; i++) {
            if (waiting[i] == a || waiting[i] == b) {
                return true;
            }
        }
        return false;
    }

    private void reach(int node, int side) {
        int position = waitingCount;
        while (position > 0 && waiting[position - 1] > node) {
            position--;
        }
        if (position > 0 && waiting[position - 1] == node) {
            sides[position - 1] |= side;
            return;
        }
        for (int i = waitingCount++; i > position; i--) {
            waiting[i] = waiting[i - 1];
            sides[i] = sides[i - 1];
        }
        waiting[position] = node;
        sides[position] = side;
    }

    private boolean agreeOnCut(int a, int b) {
        cone.start(leaves.size(), nodeLimit);
        cone.addFalse(0);
        for (int i = 0; i < leaves.size(); i++) {
            cone.addLeaf(Literal.of(leaves.get(i)), i);
        }
        for (int i = gates.size() - 1; i >= 0; i--) {
            cone.addGate(graph, gates.get(i));
        }
        return cone.areEqual(a, b);
    }
}
