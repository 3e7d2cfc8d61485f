package org.mosaig.flow.gates;

import java.util.Arrays;
import java.util.List;
import org.mosaig.engine.Task;
import org.mosaig.flow.WindowResult;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Timing;
import org.mosaig.partition.Window;
import org.mosaig.search.Operator;
import org.mosaig.search.Rewards;
import org.mosaig.search.Trajectory;

/**
 * An executor's work in a round of the search: one trajectory on one window.
 *
 * @param known how the operators have paid so far
 * @param share the work that a trajectory should do, in about nanoseconds
 * @param proves whether the result is proved as well
 */
public record TrajectoryTask(Rewards known, long share, long seed, boolean proves)
        implements Task<Window<Aig, Timing>, TrajectoryTask.End> {
    /** Where a trajectory has ended, and how its operators paid. */
    public record End(WindowResult result, Rewards rewards) {
        /** The end of a trajectory that stands for a graph, with its operators as a report lists them. */
        static End of(Aig graph, Trajectory.Result end, boolean proves, long seed) {
            WindowResult.PassRun[] passes = new WindowResult.PassRun[Operator.COUNT];
            Arrays.setAll(
                    passes,
                    i -> new WindowResult.PassRun(Operator.names().get(i), end.gatesSaved()[i], end.nanos()[i]));
            WindowResult result = new WindowResult(end.logic(), graph.gateCount(), passes);
            return new End(proves ? ProvingTask.prove(graph, result, seed) : result, end.rewards());
        }
    }

    /** What a candidate may cost, in about nanoseconds. Longer trajectories cool better; shorter ones share gains sooner. */
    static final long CANDIDATE_WORK = 400_000_000;

    /** A trajectory needs this much for each gate, to make a few sweeps. */
    private static final long LEAST_WORK_A_GATE = 100_000;

    /** A tiny graph has nothing more to give after this much for each gate. */
    private static final long MOST_WORK_A_GATE = 5_000_000;

    /** The work for a trajectory on so many gates, as near to its share as makes sense. */
    static long budget(long gates, long share) {
        return Math.min(MOST_WORK_A_GATE * (gates + 1), Math.max(LEAST_WORK_A_GATE * (gates + 1), share));
    }

    @Override
    public End run(Window<Aig, Timing> window) {
        Aig logic = window.logic();
        long own = seed + window.index();
        return End.of(
                logic,
                Trajectory.run(logic, window.boundary(), known, budget(logic.gateCount(), share), own),
                proves,
                own);
    }

    /** The passes of the best trajectory, each with the time that it took in all of them. */
    static WindowResult.PassRun[] withTimeOfAll(WindowResult best, List<WindowResult> rivals) {
        WindowResult.PassRun[] passes = best.passes().clone();
        for (int i = 0; i < passes.length; i++) {
            long nanos = 0;
            for (WindowResult rival : rivals) {
                nanos += rival.passes()[i].nanos();
            }
            passes[i] = new WindowResult.PassRun(passes[i].pass(), passes[i].gatesSaved(), nanos);
        }
        return passes;
    }
}
