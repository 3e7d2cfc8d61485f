package org.mosaig.search.lut;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Timing;
import org.mosaig.map.lut.LutChoices;
import org.mosaig.map.lut.LutGoal;
import org.mosaig.map.lut.LutResynthesis;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.network.lut.LutStructures;
import org.mosaig.search.Trajectory;
import org.mosaig.search.exact.Slicing;

/** Other networks of a function, for a {@link LutTrajectory} to begin at. They are likely to be larger, and may be late. */
public final class LutRestarts {
    /** A trajectory would undo a change to fewer tables at once. */
    private static final int FEWEST_TABLES = 8;

    private LutRestarts() {}

    /** The limits for the gates of a network with some timing: they get no deeper if its depth counts. */
    public static Timing gateTiming(Aig gates, Timing timing) {
        return Timing.within(gates, isTimed(gates, timing) ? Levels.depth(gates) : Levels.UNBOUNDED);
    }

    /** A graph as tables, after the resynthesis that any new cover needs. */
    public static LutNetwork fromGates(Aig gates, Timing timing, LutGoal goal) {
        LutNetwork cover = cover(gates, gateTiming(gates, timing), timing, goal);
        return LutResynthesis.shrink(
                isTimed(gates, timing) ? LutResynthesis.reduceDelay(cover, timing, goal) : cover, timing, goal);
    }

    /**
     * The network with one slice turned into gates, kicked and covered again. A small slice is soon made up for and a
     * large one leads further, so every order of magnitude is equally likely.
     */
    public static LutNetwork perturb(LutNetwork network, Timing timing, LutGoal goal) {
        if (network.tableCount() == 0) {
            return network;
        }
        SplittableRandom random = new SplittableRandom(goal.seed());
        double range = Math.max(1, 2.0 * network.tableCount() / FEWEST_TABLES);
        int tables = (int) (FEWEST_TABLES * StrictMath.pow(range, random.nextDouble()));
        Slicing slicing = new Slicing(network, network.nodeCount(), tables, random);
        Slicing.Slice chosen = drawBySize(slicing.slices(), random);
        return slicing.rewrite(timing, (slice, limits) -> {
            if (!slice.equals(chosen)) {
                return slice.logic();
            }
            Aig gates = new LutStructures().toGraph(slice.logic());
            return fromGates(Trajectory.perturb(gates, gateTiming(gates, limits), random.nextLong()), limits, goal);
        });
    }

    private static Slicing.Slice drawBySize(List<Slicing.Slice> slices, SplittableRandom random) {
        Slicing.Slice drawn = slices.get(0);
        int seen = 0;
        for (Slicing.Slice slice : slices) {
            int tables = slice.logic().tableCount();
            seen += tables;
            drawn = random.nextDouble() * seen < tables ? slice : drawn;
        }
        return drawn;
    }

    /** The cheapest cover of a graph's choices that meets the timing, or comes nearest to it. */
    static LutNetwork cover(Aig gates, Timing gateTiming, Timing timing, LutGoal goal) {
        LutChoices.Kinds kinds = isTimed(gates, timing) ? LutChoices.Kinds.SHALLOW : LutChoices.Kinds.SMALL;
        return goal.cover(LutChoices.of(gates, gateTiming, kinds, goal), timing);
    }

    /** Whether a cover of these gates could miss a limit at all. */
    private static boolean isTimed(Aig gates, Timing timing) {
        int latest = Arrays.stream(timing.inputLevels()).max().orElse(0) + gates.gateCount();
        return Arrays.stream(timing.outputLimits()).anyMatch(limit -> limit <= latest);
    }
}
