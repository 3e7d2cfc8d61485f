package org.mosaig.opt.effort;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Timing;
import org.mosaig.opt.Pass;
import org.mosaig.opt.balance.Balancing;
import org.mosaig.opt.local.LocalSearch;
import org.mosaig.opt.local.PatternLogs;
import org.mosaig.opt.local.Pilot;
import org.mosaig.opt.local.Throttle;
import org.mosaig.opt.script.Script;
import org.mosaig.opt.script.Step;
import org.mosaig.util.Stopwatch;

/**
 * Optimises one window by running, again and again, the {@link Recipe} that promises the most gates for its work, until
 * none promises a gate for the price.
 *
 * <p>A recipe's first run is a sample, as the {@link Throttle} of each local pass skips the logic where it does not pay.
 * After that it promises a part of what it last saved, and a part of what the others have saved since, because their
 * changes open new moves. Work is counted and never timed, so the result depends on the arguments alone.
 */
public final class PassScheduler {
    /**
     * The tuned constants of this algorithm.
     *
     * @param returnShare the part of its last gain that a recipe is expected to find again
     * @param crossGainRatio the gates that a recipe is expected to find for each that another one saves
     * @param priorGainGates the gates that a recipe may have missed by chance. This matters only where a run costs next
     *     to nothing.
     * @param trust the part of its promise that a pass may spend before it has found anything. Gains come in clumps
     *     that a sample misses.
     * @param negligible a pass is not repeated for this share of the window or less, however cheap the gates are
     * @param mostDiscount the price falls by this factor at most
     * @param little a window that has lost less than this share of its gates, and has no chain of gains, is forked
     *     into shorter ranges
     */
    private record Tuning(
            double returnShare,
            double crossGainRatio,
            double priorGainGates,
            double trust,
            double negligible,
            int mostDiscount,
            double little) {}

    private static final Tuning TUNING = new Tuning(
            /* returnShare= */ 0.85,
            /* crossGainRatio= */ 0.15,
            /* priorGainGates= */ 3,
            /* trust= */ 0.25,
            /* negligible= */ 0.002,
            /* mostDiscount= */ 3,
            /* little= */ 0.1);

    /** What any pass costs for each gate, to copy the graph and to order it. */
    private static final int TRAVERSAL_WORK = 500;

    /** What starting a pass is taken to cost. It ends the long tail of runs on a small window. */
    private static final long RUN_WORK = 5_000_000;

    // The price has halved once a window has had this much work, or more if it has shrunk. By then most windows gain in
    // a long tail of small steps, which would take a third of the time for one gate in two hundred.
    private static final double PATIENCE_A_GATE = 75_000;
    private static final double LEAST_PATIENCE = 8e8;

    private final List<Recipe> recipes = Recipe.ALL;
    private final Timing timing;
    private final int startLateness;
    private final long firstPrice;
    private final int startGates;
    private long spent;
    private long price;
    private final SplittableRandom random;
    private final Script.Observer observer;

    // For each recipe: the gates that its next run should save, and the work of its last run, or 0.
    private final double[] promises = new double[recipes.size()];
    private final long[] works = new long[recipes.size()];
    private final int[] idleRuns = new int[recipes.size()];
    private final PatternLogs counterexamples = new PatternLogs();

    /** Only resubstitution with far divisors makes long chains of gains. */
    private final Pilot pilot = new Pilot();

    private Aig aig;

    private PassScheduler(Aig start, Timing timing, long price, long seed, Script.Observer observer) {
        this.timing = timing;
        this.price = price;
        firstPrice = price;
        startGates = start.gateCount();
        this.observer = observer;
        aig = start;
        startLateness = timing.lateness(start);
        random = new SplittableRandom(seed);
    }

    /**
     * An equivalent graph with no more gates, in which no output is later than its limit or than it was.
     *
     * @param price the work, in about nanoseconds, that saving one gate is worth
     * @param progress hears an estimate of the part of the work that is done
     */
    public static Aig run(
            Aig start, Timing timing, long price, long seed, Script.Observer observer, DoubleConsumer progress) {
        return new PassScheduler(start, timing, price, seed, observer).run(progress);
    }

    private Aig run(DoubleConsumer progress) {
        double done = 0;
        for (int next = best(); aig.gateCount() > 0 && payoff(next) >= 1; next = best()) {
            apply(next);
            // The payoff falls by a factor from run to run, so its logarithm tells about how many are left.
            done += (1 - done) / (2 + recipes.size() * Math.log1p(payoff(best())));
            progress.accept(done);
        }
        return aig;
    }

    private int best() {
        int best = 0;
        for (int recipe = 1; recipe < recipes.size(); recipe++) {
            best = payoff(recipe) > payoff(best) ? recipe : best;
        }
        return best;
    }

    /** What the next run of a recipe should be worth, over what it should cost. */
    private double payoff(int index) {
        Recipe recipe = recipes.get(index);
        if (works[index] > 0) {
            return (promises[index] - TUNING.negligible() * aig.gateCount()) * price / works[index];
        }
        if (recipe.hasLighter()) {
            // It waits until the lighter one has stopped paying.
            boolean isDue = works[recipe.lighter()] > 0 && payoff(recipe.lighter()) < 1;
            return isDue ? promises[index] * price / works[recipe.lighter()] : 0;
        }
        return recipe.usualYield() * price / 1e6;
    }

    private void apply(int index) {
        Recipe recipe = recipes.get(index);
        int before = aig.gateCount();
        double trusted = TUNING.trust() * promises[index] / before;
        boolean isTrial = works[index] == 0 && !recipe.hasLighter();
        boolean isPoor = pilot.hasForked() && before > (1 - TUNING.little()) * startGates;
        works[index] = 0;
        for (Step step : recipe.script().steps()) {
            Throttle throttle = isTrial
                    ? Throttle.trial(price, recipe.visitWork(), trusted)
                    : new Throttle(price, recipe.visitWork(), trusted);
            throttle.setPoor(isPoor);
            works[index] +=
                    apply(step, recipe.visitWork(), step.pass().equals("simresub") ? throttle.ledBy(pilot) : throttle);
        }
        pilot.endRun(works[index]);
        spent += works[index];
        price = (long) (firstPrice / (1 + Math.min(TUNING.mostDiscount() - 1, spent / patience())));
        int gain = before - aig.gateCount();
        idleRuns[index] = gain > 0 ? 0 : idleRuns[index] + 1;
        for (int other = 0; other < recipes.size(); other++) {
            promises[other] += TUNING.crossGainRatio() * gain;
            if (recipes.get(other).lighter() == index && works[other] == 0) {
                promises[other] = gain + TUNING.priorGainGates();
            }
        }
        promises[index] = TUNING.returnShare() * (gain + Math.scalb(TUNING.priorGainGates(), -idleRuns[index]));
    }

    /** A window that has shrunk much gets far longer: its tail is a large part of what is left of it. */
    private double patience() {
        double savedOverLeft = (double) startGates / Math.max(1, aig.gateCount()) - 1;
        return (PATIENCE_A_GATE * startGates + LEAST_PATIENCE) * (1 + 3 * savedOverLeft * savedOverLeft);
    }

    /** Runs one pass, and returns its work. */
    private long apply(Step step, int visitWork, Throttle throttle) {
        Stopwatch watch = new Stopwatch();
        Pass pass = step.create(random.nextLong());
        Timing limits = timing.keepingLevelsWon(startLateness, aig);
        int before = aig.gateCount();
        long work = RUN_WORK + (long) TRAVERSAL_WORK * aig.nodeCount();
        if (pass instanceof LocalSearch search) {
            aig = search.run(aig, limits, throttle, counterexamples);
            work += throttle.work();
        } else {
            aig = pass.run(aig, limits);
            work += pass instanceof Balancing ? 0 : (long) visitWork * before;
        }
        observer.stepEnded(step, before - aig.gateCount(), watch.nanos());
        return work;
    }
}
