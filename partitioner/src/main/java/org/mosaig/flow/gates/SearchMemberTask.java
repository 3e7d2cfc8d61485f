package org.mosaig.flow.gates;

import org.mosaig.engine.Task;
import org.mosaig.flow.search.TrajectoryOrder;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Timing;
import org.mosaig.search.Rewards;
import org.mosaig.search.Trajectory;

/**
 * An executor's work for a {@link SearchPopulation}: it makes a new member or takes an old one, and walks from there.
 *
 * @param known how the operators have paid so far
 * @param proves whether the result is proved as well
 */
record SearchMemberTask(Rewards known, int[] inputLevels, int[] outputLimits, boolean proves)
        implements Task<TrajectoryOrder<Aig>, TrajectoryTask.End> {
    @Override
    public TrajectoryTask.End run(TrajectoryOrder<Aig> order) {
        Aig graph = order.circuit();
        Timing timing = new Timing(inputLevels, outputLimits);
        Aig start = order.firstGraph(graph, timing);
        Trajectory.Result ended = start == null
                ? Trajectory.run(graph, timing, known, 0, order.seed())
                : Trajectory.run(start, timing, known, order.budget(), order.seed());
        return TrajectoryTask.End.of(graph, ended, proves, order.seed());
    }
}
