package org.mosaig.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;

/** Builds sums and products as a front end does: whole rows, extended by their signs, in carry-save adders. */
public final class Sums {
    /** How the rows are reduced to two. */
    public enum Tree {
        ARRAY,
        WALLACE,
        DADDA
    }

    /** How those are added. */
    public enum Carries {
        RIPPLE,
        SKLANSKY,
        KOGGE_STONE
    }

    private final AigBuilder gates;
    private final Tree tree;
    private final Carries carries;
    private int inputsTaken;

    public Sums(int inputs, Tree tree, Carries carries) {
        gates = new AigBuilder(inputs);
        this.tree = tree;
        this.carries = carries;
    }

    /** A multiplier of two signed words. */
    public static Aig multiplier(int bits, boolean isBooth, Tree tree, Carries carries) {
        Sums sums = new Sums(2 * bits, tree, carries);
        int[] a = extended(sums.word(bits), 2 * bits);
        int[] b = sums.word(bits);
        return sums.graph(sums.sum(isBooth ? sums.boothRows(a, b) : sums.rows(a, extended(b, 2 * bits))));
    }

    /** The graph with one fanin of one gate complemented. */
    public static Aig withFault(Aig aig, int gate) {
        int[] fanins = aig.fanins().clone();
        fanins[2 * gate] = Literal.not(fanins[2 * gate]);
        return AigBuilder.strash(new Aig(aig.inputCount(), fanins, aig.outputs()));
    }

    /** The next inputs. */
    public int[] word(int bits) {
        inputsTaken += bits;
        return Arrays.copyOfRange(gates.inputs(), inputsTaken - bits, inputsTaken);
    }

    /** A signed word at a greater width. {@link Arrays#copyOf} does the same for an unsigned one. */
    public static int[] extended(int[] word, int width) {
        int[] wide = new int[width];
        Arrays.setAll(wide, i -> word[Math.min(i, word.length - 1)]);
        return wide;
    }

    public static int[] constant(long value, int width) {
        int[] word = new int[width];
        Arrays.setAll(word, i -> BigInteger.valueOf(value).testBit(i) ? Literal.TRUE : Literal.FALSE);
        return word;
    }

    /** The partial products, at the width of the first word. */
    public List<int[]> rows(int[] a, int[] b) {
        List<int[]> rows = new ArrayList<>();
        for (int j = 0; j < b.length; j++) {
            int[] row = new int[a.length];
            for (int i = j; i < row.length; i++) {
                row[i] = gates.and(a[i - j], b[j]);
            }
            rows.add(row);
        }
        rows.removeIf(row -> Arrays.stream(row).allMatch(bit -> bit == Literal.FALSE));
        return rows;
    }

    /** The same in radix 4, for a signed second word of an even width. */
    public List<int[]> boothRows(int[] a, int[] b) {
        List<int[]> rows = new ArrayList<>();
        int[] signs = new int[a.length];
        for (int j = 0; j < b.length; j += 2) {
            int once = gates.xor(b[j], j == 0 ? Literal.FALSE : b[j - 1]);
            int twice = gates.and(Literal.not(once), gates.xor(b[j + 1], b[j]));
            int[] row = new int[a.length];
            for (int i = j; i < row.length; i++) {
                int lower = i == j ? Literal.FALSE : a[i - j - 1];
                row[i] = gates.xor(gates.or(gates.and(once, a[i - j]), gates.and(twice, lower)), b[j + 1]);
            }
            signs[j] = b[j + 1];
            rows.add(row);
        }
        rows.add(signs);
        return rows;
    }

    /** Rows that add up to the negative of some others. */
    public static List<int[]> negated(List<int[]> rows) {
        List<int[]> negated = new ArrayList<>();
        rows.forEach(row -> negated.add(Arrays.stream(row).map(Literal::not).toArray()));
        negated.add(constant(rows.size(), rows.get(0).length));
        return negated;
    }

    @SafeVarargs
    public final int[] sum(List<int[]>... groups) {
        List<int[]> rows = new ArrayList<>();
        for (List<int[]> group : groups) {
            rows.addAll(group);
        }
        rows = tree == Tree.DADDA ? byColumns(rows) : rows;
        while (rows.size() > 2) {
            int[] a = rows.remove(0);
            int[] b = rows.remove(0);
            int[] c = rows.remove(0);
            int[][] two = new int[2][a.length + 1];
            for (int i = 0; i < a.length; i++) {
                two[0][i] = gates.xor(gates.xor(a[i], b[i]), c[i]);
                two[1][i + 1] = carry(a[i], b[i], c[i]);
            }
            rows.addAll(
                    tree == Tree.ARRAY ? 0 : rows.size(),
                    List.of(Arrays.copyOf(two[0], a.length), Arrays.copyOf(two[1], a.length)));
        }
        return add(rows.get(0), rows.get(1));
    }

    /** Two rows, by the fewest adders in each column. */
    private List<int[]> byColumns(List<int[]> rows) {
        int[][] two = new int[2][rows.get(0).length];
        List<Integer> carried = List.of();
        for (int i = 0; i < two[0].length; i++) {
            List<Integer> bits = new ArrayList<>();
            for (int[] row : rows) {
                bits.add(row[i]);
            }
            bits.addAll(carried);
            bits.removeIf(bit -> bit == Literal.FALSE);
            carried = new ArrayList<>();
            while (bits.size() > 2) {
                int c = bits.size() > 3 ? bits.remove(0) : Literal.FALSE;
                int a = bits.remove(0);
                int b = bits.remove(0);
                bits.add(gates.xor(gates.xor(a, b), c));
                carried.add(carry(a, b, c));
            }
            for (int k = 0; k < bits.size(); k++) {
                two[k][i] = bits.get(k);
            }
        }
        return List.of(two);
    }

    private int carry(int a, int b, int c) {
        return gates.or(gates.and(a, b), gates.and(gates.xor(a, b), c));
    }

    private int[] add(int[] a, int[] b) {
        int[] generates = new int[a.length];
        int[] propagates = new int[a.length];
        Arrays.setAll(generates, i -> gates.and(a[i], b[i]));
        Arrays.setAll(propagates, i -> gates.xor(a[i], b[i]));
        for (int i = 1; carries == Carries.RIPPLE && i < a.length; i++) {
            generates[i] = gates.or(generates[i], gates.and(propagates[i], generates[i - 1]));
        }
        for (int span = 1; carries != Carries.RIPPLE && span < a.length; span *= 2) {
            for (int i = a.length - 1; i >= span; i--) {
                if (carries == Carries.KOGGE_STONE || (i & span) != 0) {
                    int lower = carries == Carries.KOGGE_STONE ? i - span : i / span * span - 1;
                    generates[i] = gates.or(generates[i], gates.and(propagates[i], generates[lower]));
                    propagates[i] = gates.and(propagates[i], propagates[lower]);
                }
            }
        }
        int[] sum = new int[a.length];
        Arrays.setAll(sum, i -> gates.xor(gates.xor(a[i], b[i]), i == 0 ? Literal.FALSE : generates[i - 1]));
        return sum;
    }

    public Aig graph(int[]... words) {
        Arrays.stream(words).flatMapToInt(Arrays::stream).forEach(gates::addOutput);
        return gates.build();
    }
}
