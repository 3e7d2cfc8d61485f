package org.mosaig.search.initial;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import org.mosaig.logic.aig.Gates;
import org.mosaig.logic.aig.Literal;
import org.mosaig.opt.arith.build.BitHeap;

/** Adds up a {@link BitHeap} in a random order, so that each trajectory of a search starts from other full adders. */
final class AdderTree {
    private final Gates gates;
    private final BitHeap heap;

    AdderTree(Gates gates, int width) {
        this.gates = gates;
        heap = new BitHeap(width);
    }

    /** The bits that count how many of some literals are true. */
    static int[] count(Gates gates, int[] literals, SynthesisBudget budget) {
        AdderTree tree = new AdderTree(gates, Integer.SIZE - Integer.numberOfLeadingZeros(literals.length));
        for (int literal : literals) {
            tree.add(literal, 1);
        }
        return tree.sum(budget);
    }

    /** The places of a number's digits that are 1 or -1, in the form that has the fewest. Each costs a full adder. */
    static long signedDigits(long number) {
        return (3 * number ^ number) >> 1;
    }

    void add(int literal, long weight) {
        heap.add(literal, BigInteger.valueOf(weight));
    }

    /** The bits of the sum, the lowest first. Whether the adders form chains or trees is left to chance. */
    int[] sum(SynthesisBudget budget) {
        double chaining = budget.random().nextInt(3) / 2.0;
        int[] bits = new int[heap.width()];
        for (int column = 0; column < bits.length; column++) {
            Deque<Integer> waiting = new ArrayDeque<>(heap.column(column));
            if (heap.hasConstantBit(column)) {
                waiting.addFirst(Literal.TRUE);
            }
            if (waiting.size() % 2 == 0) {
                waiting.addFirst(Literal.FALSE);
            }
            while (waiting.size() > 1) {
                int sum = addThree(waiting.remove(), waiting.remove(), waiting.remove(), column);
                if (budget.random().nextDouble() < chaining) {
                    waiting.addFirst(sum);
                } else {
                    waiting.addLast(sum);
                }
            }
            bits[column] = waiting.remove();
        }
        return bits;
    }

    private int addThree(int a, int b, int c, int column) {
        int half = gates.xor(a, b);
        int carry = gates.or(gates.and(a, b), gates.and(half, c));
        if (column + 1 < heap.width()) {
            heap.column(column + 1).add(carry);
        }
        return gates.xor(half, c);
    }
}
