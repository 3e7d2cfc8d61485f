package org.mosaig.map.cell.size;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.TimedLibrary;
import org.mosaig.network.cell.EditableNetlist;
import org.mosaig.network.cell.MappedNetlist;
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
     */
    public record Cooling(int sweeps, float hottest, float coldest, int remapEvery) {}

    /**
     * A netlist with its figures.
     *
     * @param delay the shortest period that it meets
     * @param score what the goal makes of cost and delay; the lower the better
     */
    public record Sized(MappedNetlist netlist, double cost, float delay, double score) {}

    /**
     * The tuned constants of this algorithm.
     *
     * @param margin outputs aim this many temperatures ahead of the period, since they scatter around their aim
     * @param noise remapping may take a change that costs up to this many inverters, as a way out of a local minimum
     * @param miss any netlist that meets the period beats one that misses it, unless it costs this much more
     * @param legalizingSweeps a repaired net may pass its excess on to the net before it, but seldom more than once or
     *     twice
     * @param legalizingHeat it is cold, so that only paths with little slack resist a buffer
     */
    private record Tuning(float margin, float noise, double miss, int legalizingSweeps, float legalizingHeat) {}

    private static final Tuning TUNING = new Tuning(
            /* margin= */ 0.5f,
            /* noise= */ 0.05f,
            /* miss= */ 0.2,
            /* legalizingSweeps= */ 4,
            /* legalizingHeat= */ 0.004f);

    private final Goal goal;
    private final Timer timer;
    private final EditableNetlist netlist;
    private final LagrangianCosts lagrangian;
    private final Multipliers multipliers;
    private final Sweeps sweeps;

    /** That of the netlist as it was last measured. */
    private double cost;

    public Sizer(MappedNetlist start, Constraints constraints, Goal goal, Replacements replacements, long seed) {
        this.goal = goal;
        TimedLibrary library = replacements.library();
        timer = new Timer(start, library, constraints);
        netlist = timer.netlist();
        float[] activities = goal.costs().isPower() ? netlist.shifted(Switching.activities(start)) : new float[0];
        lagrangian = new LagrangianCosts(timer, goal.costs(), activities);
        multipliers = new Multipliers(lagrangian);
        sweeps = new Sweeps(lagrangian, replacements, goal.mostLeaves(), seed);
    }

    /** The best netlist on the way. A further call goes on from the last one. */
    public Sized run(Cooling cooling) {
        Sized best = measure(null);
        for (int sweep = 0; sweep < cooling.sweeps(); sweep++) {
            Interrupts.check();
            float progress = sweep / Math.max(1f, cooling.sweeps() - 1);
            float heat = cooling.hottest()
                    * Exponential.power(progress * Exponential.log(cooling.coldest() / cooling.hottest()));
            price(heat);
            boolean remaps = cooling.remapEvery() > 0 && sweep % cooling.remapEvery() == cooling.remapEvery() / 2;
            if (remaps) {
                sweeps.remapAndSize(sweep + cooling.remapEvery() < cooling.sweeps() ? TUNING.noise() : 0);
            } else {
                sweeps.size(net -> true);
            }
            timer.update();
            best = measure(best);
        }
        return best;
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
        lagrangian.setTemperature(heat * Math.min(delay, goal.horizon()));
        float worth = goal.worth() * (float) (1 + cost) / delay;
        if (goal.fastest() || timer.constraints().hasPeriod()) {
            multipliers.update(
                    worth, goal.fastest() ? Float.POSITIVE_INFINITY : TUNING.margin() * lagrangian.temperature());
        } else {
            multipliers.update(worth, -Constraints.Sink.UNTIMED);
        }
        lagrangian.update();
    }

    private Sized measure(@Nullable Sized best) {
        cost = lagrangian.total();
        float delay = timer.delay();
        float period = timer.constraints().period();
        double score = StrictMath.log1p(cost);
        if (goal.fastest()) {
            score += goal.worth() * StrictMath.log(Math.max(delay, 1e-6));
        } else if (period > 0 && delay > period) {
            score += TUNING.miss() + goal.worth() * StrictMath.log(delay / period);
        }
        return best != null && best.score() <= score ? best : new Sized(netlist.snapshot(), cost, delay, score);
    }
}
