package org.mosaig.logic.cut;

import java.util.Arrays;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Word;
import org.mosaig.util.IntList;

/**
 * Keeps the best few cuts of each node, made by merging those of its fanins.
 *
 * <p>The caller visits the graph in topological order, and may release a node once its fanouts have their cuts, so that
 * memory follows the width of the graph. A node's cuts lie side by side in {@link #cuts()}, best first. Costs
 * O(cuts² · leaves) a gate.
 *
 * <p>An instance serves one thread. Threads that share a graph {@link #take} each node's cuts, and hand them to each other.
 */
public final class PriorityCuts {
    /** Says which cuts are worth keeping. */
    @FunctionalInterface
    public interface Ranking {
        /** Lower is better. It sees the cut's function, if functions are computed. */
        long cost(Cuts cuts, int cut);
    }

    private static final int NO_BLOCK = -1;

    /** In a larger graph, memory is taken only for the cuts that are really found. */
    private static final int MOST_EXPECTED_GATES = 1 << 17;

    private final int maxCuts;
    private final boolean withFunctions;
    private final Ranking ranking;
    private final Cuts cuts;
    private final IntList freeBlocks = new IntList();
    private int slotsUsed;
    private int[] blocks = new int[0];
    private byte[] counts = new byte[0];

    // The candidates of one gate use the first slots: order[0..kept) are the best so far, order[kept] is spare.
    private final int[] order;
    private final long[] costs;
    private int kept;

    /**
     * Starts with no node's cuts known.
     *
     * @param maxCuts most cuts kept for a node, beside its trivial one; at most 126
     * @param withFunctions whether to compute truth tables, which allows at most six leaves
     */
    public PriorityCuts(int maxLeaves, int maxCuts, boolean withFunctions, Ranking ranking) {
        if (withFunctions && maxLeaves > Word.VARIABLES) {
            throw new IllegalArgumentException("a cut with a function has at most six leaves, not " + maxLeaves);
        }
        this.maxCuts = maxCuts;
        this.withFunctions = withFunctions;
        this.ranking = ranking;
        cuts = new Cuts(maxLeaves, 4 * (maxCuts + 1));
        order = new int[maxCuts + 1];
        costs = new long[maxCuts + 1];
        Arrays.setAll(order, slot -> slot);
        reset(0);
    }

    /** Forgets all cuts, and makes room for nodes below {@code nodeCount}; more are taken as they come. */
    public void reset(int nodeCount) {
        reserve(nodeCount);
        Arrays.fill(blocks, NO_BLOCK);
        freeBlocks.clear();
        kept = 0;
        slotsUsed = firstGuestSlot() + 2 * maxCuts;
    }

    /** Makes room for the cuts of so many gates at once. Growing to that size would allocate three times as much. */
    public void expect(int gates) {
        cuts.reserve(slotsUsed + Math.min(gates, MOST_EXPECTED_GATES) * maxCuts);
    }

    public Cuts cuts() {
        return cuts;
    }

    /** Whether the node's cuts are known. Where they are not, as for an input, it counts as having its trivial cut. */
    public boolean has(int node) {
        return node < blocks.length && blocks[node] != NO_BLOCK;
    }

    /** The slot of the node's best cut. */
    public int first(int node) {
        return blocks[node];
    }

    /** How many cuts the node has, without its trivial one. */
    public int count(int node) {
        return has(node) ? counts[node] : 0;
    }

    /** Finds the cuts of a gate from those of its fanins, which are literals. */
    public void enumerate(int node, int fanin0, int fanin1) {
        offer(fanin0, fanin1, false);
        keep(node);
    }

    /** Offers the cuts of one of several structures of a node: the AND of two literals, or its complement. */
    public void offer(int fanin0, int fanin1, boolean complemented) {
        int node0 = Literal.node(fanin0);
        int node1 = Literal.node(fanin1);
        int block0 = has(node0) ? blocks[node0] : NO_BLOCK;
        int block1 = has(node1) ? blocks[node1] : NO_BLOCK;
        merge(fanin0, block0, count(node0), fanin1, block1, count(node1), complemented);
    }

    /** The same for fanins whose cuts some instance has {@linkplain #take taken}. */
    public void offer(int fanin0, Cuts cuts0, int fanin1, Cuts cuts1, boolean complemented) {
        int block0 = firstGuestSlot();
        int block1 = block0 + maxCuts;
        cuts.copyAll(block0, cuts0);
        cuts.copyAll(block1, cuts1);
        merge(fanin0, block0, cuts0.slots(), fanin1, block1, cuts1.slots(), complemented);
    }

    /** Hands over the best of the cuts that were offered since the last node, best first. */
    public Cuts take() {
        Cuts best = cuts.select(order, kept);
        kept = 0;
        return best;
    }

    private void merge(int fanin0, int block0, int count0, int fanin1, int block1, int count1, boolean complemented) {
        int trivial0 = firstTrivialSlot();
        int trivial1 = trivial0 + 1;
        cuts.setTrivial(trivial0, Literal.node(fanin0));
        cuts.setTrivial(trivial1, Literal.node(fanin1));
        for (int i = -1; i < count0; i++) {
            int first = i < 0 ? trivial0 : block0 + i;
            for (int j = -1; j < count1; j++) {
                int second = j < 0 ? trivial1 : block1 + j;
                int cut = order[kept];
                if (!cuts.merge(cut, first, second)) {
                    continue;
                }
                // The dearer of the two tests comes last.
                if (!withFunctions) {
                    if (ranksHighEnough(cut) && !isDominated(cut)) {
                        insert(cut);
                    }
                } else if (!isDominated(cut)) {
                    long table0 = cuts.functionOver(first, cut) ^ Literal.mask(fanin0);
                    long table = table0 & (cuts.functionOver(second, cut) ^ Literal.mask(fanin1));
                    cuts.setFunction(cut, complemented ? ~table : table);
                    if (ranksHighEnough(cut)) {
                        insert(cut);
                    }
                }
            }
        }
    }

    /** Gives the node the best of the cuts that were offered since the last node. */
    public void keep(int node) {
        reserve(node + 1);
        if (blocks[node] == NO_BLOCK) {
            blocks[node] = freeBlocks.isEmpty() ? newBlock() : freeBlocks.pop();
        }
        for (int i = 0; i < kept; i++) {
            cuts.copy(blocks[node] + i, cuts, order[i]);
        }
        counts[node] = (byte) kept;
        kept = 0;
    }

    /** Gives up the memory of a node's cuts. */
    public void release(int node) {
        if (has(node)) {
            freeBlocks.add(blocks[node]);
            blocks[node] = NO_BLOCK;
        }
    }

    private int firstTrivialSlot() {
        return maxCuts + 1;
    }

    /** Where the cuts of two fanins go that were found elsewhere. */
    private int firstGuestSlot() {
        return firstTrivialSlot() + 2;
    }

    private boolean isDominated(int cut) {
        for (int i = 0; i < kept; i++) {
            if (cuts.isSubset(order[i], cut)) {
                return true;
            }
        }
        return false;
    }

    /** Notes the cost of the spare slot's cut, and tells whether that earns it a place. */
    private boolean ranksHighEnough(int cut) {
        costs[cut] = ranking.cost(cuts, cut);
        return kept < maxCuts || costs[cut] < costs[order[kept - 1]];
    }

    /** Puts the spare slot's cut in its place among the best, and drops those that it dominates. */
    private void insert(int cut) {
        long cost = costs[cut];
        int survivors = 0;
        for (int i = 0; i <= kept; i++) {
            if (i == kept || !cuts.isSubset(cut, order[i])) {
                exchange(survivors++, i);
            }
        }
        for (int i = survivors - 1; i > 0 && costs[order[i - 1]] > cost; i--) {
            exchange(i - 1, i);
        }
        kept = Math.min(survivors, maxCuts);
    }

    private void exchange(int i, int j) {
        int slot = order[i];
        order[i] = order[j];
        order[j] = slot;
    }

    private int newBlock() {
        slotsUsed += maxCuts;
        cuts.reserve(slotsUsed);
        return slotsUsed - maxCuts;
    }

    private void reserve(int nodeCount) {
        int old = blocks.length;
        if (nodeCount > old) {
            blocks = Arrays.copyOf(blocks, Math.max(nodeCount, old + old / 2));
            counts = Arrays.copyOf(counts, blocks.length);
            Arrays.fill(blocks, old, blocks.length, NO_BLOCK);
        }
    }
}
