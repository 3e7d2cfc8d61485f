package org.mosaig.network.lut;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Composition;
import org.mosaig.logic.truth.Table;
import org.mosaig.logic.truth.Word;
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
        Lut lut = literals.length <= Word.VARIABLES ? sorted(literals, function[0]) : null;
        if (lut == null) {
            lut = new Lut(distinctNodes(literals), function);
            lut = Arrays.equals(literals, lut.literals()) ? lut : composed(lut.fanins, literals, function);
        }
        int support = Table.support(lut.function, lut.size());
        if (Integer.bitCount(support) == lut.size()) {
            return lut;
        }
        int[] needed = new int[Integer.bitCount(support)];
        for (int rest = support, i = 0; rest != 0; rest &= rest - 1) {
            needed[i++] = lut.fanins[Integer.numberOfTrailingZeros(rest)];
        }
        return composed(needed, lut.literals(), lut.function);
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

    /** The quick way for a function of one word, by flips and swaps. Null if a literal is constant or a node repeats. */
    private static @Nullable Lut sorted(int[] literals, long function) {
        int[] nodes = new int[literals.length];
        long table = function;
        for (int i = 0; i < literals.length; i++) {
            int node = Literal.node(literals[i]);
            table = Literal.isComplemented(literals[i]) ? Word.flip(table, i) : table;
            int place = i;
            for (; place > 0 && nodes[place - 1] > node; place--) {
                nodes[place] = nodes[place - 1];
                table = Word.swap(table, place - 1, place);
            }
            if (node == (place == 0 ? 0 : nodes[place - 1])) {
                return null;
            }
            nodes[place] = node;
        }
        return new Lut(nodes, new long[] {table});
    }

    /** The function of the literals as one of the nodes; any other node counts as false. */
    private static Lut composed(int[] nodes, int[] literals, long[] function) {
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
            hash = 31 * hash + fanin;
        }
        for (long word : function) {
            hash = Hashes.mix(Hashes.mix(hash) + word);
        }
        return (int) hash;
    }
}
