package org.mosaig.opt.local;

import java.util.function.Supplier;

/** One way to find replacements for a gate. An instance may keep scratch space, so it serves one thread. */
@FunctionalInterface
public interface Move {
    /** Offers the pivot any replacements that it finds, and leaves the graph as it is. */
    void propose(Pivot pivot);

    /** The work that it has counted so far, in about nanoseconds; none if every visit costs about the same. */
    default long work() {
        return 0;
    }

    /** Announces a traversal over a newly numbered graph, which outdates all that is known by node. */
    default void startTraversal(Pivot pivot) {}

    /** Announces one of so many ranges of a traversal. Of what the move has learnt before, only the log may then count. */
    default void startRange(Supplier<PatternLog> log, int ranges) {}
}
