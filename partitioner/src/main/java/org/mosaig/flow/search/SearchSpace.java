package org.mosaig.flow.search;

import java.util.List;

/**
 * What a {@link Generation} needs to know of its kind of circuit.
 *
 * @param <T> a graph, or a mapped netlist
 */
public interface SearchSpace<T> {
    /** Whether the function has so few inputs that the start methods can build it anew. */
    boolean hasStarts();

    Fitness fitness(T circuit);

    /** Whether the user would rather have one circuit than another. */
    default boolean prefers(T circuit, T other) {
        return fitness(circuit).isBetterThan(fitness(other));
    }

    boolean isSame(T circuit, T other);

    /** The part of the usual work that a trajectory gets. Those with the lowest numbers continue the best members. */
    default double share(int index) {
        return 1;
    }

    /** The work for a trajectory with some {@link #share}, in about nanoseconds. */
    long budget(T circuit, double share);

    /** Carries out the orders in one job. A circuit that was taken as it is comes back no worse. */
    List<T> search(String job, List<TrajectoryOrder<T>> orders);
}
