package org.mosaig.flow.synth;

import org.mosaig.lut.LutNetwork;
import org.mosaig.lut.search.LutWalk;
import org.mosaig.lut.synth.LutGoal;

/**
 * A round of the search on the best network of look-up tables. Of several walks on one window only the best counts, whereas
 * the gains in separate windows add up; so every other round cuts the network into a window for each walk, if those are
 * large enough.
 */
final class LutSearch {
    /** In a smaller window, too many tables would be held by its seam. */
    private static final int FEWEST_GATES = 2000;

    private LutSearch() {}

    static boolean canSplit(LutNetwork network) {
        return LutPartition.gates(network) > FEWEST_GATES;
    }

    /** A network that costs no more and keeps the depth, from windows of at most so many gates. */
    static LutNetwork round(LutNetwork network, int depth, int mostGates, int round, LutGoal goal, SynthRun run) {
        int walks = run.options().candidates();
        long share = Math.max(FEWEST_GATES, LutPartition.gates(network) / walks + 1);
        boolean splits = round % 2 == 1;
        LutPartition partition =
                LutPartition.of(network, (int) (splits ? Math.min(share, mostGates) : mostGates), round);
        LutRound work = new LutRound(partition, goal, run.engine());
        work.resynthesize(
                LutWalk::run, depth, Math.max(1, walks / partition.windows().size()));
        return work.finish();
    }
}
