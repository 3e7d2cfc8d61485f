package org.mosaig.proof.sweep;

import java.util.function.IntConsumer;
import org.mosaig.logic.aig.Literal;
import org.mosaig.parallel.Forks;
import org.mosaig.parallel.Scratch;
import org.mosaig.util.IntList;

/**
 * Pairs that a sweep passed by without even a {@link LocalProof}. Nearly all of those would fail, so nothing waits for
 * them, and they are tried at the end, in parallel.
 */
final class Leftovers {
    private static final int PAIRS_A_PIECE = 1000;

    private final ReducedGraph graph;
    private final IntList gates = new IntList();
    private final IntList partners = new IntList();

    Leftovers(ReducedGraph graph) {
        this.graph = graph;
    }

    void add(int gate, int partner) {
        gates.add(gate);
        partners.add(partner);
    }

    /** Merges the pairs that truth tables prove, and names the gate of each. */
    void merge(IntConsumer merged) {
        boolean[] isProved = new boolean[gates.size()];
        Scratch<LocalProof> provers = new Scratch<>(() -> new LocalProof(graph, graph.nodeCount()));
        Forks.forRanges(
                isProved.length,
                PAIRS_A_PIECE,
                (from, to) -> provers.with(prover -> {
                    for (int i = from; i < to; i++) {
                        isProved[i] =
                                prover.provesEqual(graph.image(Literal.of(gates.get(i))), graph.image(partners.get(i)));
                    }
                    return isProved;
                }));
        for (int i = 0; i < isProved.length; i++) {
            if (isProved[i]) {
                graph.merge(Literal.of(gates.get(i)), partners.get(i));
                merged.accept(gates.get(i));
            }
        }
    }
}
