package org.mosaig.testing;

import java.util.Arrays;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.edit.EditableAig;
import org.mosaig.util.IntList;

/** Checks the inner state of an editable graph. */
public final class Consistency {
    private Consistency() {}

    /**
     * Throws unless the fanout lists, the reference counts, the hash table and the count of gates all agree with the
     * fanins, and no gate dangles or lies on a cycle. Linear; it holds after every replacement.
     */
    public static void check(EditableAig aig) {
        int nodeCount = aig.nodeCount();
        int outputCount = aig.outputs().length;
        int[] readers = new int[nodeCount];
        int gates = 0;
        for (int node = 0; node < nodeCount; node++) {
            for (int edge = aig.firstFanout(node); edge != EditableAig.NO_EDGE; edge = aig.nextFanout(edge)) {
                require(Literal.node(aig.sibling(edge ^ 1)) == node, node, "lists an edge that reads another node");
                readers[node]++;
            }
            require(readers[node] == aig.references(node), node, "has a wrong count of references");
            require(
                    node <= aig.inputCount() || aig.isGate(node) == (readers[node] > 0),
                    node,
                    "dangles, or is gone but read");
            if (aig.isGate(node)) {
                require(
                        aig.find(aig.fanin0(node), aig.fanin1(node)) == Literal.of(node),
                        node,
                        "is trivial, a twin or not hashed");
                gates++;
            }
        }
        require(gates == aig.gateCount(), nodeCount, "ends a graph with a wrong count of gates");
        require(Arrays.stream(readers).sum() == 2 * gates + outputCount, nodeCount, "ends a graph with unlisted edges");
        require(peel(aig, readers) == gates, nodeCount, "ends a graph with a cycle");
    }

    /** Counts the gates that go when the outputs do. Those on a cycle keep each other. */
    private static int peel(EditableAig aig, int[] readers) {
        IntList literals = new IntList();
        Arrays.stream(aig.outputs()).forEach(literals::add);
        int peeled = 0;
        while (!literals.isEmpty()) {
            int node = Literal.node(literals.pop());
            if (--readers[node] == 0 && aig.isGate(node)) {
                literals.add(aig.fanin0(node));
                literals.add(aig.fanin1(node));
                peeled++;
            }
        }
        return peeled;
    }

    private static void require(boolean holds, int node, String fault) {
        if (!holds) {
            throw new IllegalStateException("node " + node + " " + fault);
        }
    }
}
