package org.mosaig.flow.gates;

import java.util.BitSet;
import org.mosaig.flow.State;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.parallel.Both;
import org.mosaig.partition.Band;
import org.mosaig.partition.Blocks;

/**
 * A phase that tries a slightly lower depth, and goes on from there if that costs next to no gates. Only the logic around the
 * critical gates is sent, and a trial is made only if the levels would be worth its work.
 *
 * <p>The state notes the gates at the start of the phase.
 *
 * @param price the work that one gate is worth, by which a trial is judged
 * @param mostGates the most gates that a trial may leave at any price
 */
record DepthTrials(WindowTask work, long price, int mostGates) implements GatePhase {
    /**
     * The tuned constants of this algorithm.
     *
     * @param stride a trial aims to take this share of the levels, and at least one
     * @param worth the share of the gates that the trials may add, and so what the levels of one are taken to be worth
     * @param leastWorth where a trial costs only a moment, it is made whatever it may win. In gates.
     */
    private record Tuning(double stride, double worth, int leastWorth) {}

    private static final Tuning TUNING = new Tuning(/* stride= */ 0.08, /* worth= */ 0.003, /* leastWorth= */ 30);

    // What a trial costs for each critical gate and for each gate of its windows, in about nanoseconds.
    private static final int CRITICAL_WORK = 25_000;
    private static final int WINDOW_WORK = 25_000;

    private static final int MOST_TRIALS = 2;

    @Override
    public String name() {
        return "flatten";
    }

    @Override
    public State<Aig> advance(State<Aig> state, GateRun run) {
        Aig aig = state.network();
        int depth = Levels.depth(aig);
        int target = depth - (int) Math.max(1, depth * TUNING.stride());
        Both<BitSet, Band> found = Both.of(() -> Levels.critical(aig, target), () -> new Band(aig));
        BitSet critical = found.first();
        BitSet band = found.second().around(critical);
        double cost = (double) CRITICAL_WORK * critical.cardinality() + (double) WINDOW_WORK * band.cardinality();
        if (target < 1 || cost > (TUNING.worth() * aig.gateCount() + TUNING.leastWorth()) * price) {
            return state.nextPhase();
        }
        int startGates = state.step() == 0 ? aig.gateCount() : state.notes()[0];
        State<Aig> trial = new GateRound(run, state, Blocks.of(aig, band, run.windowSize()), target).run(work);
        int gates = trial.network().gateCount();
        if (Levels.depth(trial.network()) == depth || gates > Math.min(startGates * (1 + TUNING.worth()), mostGates)) {
            return (gates < aig.gateCount() ? trial : trial.with(aig)).nextPhase();
        }
        return state.step() + 1 < MOST_TRIALS ? trial.withNotes(startGates).nextStep() : trial.nextPhase();
    }
}
