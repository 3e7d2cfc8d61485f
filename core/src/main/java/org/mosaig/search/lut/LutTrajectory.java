package org.mosaig.search.lut;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Timing;
import org.mosaig.logic.truth.Word;
import org.mosaig.map.lut.LutGoal;
import org.mosaig.map.lut.LutResynthesis;
import org.mosaig.map.lut.repack.Repacking;
import org.mosaig.map.lut.resub.LutResubstitution;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.network.lut.LutObjective;
import org.mosaig.network.lut.LutStructures;
import org.mosaig.search.Rewards;
import org.mosaig.search.Trajectory;
import org.mosaig.search.anneal.LutAnnealing;
import org.mosaig.search.exact.ExactSynthesis;
import org.mosaig.search.exact.Slicing;

/**
 * One task's share of the search for look-up tables: turn after turn on one network, until its work is done. The trajectory goes
 * on from a turn's best network if that is no worse. No output ends both later than it was and later than its limit.
 */
public final class LutTrajectory {
    /** What one turn does. */
    private enum Turn {
        /** Anneals on truth tables: the whole network if it has few inputs, and else slices of it. */
        ANNEAL,
        /** Resubstitutes and repacks at random, in windows whose changes the solver proves. */
        WANDER,
        /** Turns the tables into gates, takes another graph of those, covers it, and improves the cover. */
        REMAP,
        /** Synthesises small windows exactly. */
        EXACT
    }

    private static final List<Turn> TURNS = List.of(Turn.values());

    /** A trajectory's work in about nanoseconds, and the least and the most for each table. */
    private static final long TRAJECTORY_WORK = 3_000_000_000L;

    private static final long LEAST_WORK_A_TABLE = 3_000_000;
    private static final long MOST_WORK_A_TABLE = 30_000_000;

    /** Each input more doubles the work of a step of annealing. */
    private static final int NARROW_INPUTS = 14;

    private static final int SLICE_LEAVES = 12;
    private static final int SLICE_TABLES = 1000;
    private static final double COLDEST = 0.08;
    private static final double HOTTEST = 0.3;

    /** The windows of resubstitution have from 12 to 48 tables below the pivot. */
    private static final int FANIN_TABLES = 12;

    private static final int FANOUT_TABLES = 6;
    private static final int MOST_CYCLES = 8;

    // The work for each table of a traversal, for each table of its windows; and for each gate of a new cover.
    private static final int TRAVERSAL_WORK = 10_000;
    private static final int COVER_WORK = 150_000;

    private final LutGoal goal;
    private final Timing timing;
    private final SplittableRandom random;
    private final LutStructures structures = new LutStructures();
    private final long budget;
    private LutNetwork best;
    private long work;

    private LutTrajectory(LutNetwork start, Timing asked, LutGoal goal, long budget) {
        this.goal = goal;
        int[] limits = start.outputLevels(asked.inputLevels());
        Arrays.setAll(limits, i -> Math.max(limits[i], asked.outputLimits()[i]));
        timing = new Timing(asked.inputLevels(), limits);
        random = new SplittableRandom(goal.seed());
        this.budget = budget;
        best = start;
    }

    /** The best network on a random trajectory from this one, which costs no more. */
    public static LutNetwork run(LutNetwork start, Timing timing, LutGoal goal) {
        return run(start, timing, goal, usualBudget(start));
    }

    /** The same for a trajectory of some work, in about nanoseconds. */
    public static LutNetwork run(LutNetwork start, Timing timing, LutGoal goal, long budget) {
        return new LutTrajectory(start, timing, goal, budget).run();
    }

    /** The work for a trajectory on a network, in about nanoseconds. */
    public static long usualBudget(LutNetwork network) {
        int tables = network.tableCount();
        return Math.min(MOST_WORK_A_TABLE * tables, Math.max(LEAST_WORK_A_TABLE * tables, TRAJECTORY_WORK));
    }

    private LutNetwork run() {
        double[] shares = TURNS.stream().mapToDouble(this::share).toArray();
        Rewards rewards = Rewards.none(shares.length);
        while (work < budget && best.tableCount() > 0) {
            int drawn = rewards.draw(shares, random);
            int tablesBefore = best.tableCount();
            long workBefore = work;
            switch (TURNS.get(drawn)) {
                case ANNEAL -> anneal(best, budget >> random.nextInt(isNarrow() ? 0 : 3, 5));
                case WANDER -> wander(best, 1 + random.nextInt(MOST_CYCLES));
                case REMAP -> remap();
                case EXACT -> synthesizeExactly();
            }
            rewards = rewards.plus(drawn, Math.max(0, tablesBefore - best.tableCount()), (double) (work - workBefore));
        }
        return best;
    }

    /** How many turns of a kind there are while nothing is known. Two kinds need functions that fit into a word. */
    private double share(Turn turn) {
        boolean fitsWord = goal.tableInputs() <= Word.VARIABLES;
        return switch (turn) {
            case ANNEAL -> isNarrow() ? 8 : fitsWord ? 0.7 : 0;
            case WANDER -> isNarrow() ? 0.5 : 4;
            case REMAP -> isNarrow() ? 0.5 : 1.5;
            case EXACT -> fitsWord ? 0.2 : 0;
        };
    }

    private boolean isNarrow() {
        return best.inputCount() <= NARROW_INPUTS && goal.tableInputs() <= Word.VARIABLES;
    }

    private void anneal(LutNetwork start, long wanted) {
        long workATable = Math.max(TRAVERSAL_WORK, Math.min(wanted, budget - work) / start.tableCount());
        double temperature = random.nextDouble(COLDEST, HOTTEST);
        Slicing slicing = new Slicing(start, isNarrow() ? NARROW_INPUTS : SLICE_LEAVES, SLICE_TABLES, random);
        work += (long) TRAVERSAL_WORK * start.tableCount();
        offer(slicing.rewrite(timing, (slice, limits) -> {
            LutNetwork logic = slice.logic();
            if (logic.tableCount() < 2) {
                return logic;
            }
            LutAnnealing annealing = new LutAnnealing(logic, limits, goal.tableInputs(), random.nextLong());
            LutNetwork annealed = annealing.cool(temperature, workATable * logic.tableCount());
            work += annealing.work();
            return annealed;
        }));
    }

    private void wander(LutNetwork start, int cycles) {
        int faninTables = FANIN_TABLES << random.nextInt(3);
        LutNetwork network = start;
        for (int cycle = 0; cycle < cycles && (cycle == 0 || work < budget); cycle++) {
            for (LutObjective objective : List.of(LutObjective.DIFFERENT, LutObjective.SMALLER)) {
                LutResubstitution.Options options =
                        new LutResubstitution.Options(goal.tableInputs(), faninTables, FANOUT_TABLES, objective);
                network = offer(LutResubstitution.run(network, timing, options, structures, random.nextLong()));
                network = offer(Repacking.run(network, timing, goal.library(), objective));
                work += (long) TRAVERSAL_WORK * faninTables * (network.tableCount() + 1);
            }
        }
    }

    private void remap() {
        Aig gates = structures.toGraph(best);
        Timing depths = LutRestarts.gateTiming(gates, timing);
        long walkWork = budget >> random.nextInt(3, 7);
        Aig other = Trajectory.elsewhere(gates, depths, walkWork, random.nextLong());
        LutGoal seeded = goal.withSeed(random.nextLong());
        LutNetwork cover = LutRestarts.cover(other, depths, timing, seeded);
        work += walkWork + (long) COVER_WORK * (gates.gateCount() + 1);
        if (isInTime(cover) && offer(cover).tableCount() > 0) {
            LutNetwork shrunk = offer(LutResynthesis.shrink(cover, timing, seeded));
            if (isNarrow() && shrunk.tableCount() > 0) {
                anneal(shrunk, budget / 2);
            } else {
                wander(shrunk, MOST_CYCLES);
            }
        }
    }

    private void synthesizeExactly() {
        ExactSynthesis synthesis = ExactSynthesis.ofTables(goal.tableInputs(), random.nextLong());
        offer(synthesis.run(best, timing, budget / 32));
        work += synthesis.work();
    }

    private boolean isInTime(LutNetwork network) {
        int[] levels = network.outputLevels(timing.inputLevels());
        return IntStream.range(0, levels.length).allMatch(i -> levels[i] <= timing.outputLimits()[i]);
    }

    /** Keeps a network if it is no worse, and returns it. More wires are no harm here, unless they cost power. */
    private LutNetwork offer(LutNetwork network) {
        boolean isNoWorse =
                goal.savesPower() ? goal.cost(network) <= goal.cost(best) : network.tableCount() <= best.tableCount();
        if (isNoWorse && isInTime(network)) {
            best = network;
        }
        return network;
    }
}
