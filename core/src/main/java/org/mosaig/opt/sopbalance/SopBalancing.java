package org.mosaig.opt.sopbalance;

import java.util.Arrays;
import java.util.List;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Timing;
import org.mosaig.network.cover.Choices;
import org.mosaig.network.cover.CoverEngine;
import org.mosaig.network.cover.CoverEngine.Measure;
import org.mosaig.opt.Pass;

/**
 * Makes late outputs earlier, by rebuilding cuts on their paths as sums of products balanced by arrival level.
 *
 * <p>It runs the {@link CoverEngine} with a {@link SopModel}. The first round finds how early each critical gate can be. That fixes the least lateness of the latest output, and
 * further rounds take back the gates that this does not call for. Where no output is late, it gains as many levels as
 * it can. Costs O(cuts²) estimates for each critical gate.
 */
public final class SopBalancing implements Pass {
    /**
     * How far it looks.
     *
     * @param leaves most leaves of a cut, up to six; more gain more levels in one pass
     * @param cuts how many cuts each gate keeps
     * @param toLimits whether each output is brought as near to its own limit as it can be, and no further. This suits a
     *     window: the one beside it may gain the levels that its worst output cannot
     */
    public record Options(int leaves, int cuts, boolean toLimits) {
        public static final Options DEFAULT = new Options(6, 6, false);
    }

    /** How far the expected readers move towards those of the last round. */
    private static final float LEARNING = 2f / 3;

    private final Options options;
    private final Shapes shapes = new Shapes();
    private final CostCache costCache = new CostCache(shapes);

    public SopBalancing(Options options) {
        this.options = options;
    }

    @Override
    public Aig run(Aig aig, Timing timing) {
        int lateness = timing.lateness(aig);
        if (lateness <= 0 && options.toLimits()) {
            return aig;
        }
        int[] wanted =
                shifted(timing.outputLimits(), lateness > 0 ? 0 : lateness - Levels.depth(aig, timing.arrival(aig)));
        SopModel model = new SopModel(aig, new Timing(timing.inputLevels(), wanted), options, shapes, costCache);
        CoverEngine engine = new CoverEngine(
                Choices.of(aig),
                model,
                Arrays.stream(timing.inputLevels()).asLongStream().toArray());
        engine.round(Measure.FLOW);

        long[] earliest = engine.outputArrivals();
        long missed = options.toLimits() ? 0 : leastLateness(earliest, wanted);
        int[] latest = timing.relaxedFor(aig).outputLimits();
        long[] deadlines = new long[earliest.length];
        Arrays.setAll(deadlines, i -> Math.min(latest[i], Math.max(wanted[i] + missed, earliest[i])));
        for (Measure measure : List.of(Measure.FLOW, Measure.EXACT)) {
            engine.learn(LEARNING);
            model.findDelays(engine.cover());
            engine.require(deadlines);
            model.nextRound(measure == Measure.EXACT);
            engine.round(measure);
        }
        return model.build(engine.cover(), timing.inputLevels());
    }

    private static long leastLateness(long[] earliest, int[] limits) {
        long lateness = 0;
        for (int i = 0; i < limits.length; i++) {
            lateness = Math.max(lateness, earliest[i] - limits[i]);
        }
        return lateness;
    }

    private static int[] shifted(int[] limits, int levels) {
        return Arrays.stream(limits).map(limit -> limit + levels).toArray();
    }
}
