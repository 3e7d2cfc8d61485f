package org.mosaig.map.lut;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Timing;
import org.mosaig.map.lut.repack.CarrySelect;
import org.mosaig.map.lut.repack.Repacking;
import org.mosaig.map.lut.resub.LutResubstitution;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.network.lut.LutObjective;
import org.mosaig.network.lut.LutStructures;

/**
 * Improves one window's network of tables by resubstitution, repacking and remapping. Whatever the
 * method, no output ends both later than it was and later than its limit.
 */
public final class LutResynthesis {
    /**
     * The tuned constants of this algorithm.
     *
     * @param faninTables the windows of resubstitution: larger ones take twice the time for a few tables in a thousand
     * @param pays a cycle is followed by another if it leaves no more than this part of the cost
     * @param reshaped gains like this leave the tables far from the gates that they covered, so that a new cover may
     *     pay
     * @param hastens a traversal for depth is followed by another if it leaves less than this part of the lateness
     */
    private record Tuning(int faninTables, double pays, double reshaped, double hastens) {}

    private static final Tuning TUNING =
            new Tuning(/* faninTables= */ 12, /* pays= */ 0.97, /* reshaped= */ 0.93, /* hastens= */ 0.7);

    private static final int FANOUT_TABLES = 6;

    private static final int MOST_CYCLES = 3;
    private static final int FURTHER_COVERS = 2;
    private static final int MOST_HASTENINGS = 3;
    private static final int MOST_REBUILDS = 3;

    private final LutGoal goal;
    private final LutStructures structures = new LutStructures();
    private final SplittableRandom random;
    private final Timing timing;
    private LutNetwork current;
    private LutNetwork best;
    private double bestCost;
    private int faninTables = TUNING.faninTables();

    private LutResynthesis(LutNetwork start, Timing asked, LutGoal goal) {
        this.goal = goal;
        int[] limits = goal.outputArrivals(start, asked);
        Arrays.setAll(limits, i -> Math.max(limits[i], asked.outputLimits()[i]));
        timing = new Timing(asked.inputLevels(), limits);
        random = new SplittableRandom(goal.seed());
        current = start;
        best = start;
        bestCost = goal.cost(start);
    }

    /** The network after one traversal of each pass, which costs no more. */
    public static LutNetwork tidy(LutNetwork start, Timing timing, LutGoal goal) {
        LutResynthesis work = new LutResynthesis(start, timing, goal);
        work.traverse(LutObjective.SMALLER);
        return work.best;
    }

    /** The network after as many cycles as pay, which costs no more. */
    public static LutNetwork shrink(LutNetwork start, Timing timing, LutGoal goal) {
        LutResynthesis work = new LutResynthesis(start, timing, goal);
        double before = work.bestCost;
        work.traverse(LutObjective.SMALLER);
        while (work.bestCost < before * TUNING.reshaped()) {
            before = work.bestCost;
            work.remap();
            work.current = work.best;
        }
        for (int cycle = 0; cycle < MOST_CYCLES && (cycle == 0 || work.bestCost < before * TUNING.pays()); cycle++) {
            before = work.bestCost;
            work.cycle();
        }
        return work.best;
    }

    /** The network after {@link #shrink}, and then new covers and cycles in wider windows. That takes twice as long. */
    public static LutNetwork shrinkFurther(LutNetwork start, Timing timing, LutGoal goal) {
        LutResynthesis work = new LutResynthesis(shrink(start, timing, goal), timing, goal.withSeed(~goal.seed()));
        work.faninTables *= 2;
        for (int remap = 0; remap < FURTHER_COVERS; remap++) {
            work.remap();
            work.current = work.best;
            work.cycle();
        }
        return work.best;
    }

    /** The network with its late outputs as near to their limits as a few traversals bring them, at some cost. */
    public static LutNetwork reduceDelay(LutNetwork start, Timing timing, LutGoal goal) {
        LutResynthesis work = new LutResynthesis(start, timing, goal);
        LutNetwork network = work.hastenLocally(start, timing);
        for (int i = 0; i < MOST_REBUILDS; i++) {
            LutNetwork rebuilt = LateCones.rebuild(
                    network,
                    timing,
                    work.structures,
                    goal.among(goal.boxes().asBlack()).withSeed(work.random.nextLong()));
            if (rebuilt.equals(network)) {
                break;
            }
            network = work.hastenLocally(rebuilt, timing);
        }
        return network;
    }

    /** The same, and then with {@link CarrySelect} on the chains that are still late. That costs more tables. */
    public static LutNetwork reduceDelayFurther(LutNetwork start, Timing timing, LutGoal goal) {
        LutNetwork reduced = reduceDelay(start, timing, goal);
        LutNetwork selected = CarrySelect.run(reduced, timing, goal.library());
        return lateness(selected, timing, goal) < lateness(reduced, timing, goal) ? selected : reduced;
    }

    /** The same network if the traversals make it no less late, since they add tables. */
    private LutNetwork hastenLocally(LutNetwork start, Timing asked) {
        LutNetwork network = start;
        long before = Long.MAX_VALUE;
        long late = lateness(network, asked, goal);
        for (int i = 0; i < MOST_HASTENINGS && late > 0 && late < before * TUNING.hastens(); i++) {
            network = resubstitute(network, asked, LutObjective.EARLIER);
            network = Repacking.run(network, asked, goal.library(), LutObjective.EARLIER);
            before = late;
            late = lateness(network, asked, goal);
        }
        return late < lateness(start, asked, goal) ? network : start;
    }

    private void cycle() {
        traverse(LutObjective.DIFFERENT);
        traverse(LutObjective.SMALLER);
    }

    private void traverse(LutObjective objective) {
        take(resubstitute(current, timing, objective));
        take(Repacking.run(current, timing, goal.library(), objective));
    }

    private LutNetwork resubstitute(LutNetwork network, Timing limits, LutObjective objective) {
        LutResubstitution.Options options =
                new LutResubstitution.Options(goal.library(), goal.boxes(), faninTables, FANOUT_TABLES, objective);
        return LutResubstitution.run(network, limits, options, structures, random.nextLong());
    }

    private void remap() {
        LutNetwork cover =
                goal.cover(LutChoices.ofTables(structures.toGraph(current), goal, random.nextLong()), timing);
        if (lateness(cover, timing, goal) == 0) {
            take(cover);
            traverse(LutObjective.SMALLER);
        }
    }

    private void take(LutNetwork network) {
        current = network;
        double cost = goal.cost(network);
        if (cost <= bestCost) {
            best = network;
            bestCost = cost;
        }
    }

    /** The levels by which the outputs miss their limits, in all. */
    private static long lateness(LutNetwork network, Timing timing, LutGoal goal) {
        int[] levels = goal.outputArrivals(network, timing);
        return IntStream.range(0, levels.length)
                .mapToLong(i -> Math.max(0, levels[i] - timing.outputLimits()[i]))
                .sum();
    }
}
