package org.mosaig.map.choice;

import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.ConeEvaluator;
import org.mosaig.network.cover.Choices;
import org.mosaig.util.IntList;
import org.mosaig.util.Numbering;

/**
 * Finds the truth table of a cut from the graph. Where gates have choices, a cut bounds only some of their structures,
 * so the search goes back from one that leads past the leaves.
 */
public final class ChoiceCone {
    private final Choices graph;
    private final ConeEvaluator cone = new ConeEvaluator();
    private final Numbering opened = new Numbering();
    private final IntList path = new IntList();

    /** For each opened node, the structure being tried: past the last if none is bounded. */
    private final IntList structures = new IntList();

    public ChoiceCone(Choices graph) {
        this.graph = graph;
    }

    /**
     * The function of a literal.
     *
     * @param leaves literals, by rising node; the table's variables are their values
     */
    public long[] of(int root, IntList leaves) {
        cone.start(leaves.size(), graph.aig().nodeCount());
        opened.reset(graph.aig().nodeCount());
        structures.clear();
        for (int i = 0; i < leaves.size(); i++) {
            cone.addLeaf(leaves.get(i), i);
        }
        solve(Literal.node(root), Math.max(graph.aig().firstGate(), Literal.node(leaves.get(0))));
        return cone.table(root);
    }

    private void solve(int root, int lowestGate) {
        open(root);
        while (!path.isEmpty()) {
            int node = path.last();
            int structure = structures.get(opened.numberOf(node));
            if (node < lowestGate || structure == graph.structureCount(node)) {
                path.pop();
                continue;
            }
            int fanin0 = graph.fanin0(node, structure);
            int fanin1 = graph.fanin1(node, structure);
            int pending = cone.isKnown(fanin0) ? fanin1 : fanin0;
            if (cone.isKnown(pending)) {
                cone.addAnd(Literal.of(path.pop(), graph.isComplemented(node, structure)), fanin0, fanin1);
            } else if (opened.has(Literal.node(pending))) {
                structures.set(opened.numberOf(node), structure + 1);
            } else {
                open(Literal.node(pending));
            }
        }
    }

    private void open(int node) {
        opened.add(node);
        structures.add(0);
        path.add(node);
    }
}
