package org.mosaig.search.exact;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Composition;
import org.mosaig.logic.truth.Table;
import org.mosaig.network.lut.LutNetwork;

/**
 * What a slice may compute: for each value of its leaves, the values of its roots that would change no output of the
 * network around it. This is more than don't-cares, which let each root change only alone.
 *
 * @param forbidden for each minterm of the leaves, the minterms of the roots that are not allowed, one bit each
 */
record Relation(int inputs, int outputs, long[] forbidden) {
    /** The relation of a slice of up to six roots. It simulates all minterms of the network for each value of those. */
    static Relation of(LutNetwork network, Slicing.Slice slice) {
        int words = Table.words(network.inputCount());
        long[][] rows = simulate(network);
        long[] forbidden = new long[1 << slice.leaves().length];
        for (int value = 0; value < 1 << slice.roots().length; value++) {
            long[][] forced = rows.clone();
            for (int i = 0; i < slice.roots().length; i++) {
                forced[slice.roots()[i]] = new long[words];
                Arrays.fill(forced[slice.roots()[i]], -(value >> i & 1));
            }
            for (int node = network.firstTable(); node < rows.length; node++) {
                if (forced[node] == rows[node]
                        && Arrays.stream(network.faninsOf(node)).anyMatch(it -> forced[it] != rows[it])) {
                    forced[node] = evaluate(network, node, forced);
                }
            }
            long[] wrong = new long[words];
            for (int output : network.outputs()) {
                wrong = Table.or(wrong, Table.xor(rows[Literal.node(output)], forced[Literal.node(output)]));
            }
            for (int minterm = 0; minterm < Long.SIZE * words; minterm++) {
                if (bit(wrong, minterm) != 0) {
                    forbidden[valueOf(rows, slice.leaves(), minterm)] |= 1L << value;
                }
            }
        }
        return new Relation(slice.leaves().length, slice.roots().length, forbidden);
    }

    /** The minterms of the inputs under which a network breaks the relation. */
    int[] violations(LutNetwork network) {
        long[][] rows = simulate(network);
        int[] nodes = Arrays.stream(network.outputs()).map(Literal::node).toArray();
        int complements = IntStream.range(0, outputs)
                .map(i -> Literal.isComplemented(network.outputs()[i]) ? 1 << i : 0)
                .sum();
        return IntStream.range(0, forbidden.length)
                .filter(minterm -> (forbidden[minterm] >> (valueOf(rows, nodes, minterm) ^ complements) & 1) != 0)
                .toArray();
    }

    private static long[][] simulate(LutNetwork network) {
        long[][] rows = new long[network.nodeCount()][];
        rows[0] = new long[Table.words(network.inputCount())];
        for (int node = 1; node < rows.length; node++) {
            rows[node] = node < network.firstTable()
                    ? Table.variable(node - 1, network.inputCount())
                    : evaluate(network, node, rows);
        }
        return rows;
    }

    private static long[] evaluate(LutNetwork network, int node, long[][] rows) {
        long[][] operands = Arrays.stream(network.faninsOf(node))
                .mapToObj(fanin -> rows[fanin])
                .toArray(long[][]::new);
        return Composition.of(network.functionOf(node), operands, rows[0].length);
    }

    private static int valueOf(long[][] rows, int[] nodes, int minterm) {
        int value = 0;
        for (int i = 0; i < nodes.length; i++) {
            value |= bit(rows[nodes[i]], minterm) << i;
        }
        return value;
    }

    private static int bit(long[] row, int minterm) {
        return (int) (row[minterm / Long.SIZE] >>> minterm & 1);
    }
}
