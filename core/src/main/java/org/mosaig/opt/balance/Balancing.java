package org.mosaig.opt.balance;

import java.util.Arrays;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.logic.sop.TimedBuilder;
import org.mosaig.opt.Pass;
import org.mosaig.util.IntList;

/**
 * Rebuilds each tree of ANDs with its latest operands nearest the output, sharing the gates that exist.
 *
 * <p>A tree ends at an inverter and at a gate with several readers, so no gate is duplicated and no output gets later.
 */
public final class Balancing implements Pass {
    private final IntList pending = new IntList();
    private final IntList operands = new IntList();

    @Override
    public Aig run(Aig aig, Timing timing) {
        boolean[] isRoot = roots(aig);
        TimedBuilder builder = new TimedBuilder(timing.inputLevels(), aig.gateCount());
        int[] images = new int[aig.nodeCount()];
        for (int node = 0; node < images.length; node++) {
            if (!aig.isGate(node)) {
                images[node] = Literal.of(node);
            } else if (isRoot[node]) {
                collectOperands(aig, node, isRoot, images);
                images[node] = join(builder);
            }
        }
        int[] outputs = new int[aig.outputCount()];
        Arrays.setAll(outputs, i -> Literal.map(images, aig.output(i)));
        return builder.build(outputs);
    }

    private static boolean[] roots(Aig aig) {
        int[] references = aig.referenceCounts();
        boolean[] isRoot = new boolean[aig.nodeCount()];
        for (int literal : aig.fanins()) {
            isRoot[Literal.node(literal)] |= Literal.isComplemented(literal) || references[Literal.node(literal)] > 1;
        }
        for (int literal : aig.outputs()) {
            isRoot[Literal.node(literal)] = true;
        }
        return isRoot;
    }

    private void collectOperands(Aig aig, int root, boolean[] isRoot, int[] images) {
        operands.clear();
        pending.add(Literal.of(root));
        while (!pending.isEmpty()) {
            int literal = pending.pop();
            int node = Literal.node(literal);
            if (node == root || (aig.isGate(node) && !isRoot[node])) {
                pending.add(aig.fanin0(node));
                pending.add(aig.fanin1(node));
            } else {
                operands.add(Literal.map(images, literal));
            }
        }
    }

    /** Sorting brings repeated and opposite operands together, and makes trees of like operands alike. */
    private int join(TimedBuilder builder) {
        operands.sort();
        for (int i = 1; i < operands.size(); i++) {
            if (operands.get(i) == Literal.not(operands.get(i - 1))) {
                return Literal.FALSE;
            }
        }
        int mark = builder.mark();
        for (int i = operands.size() - 1; i >= 0; i--) {
            if (i == 0 || operands.get(i) != operands.get(i - 1)) {
                builder.push(operands.get(i));
            }
        }
        return builder.andSince(mark);
    }
}
