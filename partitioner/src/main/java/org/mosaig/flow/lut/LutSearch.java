package org.mosaig.flow.lut;

import org.mosaig.flow.Run;
import org.mosaig.map.lut.LutGoal;
import org.mosaig.map.lut.LutResynthesis;
import org.mosaig.network.lut.Fabric;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.partition.lut.LutPartition;
import org.mosaig.search.lut.LutTrajectory;

/**
 * A round of the search on the best network of look-up tables. Of several trajectories on one window only the best counts, whereas
 * the gains in separate windows add up; so every other round cuts the network into a window for each trajectory, if those are
 * large enough. Trajectories count tables and levels, so under other costs the tries are cycles of resynthesis.
 */
final class LutSearch {
    /** In a smaller window, too many tables would be held by its seam. */
    private static final int FEWEST_GATES = 2000;

    private LutSearch() {}

    static boolean canSplit(LutNetwork network) {
        return LutPartition.gates(network) > FEWEST_GATES;
    }

    /** A network that costs no more and keeps the depth, from windows of at most so many gates. */
    static LutNetwork round(
            LutNetwork network, Fabric fabric, int depth, int mostGates, int round, LutGoal goal, Run<LutNetwork> run) {
        int trajectories = run.options().candidates();
        long share = Math.max(FEWEST_GATES, LutPartition.gates(network) / trajectories + 1);
        boolean splits = round % 2 == 1;
        LutPartition partition =
                LutPartition.of(network, fabric, (int) (splits ? Math.min(share, mostGates) : mostGates), round);
        LutRound work = new LutRound(partition, goal, run.engine());
        work.resynthesize(
                fabric.isPlain() ? LutTrajectory::run : LutResynthesis::shrinkFurther,
                depth,
                Math.max(1, trajectories / partition.windows().size()));
        return work.finish();
    }
}
