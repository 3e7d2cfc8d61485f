package org.mosaig.opt.local;

import org.mosaig.logic.aig.Literal;
import org.mosaig.network.edit.EditableAig;

/**
 * Remembers, for one run of a pass, the shapes of logic at which its moves keep finding nothing.
 *
 * <p>A gate's shape is a hash of the few levels below it, with their inverters and reference counts. Datapaths repeat a
 * few shapes thousands of times, and only some of those can be improved. Each shape has an account of work, which its
 * visits draw on and its replacements fill. A shape in debt is only sampled.
 */
final class ShapeFilter {
    /**
     * The tuned constants of this algorithm.
     *
     * @param manyReferences nodes with this many references or more look alike
     * @param firstCredit a new shape may spend this part of the price of a gate
     * @param zeroGain a replacement that saves no gate is taken to be worth this part of one, for the moves that it
     *     opens
     * @param sampling of the gates of a shape in debt, about one in so many is visited
     */
    private record Tuning(int manyReferences, int firstCredit, int zeroGain, int sampling) {}

    private static final Tuning TUNING =
            new Tuning(/* manyReferences= */ 3, /* firstCredit= */ 10, /* zeroGain= */ 20, /* sampling= */ 24);

    private static final int DEPTH = 3;

    /** Shapes that collide share an account. */
    private static final int ACCOUNT_BITS = 13;

    private static final int MIX = 0x9E3779B1;

    private final long price;
    private final long firstCredit;
    private final long[] spent = new long[1 << ACCOUNT_BITS];
    private long lastWork;
    private int account;

    /** @param price the work that saving one gate is worth */
    ShapeFilter(long price) {
        this(price, price / TUNING.firstCredit());
    }

    private ShapeFilter(long price, long firstCredit) {
        this.price = price;
        this.firstCredit = firstCredit;
    }

    /** A new filter for one of so many ranges of gates, each of which has to learn for itself. */
    ShapeFilter part(int ranges) {
        return new ShapeFilter(price, firstCredit / ranges);
    }

    /** Whether the gate is visited. If so, {@link #book} follows. */
    boolean admits(EditableAig aig, int gate) {
        boolean isCritical = aig.levels().refresh(gate) >= aig.levels().required(gate);
        account =
                ((shape(aig, Literal.of(gate), DEPTH) + (isCritical ? 1 : 0)) * MIX) >>> (Integer.SIZE - ACCOUNT_BITS);
        if (spent[account] <= firstCredit) {
            return true;
        }
        spent[account] -= lastWork / TUNING.sampling();
        return false;
    }

    void book(boolean isReplaced, int gatesSaved, long work) {
        long earned = gatesSaved > 0 ? price : isReplaced ? price / TUNING.zeroGain() : 0;
        lastWork = work;
        spent[account] = Math.max(spent[account] + work - earned, -price);
    }

    private static int shape(EditableAig aig, int literal, int depth) {
        int node = Literal.node(literal);
        int hash = 2 * Math.min(aig.references(node), TUNING.manyReferences()) + (literal & 1);
        if (depth > 0 && aig.isGate(node)) {
            hash += shape(aig, aig.fanin0(node), depth - 1) + shape(aig, aig.fanin1(node), depth - 1);
        }
        hash *= MIX;
        return hash ^ hash >>> 15;
    }
}
