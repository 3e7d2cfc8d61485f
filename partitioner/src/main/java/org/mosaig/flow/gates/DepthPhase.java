package org.mosaig.flow.gates;

import java.util.BitSet;
import java.util.List;
import org.mosaig.flow.State;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.opt.script.Script;
import org.mosaig.partition.Assignment;

/**
 * A phase that makes the circuit shallower round by round, and keeps the one on the way that suits the objective best.
 *
 * <p>The way down does not depend on the weights, so a higher weight on levels never gives a deeper circuit. It goes on
 * past a round that does not pay, because the next ones often do.
 *
 * <p>The state holds the best circuit and the latest, and notes how many rounds have stalled.
 *
 * @param stages the first runs until a round stalls, then the next, and so on
 */
record DepthPhase(List<Stage> stages, int mostRounds) implements GatePhase {
    /**
     * One way to lose levels.
     *
     * @param aim the share of the depth that a round aims at. Aiming lower makes more gates critical than it can help
     * @param stall a round stalls if it gains no more than this share of the levels. A round costs in
     *     proportion to the critical gates, so the share rises with them, to twice this
     * @param mostCritical the stage is left out if a larger share of the gates is critical, since it then costs more
     *     than its last few levels are worth
     */
    record Stage(Script script, double aim, double stall, double mostCritical) {}

    /** So many critical gates cost any stage only a moment. */
    private static final int FEW_GATES = 8_000;

    /** A limit is in sight if so many more rounds like the last would reach it. */
    private static final int ROUNDS_IN_SIGHT = 8;

    @Override
    public String name() {
        return "descend";
    }

    @Override
    public State<Aig> advance(State<Aig> state, GateRun run) {
        Objective objective = run.objective();
        Aig best = state.network();
        Aig latest = state.networks().get(state.networks().size() - 1);
        int depth = Levels.depth(latest);
        if (depth <= 1 || !canImprove(best, latest, run)) {
            return state.nextPhase();
        }
        int floor = objective.isArea() ? run.depthLimit() : 0;
        int stalls = state.step() == 0 ? 0 : state.notes()[0];
        Stage stage = stages.get(stalls);
        int aim = Math.max(floor, (int) (stage.aim() * depth));
        BitSet critical = Levels.critical(latest, aim);
        double dearShare = (double) Math.max(0, critical.cardinality() - FEW_GATES) / latest.gateCount();
        if (depth <= run.depthLimit() && dearShare > stage.mostCritical()) {
            return state.nextPhase();
        }
        State<Aig> from = state.with(latest);
        Assignment windows = run.blocks(from).touching(latest, critical::get);
        State<Aig> after = new GateRound(run, from, windows, aim).run(WindowTask.of(stage.script()));
        Aig next = after.network();
        stalls += hasStalled(stage.stall() * (1 + dearShare), depth, Levels.depth(next), run.depthLimit()) ? 1 : 0;
        after = after.withNetworks(List.of(objective.prefers(next, best, run.depthLimit()) ? next : best, next));
        return stalls < stages.size() && state.step() + 1 < mostRounds
                ? after.withNotes(stalls).nextStep()
                : after.nextPhase();
    }

    /** However slow the descent, it has not stalled while a limit is in sight. */
    private static boolean hasStalled(double stall, int before, int after, int limit) {
        int gain = before - after;
        boolean isInSight = before > limit && after - ROUNDS_IN_SIGHT * gain <= limit;
        return gain <= stall * before && !isInSight;
    }

    /** Whether the best is too deep, or the latest could beat it by losing levels alone. */
    private static boolean canImprove(Aig best, Aig latest, GateRun run) {
        Objective objective = run.objective();
        int depth = Levels.depth(best);
        return depth > run.depthLimit()
                || (!objective.isArea()
                        && objective.cost(latest.gateCount(), 0) < objective.cost(best.gateCount(), depth));
    }
}
