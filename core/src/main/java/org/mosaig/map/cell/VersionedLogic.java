package org.mosaig.map.cell;

import java.util.List;
import java.util.function.Supplier;
import org.mosaig.logic.aig.Timing;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.parallel.Both;
import org.mosaig.sta.Constraints;

/**
 * The logic that is to be mapped, with the steps that make versions of it and cover those. It may be one graph or many
 * windows. The {@link MappingPlan} is the same for both, so that a large design ends as a small one would.
 *
 * @param <V> a version of the whole logic
 */
public interface VersionedLogic<V> {
    /** Versions that have been joined into structural choices. */
    interface Joined {
        /** Those of the graph that holds the choices. */
        long gateCount();

        /** Starts with the fastest cover. */
        Covers covers(Constraints constraints);
    }

    /** The covers of some choices, to be asked for from the fastest to the slowest. */
    interface Covers {
        /** The typical delay of the last cover, at first the fastest one, in ns. */
        double delay();

        /** The cheapest cover that takes at most so many times as long as the fastest. */
        MappedNetlist within(double stretch);

        MappedNetlist cheapest();
    }

    /** The logic as it was given. */
    V given();

    /** Another version, under some levels at the design's ports. */
    V rewrite(V version, Restructuring step, Timing ports);

    /** The level of each output. */
    int[] outputLevels(V version, int[] inputLevels);

    long gateCount(V version);

    /** The first version gives the gates their own structures. With none, the given logic has no choices. */
    Joined join(List<V> versions);

    /** Two chains of steps, side by side if that is possible. */
    <A, B> Both<A, B> both(Supplier<A> first, Supplier<B> second);
}
