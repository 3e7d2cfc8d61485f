package org.mosaig.opt.rewrite;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.cut.Cuts;
import org.mosaig.logic.cut.PriorityCuts;
import org.mosaig.network.edit.EditableAig;
import org.mosaig.opt.local.Move;
import org.mosaig.opt.local.Neighbourhood;
import org.mosaig.opt.local.Pivot;

/**
 * Replaces the logic of a four-input cut with a structure from the library, counting the gates that exist as free.
 *
 * <p>Settled gates never change, so their cuts are found once in a traversal, and only where a visited gate needs them.
 */
public final class Rewriting implements Move {
    /**
     * Where and how hard to look.
     *
     * @param smallestMffc gates whose MFFC is smaller are skipped; resubstitution serves those for less
     * @param dontCareLeaves the width of the neighbourhood in which don't-cares are found; 0 for none
     */
    public record Options(int smallestMffc, int dontCareLeaves) {}

    private static final int CUTS_A_GATE = 8;

    /** Levels below a gate at which missing cuts are still found. A four-input cut seldom reaches deeper. */
    private static final int CUT_DEPTH = 5;

    /** Every way to fill in the don't-cares is tried, so the work doubles with each. */
    private static final int MAX_DONT_CARES = 8;

    private final Options options;
    private final NpnMatcher matcher = new NpnMatcher();
    private final PriorityCuts cuts = new PriorityCuts(Npn.VARIABLES, CUTS_A_GATE, true, this::rank);
    private @Nullable EditableAig graph;

    public Rewriting(Options options) {
        this.options = options;
    }

    @Override
    public void startTraversal(Pivot pivot) {
        graph = pivot.aig();
        cuts.reset(graph.nodeCount());
        cuts.expect(pivot.expectedVisits());
    }

    @Override
    public void propose(Pivot pivot) {
        if (pivot.mffc().size() < options.smallestMffc()) {
            return;
        }
        int node = pivot.node();
        enumerate(pivot.aig(), node, CUT_DEPTH);
        Cuts all = cuts.cuts();
        for (int cut = cuts.first(node), end = cut + cuts.count(node); cut < end; cut++) {
            int function = (int) all.function(cut) & Npn.ALL;
            if (freedBy(pivot, all, cut) >= options.smallestMffc()) {
                matcher.offer(pivot, all, cut, function);
                if (options.dontCareLeaves() > 0) {
                    offerWithDontCares(pivot, all, cut, function);
                }
            }
        }
    }

    /** A leaf that only one gate reads is better inside the cut, where it can be saved. */
    private long rank(Cuts all, int cut) {
        EditableAig aig = Objects.requireNonNull(graph);
        int cost = all.size(cut);
        for (int i = 0; i < all.size(cut); i++) {
            cost += aig.references(all.leaf(cut, i)) == 1 ? 2 : 0;
        }
        return cost;
    }

    private void enumerate(EditableAig aig, int node, int depth) {
        if (depth > 0 && aig.isGate(node) && !cuts.has(node)) {
            enumerate(aig, Literal.node(aig.fanin0(node)), depth - 1);
            enumerate(aig, Literal.node(aig.fanin1(node)), depth - 1);
            cuts.enumerate(node, aig.fanin0(node), aig.fanin1(node));
        }
    }

    private static int freedBy(Pivot pivot, Cuts cuts, int cut) {
        int kept = 0;
        for (int i = 0; i < cuts.size(cut); i++) {
            kept |= pivot.mffc().keptBy(cuts.leaf(cut, i));
        }
        return pivot.mffc().size() - Integer.bitCount(kept);
    }

    /** Offers the function that has the smallest structure among those that differ only where nobody cares. */
    private void offerWithDontCares(Pivot pivot, Cuts all, int cut, int function) {
        int free = dontCares(pivot, all, cut);
        if (Integer.bitCount(free) > MAX_DONT_CARES) {
            return;
        }
        int best = function;
        for (int flipped = free; flipped != 0; flipped = (flipped - 1) & free) {
            if (best == function || smallestSize(function ^ flipped) < smallestSize(best)) {
                best = function ^ flipped;
            }
        }
        if (best != function && (all.size(cut) == Npn.VARIABLES || ignoresMissingLeaves(best, all.size(cut)))) {
            matcher.offer(pivot, all, cut, best);
        }
    }

    private static boolean ignoresMissingLeaves(int function, int leaves) {
        int period = 1 << leaves;
        return function >> period == (function & Npn.ALL >> period);
    }

    private static int smallestSize(int function) {
        return NpnDatabase.forest(Npn.classOf(function)).smallestSize();
    }

    /** The values of the cut's leaves that never occur, or never while the gate is observed. */
    private int dontCares(Pivot pivot, Cuts all, int cut) {
        Neighbourhood around = pivot.neighbourhood(options.dontCareLeaves());
        for (int i = 0; i < all.size(cut); i++) {
            if (around.offsetOf(all.leaf(cut, i)) < 0) {
                return 0;
            }
        }
        boolean partial = around.findDontCares(pivot);
        long[] values = around.divisors().values();
        int free = 0;
        for (int minterm = 0; minterm < 1 << Npn.VARIABLES; minterm++) {
            long occurs = 0;
            for (int w = 0; w < around.divisors().words() && occurs == 0; w++) {
                occurs = partial ? around.care()[w] : -1L;
                for (int i = 0; i < all.size(cut); i++) {
                    occurs &= values[around.offsetOf(all.leaf(cut, i)) + w] ^ ((minterm >> i & 1) - 1);
                }
            }
            free |= occurs == 0 ? 1 << minterm : 0;
        }
        return free;
    }
}
