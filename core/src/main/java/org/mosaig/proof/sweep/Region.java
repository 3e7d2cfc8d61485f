package org.mosaig.proof.sweep;

import java.util.BitSet;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Graph;
import org.mosaig.logic.aig.Literal;
import org.mosaig.proof.sim.Excerpt;
import org.mosaig.util.IntList;

/**
 * Some nodes of a large graph with the logic just below them, as a graph of its own.
 *
 * <p>Where the cones are cut off, the region has a free input. So what is proved in a region holds in the whole graph,
 * whatever any other region finds; but a difference found there is a real one only if the region is closed.
 *
 * @param aig has no outputs; its inputs, and its gates, are in the order that they have in the whole graph
 * @param literals for each node of the region, its literal in the whole graph
 * @param isClosed whether the cones reach down to the whole graph's inputs
 */
public record Region(Aig aig, int[] literals, boolean isClosed) {
    /** The roots, and up to that many more gates of their cones, nearest first. Two bits for each node besides. */
    public static Region around(Graph whole, int[] roots, int moreGates) {
        BitSet seen = new BitSet(whole.nodeCount());
        seen.set(0);
        IntList queue = new IntList(roots.length);
        for (int root : roots) {
            visit(whole, root, seen, queue);
        }
        long mostGates = (long) queue.size() + moreGates;
        BitSet gates = new BitSet(whole.nodeCount());
        for (int next = 0; next < queue.size() && next < mostGates; next++) {
            int gate = queue.get(next);
            gates.set(gate);
            visit(whole, Literal.node(whole.fanin0(gate)), seen, queue);
            visit(whole, Literal.node(whole.fanin1(gate)), seen, queue);
        }
        seen.andNot(gates);
        Excerpt copy = Excerpt.of(whole, seen, gates, new int[0]);
        return new Region(copy.aig(), copy.literals(), queue.size() <= mostGates);
    }

    /** The whole graph's literal for one of the region's. */
    public int outer(int literal) {
        return Literal.map(literals, literal);
    }

    /** The whole graph's node for one of the region's. */
    public int outerNode(int node) {
        return Literal.node(literals[node]);
    }

    private static void visit(Graph whole, int node, BitSet seen, IntList queue) {
        if (!seen.get(node)) {
            seen.set(node);
            if (whole.isGate(node)) {
                queue.add(node);
            }
        }
    }
}
