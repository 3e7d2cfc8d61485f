package org.mosaig.network.edit;

import java.util.Arrays;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;

/** Finds a gate by its fanins. Unlike a builder's table, it lets gates leave. */
final class GateTable {
    /** Stands for no gate: node 0 is the constant. */
    static final int ABSENT = 0;

    private final FanoutEdges edges;
    private final Journal writtenNodes = new Journal();
    private final Journal writtenBuckets = new Journal();
    /** Those from {@code bucketCount} on are left from a copy of a larger graph. */
    private int[] buckets = new int[0];

    private int bucketCount;
    private int[] chain = new int[0];

    /**
     * For each node, a Bloom filter of the literals that have shared a gate with it. It lies near the other data of the
     * gate at hand, so most lookups end without a visit to a bucket, which is seldom in a cache.
     */
    private long[] partners = new long[0];

    GateTable(FanoutEdges edges) {
        this.edges = edges;
    }

    /** Most lookups find nothing, so the table is kept sparse enough for them to meet an empty bucket. */
    void grow(int nodes) {
        int[] oldBuckets = buckets;
        int[] oldChain = chain;
        int oldCount = bucketCount;
        bucketCount = Integer.highestOneBit(Math.min(nodes, 1 << 28)) * 4;
        buckets = new int[bucketCount];
        writtenBuckets.start(0);
        chain = Arrays.copyOf(chain, nodes);
        partners = Arrays.copyOf(partners, nodes);
        for (int bucket = 0; bucket < oldCount; bucket++) {
            for (int node = oldBuckets[bucket]; node != ABSENT; node = oldChain[node]) {
                add(node);
            }
        }
    }

    /** See {@link FanoutEdges#copy}. */
    void copy(GateTable source, int nodes, boolean isAgain) {
        if (isAgain && writtenNodes.isWhole() && writtenBuckets.isWhole()) {
            restore(source, nodes);
        } else {
            bucketCount = source.bucketCount;
            buckets = buckets.length < bucketCount ? new int[bucketCount] : buckets;
            System.arraycopy(source.buckets, 0, buckets, 0, bucketCount);
            System.arraycopy(source.chain, 0, chain, 0, nodes);
            System.arraycopy(source.partners, 0, partners, 0, nodes);
        }
        writtenNodes.start(nodes / Journal.COST_OF_A_PLACE);
        writtenBuckets.start(nodes / Journal.COST_OF_A_PLACE);
    }

    private void restore(GateTable source, int nodes) {
        for (int i = 0; i < writtenBuckets.places().size(); i++) {
            int bucket = writtenBuckets.places().get(i);
            buckets[bucket] = source.buckets[bucket];
        }
        for (int i = 0; i < writtenNodes.places().size(); i++) {
            int node = writtenNodes.places().get(i);
            if (node < nodes) {
                chain[node] = source.chain[node];
                partners[node] = source.partners[node];
            }
        }
    }

    /** Starts a new node, which has no partners. */
    void open(int node) {
        partners[node] = 0;
    }

    int find(int a, int b) {
        if ((partners[Literal.node(a)] >>> bit(a, b) & partners[Literal.node(b)] >>> bit(b, a) & 1) == 0) {
            return ABSENT;
        }
        int node = buckets[bucket(a, b)];
        while (node != ABSENT && !reads(node, a, b)) {
            node = chain[node];
        }
        return node;
    }

    void add(int node) {
        int a = edges.literal(2 * node);
        int b = edges.literal(2 * node + 1);
        partners[Literal.node(a)] |= 1L << bit(a, b);
        partners[Literal.node(b)] |= 1L << bit(b, a);
        int bucket = bucketOf(node);
        chain[node] = buckets[bucket];
        buckets[bucket] = node;
        writtenNodes.add(Literal.node(a));
        writtenNodes.add(Literal.node(b));
        writtenNodes.add(node);
        writtenBuckets.add(bucket);
    }

    /** Takes out a gate whose fanins are those that it was added with. */
    void remove(int node) {
        int bucket = bucketOf(node);
        if (buckets[bucket] == node) {
            buckets[bucket] = chain[node];
            writtenBuckets.add(bucket);
            return;
        }
        int before = buckets[bucket];
        while (chain[before] != node) {
            before = chain[before];
        }
        chain[before] = chain[node];
        writtenNodes.add(before);
    }

    private boolean reads(int node, int a, int b) {
        int first = edges.literal(2 * node);
        return (first ^ edges.literal(2 * node + 1)) == (a ^ b) && (first == a || first == b);
    }

    /** The place of a partner in a literal's filter, of which a shift takes the low six bits. */
    private static int bit(int literal, int partner) {
        return 2 * partner + literal;
    }

    private int bucketOf(int node) {
        return bucket(edges.literal(2 * node), edges.literal(2 * node + 1));
    }

    private int bucket(int a, int b) {
        return AigBuilder.hash(Math.min(a, b), Math.max(a, b)) & (bucketCount - 1);
    }
}
