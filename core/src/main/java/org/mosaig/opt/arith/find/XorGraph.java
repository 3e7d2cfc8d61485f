package org.mosaig.opt.arith.find;

import java.util.BitSet;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Xors;

/**
 * A graph in which each XOR of three gates reads its two operands directly. The carry of a half adder is often one of
 * the gates within its sum, and only so can it be flipped by itself.
 *
 * @param shape the same nodes with those fanins, where a gate that only XORs read has none. Only its edges mean anything.
 */
record XorGraph(Aig shape, BitSet xors, Readers readers) {
    static XorGraph of(Aig aig) {
        int[] fanins = aig.fanins().clone();
        int[] references = aig.referenceCounts();
        BitSet xors = new BitSet();
        for (int gate = aig.nodeCount() - 1; gate >= aig.firstGate(); gate--) {
            if (Xors.isXor(aig, gate)) {
                xors.set(gate);
                int half = Literal.node(aig.fanin0(gate));
                fanins[2 * (gate - aig.firstGate())] = aig.fanin0(half);
                fanins[2 * (gate - aig.firstGate()) + 1] = aig.fanin1(half);
                for (int inner : new int[] {half, Literal.node(aig.fanin1(gate))}) {
                    if (--references[inner] == 0) {
                        fanins[2 * (inner - aig.firstGate())] = Literal.FALSE;
                        fanins[2 * (inner - aig.firstGate()) + 1] = Literal.FALSE;
                    }
                }
            }
        }
        Aig shape = new Aig(aig.inputCount(), fanins, aig.outputs());
        return new XorGraph(shape, xors, new Readers(shape));
    }
}
