package org.mosaig.flow;

import org.mosaig.aig.Aig;
import org.mosaig.aig.Timing;
import org.mosaig.engine.Task;
import org.mosaig.flow.population.WalkOrder;
import org.mosaig.search.Payoffs;
import org.mosaig.search.Walk;

/**
 * An executor's work for a {@link SearchPopulation}: it makes a new member or takes an old one, and walks from there.
 *
 * @param known how the tactics have paid so far
 * @param proves whether the result is proved as well
 */
record SearchMemberTask(Payoffs known, int[] inputLevels, int[] outputLimits, boolean proves)
        implements Task<WalkOrder<Aig>, WalkTask.End> {
    @Override
    public WalkTask.End run(WalkOrder<Aig> order) {
        Aig graph = order.circuit();
        Timing timing = new Timing(inputLevels, outputLimits);
        Aig start = order.firstGraph(graph, timing);
        Walk.Result walked = start == null
                ? Walk.run(graph, timing, known, 0, order.seed())
                : Walk.run(start, timing, known, order.budget(), order.seed());
        WindowResult result = new WindowResult(walked.logic(), graph.gateCount(), WalkTask.passes(walked));
        return new WalkTask.End(proves ? ProvingTask.prove(graph, result, order.seed()) : result, walked.payoffs());
    }
}
