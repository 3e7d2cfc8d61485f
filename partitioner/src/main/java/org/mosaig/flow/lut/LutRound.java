package org.mosaig.flow.lut;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.mosaig.engine.Engine;
import org.mosaig.engine.Task;
import org.mosaig.flow.Round;
import org.mosaig.logic.aig.Timing;
import org.mosaig.map.lut.LutGoal;
import org.mosaig.map.lut.LutResynthesis;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.partition.Window;
import org.mosaig.partition.Windows;
import org.mosaig.partition.lut.LutBoundary;
import org.mosaig.partition.lut.LutPartition;
import org.mosaig.partition.lut.LutSeams;
import org.mosaig.partition.lut.TimedWindows;

/** A later round for look-up tables: cuts the network into windows, and runs jobs that each replace all of them. */
final class LutRound {

    /** One of the methods of {@link LutResynthesis}. */
    @FunctionalInterface
    interface Method extends Serializable {
        LutNetwork run(LutNetwork network, Timing timing, LutGoal goal);
    }

    private static final int MICROS_A_TABLE = 200;

    /** Each step towards less depth aims to lose one level in so many, and at least one. */
    private static final int LEVELS_FOR_ONE_LOST = 16;

    /** A step after a cheap one goes up to so many times as far. */
    private static final int MOST_STRIDES = 4;

    private final Engine engine;
    private final LutGoal goal;
    private final LutSeams seams;
    private TimedWindows present;

    LutRound(LutPartition partition, LutGoal goal, Engine engine) {
        this.engine = engine;
        this.goal = goal;
        seams = partition.seams();
        present = seams.timed(partition.windows());
    }

    int windowCount() {
        return present.windows().size();
    }

    int depth() {
        return present.delay();
    }

    /**
     * Lowers the depth step by step: down to {@code needed} at any cost, and down to {@code wanted} while it pays. Dearer
     * moves join in once the cheap ones have missed an aim. When those miss one too, further steps would gain little.
     */
    void reduceDelay(int needed, int wanted, double depthWeight) {
        int misses = 0;
        int strides = 1;
        for (int depth = depth(); depth > Math.max(1, wanted) && (misses < 2 || depth > needed); depth = depth()) {
            int aim = Math.max(wanted, depth - strides * (goal.library().delayStep() + depth / LEVELS_FOR_ONE_LOST));
            Method method = misses == 0 ? LutResynthesis::reduceDelay : LutResynthesis::reduceDelayFurther;
            TimedWindows faster = run("reduce delay", method, aim, 1);
            boolean gains = faster.delay() < depth;
            boolean isKept = gains && (depth > needed || pays(faster, depthWeight));
            // A long step that fails is tried again as a short one, and a stalled one with the dearer moves.
            if (!isKept && strides == 1 && (gains || misses > 0)) {
                return;
            }
            misses += faster.delay() > aim ? 1 : 0;
            strides = isKept && faster.delay() <= aim ? stridesAfter(faster, depthWeight) : 1;
            present = isKept ? faster : present;
        }
    }

    private boolean pays(TimedWindows faster, double depthWeight) {
        return faster.price(depthWeight) < present.price(depthWeight);
    }

    /** The cheaper a step was, the further the next one goes. Its tables grow with about the square of its length. */
    private int stridesAfter(TimedWindows faster, double depthWeight) {
        int strides = MOST_STRIDES;
        while (strides > 1 && !pays(faster, depthWeight / (strides * strides))) {
            strides /= 2;
        }
        return strides;
    }

    /** Gives each window the cheapest of so many tries of a method, within a depth. */
    void resynthesize(Method method, int depth, int tries) {
        present = run("resynthesis", method, depth, tries);
    }

    LutNetwork finish() {
        return present.stitch();
    }

    private TimedWindows run(String name, Method method, int depth, int tries) {
        List<LutNetwork> starts = present.windows();
        Windows<LutNetwork, LutBoundary> timed =
                Windows.of(starts.size(), i -> starts.get(i).tableCount(), starts::get, present.agree(depth)::get);
        List<LutNetwork> results = new ArrayList<>();
        new Round<>(engine, name, timed, MICROS_A_TABLE)
                .compete(
                        task(method, goal, tries),
                        starts.size() * tries,
                        (rivals, window) ->
                                results.add(Collections.min(rivals, Comparator.comparingDouble(goal::cost))));
        return seams.timed(results);
    }

    private static Task<Window<LutNetwork, LutBoundary>, LutNetwork> task(Method method, LutGoal goal, int tries) {
        return window -> method.run(
                window.logic(),
                window.boundary().timing(),
                goal.among(window.boundary().boxes()).withSeed(goal.seed() + window.index() % tries));
    }
}
