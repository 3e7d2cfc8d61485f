package org.mosaig.opt.refactor;

import java.util.List;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.cut.CutFunction;
import org.mosaig.logic.cut.ReconvergentCut;
import org.mosaig.network.edit.LazyLevels;
import org.mosaig.opt.local.Move;
import org.mosaig.opt.local.Pivot;

/** Collapses the logic of one wide cut to its truth table, and builds it anew by factoring or decomposition. */
public final class Refactoring implements Move {
    /**
     * Where to look, and how hard.
     *
     * @param leaves most inputs of the cut
     * @param smallestMffc a cut that frees fewer gates is skipped; rewriting serves those for less
     * @param booleanFactoring whether to improve the algebraic form by Boolean division
     * @param decompositions whether to try Ashenhurst-Curtis decomposition and Shannon expansion
     */
    public record Options(int leaves, int smallestMffc, boolean booleanFactoring, boolean decompositions) {
        /** Algebraic factoring alone. */
        public Options(int leaves, int smallestMffc) {
            this(leaves, smallestMffc, false, false);
        }
    }

    private final Options options;
    private final ReconvergentCut cut = new ReconvergentCut();
    private final CutFunction function = new CutFunction();
    private final FactoredForms candidates;

    public Refactoring(Options options) {
        this(options, new FactoredForms(options));
    }

    private Refactoring(Options options, FactoredForms candidates) {
        this.options = options;
        this.candidates = candidates;
    }

    /** The same move for another thread. They share the forms that either has found. */
    public Refactoring sibling() {
        return new Refactoring(options, candidates.sibling());
    }

    @Override
    public void propose(Pivot pivot) {
        if (pivot.mffc().size() < options.smallestMffc()) {
            return;
        }
        cut.grow(pivot.aig(), pivot.node(), options.leaves());
        int[] leaves = new int[cut.leafCount()];
        int kept = 0;
        for (int i = 0; i < leaves.length; i++) {
            leaves[i] = Literal.of(cut.leaf(i));
            kept |= pivot.mffc().keptBy(cut.leaf(i));
        }
        if (pivot.mffc().size() - Integer.bitCount(kept) < options.smallestMffc()) {
            return;
        }
        long[] table = function.of(pivot.aig(), cut);
        offer(pivot, leaves, candidates.of(table, leaves.length, FactoredForms.NONE_LATE));
        LazyLevels levels = pivot.aig().levels();
        if (options.decompositions() && levels.arrival(pivot.node()) >= pivot.levelLimit()) {
            offer(pivot, leaves, candidates.of(table, leaves.length, latestLeaf(levels)));
        }
    }

    private static void offer(Pivot pivot, int[] leaves, List<Aig> forms) {
        for (int i = 0; i < forms.size(); i++) {
            pivot.offer(pivot.candidate().copy(forms.get(i), leaves)[0]);
        }
    }

    private int latestLeaf(LazyLevels levels) {
        int latest = 0;
        for (int i = 1; i < cut.leafCount(); i++) {
            latest = levels.arrival(cut.leaf(i)) > levels.arrival(cut.leaf(latest)) ? i : latest;
        }
        return latest;
    }
}
