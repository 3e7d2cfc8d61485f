package org.mosaig.search;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.opt.resub.validate.Work;
import org.mosaig.search.anneal.GateAnnealing;
import org.mosaig.search.initial.InitialStructure;
import org.mosaig.search.initial.Specification;
import org.mosaig.util.Stopwatch;

/**
 * One task's share of the search: turn after turn on one graph, until its work is done.
 *
 * <p>A turn kicks the graph, anneals it for a random number of steps, and lets it settle. The trajectory goes on from the
 * turn's best graph if that is no worse, so it crosses plateaus and never loses. The result depends on the arguments
 * alone.
 */
public final class Trajectory {
    /**
     * Where a trajectory ended.
     *
     * @param rewards the gates that each {@link Operator} saved, and its work
     * @param nanos the time that each took, which decides nothing
     */
    public record Result(Aig logic, Rewards rewards, long[] nanos) {
        public int[] gatesSaved() {
            return Arrays.stream(rewards.gains()).mapToInt(gain -> (int) gain).toArray();
        }
    }

    /** A turn anneals for up to two to this power of steps. No one length suits all graphs. */
    private static final int LONGEST_TURN = 8;

    private static final double LEAST_HEAT = 0.05;
    private static final double MOST_HEAT = 0.8;

    /** Cold steps in a row without gain that end a turn which has not caught up. */
    private static final int PATIENCE = 2;

    private static final int MOST_DELAY_PASSES = 4;

    /** The work for each gate that counts as one step of annealing on truth tables. */
    private static final long TABLE_STEP_WORK = 60_000;

    private static final List<Operator> PERTURBATIONS =
            List.of(Operator.REMAP, Operator.COLLAPSE, Operator.RESTRUCTURE);
    private static final int MOST_PERTURBATIONS = 4;

    private final Timing wanted;
    private final Timing allowed;
    private final SplittableRandom random;
    private final Moves moves;
    private final long budget;
    private Aig current;

    private Trajectory(Aig start, Timing timing, long budget, long seed) {
        this.budget = budget;
        wanted = timing;
        allowed = timing.relaxedFor(start);
        random = new SplittableRandom(seed);
        moves = new Moves(timing, random);
        current = start;
    }

    /**
     * Walks from a hashed graph. Late outputs are made earlier at any price, and then gates are saved.
     *
     * @param known how the operators have paid so far
     * @param budget in the unit of {@link Work}; the last turn may pass it by a few traversals
     */
    public static Result run(Aig start, Timing timing, Rewards known, long budget, long seed) {
        return new Trajectory(start, timing, budget, seed).run(known);
    }

    /** Another graph of the same function, a few kicks away. It is likely to be larger, and may miss the timing. */
    public static Aig perturb(Aig start, Timing timing, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Moves moves = new Moves(timing, random);
        Aig aig = start;
        for (int left = random.nextInt(MOST_PERTURBATIONS); left >= 0; left--) {
            aig = moves.kick(PERTURBATIONS.get(random.nextInt(PERTURBATIONS.size())), aig);
        }
        return aig;
    }

    /**
     * A small graph of the same function with another structure, for a mapper to try: the end of a trajectory from the graph, or
     * half of the time from a new start if it has few inputs.
     */
    public static Aig elsewhere(Aig aig, Timing timing, long budget, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Aig start = null;
        if (Specification.fits(aig) && random.nextBoolean()) {
            InitialStructure method = InitialStructure.ALL.get(random.nextInt(InitialStructure.ALL.size()));
            start = method.bestOfTries(Specification.of(aig), budget, random.nextLong());
        }
        Aig from = start != null && start.gateCount() <= 2 * aig.gateCount() ? start : aig;
        return run(from, timing, Rewards.none(Operator.COUNT), budget, random.nextLong())
                .logic();
    }

    private Result run(Rewards known) {
        Rewards own = Rewards.none(Operator.COUNT);
        long[] nanos = new long[Operator.COUNT];
        while (moves.work() < budget && current.gateCount() > 0) {
            int drawn = known.plus(own).draw(Operator.usualShares(), random);
            int gatesBefore = current.gateCount();
            long workBefore = moves.work();
            Stopwatch watch = new Stopwatch();
            turn(Operator.ALL.get(drawn));
            nanos[drawn] += watch.nanos();
            own = own.plus(drawn, Math.max(0, gatesBefore - current.gateCount()), (double) (moves.work() - workBefore));
        }
        return new Result(current, own, nanos);
    }

    private void turn(Operator operator) {
        Aig aig = meetTiming(moves.kick(operator, current));
        if (allowed.lateness(aig) <= 0) {
            settle(operator, anneal(operator, aig));
        }
    }

    private Aig meetTiming(Aig kicked) {
        Aig aig = kicked;
        long lateness = Long.MAX_VALUE;
        for (int i = 0; i < MOST_DELAY_PASSES && lateness(aig) > 0 && lateness(aig) < lateness; i++) {
            lateness = lateness(aig);
            aig = moves.reduceDelay(aig);
        }
        return aig;
    }

    /** Cools evenly, and faster if the budget would run out first. */
    private Aig anneal(Operator operator, Aig start) {
        int steps = 1 << random.nextInt(operator.isBrief() ? 1 : LONGEST_TURN + 1);
        double heat = LEAST_HEAT + (MOST_HEAT - LEAST_HEAT) * random.nextDouble() * random.nextDouble();
        long firstWork = moves.work();
        if (operator.prefersTables() && GateAnnealing.suits(start)) {
            long length = TABLE_STEP_WORK * steps * start.gateCount();
            return moves.annealOnTables(start, heat, Math.min(length, budget - firstWork));
        }
        Aig aig = start;
        double done = 0;
        for (int step = 1; done < 1; step++) {
            aig = moves.step(operator, aig, heat * (1 - done));
            keepIfNoWorse(aig);
            double spent = (double) (moves.work() - firstWork) / Math.max(1, budget - firstWork);
            done = Math.max((double) step / steps, spent);
        }
        return aig;
    }

    /** Goes downhill until the graph has caught up with the trajectory, or is too slow to do so. */
    private void settle(Operator operator, Aig start) {
        Aig aig = start;
        int idle = 0;
        while (!keepIfNoWorse(aig) && idle < PATIENCE && moves.work() < budget + budget / 8) {
            Aig next = moves.step(operator, aig, 0);
            idle = next.gateCount() < aig.gateCount() ? 0 : idle + 1;
            aig = next;
        }
    }

    private boolean keepIfNoWorse(Aig aig) {
        boolean isNoWorse = compare(wanted, aig, current) <= 0 && allowed.lateness(aig) <= 0;
        if (isNoWorse) {
            current = aig;
        }
        return isNoWorse;
    }

    /** Orders graphs as a trajectory does, the better first: by how late their outputs are in all, and then by gates. */
    public static int compare(Timing timing, Aig a, Aig b) {
        int byLateness = Long.compare(lateness(timing, a), lateness(timing, b));
        return byLateness != 0 ? byLateness : Integer.compare(a.gateCount(), b.gateCount());
    }

    private long lateness(Aig aig) {
        return lateness(wanted, aig);
    }

    private static long lateness(Timing timing, Aig aig) {
        int[] arrival = timing.arrival(aig);
        long sum = 0;
        for (int i = 0; i < aig.outputCount(); i++) {
            sum += Math.max(0, arrival[Literal.node(aig.output(i))] - timing.outputLimits()[i]);
        }
        return sum;
    }
}
