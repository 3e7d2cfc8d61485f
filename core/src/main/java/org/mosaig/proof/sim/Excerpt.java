package org.mosaig.proof.sim;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Graph;
import org.mosaig.logic.aig.Literal;

/**
 * Some nodes of a large graph, copied into a graph of their own in the same order. Making one takes two bits for each
 * node of the large graph, and otherwise follows its own size.
 *
 * @param literals for each node of the copy, its literal in the large graph
 */
public record Excerpt(Aig aig, int[] literals) {
    /**
     * Copies some gates.
     *
     * @param leaves the constant, and what else the gates and outputs read; these become the inputs
     * @param outputs literals of the large graph
     */
    public static Excerpt of(Graph whole, BitSet leaves, BitSet gates, int[] outputs) {
        int[] literals = IntStream.concat(leaves.stream(), gates.stream())
                .map(Literal::of)
                .toArray();
        NodeIndex index = new NodeIndex(literals, whole.nodeCount());
        IntUnaryOperator inner = outer -> Literal.substitute(outer, Literal.of(index.first(Literal.node(outer))));
        int firstGate = leaves.cardinality();
        int[] fanins = new int[2 * (literals.length - firstGate)];
        for (int i = 0; i < fanins.length; i += 2) {
            int gate = Literal.node(literals[firstGate + i / 2]);
            fanins[i] = inner.applyAsInt(whole.fanin0(gate));
            fanins[i + 1] = inner.applyAsInt(whole.fanin1(gate));
        }
        return new Excerpt(
                new Aig(firstGate - 1, fanins, Arrays.stream(outputs).map(inner).toArray()), literals);
    }
}
