package org.mosaig.opt.arith.find;

import java.util.Arrays;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.proof.algebra.Derivation;
import org.mosaig.util.IntList;
import org.mosaig.util.LongIntMap;

/**
 * A word of a graph with its polynomial.
 *
 * @param word its bits, and the steps that lead from them to the terms
 * @param isRead for each bit, whether logic outside the block reads it
 * @param gates those that only the word needs, in rising order
 */
public record Block(Derivation word, TermSum terms, boolean[] isRead, int[] gates) {
    /** The local passes see all of a smaller block. */
    static final int FEWEST_GATES = 60;

    private static final int STAYS = -1;
    private static final int UNSEEN = -2;

    static Block of(AdderGraph graph, Derivation word, TermSum terms) {
        Aig aig = graph.aig();
        LongIntMap readersLeft = new LongIntMap();
        for (int literal : terms.literals()) {
            readersLeft.put(Literal.node(literal), STAYS);
        }
        LongIntMap isBit = new LongIntMap();
        IntList gates = new IntList();
        for (int bit : word.bits()) {
            int node = Literal.node(bit);
            if (aig.isGate(node) && !graph.adders().isHelper(node) && readersLeft.get(node, UNSEEN) == UNSEEN) {
                readersLeft.put(node, graph.readers().count(node));
                isBit.put(node, 1);
                gates.add(node);
            }
        }
        for (int i = 0; i < gates.size(); i++) {
            for (int fanin : new int[] {aig.fanin0(gates.get(i)), aig.fanin1(gates.get(i))}) {
                int node = Literal.node(fanin);
                int left = readersLeft.get(node, graph.readers().count(node));
                if (left != STAYS && aig.isGate(node)) {
                    readersLeft.put(node, left - 1);
                    if (left == 1 && isBit.get(node, 0) == 0) {
                        gates.add(node);
                    }
                }
            }
        }
        boolean[] isRead = new boolean[word.bits().length];
        for (int i = 0; i < isRead.length; i++) {
            int node = Literal.node(word.bits()[i]);
            isRead[i] = isBit.get(node, 0) == 1 && readersLeft.get(node, 0) > 0;
        }
        gates.sort();
        return new Block(word, terms, isRead, gates.toArray());
    }

    /** The node of the top bit. */
    public int top() {
        return Literal.node(word.bits()[word.bits().length - 1]);
    }

    /** About how many gates a plain circuit for the terms would save. */
    public int promise() {
        return gates.length - terms.gates();
    }

    /** Whether a circuit for the terms could be smaller. Recoding and shared sums save at most a third of a plain one. */
    public boolean mayWin() {
        return gates.length >= FEWEST_GATES && 2 * terms.gates() < 3 * gates.length;
    }

    boolean has(int node) {
        return Arrays.binarySearch(gates, node) >= 0;
    }
}
