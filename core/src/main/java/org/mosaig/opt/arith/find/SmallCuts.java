package org.mosaig.opt.arith.find;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Word;

/**
 * The cuts of one gate that have up to three leaves, found from the gate downwards.
 *
 * <p>Priority cuts would need a pass over the whole graph, and drop a cut that a smaller one dominates, which is the cut
 * of an adder whose operands depend on each other. An instance serves one thread.
 */
final class SmallCuts {
    /** A cut, with its leaves in falling order, and the root's function of them. */
    record Cut(int[] leaves, long table) {
        /** The leaves that the function depends on. */
        int[] support() {
            int[] support = new int[leaves.length];
            int size = 0;
            for (int i = 0; i < leaves.length; i++) {
                if (Word.dependsOn(table, i)) {
                    support[size++] = leaves[i];
                }
            }
            return Arrays.copyOf(support, size);
        }
    }

    /** Two XORs of four NANDs each, and some room for what an optimiser leaves. */
    private static final int MOST_GATES = 10;

    /** A cut may grow by so many leaves before its paths meet again. */
    private static final int DETOUR = 2;

    private final Aig aig;
    private final int[][] frontiers = new int[MOST_GATES + 1][8];
    private final int[] cone = new int[MOST_GATES];
    private final long[] tables = new long[MOST_GATES];
    private List<Cut> found = new ArrayList<>();
    private int mostLeaves;

    SmallCuts(Aig aig) {
        this.aig = aig;
    }

    List<Cut> of(int root, int leaves) {
        found = new ArrayList<>();
        mostLeaves = leaves;
        frontiers[0][0] = root;
        expand(0, 1, 0);
        return found;
    }

    /** Expands one leaf after the first {@code kept}, and keeps those before it. So each cut comes up once. */
    private void expand(int gates, int size, int kept) {
        int[] leaves = frontiers[gates];
        int[] next = frontiers[gates + 1];
        for (int i = kept; i < Math.min(size, mostLeaves) && aig.isGate(leaves[i]); i++) {
            cone[gates] = leaves[i];
            System.arraycopy(leaves, 0, next, 0, i);
            System.arraycopy(leaves, i + 1, next, i, size - i - 1);
            int count = insert(next, size - 1, Literal.node(aig.fanin0(leaves[i])));
            count = insert(next, count, Literal.node(aig.fanin1(leaves[i])));
            if (count <= mostLeaves) {
                found.add(new Cut(Arrays.copyOf(next, count), table(gates + 1, next, count)));
            }
            if (count <= mostLeaves + DETOUR && gates + 1 < MOST_GATES) {
                expand(gates + 1, count, i);
            }
        }
    }

    private static int insert(int[] leaves, int size, int node) {
        int place = 0;
        while (place < size && leaves[place] > node) {
            place++;
        }
        if (place < size && leaves[place] == node) {
            return size;
        }
        System.arraycopy(leaves, place, leaves, place + 1, size - place);
        leaves[place] = node;
        return size + 1;
    }

    private long table(int gates, int[] leaves, int size) {
        for (int i = gates - 1; i >= 0; i--) {
            tables[i] = value(aig.fanin0(cone[i]), i, leaves, size) & value(aig.fanin1(cone[i]), i, leaves, size);
        }
        return tables[0];
    }

    private long value(int literal, int reader, int[] leaves, int size) {
        for (int i = 0; i < size; i++) {
            if (leaves[i] == Literal.node(literal)) {
                return Word.variable(i) ^ Literal.mask(literal);
            }
        }
        int gate = reader + 1;
        while (cone[gate] != Literal.node(literal)) {
            gate++;
        }
        return tables[gate] ^ Literal.mask(literal);
    }
}
