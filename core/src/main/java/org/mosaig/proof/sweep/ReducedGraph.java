package org.mosaig.proof.sweep;

import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Graph;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;
import org.mosaig.util.LongIntMap;

/**
 * A graph seen through the merges so far: a gate reads the first of each set of equal nodes. Every node keeps its number
 * and its function, so what a solver has learned stays true. Any number of threads may read it between two merges.
 */
final class ReducedGraph implements Graph {
    private final Aig aig;

    /** For each node, its literal XOR that of an earlier node which it equals: 0 while it is not merged. */
    private final int[] offsets;

    /** The gates that were hashed, by their fanins at that time. */
    private final LongIntMap gates = new LongIntMap();

    private final IntList merges = new IntList();

    ReducedGraph(Aig aig) {
        this.aig = aig;
        offsets = new int[aig.nodeCount()];
    }

    /** The literal of the first node that is known to equal this one. */
    int image(int literal) {
        int image = literal;
        while (isMerged(Literal.node(image))) {
            image ^= offsets[Literal.node(image)];
        }
        return image;
    }

    boolean isMerged(int node) {
        return offsets[node] != 0;
    }

    /** Notes that two literals are proved equal. */
    void merge(int a, int b) {
        int later = Math.max(image(a), image(b));
        int earlier = Math.min(image(a), image(b));
        if (later != earlier) {
            offsets[Literal.node(later)] = later ^ earlier;
            merges.add(later);
            merges.add(earlier);
        }
    }

    /**
     * Structural hashing: an earlier literal that equals the gate by its fanins alone, or {@link Literal#NONE}. A later twin
     * that was hashed first is merged onto the gate.
     */
    int hash(int gate) {
        int a = fanin0(gate);
        int b = fanin1(gate);
        int trivial = Literal.trivialAnd(a, b);
        if (trivial != Literal.NONE) {
            return trivial;
        }
        long key = (long) Math.min(a, b) << Integer.SIZE | Math.max(a, b);
        int twin = gates.get(key, Literal.NONE);
        if (twin == Literal.NONE) {
            gates.put(key, Literal.of(gate));
            return Literal.NONE;
        }
        if (Literal.node(image(twin)) < gate) {
            return image(twin);
        }
        merge(twin, Literal.of(gate));
        return Literal.NONE;
    }

    Merges merges() {
        return new Merges(merges.toArray());
    }

    @Override
    public int nodeCount() {
        return offsets.length;
    }

    @Override
    public int inputCount() {
        return aig.inputCount();
    }

    @Override
    public boolean isGate(int node) {
        return aig.isGate(node);
    }

    @Override
    public int fanin0(int node) {
        return image(aig.fanin0(node));
    }

    @Override
    public int fanin1(int node) {
        return image(aig.fanin1(node));
    }
}
