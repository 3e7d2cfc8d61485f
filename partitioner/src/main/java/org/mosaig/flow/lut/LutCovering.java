package org.mosaig.flow.lut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.mosaig.engine.Engine;
import org.mosaig.engine.Task;
import org.mosaig.flow.Round;
import org.mosaig.library.LutLibrary;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Timing;
import org.mosaig.map.lut.LutChoices;
import org.mosaig.map.lut.LutGoal;
import org.mosaig.network.box.TimedBoxes;
import org.mosaig.network.cover.Choices;
import org.mosaig.network.lut.Fabric;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.parallel.Forks;
import org.mosaig.partition.AcyclicWindows;
import org.mosaig.partition.Partition;
import org.mosaig.partition.Window;
import org.mosaig.partition.Windows;
import org.mosaig.partition.lut.LutBoundary;
import org.mosaig.partition.lut.LutSeams;
import org.mosaig.partition.lut.TimedWindows;

/**
 * The first round for look-up tables, in jobs over the same windows. The first job makes each window's choices and its
 * fastest cover, which together tell the least depth and the true levels at the seams. Each later one covers the choices
 * under some depth.
 */
public final class LutCovering {
    /** A window's choices, and their fastest cover. */
    public record Survey(Choices choices, LutNetwork fastest) {}

    /**
     * The tuned constants of this algorithm.
     *
     * @param stepPercent tables are bought with depth in up to two steps, each of so many percent of the least depth
     * @param leastLevelsToTrade in a network with fewer levels, each is too large a part of the delay to be given up
     *     for tables
     * @param mostTableShare if the first step leaves more than this part of the tables, the second is not tried
     * @param mostPriceShare a deeper cover is taken only at this part of the price or less. Prices move by a percent with
     *     any change to the choices, and that should not decide on a fifth of the depth.
     * @param cheapestDeeper the cheapest cover is seldom deeper than the fastest by more than this part
     */
    private record Tuning(
            int stepPercent,
            int leastLevelsToTrade,
            double mostTableShare,
            double mostPriceShare,
            double cheapestDeeper) {}

    private static final Tuning TUNING = new Tuning(
            /* stepPercent= */ 20,
            /* leastLevelsToTrade= */ 7,
            /* mostTableShare= */ 0.975,
            /* mostPriceShare= */ 0.98,
            /* cheapestDeeper= */ 0.5);

    /** Asks for covers of some windows, given the boundaries of all. */
    private record Order(List<LutBoundary> boundaries, int[] windows) {}

    private static final int SURVEY_MICROS_A_GATE = 40;
    private static final int COVER_MICROS_A_GATE = 15;

    /** Deadlines differ by at least one part in so many, or else by half a table's delay. */
    private static final int STEPS_IN_A_DELAY = 16;

    private final Engine engine;
    private final LutGoal goal;

    private final LutSeams seams;
    private final List<Choices> choices = new ArrayList<>();
    private final TimedWindows fastest;

    /** Cuts a hashed graph, and surveys its windows. */
    LutCovering(Aig logic, Fabric fabric, int windowSize, LutChoices.Kinds kinds, LutGoal goal, Engine engine) {
        this.engine = engine;
        this.goal = goal;
        Partition partition = AcyclicWindows.of(logic, windowSize, 0);
        List<LutNetwork> surveyed = new ArrayList<>();
        ObjIntConsumer<Survey> keep = (survey, window) -> {
            choices.add(survey.choices());
            surveyed.add(survey.fastest());
        };
        if (fabric.isPlain()) {
            Task<Window<Aig, Timing>, Survey> task = window -> survey(window.logic(), window.boundary(), kinds, goal);
            new Round<>(engine, "choices", partition, SURVEY_MICROS_A_GATE).run(task, keep);
        } else {
            Task<Window<Aig, LutBoundary>, Survey> task = window -> survey(
                    window.logic(),
                    window.boundary().timing(),
                    kinds,
                    goal.among(window.boundary().boxes()));
            new Round<>(engine, "choices", timedWindows(partition, fabric.boxes()), SURVEY_MICROS_A_GATE)
                    .run(task, keep);
        }
        seams = LutSeams.of(partition, fabric);
        fastest = fabric.isPlain() ? seams.timed(surveyed) : withTrueArrivals(seams.timed(surveyed));
    }

    int windowCount() {
        return choices.size();
    }

    /** The windows with levels in gates that count the boxes and the inputs' arrivals, so that late signals stay on top. */
    private Windows<Aig, LutBoundary> timedWindows(Partition partition, TimedBoxes boxes) {
        int gateDelay = goal.gateDelay();
        LutSeams gates = LutSeams.of(partition, new Fabric(LutLibrary.uniform(2, gateDelay), boxes));
        List<Aig> graphs = IntStream.range(0, partition.size())
                .mapToObj(i -> partition.window(i).logic())
                .toList();
        List<LutNetwork> shapes = graphs.stream().map(LutNetwork::shapeOf).toList();
        TimedWindows timed = gates.timed(shapes);
        List<LutBoundary> agreed = timed.agree(timed.delay());
        return Windows.of(graphs.size(), partition::weight, graphs::get, i -> {
            Timing ticks = agreed.get(i).timing();
            Timing levels = new Timing(
                    Arrays.stream(ticks.inputLevels())
                            .map(time -> time / gateDelay)
                            .toArray(),
                    Arrays.stream(ticks.outputLimits())
                            .map(time -> time / gateDelay)
                            .toArray());
            return new LutBoundary(
                    levels.relaxedFor(graphs.get(i)), agreed.get(i).boxes());
        });
    }

    /** The survey had to guess when the boxes' outputs arrive. Its covers tell that, and the next ones go by it. */
    private TimedWindows withTrueArrivals(TimedWindows guessed) {
        LutGoal taskGoal = goal;
        List<LutNetwork> next = new Round<>(
                        engine, "fastest cover", timed(guessed.agree(0), i -> i), COVER_MICROS_A_GATE)
                .run(window ->
                        taskGoal.fastestCover(window.logic(), window.boundary().inputLevels()));
        TimedWindows timed = seams.timed(next);
        return timed.delay() <= guessed.delay() ? timed : guessed;
    }

    /** The choices of some windows, one for each boundary. */
    private Windows<Choices, Timing> timed(List<LutBoundary> boundaries, IntUnaryOperator windows) {
        IntFunction<Choices> logic = index -> choices.get(windows.applyAsInt(index));
        return Windows.of(
                boundaries.size(),
                index -> logic.apply(index).aig().gateCount(),
                logic,
                index -> boundaries.get(index).timing());
    }

    int leastDepth() {
        return fastest.delay();
    }

    /** The cheapest cover within a depth, or within the least depth if that is more. */
    LutNetwork within(int depth) {
        return seams.stitch(
                cover(List.of(), order(Math.max(depth, leastDepth()), all())).get(0));
    }

    /** The shallowest cover, unless a somewhat deeper one within the limit saves more tables than its levels are worth. */
    LutNetwork shallow(int maxDepth, double depthWeight) {
        int least = leastDepth();
        if (!goal.library().isUnit()) {
            return cheapest(least, maxDepth, depthWeight);
        }
        int near = Math.min(maxDepth, least + least * TUNING.stepPercent() / 100);
        if (least < TUNING.leastLevelsToTrade() || near <= least) {
            return within(least);
        }
        List<LutBoundary> tightest = fastest.agree(least);
        List<Boolean> hurries =
                Forks.map(choices.size(), i -> isInAHurry(i, tightest.get(i).timing()));
        int[] hurried = IntStream.range(0, choices.size()).filter(hurries::get).toArray();
        List<List<LutNetwork>> covers = cover(List.of(), new Order(tightest, all()), order(near, hurried));
        int far = Math.min(maxDepth, least + 2 * least * TUNING.stepPercent() / 100);
        if (far > near && seams.area(covers.get(1)) <= seams.area(covers.get(0)) * TUNING.mostTableShare()) {
            covers.addAll(cover(covers.get(1), order(far, hurried)));
        }
        TimedWindows best = seams.timed(covers.get(0));
        for (List<LutNetwork> cover : covers.subList(1, covers.size())) {
            TimedWindows deeper = seams.timed(cover);
            boolean pays = deeper.price(depthWeight) < best.price(depthWeight) * TUNING.mostPriceShare();
            if (deeper.delay() <= maxDepth && pays) {
                best = deeper;
            }
        }
        return best.stitch();
    }

    /** Real delays leave many deadlines to choose from. Some ever looser ones are tried, and the least price wins. */
    private LutNetwork cheapest(int least, int maxDelay, double delayWeight) {
        int step = Math.max(goal.library().delayStep(), least / STEPS_IN_A_DELAY);
        Order[] orders = IntStream.of(0, 1, 2, 4)
                .map(steps -> least + steps * step)
                .filter(delay -> delay == least || delay <= maxDelay)
                .mapToObj(delay -> order(delay, all()))
                .toArray(Order[]::new);
        return cover(List.of(), orders).stream()
                .map(seams::timed)
                .min(Comparator.comparingDouble(cover -> cover.price(delayWeight)))
                .orElseThrow()
                .stitch();
    }

    /** Whether some output would be late in a cover that is as much deeper than the fastest as the cheapest may be. If
     * none would, the window has the same cover under any looser depth. */
    private boolean isInAHurry(int window, Timing timing) {
        LutNetwork cover = fastest.windows().get(window);
        int[] arrivals = cover.outputLevels(timing.inputLevels());
        int[] own = cover.outputLevels(new int[cover.inputCount()]);
        return IntStream.range(0, own.length)
                .anyMatch(i -> arrivals[i] + TUNING.cheapestDeeper() * own[i] > timing.outputLimits()[i]);
    }

    private int[] all() {
        return IntStream.range(0, choices.size()).toArray();
    }

    private Order order(int depth, int[] windows) {
        return new Order(fastest.agree(depth), windows);
    }

    /**
     * For each order, a cover of all windows. A window that an order leaves out keeps the cover that it had before. The orders
     * share one job, so that even one window keeps several cores busy.
     *
     * @param before empty if the first order has all windows
     */
    private List<List<LutNetwork>> cover(List<LutNetwork> before, Order... orders) {
        int[] windows = Arrays.stream(orders)
                .flatMapToInt(order -> Arrays.stream(order.windows()))
                .toArray();
        List<LutBoundary> boundaries = Arrays.stream(orders)
                .flatMap(order -> Arrays.stream(order.windows()).mapToObj(order.boundaries()::get))
                .toList();
        Iterator<LutNetwork> made = new Round<>(
                        engine, "cover", timed(boundaries, i -> windows[i]), COVER_MICROS_A_GATE)
                .run(coverTask(goal))
                .iterator();
        LutNetwork[] latest = before.toArray(new LutNetwork[choices.size()]);
        List<List<LutNetwork>> covers = new ArrayList<>();
        for (Order order : orders) {
            Arrays.stream(order.windows()).forEach(window -> latest[window] = made.next());
            covers.add(List.of(latest));
        }
        return covers;
    }

    private static Task<Window<Choices, Timing>, LutNetwork> coverTask(LutGoal goal) {
        return window -> goal.cover(window.logic(), window.boundary());
    }

    /** Levels in tables are not known yet, so they are guessed from those in gates. */
    private static Survey survey(Aig logic, Timing timing, LutChoices.Kinds kinds, LutGoal goal) {
        Choices choices = LutChoices.of(logic, timing, kinds, goal);
        return new Survey(choices, goal.fastestCover(choices, goal.guessArrivals(timing.inputLevels())));
    }
}
