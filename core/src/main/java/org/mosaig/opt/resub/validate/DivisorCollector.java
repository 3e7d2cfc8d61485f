package org.mosaig.opt.resub.validate;

import org.mosaig.logic.aig.Literal;
import org.mosaig.network.edit.EditableAig;
import org.mosaig.network.edit.LazyLevels;
import org.mosaig.opt.local.Pivot;
import org.mosaig.util.Numbering;

/**
 * The signals nearest to a gate that do not depend on it, with fresh levels: its cone, what reads that cone, and what
 * meets the gate on its way to the outputs. No cut bounds them.
 */
public final class DivisorCollector {
    /**
     * The tuned constants of this algorithm.
     *
     * @param maxFanouts fanouts searched at one node. A busy node's are found from their other fanin.
     * @param maxSideInputs gates in a chain above the pivot whose other fanins are taken
     * @param maxStrangers readers of one node that are taken although their other fanin is not. More crowd out the
     *     nearer ones.
     */
    private record Tuning(int maxFanouts, int maxSideInputs, int maxStrangers) {}

    private static final Tuning TUNING =
            new Tuning(/* maxFanouts= */ 30, /* maxSideInputs= */ 4, /* maxStrangers= */ 6);

    private final Numbering nodes = new Numbering();
    private final int most;

    public DivisorCollector(int most) {
        this.most = most;
    }

    /** The signals around a pivot, nearest first. The numbering is this object's own. */
    public Numbering collect(Pivot pivot) {
        EditableAig aig = pivot.aig();
        nodes.reset(aig.nodeCount());
        if (aig.inputCount() + aig.gateCount() <= most) {
            addAll(pivot);
            return nodes;
        }
        addFanins(aig, pivot.node());
        addSideInputs(aig, pivot.node());
        for (int next = 0; next < nodes.size() && nodes.size() < most / 2; next++) {
            addFanins(aig, nodes.item(next));
        }
        for (int next = 0; next < nodes.size() && nodes.size() < most; next++) {
            addReaders(pivot, nodes.item(next));
            addFanins(aig, nodes.item(next));
        }
        return nodes;
    }

    private void addAll(Pivot pivot) {
        EditableAig aig = pivot.aig();
        LazyLevels levels = aig.levels();
        for (int node = 1; node < aig.nodeCount(); node++) {
            if (node <= aig.inputCount()) {
                nodes.add(node);
            } else if (aig.isGate(node)
                    && (levels.isSettled(node)
                            || (node != pivot.node()
                                    && isFree(levels, aig.fanin1(node))
                                    && isFree(levels, aig.fanin0(node))
                                    && levels.refresh(node) <= pivot.levelLimit()))) {
                nodes.add(node);
            }
        }
    }

    private boolean isFree(LazyLevels levels, int literal) {
        return levels.isSettled(Literal.node(literal)) || nodes.has(Literal.node(literal));
    }

    private void addFanins(EditableAig aig, int node) {
        if (aig.isGate(node)) {
            add(Literal.node(aig.fanin0(node)));
            add(Literal.node(aig.fanin1(node)));
        }
    }

    /** What is settled cannot depend on the pivot. */
    private void addSideInputs(EditableAig aig, int root) {
        int node = root;
        for (int i = 0; i < TUNING.maxSideInputs(); i++) {
            int edge = aig.firstFanout(node);
            int sibling = aig.sibling(edge);
            if (sibling == Literal.NONE) {
                return;
            }
            if (aig.levels().isSettled(Literal.node(sibling))) {
                add(Literal.node(sibling));
            }
            node = EditableAig.reader(edge);
        }
    }

    private void addReaders(Pivot pivot, int node) {
        EditableAig aig = pivot.aig();
        int edge = aig.firstFanout(node);
        int strangers = TUNING.maxStrangers();
        for (int left = TUNING.maxFanouts();
                edge != EditableAig.NO_EDGE && left > 0;
                edge = aig.nextFanout(edge), left--) {
            int gate = EditableAig.reader(edge);
            int sibling = aig.sibling(edge);
            if (sibling != Literal.NONE
                    && gate != pivot.node()
                    && !nodes.has(gate)
                    && (nodes.has(Literal.node(sibling))
                            || (aig.levels().isSettled(Literal.node(sibling)) && strangers-- > 0))
                    && aig.levels().refresh(gate) <= pivot.levelLimit()) {
                add(gate);
            }
        }
    }

    private void add(int node) {
        if (!nodes.has(node) && nodes.size() < most) {
            nodes.add(node);
        }
    }
}
