package org.mosaig.opt.arith.find;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Word;
import org.mosaig.opt.arith.find.Adder.Carry;
import org.mosaig.util.IntList;

/**
 * Finds adders that an optimiser has been over, whose operands are still there but are no cut any more: balancing turns
 * {@code (u·v)·b} into {@code u·(v·b)}, past the operand {@code u·v}.
 *
 * <p>As in resubstitution, the operands are looked for among the gates of a window, by their truth tables. An instance
 * serves one thread.
 */
final class LooseAdders {
    private static final int IMPLIED_LEVELS = 3;

    private final Readers readers;
    private final TruthWindow window;

    LooseAdders(Aig aig, Readers readers) {
        this.readers = readers;
        window = new TruthWindow(aig, readers, Word.VARIABLES);
    }

    /** Whether two gates contradict each other in two signals, as the halves of an XOR do. A multiplexer's do in one. */
    static boolean mayBeHalves(Aig aig, int left, int right) {
        int first = contradiction(aig, Literal.of(left), right, 0, IMPLIED_LEVELS);
        first = first != 0 ? first : contradiction(aig, Literal.of(right), left, 0, IMPLIED_LEVELS);
        return first != 0
                && (contradiction(aig, Literal.of(left), right, first, IMPLIED_LEVELS) != 0
                        || contradiction(aig, Literal.of(right), left, first, IMPLIED_LEVELS) != 0);
    }

    /** A node, other than a known one, of a factor of a literal whose complement a gate implies; or 0. */
    private static int contradiction(Aig aig, int literal, int gate, int known, int levels) {
        int node = Literal.node(literal);
        if (node != known && Literal.isComplemented(literal) && implies(aig, gate, Literal.not(literal))) {
            return node;
        }
        if (Literal.isComplemented(literal) || !aig.isGate(node) || levels == 0) {
            return 0;
        }
        int found = contradiction(aig, aig.fanin0(node), gate, known, levels - 1);
        return found != 0 ? found : contradiction(aig, aig.fanin1(node), gate, known, levels - 1);
    }

    private static boolean implies(Aig aig, int gate, int literal) {
        int node = Literal.node(literal);
        return hasFactor(aig, Literal.of(gate), literal, IMPLIED_LEVELS)
                || (aig.isGate(node)
                        && hasFactor(aig, Literal.of(gate), aig.fanin0(node), IMPLIED_LEVELS)
                        && hasFactor(aig, Literal.of(gate), aig.fanin1(node), IMPLIED_LEVELS));
    }

    private static boolean hasFactor(Aig aig, int product, int factor, int levels) {
        int node = Literal.node(product);
        return product == factor
                || (levels > 0
                        && !Literal.isComplemented(product)
                        && aig.isGate(node)
                        && (hasFactor(aig, aig.fanin0(node), factor, levels - 1)
                                || hasFactor(aig, aig.fanin1(node), factor, levels - 1)));
    }

    /** The adders of which a gate is the sum or the full carry. */
    List<Adder> making(int root) {
        List<Adder> found = new ArrayList<>();
        window.growBelow(root);
        if (!window.reconverges()) {
            return found;
        }
        int count = window.size() - 1;
        long wanted = window.table(count);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < i; j++) {
                long rest = wanted ^ window.table(i) ^ window.table(j);
                boolean mayBeCarry = decides(wanted, window.table(i), window.table(j))
                        || decides(wanted, window.table(i), ~window.table(j));
                if (rest == 0 || rest == -1) {
                    offer(found, i, j);
                }
                for (int k = 0; k < j; k++) {
                    if (rest == window.table(k)
                            || ~rest == window.table(k)
                            || (mayBeCarry && isThird(wanted, i, j, k))) {
                        offer(found, i, j, k);
                    }
                }
            }
        }
        return found;
    }

    /** Whether a function follows two others, or their complement, wherever those agree. */
    private static boolean decides(long function, long a, long b) {
        long differs = (function ^ a) & ~(a ^ b);
        return differs == 0 || differs == ~(a ^ b);
    }

    private boolean isThird(long carry, int i, int j, int k) {
        return (decides(carry, window.table(i), window.table(k)) || decides(carry, window.table(i), ~window.table(k)))
                && (decides(carry, window.table(j), window.table(k))
                        || decides(carry, window.table(j), ~window.table(k)));
    }

    /** Takes some of the window's nodes as operands, if they can have any values together. */
    private void offer(List<Adder> found, int... places) {
        int[] leaves = new int[places.length];
        Arrays.setAll(leaves, i -> window.node(places[i]));
        leaves = Adder.falling(leaves);
        long[] rows = new long[1 << leaves.length];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = -1;
            for (int i = 0; i < leaves.length; i++) {
                rows[row] &= window.table(window.placeOf(leaves[i])) ^ ((row >> i & 1) - 1);
            }
            if (rows[row] == 0) {
                return;
            }
        }
        IntList sums = new IntList();
        List<Carry> carries = new ArrayList<>();
        for (int i = 0; i < window.size(); i++) {
            long table = over(rows, window.table(i));
            if (Adder.isSum(table, leaves.length)) {
                sums.add(Literal.of(window.node(i), (table & 1) != 0));
            } else if (leaves.length == 3 || readers.count(window.node(i)) > 1) {
                carries.addAll(Adder.carry(window.node(i), table, leaves.length));
            }
        }
        if (!sums.isEmpty() || !carries.isEmpty()) {
            found.add(new Adder(leaves, sums.toArray(), List.copyOf(carries), true));
        }
    }

    /** A function's table over some operands, given where each of their rows holds; 0 if they do not decide it. */
    private static long over(long[] rows, long function) {
        long table = 0;
        for (int row = 0; row < rows.length; row++) {
            if ((rows[row] & function) != 0 && (rows[row] & ~function) != 0) {
                return 0;
            }
            table |= (rows[row] & function) == 0 ? 0 : 1L << row;
        }
        for (int size = rows.length; size < Long.SIZE; size *= 2) {
            table |= table << size;
        }
        return table;
    }
}
