package org.mosaig.map.lut;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Timing;
import org.mosaig.network.cover.Choices;
import org.mosaig.network.lut.LutBuilder;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.network.lut.LutStructures;
import org.mosaig.util.IntArrays;

/**
 * Synthesises the cones of a network's late outputs anew, for depth alone. The depth of a shallow network often hangs on a
 * few outputs, whose cones are small enough for several tries. Logic that they shared with other outputs is duplicated.
 */
final class LateCones {
    /** Cones with more than one in so many of the tables would cost more tables than a level is worth. */
    private static final int TABLES_FOR_ONE_REBUILT = 4;

    /** In a deeper network, one level is too small a part of the delay to repay the time. */
    private static final int MOST_LEVELS = 8;

    private LateCones() {}

    /** The network with a new cone for each late output that this makes no later; the same one if it is not tried. */
    static LutNetwork rebuild(LutNetwork network, Timing timing, LutStructures structures, LutGoal goal) {
        int[] levels = goal.outputArrivals(network, timing);
        int[] late = IntStream.range(0, levels.length)
                .filter(i -> levels[i] > timing.outputLimits()[i])
                .toArray();
        if (late.length == 0
                || Arrays.stream(levels).max().orElse(0)
                        > MOST_LEVELS * goal.library().levelDelay()) {
            return network;
        }
        LutBuilder builder = new LutBuilder(network.inputCount());
        int[] inputs = IntStream.range(0, network.inputCount()).map(Aig::input).toArray();
        int[] outputs = builder.copy(network, inputs);
        LutNetwork cones = builder.build(IntArrays.select(outputs, late));
        if (cones.tableCount() > network.tableCount() / TABLES_FOR_ONE_REBUILT) {
            return network;
        }
        Aig gates = structures.toGraph(cones);
        Timing limits = new Timing(timing.inputLevels(), IntArrays.select(timing.outputLimits(), late));
        Choices choices =
                LutChoices.of(gates, Timing.within(gates, Levels.depth(gates)), LutChoices.Kinds.SHALLOW, goal);
        LutNetwork cover = LutResynthesis.tidy(goal.cover(choices, limits), limits, goal);
        int[] coverLevels = goal.outputArrivals(cover, timing);
        int[] rebuilt = builder.copy(cover, inputs);
        for (int i = 0; i < late.length; i++) {
            outputs[late[i]] = coverLevels[i] <= levels[late[i]] ? rebuilt[i] : outputs[late[i]];
        }
        return builder.build(outputs);
    }
}
