package org.mosaig.logic.aig;

import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Finds the first gate of a graph that has two given fanins. Several threads may fill it at once: where a gate ends up is
 * then chance, but which of some twins stays is not.
 */
final class TwinTable {
    /** Stands for no gate: node 0 is the constant. */
    static final int ABSENT = 0;

    /** Tries lie far apart, as first tries can fill long stretches of the table. */
    private static final int STRIDE = 0x9E3779B9;

    private final Aig aig;
    private final AtomicIntegerArray slots;

    TwinTable(Aig aig) {
        this.aig = aig;
        slots = new AtomicIntegerArray(2 * aig.nodeCount());
    }

    /** Enters a gate. If it meets a twin, the earlier of the two stays and the later is returned; else {@link #ABSENT}. */
    int add(int gate) {
        int low = Math.min(aig.fanin0(gate), aig.fanin1(gate));
        int high = Math.max(aig.fanin0(gate), aig.fanin1(gate));
        while (true) {
            int slot = slot(low, high);
            int other = slots.get(slot);
            if (other == ABSENT || reads(other, low, high)) {
                if (other != ABSENT && other < gate) {
                    return gate;
                }
                if (slots.compareAndSet(slot, other, gate)) {
                    return other;
                }
            }
        }
    }

    int find(int low, int high) {
        return slots.get(slot(low, high));
    }

    /** The first try is the place of the later fanin, which is usually recent and so in the cache. */
    private int slot(int low, int high) {
        if (isHome(high, low, high)) {
            return high;
        }
        for (int hash = AigBuilder.hash(low, high); ; hash += STRIDE) {
            int slot = (int) ((Integer.toUnsignedLong(hash) * slots.length()) >>> Integer.SIZE);
            if (isHome(slot, low, high)) {
                return slot;
            }
        }
    }

    private boolean isHome(int slot, int low, int high) {
        int gate = slots.get(slot);
        return gate == ABSENT || reads(gate, low, high);
    }

    private boolean reads(int gate, int low, int high) {
        int first = aig.fanin0(gate);
        return (first ^ aig.fanin1(gate)) == (low ^ high) && (first == low || first == high);
    }
}
