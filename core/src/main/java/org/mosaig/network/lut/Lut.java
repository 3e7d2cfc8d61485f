package org.mosaig.network.lut;

import java.util.Arrays;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Composition;
import org.mosaig.logic.truth.Table;
import org.mosaig.util.Hashes;

/**
 * A function of some nodes: what one look-up table holds, if they are few enough.
 *
 * @param fanins distinct nodes, in rising order
 * @param function a truth table, in which fanin {@code i} is variable {@code i}
 */
public record Lut(int[] fanins, long[] function) {
    /**
     * The function of some literals, which may be constant, complemented, repeated or in any order, as one of just the
     * nodes that it depends on.
     */
    public static Lut of(int[] literals, long[] function) {
        Lut lut = new Lut(distinctNodes(literals), function);
        if (!Arrays.equals(literals, lut.literals())) {
            lut = lut.readingOnly(lut.fanins, literals);
        }
        int support = Table.support(lut.function, lut.size());
        if (Integer.bitCount(support) == lut.size()) {
            return lut;
        }
        int[] needed = new int[Integer.bitCount(support)];
        for (int rest = support, i = 0; rest != 0; rest &= rest - 1) {
            needed[i++] = lut.fanins[Integer.numberOfTrailingZeros(rest)];
        }
        return lut.readingOnly(needed, lut.literals());
    }

    public int size() {
        return fanins.length;
    }

    /** The fanins, uncomplemented. */
    public int[] literals() {
        int[] literals = new int[size()];
        Arrays.setAll(literals, i -> Literal.of(fanins[i]));
        return literals;
    }

    /** The function of the literals as one of the nodes; any other node counts as false. */
    private Lut readingOnly(int[] nodes, int[] literals) {
        int words = Table.words(nodes.length);
        long[][] operands = new long[literals.length][words];
        for (int i = 0; i < literals.length; i++) {
            int variable = Arrays.binarySearch(nodes, Literal.node(literals[i]));
            for (int word = 0; word < words; word++) {
                operands[i][word] = (variable < 0 ? 0 : Table.variableWord(variable, word)) ^ Literal.mask(literals[i]);
            }
        }
        return new Lut(nodes, Composition.of(function, operands, words));
    }

    private static int[] distinctNodes(int[] literals) {
        int[] nodes = literals.clone();
        Arrays.sort(nodes);
        int count = 0;
        for (int literal : nodes) {
            int node = Literal.node(literal);
            if (node != 0 && (count == 0 || nodes[count - 1] != node)) {
                nodes[count++] = node;
            }
        }
        return count == nodes.length ? nodes : Arrays.copyOf(nodes, count);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Lut lut && Arrays.equals(fanins, lut.fanins) && Arrays.equals(function, lut.function);
    }

    @Override
    public int hashCode() {
        long hash = 0;
        for (int fanin : fanins) {
            hash = Hashes.mix(hash + fanin);
        }
        for (long word : function) {
            hash = Hashes.mix(hash + word);
        }
        return (int) hash;
    }
}
