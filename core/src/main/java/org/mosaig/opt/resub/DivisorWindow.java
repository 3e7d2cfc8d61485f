package org.mosaig.opt.resub;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mosaig.opt.local.Divisors;
import org.mosaig.opt.local.Move;
import org.mosaig.opt.local.PatternLog;
import org.mosaig.opt.local.Pivot;

/** What a {@link Resubstitution} sees around a gate: its divisors and its care set, as rows of values under some patterns. */
public interface DivisorWindow {
    /** Announces a traversal over a newly numbered graph. */
    default void startTraversal(Pivot pivot) {}

    /** See {@link Move#startRange}. */
    default void startRange(Supplier<PatternLog> log, int ranges) {}

    /** Moves to a gate, and tells whether a visit can be afforded there. */
    boolean collect(Pivot pivot);

    /** The divisors, with their rows up to date. */
    Divisors divisors(Pivot pivot);

    /** Where the gate's own row starts among the values of the divisors. */
    int target(Pivot pivot);

    /** The patterns under which the gate matters, in a reused array; null for all. */
    long @Nullable [] care(Pivot pivot);

    /** Withdraws the pivot's best offer unless it is proved, and tells whether the patterns now show why it was wrong. */
    boolean refutesOffer(Pivot pivot);

    /** What the window has cost so far, in about nanoseconds. */
    long work();
}
