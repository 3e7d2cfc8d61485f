package org.mosaig.logic.cut;

import org.mosaig.logic.aig.Graph;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.Numbering;

/**
 * One wide cut of a gate, grown so as to enclose paths that part and meet again, which is where logic can be saved.
 *
 * <p>Each step opens the leaf that adds the fewest new leaves, and of those the oldest. Costs O(leaves) a step.
 */
public final class ReconvergentCut {
    public static final int MAX_LEAVES = 16;

    /** The most gates inside a cut. A chain over few inputs would otherwise be enclosed whole. */
    public static final int MAX_GATES = 64;

    private static final int CLOSED = 3;
    private static final int NO_GATE = -1;

    private final Numbering seen = new Numbering();
    private final int[] leaves = new int[MAX_LEAVES + 2];
    /** By the number of a node that was seen, the nodes of its fanins. The first is {@link #NO_GATE} if it has none. */
    private final int[] fanins = new int[2 * (2 * MAX_GATES + 2)];

    private final int[] gates = new int[MAX_GATES];
    private final boolean[] placed = new boolean[2 * MAX_GATES + 2];
    private int leafCount;
    private int gateCount;

    /** Finds the cut of a gate. */
    public void grow(Graph graph, int root, int maxLeaves) {
        seen.reset(graph.nodeCount());
        see(graph, root, true);
        leafCount = 0;
        open(graph, root);
        for (int opened = 1; opened < MAX_GATES && openCheapest(graph, maxLeaves); ) {
            opened++;
        }
        for (int i = 0; i < seen.size(); i++) {
            placed[i] = false;
        }
        for (int i = 0; i < leafCount; i++) {
            placed[seen.numberOf(leaves[i])] = true;
        }
        gateCount = 0;
        place(root);
    }

    public int leafCount() {
        return leafCount;
    }

    /** A leaf's node. */
    public int leaf(int index) {
        return leaves[index];
    }

    public int gateCount() {
        return gateCount;
    }

    /** A gate inside the cut. They are in topological order, so the root is the last. */
    public int gate(int index) {
        return gates[index];
    }

    private boolean openCheapest(Graph graph, int maxLeaves) {
        int best = 0;
        int fewest = CLOSED;
        for (int i = 0; i < leafCount && fewest > 0; i++) {
            int added = newFanins(leaves[i]);
            if (added < fewest) {
                fewest = added;
                best = i;
            }
        }
        if (fewest == CLOSED || leafCount - 1 + fewest > maxLeaves) {
            return false;
        }
        int gate = leaves[best];
        leafCount--;
        for (int i = best; i < leafCount; i++) {
            leaves[i] = leaves[i + 1];
        }
        open(graph, gate);
        return true;
    }

    private int newFanins(int node) {
        int edge = 2 * seen.numberOf(node);
        if (fanins[edge] == NO_GATE) {
            return CLOSED;
        }
        return (seen.has(fanins[edge]) ? 0 : 1) + (seen.has(fanins[edge + 1]) ? 0 : 1);
    }

    private void open(Graph graph, int gate) {
        int edge = 2 * seen.numberOf(gate);
        addLeaf(graph, fanins[edge]);
        addLeaf(graph, fanins[edge + 1]);
    }

    private void addLeaf(Graph graph, int node) {
        if (!seen.has(node)) {
            see(graph, node, graph.isGate(node));
            leaves[leafCount++] = node;
        }
    }

    private void see(Graph graph, int node, boolean isGate) {
        int edge = 2 * seen.add(node);
        fanins[edge] = isGate ? Literal.node(graph.fanin0(node)) : NO_GATE;
        fanins[edge + 1] = isGate ? Literal.node(graph.fanin1(node)) : NO_GATE;
    }

    /** The recursion is at most {@link #MAX_GATES} deep. */
    private void place(int node) {
        int number = seen.numberOf(node);
        if (!placed[number]) {
            placed[number] = true;
            place(fanins[2 * number]);
            place(fanins[2 * number + 1]);
            gates[gateCount++] = node;
        }
    }
}
