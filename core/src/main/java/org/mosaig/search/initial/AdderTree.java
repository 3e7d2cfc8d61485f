package org.mosaig.search.initial;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.mosaig.logic.aig.Gates;
import org.mosaig.logic.aig.Literal;

/** A weighted sum of literals, modulo a power of two, by full adders of seven gates, column after column. */
final class AdderTree {
    private final Gates gates;
    private final List<Deque<Integer>> columns = new ArrayList<>();
    private long constant;

    AdderTree(Gates gates, int width) {
        this.gates = gates;
        for (int column = 0; column < width; column++) {
            columns.add(new ArrayDeque<>());
        }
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
        if (Literal.isConstant(literal)) {
            constant += literal == Literal.TRUE ? weight : 0;
            return;
        }
        long digits = signedDigits(weight);
        for (int column = 0; column < columns.size(); column++) {
            if ((digits >> column & 1) != 0) {
                // -x is x' - 1.
                boolean isNegative = (weight >> (column + 1) & 1) != 0;
                columns.get(column).add(Literal.notIf(literal, isNegative));
                constant -= isNegative ? 1L << column : 0;
            }
        }
    }

    /** The bits of the sum, the lowest first. Whether the adders form chains or trees is left to chance. */
    int[] sum(SynthesisBudget budget) {
        double chaining = budget.random().nextInt(3) / 2.0;
        int[] bits = new int[columns.size()];
        for (int column = 0; column < bits.length; column++) {
            Deque<Integer> waiting = columns.get(column);
            if ((constant >> column & 1) != 0) {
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
        if (column + 1 < columns.size()) {
            columns.get(column + 1).add(carry);
        }
        return gates.xor(half, c);
    }
}
