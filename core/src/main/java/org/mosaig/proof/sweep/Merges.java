package org.mosaig.proof.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;

/**
 * Literals of one graph that are equal.
 *
 * @param pairs two equal literals after one another, for each merge
 */
public record Merges(int[] pairs) {
    public static Merges union(List<Merges> parts) {
        return new Merges(
                parts.stream().flatMapToInt(part -> Arrays.stream(part.pairs)).toArray());
    }

    public int size() {
        return pairs.length / 2;
    }

    /** The same merges among other literals. */
    public Merges map(IntUnaryOperator literals) {
        return new Merges(Arrays.stream(pairs).map(literals).toArray());
    }

    /** For each node, the literal of the first node that is known to equal it: its own, if there is none before. */
    public int[] firstEquals(int nodeCount) {
        int[] parents = new int[nodeCount];
        Arrays.setAll(parents, Literal::of);
        for (int i = 0; i < pairs.length; i += 2) {
            int a = root(parents, pairs[i]);
            int b = root(parents, pairs[i + 1]);
            int later = Math.max(a, b);
            if (Literal.node(a) != Literal.node(b)) {
                parents[Literal.node(later)] = Literal.substitute(later, Math.min(a, b));
            }
        }
        for (int node = 0; node < nodeCount; node++) {
            parents[node] = Literal.map(parents, parents[node]);
        }
        return parents;
    }

    /** The graph with the same numbering, in which every gate reads the first of each set of equal nodes. */
    public Aig redirect(Aig aig) {
        int[] firsts = firstEquals(aig.nodeCount());
        int[] fanins = new int[aig.fanins().length];
        Arrays.setAll(fanins, i -> Literal.map(firsts, aig.fanins()[i]));
        return new Aig(aig.inputCount(), fanins, aig.outputs());
    }

    private static int root(int[] parents, int literal) {
        int current = literal;
        while (parents[Literal.node(current)] != Literal.of(Literal.node(current))) {
            parents[Literal.node(current)] = Literal.map(parents, parents[Literal.node(current)]);
            current = Literal.map(parents, current);
        }
        return current;
    }
}
