package org.mosaig.logic.aig;

import java.util.List;
import org.mosaig.parallel.Forks;
import org.mosaig.util.IntList;

/**
 * Tells whether structural hashing would leave a graph as it is, as it does most files. Unlike the hashing, this needs no
 * order, so it runs in parallel.
 *
 * <p>To find twins, every gate writes itself into its slot of one table, and then looks who has stayed there. That is itself,
 * a twin or a stranger, and those who find a stranger try again. Who stays is chance, but the answer is not: twins share a
 * slot, so they try until one of them stays, and the other then finds it.
 */
final class StrashCheck {
    private static final int GATES_A_PIECE = 8192;

    private final Aig aig;
    private final int[] fanins;
    private final int[] table;
    private final boolean[] isRead;
    private volatile boolean hasFailed;

    private StrashCheck(Aig aig) {
        this.aig = aig;
        fanins = aig.fanins();
        table = new int[2 * Integer.highestOneBit(aig.gateCount() + 1)];
        isRead = new boolean[aig.nodeCount()];
    }

    /** Whether every gate has its lower fanin first, and none is trivial, dangles or has a twin. */
    static boolean passes(Aig aig) {
        return new StrashCheck(aig).run();
    }

    private boolean run() {
        for (int output : aig.outputs()) {
            isRead[Literal.node(output)] = true;
        }
        int gates = aig.gateCount();
        int pieces = gates / GATES_A_PIECE + 1;
        List<IntList> trying =
                Forks.map(pieces, i -> enter(i * GATES_A_PIECE, Math.min(gates, (i + 1) * GATES_A_PIECE)));
        while (!hasFailed && !areEmpty(trying)) {
            Forks.forEach(pieces, i -> keepDisplaced(trying.get(i)));
            Forks.forEach(pieces, i -> enterAgain(trying.get(i)));
        }
        return !hasFailed;
    }

    private IntList enter(int from, int to) {
        IntList gates = new IntList(to - from);
        for (int gate = from; gate < to && !hasFailed; gate++) {
            int low = Literal.node(fanins[2 * gate]);
            int high = Literal.node(fanins[2 * gate + 1]);
            if (low == 0 || low >= high) {
                hasFailed = true;
            }
            isRead[low] = true;
            isRead[high] = true;
            table[slot(gate)] = gate;
            gates.add(gate);
        }
        return gates;
    }

    private void keepDisplaced(IntList gates) {
        int kept = 0;
        for (int i = 0; i < gates.size(); i++) {
            int gate = gates.get(i);
            int other = table[slot(gate)];
            if (!isRead[aig.firstGate() + gate] || (other != gate && areTwins(gate, other))) {
                hasFailed = true;
            } else if (other != gate) {
                gates.set(kept++, gate);
            }
        }
        gates.truncate(kept);
    }

    private void enterAgain(IntList gates) {
        for (int i = 0; i < gates.size(); i++) {
            table[slot(gates.get(i))] = gates.get(i);
        }
    }

    private boolean areTwins(int gate, int other) {
        return fanins[2 * gate] == fanins[2 * other] && fanins[2 * gate + 1] == fanins[2 * other + 1];
    }

    private int slot(int gate) {
        return AigBuilder.hash(fanins[2 * gate], fanins[2 * gate + 1]) & (table.length - 1);
    }

    private static boolean areEmpty(List<IntList> lists) {
        return lists.stream().allMatch(IntList::isEmpty);
    }
}
