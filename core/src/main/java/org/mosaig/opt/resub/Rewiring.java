package org.mosaig.opt.resub;

import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Literal;
import org.mosaig.opt.local.Mffc;
import org.mosaig.opt.local.Move;
import org.mosaig.opt.local.Pivot;

/**
 * Annealing on wires. Each gate is rebuilt from up to three signals, drawn at random among all that the don't-cares
 * allow. With some heat it may take one gate more, by a redundant wire or a longer formula; that changes what can be
 * seen of other gates, and so lets their wires go.
 */
public final class Rewiring implements Resubstitution.Resynthesis<SampledWindow>, Site {
    private static final FormulaDraw.Options FORMULAS = new FormulaDraw.Options(0.4, 0.15, 0, 16);

    private final SplittableRandom random;
    private final FormulaDraw draw;
    private final int[] divisors;
    private final Move move;
    private @Nullable Pivot visited;
    private double heat;

    public Rewiring(SampledWindow.Options options, long seed) {
        random = new SplittableRandom(seed);
        divisors = new int[options.divisors()];
        draw = new FormulaDraw(FORMULAS, this, divisors.length, random);
        move = new Resubstitution<>(new SampledWindow(options, seed), this, 2);
    }

    /** The move, which seeks a step uphill at this share of the gates. It keeps its sample from one call to the next. */
    public Move at(double share) {
        heat = share;
        return move;
    }

    @Override
    public void guess(Pivot pivot, SampledWindow window) {
        visited = pivot;
        long[] care = window.care(pivot);
        int count = window.divisorNodes(divisors);
        draw.setTarget(divisors, 0, count, window.rows(), care);
        int loss = random.nextDouble() < heat ? 1 : 0;
        SmallFormula formula = draw.draw(loss, pivot.levelLimit());
        if (formula != null) {
            int literal = formula.build(pivot.candidate());
            pivot.tolerate(loss);
            pivot.offer(literal);
        }
    }

    @Override
    public long work() {
        return draw.work();
    }

    @Override
    public int node() {
        return pivot().node();
    }

    @Override
    public int fanin(boolean isFirst) {
        return isFirst ? pivot().aig().fanin0(node()) : pivot().aig().fanin1(node());
    }

    @Override
    public int freed(int a, int b, int c) {
        Mffc mffc = pivot().mffc();
        return mffc.size()
                - Integer.bitCount(
                        mffc.keptBy(Literal.node(a)) | mffc.keptBy(Literal.node(b)) | mffc.keptBy(Literal.node(c)));
    }

    @Override
    public int level(int literal) {
        return pivot().aig().levels().arrival(Literal.node(literal));
    }

    @Override
    public int readers(int literal) {
        return pivot().aig().references(Literal.node(literal));
    }

    /** A pair that the graph has makes a formula of two gates a shorter one in disguise. */
    @Override
    public boolean isPresent(int outer, int a, int b, boolean isXor) {
        int pair = pivot().aig().find(a, b);
        return pair != Literal.NONE
                && ((outer != Literal.TRUE && b != Literal.TRUE)
                        || Literal.node(pivot().aig().find(outer, pair)) == node());
    }

    private Pivot pivot() {
        return Objects.requireNonNull(visited);
    }
}
