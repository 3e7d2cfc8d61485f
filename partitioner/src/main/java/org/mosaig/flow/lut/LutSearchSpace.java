package org.mosaig.flow.lut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mosaig.engine.Task;
import org.mosaig.flow.Run;
import org.mosaig.flow.search.Fitness;
import org.mosaig.flow.search.SearchSpace;
import org.mosaig.flow.search.TrajectoryOrder;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Timing;
import org.mosaig.map.MappingObjective;
import org.mosaig.map.lut.LutGoal;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.network.lut.LutStructures;
import org.mosaig.search.Operator;
import org.mosaig.search.Rewards;
import org.mosaig.search.Trajectory;
import org.mosaig.search.initial.Specification;
import org.mosaig.search.lut.LutRestarts;
import org.mosaig.search.lut.LutTrajectory;

/** Whole networks of look-up tables, as a population sees them. For the objective delay, none is deeper than the best. */
record LutSearchSpace(LutDomain target, LutNetwork best, LutGoal goal, Run<LutNetwork> run)
        implements SearchSpace<LutNetwork> {
    /** The search needs about as long for a table as for so many gates. */
    private static final int GATES_A_TABLE = 4;

    /** A start is raw, so its gates take a short trajectory before they are covered: this much work for each. */
    private static final long SETTLING_WORK_A_GATE = 300_000;

    /** A start with more than so many times the gates of the network is not worth covering. */
    private static final int MOST_GATE_RATIO = 4;

    @Override
    public boolean hasStarts() {
        return Specification.fits(best.inputCount());
    }

    @Override
    public Fitness fitness(LutNetwork network) {
        int depth = network.depth();
        int limit = wantsDepth() ? Math.min(target.maxDepth(), best.depth()) : target.maxDepth();
        double cost = goal.savesPower() ? goal.cost(network) : network.tableCount();
        return new Fitness(
                Math.max(0, depth - limit),
                wantsDepth() ? cost * StrictMath.pow(depth, target.depthWeight()) : cost,
                (long) GATES_A_TABLE * network.tableCount());
    }

    @Override
    public boolean isSame(LutNetwork network, LutNetwork other) {
        return Arrays.equals(network.pack(), other.pack());
    }

    @Override
    public long budget(LutNetwork network, double share) {
        return (long) (share * LutTrajectory.usualBudget(network));
    }

    @Override
    public List<LutNetwork> search(String job, List<TrajectoryOrder<LutNetwork>> orders) {
        int depth = wantsDepth() ? best.depth() : Math.max(target.maxDepth(), best.depth());
        List<LutNetwork> ends = new ArrayList<>();
        run.engine().run(TrajectoryOrder.job(job, orders, task(goal, depth, wantsDepth())), (end, i) -> ends.add(end));
        return ends;
    }

    private boolean wantsDepth() {
        return target.objective() == MappingObjective.DELAY;
    }

    /** If depth is wanted, a network that is shallower than the limit stays so. */
    private static Task<TrajectoryOrder<LutNetwork>, LutNetwork> task(LutGoal goal, int depth, boolean wantsDepth) {
        return order -> {
            LutNetwork network = order.circuit();
            Timing timing = new Timing(new int[network.inputCount()], new int[network.outputs().length])
                    .withLimit(wantsDepth ? Math.min(depth, network.depth()) : depth);
            LutGoal seeded = goal.withSeed(order.seed());
            LutNetwork first = firstNetwork(order, timing, seeded);
            // A trajectory saves tables and no levels, so it is better spent on the parent of a newcomer that is too
            // deep.
            boolean isTooDeep = first.depth() > Math.max(depth, network.depth());
            return LutTrajectory.run(isTooDeep ? network : first, timing, seeded, order.budget());
        };
    }

    private static LutNetwork firstNetwork(TrajectoryOrder<LutNetwork> order, Timing timing, LutGoal goal) {
        LutNetwork network = order.circuit();
        if (!order.isNewStart()) {
            return order.origin() == TrajectoryOrder.PERTURBED ? LutRestarts.perturb(network, timing, goal) : network;
        }
        Aig gates = new LutStructures().toGraph(network);
        Timing depths = LutRestarts.gateTiming(gates, timing);
        Aig start = order.firstGraph(gates, depths);
        if (start == null || start.gateCount() > MOST_GATE_RATIO * gates.gateCount()) {
            return network;
        }
        long work = SETTLING_WORK_A_GATE * Math.min(start.gateCount(), gates.gateCount());
        Aig settled = Trajectory.run(start, depths, Rewards.none(Operator.COUNT), work, order.seed())
                .logic();
        return LutRestarts.fromGates(settled, timing, goal);
    }
}
