package org.mosaig.map.cell.size;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.TimedLibrary;
import org.mosaig.network.cell.EditableNetlist;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.parallel.Forks;
import org.mosaig.sta.Calibration;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.Switching;
import org.mosaig.sta.Timer;
import org.mosaig.util.Interrupts;

/**
 * Improves a netlist in {@link Sweeps} from the inputs to the outputs. Each sweep renews the {@link LagrangianCosts}, and then makes at
 * each gate the edits that lower them. The temperature falls from sweep to sweep: while it is high, all paths share the
 * effort, and in the end only those that are critical count. Each sweep is linear in the netlist.
 */
public final class Sizer {
    /**
     * What to aim at.
     *
     * @param fastest whether delay is lowered for as long as it pays, and not only to the period
     * @param worth how many percent of cost one percent of delay is worth, at most
     * @param horizon temperatures are parts of the delay, but of no more than this many ns
     * @param mostLeaves the most signals that remapping lets one cell read
     */
    public record Goal(Costs costs, boolean fastest, float worth, float horizon, int mostLeaves) {}

    /**
     * How long to try.
     *
     * @param hottest the first temperature, as a part of the delay
     * @param remapEvery one in so many sweeps also remaps, which takes as long as several others; 0 for none
     * @param treeSweeps so many quick sweeps come first, which only give the nets with many readers their trees
     * @param criticalSweeps so many quick ones come last, which only work on the worst paths, whatever seams those cross
     */
    public record Cooling(
            int sweeps, float hottest, float coldest, int remapEvery, int treeSweeps, int criticalSweeps) {
        public Cooling(int sweeps, float hottest, float coldest, int remapEvery) {
            this(sweeps, hottest, coldest, remapEvery, 0, 0);
        }

        public Cooling afterTrees(int count) {
            return new Cooling(sweeps, hottest, coldest, remapEvery, count, criticalSweeps);
        }

        public Cooling thenCritical(int count) {
            return new Cooling(sweeps, hottest, coldest, remapEvery, treeSweeps, count);
        }
    }

    /**
     * What one sweep does.
     *
     * @param temperature in ns
     * @param noise remapping may take a change that costs up to so many inverters
     */
    public record Sweep(float temperature, boolean remaps, float noise, long seed) {}

    /**
     * A netlist with its figures.
     *
     * @param delay the shortest period that it meets
     * @param score what the goal makes of cost and delay; the lower the better
     * @param constraints as they were calibrated for it
     */
    public record Sized(MappedNetlist netlist, double cost, float delay, double score, Constraints constraints) {}

    /**
     * The tuned constants of this algorithm.
     *
     * @param margin outputs aim this many temperatures ahead of the period, since they scatter around their aim
     * @param noise remapping may take a change that costs up to this many inverters, as a way out of a local minimum
     * @param miss any netlist that meets the period beats one that misses it, unless it costs this much more
     * @param legalizingSweeps a repaired net may pass its excess on to the net before it, but seldom more than once or
     *     twice
     * @param legalizingHeat it is cold, so that only paths with little slack resist a buffer
     * @param wideFanout a net with more readers is likely to need a tree
     * @param steepestSetback a path that has fallen behind is late by at most so many temperatures, or its repair would
     *     be worth the ruin of all others
     * @param criticalPenalty in inverters
     */
    private record Tuning(
            float margin,
            float noise,
            double miss,
            int legalizingSweeps,
            float legalizingHeat,
            int wideFanout,
            float steepestSetback,
            float criticalPenalty) {}

    private static final Tuning TUNING = new Tuning(
            /* margin= */ 0.5f,
            /* noise= */ 0.05f,
            /* miss= */ 0.2,
            /* legalizingSweeps= */ 4,
            /* legalizingHeat= */ 0.004f,
            /* wideFanout= */ 8,
            /* steepestSetback= */ 6,
            /* criticalPenalty= */ 1);

    /** So many nets make a piece of about a tenth of a millisecond. */
    private static final int GRAIN = 2048;

    private final Goal goal;
    private final long seed;
    private final Timer timer;
    private final EditableNetlist netlist;
    private final LagrangianCosts lagrangian;
    private final Multipliers multipliers;
    private final Sweeps sweeps;
    private final FlipFlopSizing flipFlops;

    /** That of the netlist as it was last measured. */
    private double cost;

    /** Null once the timer has been found to need none. */
    private @Nullable Calibration calibration;

    /** By how much the fastest netlist so far misses the period. */
    private float reached = Float.POSITIVE_INFINITY;

    public Sizer(
            MappedNetlist start,
            Constraints constraints,
            Goal goal,
            Replacements replacements,
            @Nullable Calibration calibration,
            long seed) {
        this.calibration = calibration;
        this.goal = goal;
        this.seed = seed;
        TimedLibrary library = replacements.library();
        timer = new Timer(start, library, constraints);
        netlist = timer.netlist();
        float[] activities = goal.costs().isPower() ? netlist.shifted(Switching.activities(start)) : new float[0];
        lagrangian = new LagrangianCosts(timer, new Context(netlist, 0, 0), goal.costs(), activities);
        multipliers = new Multipliers(lagrangian);
        sweeps = new Sweeps(lagrangian, replacements, goal.mostLeaves(), seed);
        flipFlops = new FlipFlopSizing(lagrangian, replacements.equivalents());
    }

    /** The best netlist on the way. A further call goes on from the last one. */
    public Sized run(Cooling cooling) {
        return run(cooling, sweep -> sweeps.edit(sweep, net -> true));
    }

    /** The same, with each sweep made by many windows at once. */
    public Sized run(Cooling cooling, Windowing windowing) {
        return run(cooling, new WindowedSweeps(lagrangian, sweeps, windowing)::all);
    }

    private Sized run(Cooling cooling, Consumer<Sweep> sweeper) {
        Sized best = measure(null);
        for (int sweep = 0; sweep < cooling.treeSweeps(); sweep++) {
            price(cooling.hottest());
            sweeps.size(net -> netlist.fanout(net) > TUNING.wideFanout());
            timer.update();
            best = measure(best);
        }
        for (int sweep = 0; sweep < cooling.sweeps(); sweep++) {
            Interrupts.check();
            float progress = sweep / Math.max(1f, cooling.sweeps() - 1);
            float heat = cooling.hottest()
                    * Exponential.power(progress * Exponential.log(cooling.coldest() / cooling.hottest()));
            price(heat);
            sweeps.sizeFlipFlops();
            boolean remaps = cooling.remapEvery() > 0 && sweep % cooling.remapEvery() == cooling.remapEvery() / 2;
            float noise = sweep + cooling.remapEvery() < cooling.sweeps() ? TUNING.noise() : 0;
            sweeper.accept(new Sweep(lagrangian.temperature(), remaps, noise, seed + sweep));
            timer.update();
            best = measure(best);
        }
        for (int sweep = 0; sweep < cooling.criticalSweeps(); sweep++) {
            price(cooling.coldest());
            sweeps.sizeFlipFlops();
            sweeps.edit(new Sweep(lagrangian.temperature(), sweep % 2 == 0, 0, seed), critical());
            timer.update();
            best = measure(best);
        }
        return best;
    }

    /** The nets whose penalty could pay for a gate. Prices must have just been renewed. */
    private IntPredicate critical() {
        boolean[] critical = new boolean[netlist.size()];
        int[] nets = netlist.order();
        Forks.forRanges(nets.length, GRAIN, (from, to) -> {
            for (int i = from; i < to; i++) {
                critical[nets[i]] = lagrangian.penalty(nets[i], 0) > TUNING.criticalPenalty();
            }
        });
        return net -> net < critical.length && critical[net];
    }

    /** Sizes and buffers just the nets that break a limit. Each sweep is linear, and much quicker than one of {@link #run}. */
    public Sized legalize() {
        Sized best = measure(null);
        for (int sweep = 0; sweep < TUNING.legalizingSweeps(); sweep++) {
            Interrupts.check();
            BitSet broken = new BitSet();
            Arrays.stream(netlist.order()).filter(net -> timer.stress(net) > 1).forEach(broken::set);
            if (broken.isEmpty()) {
                break;
            }
            price(TUNING.legalizingHeat());
            sweeps.size(broken::get);
            timer.update();
            best = measure(best);
        }
        return best;
    }

    private void price(float heat) {
        float delay = Math.max(timer.delay(), 1e-3f);
        float setback = delay - timer.constraints().period() - (goal.fastest() ? reached : Math.max(reached, 0));
        lagrangian.setTemperature(Math.max(heat * Math.min(delay, goal.horizon()), setback / TUNING.steepestSetback()));
        float worth = goal.worth() * (float) (1 + cost) / delay;
        if (goal.fastest() || timer.constraints().hasPeriod()) {
            multipliers.update(
                    worth,
                    goal.fastest() ? Float.POSITIVE_INFINITY : TUNING.margin() * lagrangian.temperature(),
                    reached);
        } else {
            multipliers.update(worth, -Constraints.Sink.UNTIMED, reached);
        }
        lagrangian.update();
    }

    private Sized measure(@Nullable Sized best) {
        MappedNetlist snapshot = null;
        if (calibration != null) {
            snapshot = netlist.snapshot();
            calibration = calibration.calibrate(timer, snapshot) || best != null ? calibration : null;
        }
        cost = lagrangian.total() + flipFlops.cost();
        float delay = timer.delay();
        float period = timer.constraints().period();
        reached = Math.min(reached, delay - period);
        double score = StrictMath.log1p(cost);
        if (goal.fastest()) {
            score += goal.worth() * StrictMath.log(Math.max(delay, 1e-6));
        } else if (period > 0 && delay > period) {
            score += TUNING.miss() + goal.worth() * StrictMath.log(delay / period);
        }
        return best != null && best.score() <= score
                ? best
                : new Sized(snapshot != null ? snapshot : netlist.snapshot(), cost, delay, score, timer.constraints());
    }
}
