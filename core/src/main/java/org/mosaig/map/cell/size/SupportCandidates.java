package org.mosaig.map.cell.size;

import static org.mosaig.network.cell.EditableNetlist.NONE;

import java.util.Arrays;
import org.mosaig.library.Cell;
import org.mosaig.network.cell.EditableNetlist;
import org.mosaig.opt.resub.SupportSearch;

/**
 * The sets of divisors from which {@link Remapping} tries to compute a gate: its fanins and the cuts just below them,
 * each also with one net left out and one divisor added.
 */
final class SupportCandidates {
    /** Hears of a set of divisors, with the gate's table over them in their order, and where that table matters. */
    @FunctionalInterface
    interface Listener {
        void found(long divisors, long ones, long care);
    }

    private static final int MOST_CUTS = 6;

    private final EditableNetlist netlist;
    private final LocalFunctions window;
    private final FreedCone freed;
    private final int mostDivisors;
    private final SupportSearch search;
    private final Listener listener;
    private final long[] cuts = new long[MOST_CUTS];

    /** Sets that the listener has heard of, by a hash of one byte. A collision only repeats work. */
    private final long[] reported = new long[1 << Byte.SIZE];

    SupportCandidates(
            EditableNetlist netlist, LocalFunctions window, FreedCone freed, int mostDivisors, Listener listener) {
        this.netlist = netlist;
        this.window = window;
        this.freed = freed;
        this.mostDivisors = mostDivisors;
        this.listener = listener;
        search = new SupportSearch(window, Cell.MAX_PINS, LocalFunctions.WORDS);
    }

    /**
     * Reports those of the gate that the window and the cone were collected for. Speed can repay a wider cut.
     *
     * @param extras the divisors that may be added
     */
    void search(int pivot, boolean isCritical, long extras) {
        Arrays.fill(reported, -1);
        int count = 1;
        cuts[0] = fanins(pivot);
        for (int i = 0; i < count; i++) {
            long cut = cuts[i];
            complete(cut, 0);
            for (long rest = cut; rest != 0; rest &= rest - 1) {
                long one = Long.lowestOneBit(rest);
                complete(cut ^ one, extras & ~one);
                int net = window.net(Long.numberOfTrailingZeros(rest));
                long below = netlist.isGate(net) ? fanins(net) : -1;
                long wider = (cut ^ one) | below;
                boolean pays = isCritical
                        || freed.cone(net) != 0
                        || netlist.isRepeater(pivot)
                        || Long.bitCount(wider) <= Long.bitCount(cut);
                if (pays && count < MOST_CUTS && Long.bitCount(wider) <= mostDivisors && !has(count, wider)) {
                    cuts[count++] = wider;
                }
            }
        }
    }

    /** Reports one set, if the gate is a function of it. */
    void check(long support) {
        Arrays.fill(reported, -1);
        complete(support, 0);
    }

    /** Reports {@code base} if it suffices, and otherwise each way to complete it with one of {@code extras}. */
    private void complete(long base, long extras) {
        search.start(LocalFunctions.GATE);
        for (long rest = base; rest != 0; rest &= rest - 1) {
            search.choose(Long.numberOfTrailingZeros(rest));
        }
        if (search.suffices()) {
            report(base);
        }
        for (long rest = search.suffices() ? 0 : extras & ~base; rest != 0; rest &= rest - 1) {
            if (search.separatesAll(Long.numberOfTrailingZeros(rest))) {
                report(base | Long.lowestOneBit(rest));
            }
        }
    }

    private void report(long support) {
        if (Long.bitCount(support) > mostDivisors || !isNew(support)) {
            return;
        }
        int[] members = new int[Long.bitCount(support)];
        long rest = support;
        for (int i = 0; i < members.length; i++, rest &= rest - 1) {
            members[i] = Long.numberOfTrailingZeros(rest);
        }
        long minterms = -1L >>> (Long.SIZE - (1 << members.length));
        long ones = search.minterms(LocalFunctions.GATE, members, true)[0] & minterms;
        long care = ones | (search.minterms(LocalFunctions.GATE, members, false)[0] & minterms);
        if (care != 0) {
            listener.found(support, ones, care);
        }
    }

    private boolean isNew(long support) {
        int slot = (int) ((support * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - Byte.SIZE));
        boolean isNew = reported[slot] != support;
        reported[slot] = support;
        return isNew;
    }

    private boolean has(int count, long cut) {
        for (int i = 0; i < count; i++) {
            if (cuts[i] == cut) {
                return true;
            }
        }
        return false;
    }

    /** The divisors that a gate reads; all bits if it reads anything else. */
    private long fanins(int gate) {
        long set = 0;
        for (int pin = 0; pin < netlist.cell(gate).pinCount(); pin++) {
            int divisor = window.divisor(netlist.fanin(gate, pin));
            set |= divisor == NONE ? -1 : 1L << divisor;
        }
        return set;
    }
}
