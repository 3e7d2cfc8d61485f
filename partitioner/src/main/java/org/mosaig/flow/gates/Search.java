package org.mosaig.flow.gates;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import org.mosaig.flow.Options;
import org.mosaig.flow.Phase;
import org.mosaig.flow.State;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.partition.Blocks;
import org.mosaig.search.Rewards;
import org.mosaig.search.initial.Specification;

/**
 * The last phase at high effort: rounds of random trajectories, each round going on from the best circuit so far.
 *
 * <p>Trajectories on the whole circuit see every signal and don't-care, but only the best of them counts. Trajectories on windows see
 * less, and their gains add up. Which pays more depends on the circuit, so each round draws its window size, as a trajectory
 * draws its operators. No round depends on how many follow it, so a run that was stopped can be repeated.
 *
 * <p>Rounds on the whole circuit are those of a {@link SearchPopulation}: from the beginning if it has so few inputs that
 * there are new starts, and otherwise whenever the last round has not paid.
 */
record Search() implements GatePhase {
    /** What a round leaves: the graphs, how its operators paid, and the population's part of the notes. */
    record Outcome(State<Aig> state, Rewards operators, int[] population) {}

    /** The largest serves every circuit; another only one that it cuts into several windows. */
    private static final int[] WINDOW_SIZES = {Integer.MAX_VALUE, 4000, 1000, 250};

    /** Without a limit, the search ends when so many rounds together have not paid. */
    private static final int PATIENCE = 12;

    private static final double WORTHWHILE_GAIN = 0.002;

    /** Where levels have a price, one round in so many tries another depth, by this share of it. */
    private static final int ROUNDS_A_DEPTH_TRIAL = 3;

    private static final double STRIDE = 0.03;

    @Override
    public String name() {
        return Phase.SEARCH;
    }

    @Override
    public State<Aig> advance(State<Aig> state, GateRun run) {
        Aig before = state.network();
        if (before.gateCount() == 0) {
            return state.nextPhase();
        }
        SearchNotes notes = SearchNotes.of(state, WINDOW_SIZES.length);
        SplittableRandom random = new SplittableRandom(run.options().seed() + state.step());
        boolean hasStarts = Specification.fits(before);
        boolean hasPopulation = before.gateCount() <= run.windowSize() && (hasStarts || notes.idleRounds() > 0);
        int size = hasPopulation && hasStarts && notes.population().length == 0
                ? 0
                : notes.sizes().draw(usableSizes(before, run), random);
        Outcome outcome = hasPopulation && size == 0
                ? new SearchPopulation(state, notes, run, depth(state, run)).advance(title(state))
                : searchWindows(state, notes, run, WINDOW_SIZES[size]);
        State<Aig> after = outcome.state();
        Rewards operators = outcome.operators();

        int gates = after.network().gateCount();
        Rewards sizes =
                Rewards.none(WINDOW_SIZES.length).plus(size, Math.max(0, before.gateCount() - gates), operators.cost());
        boolean hasPaid = gates < notes.gates() * (1 - WORTHWHILE_GAIN) || hasTraded(before, after.network(), run);
        SearchNotes next = new SearchNotes(
                notes.operators().followedBy(operators),
                notes.sizes().followedBy(sizes),
                hasPaid ? gates : notes.gates(),
                hasPaid ? 0 : notes.idleRounds() + 1,
                outcome.population());
        return isOver(state.step() + 1, next, run.options())
                ? after.nextPhase()
                : after.withNotes(next.toInts()).nextStep();
    }

    private static Outcome searchWindows(State<Aig> state, SearchNotes notes, GateRun run, int size) {
        Aig before = state.network();
        GateRound round = new GateRound(
                run, state, Blocks.of(before, Math.min(size, run.windowSize()), state.step()), depth(state, run));
        State<Aig> after = round.search(title(state), notes.operators());
        boolean isWorse = run.objective().prefers(before, after.network(), run.depthLimit());
        return new Outcome(isWorse ? after.with(before) : after, round.rewards(), notes.population());
    }

    /** Whether a round that was kept has changed the depth, where that counts. */
    private static boolean hasTraded(Aig before, Aig after, GateRun run) {
        int depth = Levels.depth(before);
        return (!run.objective().isArea() || depth > run.depthLimit()) && Levels.depth(after) != depth;
    }

    private static boolean isOver(int rounds, SearchNotes notes, Options options) {
        return options.rounds() > 0
                ? rounds >= options.rounds()
                : options.timeLimit() == null && notes.idleRounds() >= PATIENCE;
    }

    private static double[] usableSizes(Aig aig, GateRun run) {
        int largest = Math.min(aig.gateCount(), run.windowSize());
        double[] usable = new double[WINDOW_SIZES.length];
        Arrays.setAll(usable, i -> i == 0 || WINDOW_SIZES[i] <= largest / 2 ? 1 : 0);
        return usable;
    }

    /** The depth that a round aims at. Trials go down and up in turn, and up only where gates have a price too. */
    private static int depth(State<Aig> state, GateRun run) {
        Objective objective = run.objective();
        int depth = Levels.depth(state.network());
        if (objective.isArea() && depth <= run.depthLimit()) {
            return run.depthLimit();
        }
        if ((state.step() + 1) % ROUNDS_A_DEPTH_TRIAL != 0) {
            return depth;
        }
        int stride = Math.max(1, (int) (STRIDE * depth));
        boolean goesUp = state.step() % 2 == 1 && objective.sizeWeight() > 0 && depth < run.depthLimit();
        return goesUp ? Math.min(depth + stride, run.depthLimit()) : Math.max(1, depth - stride);
    }

    /** What the progress bar says. */
    private static String title(State<Aig> state) {
        return String.format(
                Locale.ROOT,
                "search %d, best %,d gates",
                state.step() + 1,
                state.network().gateCount());
    }
}
