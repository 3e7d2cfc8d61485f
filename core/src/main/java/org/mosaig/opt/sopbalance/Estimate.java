package org.mosaig.opt.sopbalance;

import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.sop.WideGates;

/**
 * Counts the gates and levels that wide ANDs would take, without making them. A signal is known by its level alone,
 * which stands in a literal where the node would.
 */
final class Estimate implements WideGates {
    /** Operands earlier than the latest by more than this weigh as if they were not, which errs on the late side. */
    private static final int SPREAD = 40;

    private final int[] levels = new int[128];
    private int size;
    private int gates;

    static int signal(int level) {
        return Literal.of(level);
    }

    void reset() {
        gates = 0;
    }

    int gates() {
        return gates;
    }

    @Override
    public int mark() {
        return size;
    }

    @Override
    public void push(int literal) {
        levels[size++] = level(literal);
    }

    /** By Kraft's inequality, the best tree's level is the logarithm of the sum of 2^level, rounded up. */
    @Override
    public int andSince(int mark) {
        int latest = 0;
        for (int i = mark; i < size; i++) {
            latest = Math.max(latest, levels[i]);
        }
        long weight = 0;
        for (int i = mark; i < size; i++) {
            weight += 1L << Math.max(0, levels[i] - latest + SPREAD);
        }
        if (weight == 0) {
            return signal(0);
        }
        gates += size - mark - 1;
        size = mark;
        return signal(latest - SPREAD + Long.SIZE - Long.numberOfLeadingZeros(weight - 1));
    }

    @Override
    public int level(int literal) {
        return Literal.node(literal);
    }
}
