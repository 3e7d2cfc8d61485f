package org.mosaig.flow.gates;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mosaig.flow.State;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.parallel.Both;
import org.mosaig.parallel.Forks;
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
     * @param worth the share of the gates that a stride is taken to be worth, and that the trials may add. One that
     *     goes twice as far may add twice as much.
     * @param leastWorth where a trial costs only a moment, it is made whatever it may win. In gates.
     * @param cheap so small a part of those gates is not worth passes that take it back, and lets the next trial go twice
     *     as far
     */
    private record Tuning(double stride, double worth, int leastWorth, double cheap) {}

    private static final Tuning TUNING =
            new Tuning(/* stride= */ 0.08, /* worth= */ 0.003, /* leastWorth= */ 30, /* cheap= */ 0.2);

    // What a trial costs for each critical gate and for each gate of its windows, in about nanoseconds.
    private static final int CRITICAL_WORK = 25_000;
    private static final int WINDOW_WORK = 25_000;

    private static final int MOST_TRIALS = 2;

    /** A depth, and the gates that a trial for it works on. */
    private record Aim(int depth, BitSet band) {
        /** The first of some depths whose trial is worth its work, if any is. */
        static @Nullable Aim affordable(Aig aig, int[] depths, long price) {
            Both<List<BitSet>, Band> found =
                    Both.of(() -> Forks.map(depths.length, i -> Levels.critical(aig, depths[i])), () -> new Band(aig));
            for (int i = 0; i < depths.length; i++) {
                BitSet critical = found.first().get(i);
                BitSet band = found.second().around(critical);
                double cost =
                        (double) CRITICAL_WORK * critical.cardinality() + (double) WINDOW_WORK * band.cardinality();
                if (depths[i] > 0 && cost <= (TUNING.worth() * aig.gateCount() + TUNING.leastWorth()) * price) {
                    return new Aim(depths[i], band);
                }
            }
            return null;
        }
    }

    @Override
    public String name() {
        return "flatten";
    }

    @Override
    public State<Aig> advance(State<Aig> state, GateRun run) {
        Aig aig = state.network();
        int depth = Levels.depth(aig);
        int startGates = state.step() == 0 ? aig.gateCount() : state.notes()[0];
        double cheap = startGates * TUNING.worth() * TUNING.cheap();
        double spare = Math.min(cheap, Math.min(startGates + cheap, mostGates) - aig.gateCount());
        boolean wasCheap = state.step() > 0 && spare >= 0;
        int stride = (int) Math.max(1, depth * TUNING.stride());
        Aim aim = Aim.affordable(
                aig, wasCheap ? new int[] {depth - 2 * stride, depth - stride} : new int[] {depth - stride}, price);
        if (aim == null) {
            return state.nextPhase();
        }
        WindowTask task = spare < 1 ? work : work.tolerating(spare / aim.band().cardinality());
        State<Aig> trial =
                new GateRound(run, state, Blocks.of(aig, aim.band(), run.windowSize()), aim.depth()).run(task);
        int gates = trial.network().gateCount();
        int won = depth - Levels.depth(trial.network());
        double worth = TUNING.worth() * (won < 2 * stride ? 1 : 2);
        if (won == 0 || gates > Math.min(startGates * (1 + worth), mostGates)) {
            return (gates < aig.gateCount() ? trial : trial.with(aig)).nextPhase();
        }
        return state.step() + 1 < MOST_TRIALS ? trial.withNotes(startGates).nextStep() : trial.nextPhase();
    }
}
