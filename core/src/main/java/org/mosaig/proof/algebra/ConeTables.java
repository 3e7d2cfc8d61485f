package org.mosaig.proof.algebra;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Table;
import org.mosaig.util.IntList;

/** Reads the function of a node off its gates. */
final class ConeTables {
    private static final int MOST_VISITS = 800;

    private ConeTables() {}

    /** The truth table of a node over some leaves; null if they do not cut off a small cone. */
    static long @Nullable [] of(Aig graph, int root, int[] leaves) {
        Map<Integer, long[]> tables = new HashMap<>();
        for (int i = 0; i < leaves.length; i++) {
            tables.put(leaves[i], Table.variable(i, leaves.length));
        }
        IntList stack = new IntList();
        stack.add(root);
        for (int visits = 0; !tables.containsKey(root); visits++) {
            int node = stack.last();
            if (!graph.isGate(node) || visits > MOST_VISITS) {
                return null;
            }
            int left = graph.fanin0(node);
            int right = graph.fanin1(node);
            long[] a = tables.get(Literal.node(left));
            long[] b = tables.get(Literal.node(right));
            if (a == null || b == null) {
                stack.add(Literal.node(a == null ? left : right));
            } else {
                long[] table = new long[a.length];
                for (int word = 0; word < table.length; word++) {
                    table[word] = (a[word] ^ Literal.mask(left)) & (b[word] ^ Literal.mask(right));
                }
                tables.put(stack.pop(), table);
            }
        }
        return tables.get(root);
    }
}
