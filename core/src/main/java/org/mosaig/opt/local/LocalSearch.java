package org.mosaig.opt.local;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Cones;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.network.edit.EditableAig;
import org.mosaig.network.edit.LazyLevels;
import org.mosaig.opt.Pass;
import org.mosaig.util.IntList;
import org.mosaig.util.Interrupts;

/**
 * Visits the gates from the inputs on, lets every move propose replacements for each, and takes the best.
 *
 * <p>The first traversal visits every gate. A later one visits only those that a change came near, and none is made once
 * nothing changes.
 */
public final class LocalSearch implements Pass {
    /** How many levels above a change a gate is visited again. Each one more finds a little and costs a lot. */
    private static final int REACH = 3;

    private final List<Move> moves;
    private final Acceptance acceptance;
    private final int traversals;
    private final long seed;
    private final Neighbourhood neighbourhood = new Neighbourhood();
    private final IntList stack = new IntList();

    /** For each node, how many more levels a change at or below it reaches. */
    private byte[] heat = new byte[0];

    /**
     * Makes a pass of some moves.
     *
     * @param traversals the most traversals
     * @param seed decides between offers that are equally good
     */
    public LocalSearch(List<Move> moves, Acceptance acceptance, int traversals, long seed) {
        this.moves = List.copyOf(moves);
        this.acceptance = acceptance;
        this.traversals = traversals;
        this.seed = seed;
    }

    @Override
    public Aig run(Aig start, Timing timing) {
        return run(start, timing, Throttle.none());
    }

    /** This pass, without most of the visits to those shapes of logic that do not save a gate for the price. */
    public Pass skippingIdleShapes(long price) {
        return (start, timing) -> run(start, timing, Throttle.byShape(price));
    }

    /** Visits only the gates that the throttle admits. */
    public Aig run(Aig start, Timing timing, Throttle throttle) {
        SplittableRandom random = new SplittableRandom(seed);
        Aig aig = start;
        heat = new byte[aig.nodeCount()];
        Arrays.fill(heat, (byte) REACH);
        for (int i = 0; i < traversals; i++) {
            EditableAig editable = new EditableAig(aig, timing);
            if (traverse(new Pivot(editable, neighbourhood, acceptance, random), aig.nodeCount(), throttle) == 0) {
                break;
            }
            aig = renumber(editable);
        }
        return aig;
    }

    /** Returns the number of replacements. A replacement may read later gates; those then get their turn early. */
    private int traverse(Pivot pivot, int oldNodes, Throttle throttle) {
        EditableAig aig = pivot.aig();
        LazyLevels levels = aig.levels();
        for (Move move : moves) {
            move.startTraversal(pivot);
        }
        int replacements = 0;
        for (int next = aig.inputCount() + 1; next < oldNodes; next++) {
            Interrupts.check();
            stack.add(next);
            while (!stack.isEmpty()) {
                int node = stack.last();
                if (!aig.isGate(node) || levels.isSettled(node)) {
                    stack.pop();
                } else if (!levels.isSettled(Literal.node(aig.fanin0(node)))) {
                    stack.add(Literal.node(aig.fanin0(node)));
                } else if (!levels.isSettled(Literal.node(aig.fanin1(node)))) {
                    stack.add(Literal.node(aig.fanin1(node)));
                } else if (node < oldNodes
                        && isNearChange(aig, node)
                        && throttle.admits(aig, node)
                        && improve(pivot, node, throttle)) {
                    replacements++;
                } else {
                    levels.settle(node);
                }
            }
        }
        return replacements;
    }

    private boolean improve(Pivot pivot, int node, Throttle throttle) {
        int gatesBefore = pivot.aig().gateCount();
        long work = 0;
        pivot.moveTo(node);
        for (int i = 0; i < moves.size(); i++) {
            Move move = moves.get(i);
            work -= move.work();
            move.propose(pivot);
            work += move.work();
        }
        boolean isReplaced = pivot.commit();
        throttle.book(isReplaced, gatesBefore - pivot.aig().gateCount(), work);
        return isReplaced;
    }

    private boolean isNearChange(EditableAig aig, int node) {
        int below = Math.max(heatOf(aig, Literal.node(aig.fanin0(node))), heatOf(aig, Literal.node(aig.fanin1(node))));
        heat[node] = (byte) Math.max(heatOf(aig, node), below - 1);
        return heat[node] > 0;
    }

    private int heatOf(EditableAig aig, int node) {
        return aig.isChanged(node) ? REACH : heat[node];
    }

    /** The edited graph in depth-first order, with the heat of this traversal's changes alone. */
    private Aig renumber(EditableAig aig) {
        int[] outputs = aig.outputs();
        int[] order = Cones.depthFirstOrder(aig, outputs);
        int firstGate = aig.inputCount() + 1;
        heat = new byte[firstGate + order.length];
        for (int node = 0; node < heat.length; node++) {
            heat[node] = (byte) (aig.isChanged(node < firstGate ? node : order[node - firstGate]) ? REACH : 0);
        }
        return Cones.renumber(aig, order, outputs);
    }
}
