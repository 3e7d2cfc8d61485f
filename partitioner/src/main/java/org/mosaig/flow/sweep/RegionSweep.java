package org.mosaig.flow.sweep;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.mosaig.logic.aig.Graph;
import org.mosaig.proof.sim.FecGroups;
import org.mosaig.proof.sweep.Findings;
import org.mosaig.proof.sweep.Region;
import org.mosaig.proof.sweep.SweepBudget;
import org.mosaig.proof.sweep.Sweeper;

/**
 * Sweeps the logic below some candidates.
 *
 * <p>The region is simulated afresh. That finds the merges further down on which the candidates' proofs lean, and it
 * drops at no cost the candidates that cannot be proved with the cones cut off.
 *
 * @param moreGates the most gates in a region besides the candidates
 */
record RegionSweep(SweepBudget effort, int moreGates, long seed) implements Serializable {
    /** Tries only the nodes of the whole graph that are {@code worthTrying}. */
    RegionResult sweep(Graph whole, int[] candidates, IntPredicate worthTrying) {
        Region region = Region.around(whole, candidates, moreGates);
        IntPredicate isTried = node -> worthTrying.test(region.outerNode(node));
        FecGroups groups = Sweeper.group(region.aig(), effort, seed).retain(isTried);
        Findings inner = new Sweeper(region.aig(), groups, effort, seed).run();
        int[] undecided =
                Arrays.stream(inner.undecided()).map(region::outerNode).toArray();
        Findings outer = new Findings(inner.merges().map(region::outer), undecided, inner.counts());
        return new RegionResult(outer, groups.groupCount(), region.isClosed());
    }
}
