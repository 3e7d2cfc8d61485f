package org.mosaig.opt.adder;

import java.util.Arrays;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.cut.Cuts;
import org.mosaig.logic.cut.PriorityCuts;
import org.mosaig.logic.truth.Word;

/** Finds the gates that are the majority of three literals, as the carry of a full adder is. Linear. */
final class Majorities {
    private static final int OPERANDS = 3;
    private static final int CUTS = 8;
    private static final long MAJORITY = 0xE8E8E8E8E8E8E8E8L;

    private final int[] operands;

    Majorities(Aig aig) {
        operands = new int[OPERANDS * aig.nodeCount()];
        PriorityCuts enumeration = new PriorityCuts(OPERANDS, CUTS, true, Cuts::size);
        enumeration.reset(aig.nodeCount());
        for (int node = aig.firstGate(); node < aig.nodeCount(); node++) {
            enumeration.enumerate(node, aig.fanin0(node), aig.fanin1(node));
            for (int i = 0; i < enumeration.count(node); i++) {
                match(node, enumeration.cuts(), enumeration.first(node) + i);
            }
        }
    }

    private void match(int node, Cuts cuts, int cut) {
        if (cuts.size(cut) != OPERANDS) {
            return;
        }
        long function = cuts.function(cut);
        int[] literals = new int[OPERANDS];
        for (int i = 0; i < OPERANDS; i++) {
            boolean falls = (Word.cofactor0(function, i) & ~Word.cofactor1(function, i)) != 0;
            literals[i] = Literal.of(cuts.leaf(cut, i), falls);
            function = falls ? Word.flip(function, i) : function;
        }
        if (function == MAJORITY) {
            System.arraycopy(literals, 0, operands, OPERANDS * node, OPERANDS);
        }
    }

    /** The three literals, or none if the gate is no majority. */
    int[] operands(int node) {
        int first = OPERANDS * node;
        return operands[first] == 0 ? new int[0] : Arrays.copyOfRange(operands, first, first + OPERANDS);
    }
}
