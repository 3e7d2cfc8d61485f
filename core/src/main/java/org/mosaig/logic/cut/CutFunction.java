package org.mosaig.logic.cut;

import org.mosaig.logic.aig.Graph;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.ConeEvaluator;

/** Collapses the gates inside a {@link ReconvergentCut} to a truth table. An instance keeps scratch space. */
public final class CutFunction {
    private final ConeEvaluator cone = new ConeEvaluator();

    /** The function of the cut's root, in which leaf {@code i} is variable {@code i}. */
    public long[] of(Graph graph, ReconvergentCut cut) {
        cone.start(cut.leafCount(), graph.nodeCount());
        for (int i = 0; i < cut.leafCount(); i++) {
            cone.addLeaf(Literal.of(cut.leaf(i)), i);
        }
        for (int i = 0; i < cut.gateCount(); i++) {
            cone.addGate(graph, cut.gate(i));
        }
        return cone.table(Literal.of(cut.gate(cut.gateCount() - 1)));
    }
}
