package org.mosaig.teach.explain;

import org.jspecify.annotations.Nullable;
import org.mosaig.logic.sop.Cover;

/** A way to compute with Boolean functions, each held as an {@code F}. It may give up with {@link TooLarge}. */
interface Functions<F> {
    /** The representation has outgrown its limit. */
    final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** The function that is being explained. */
    F subject();

    F cofactor(F function, int variable, boolean value);

    F not(F function);

    F xor(F a, F b);

    boolean implies(F a, F b);

    /** The share of all patterns for which the function is 1. */
    double probability(F function);

    /** An irredundant cover, or null if it is too large. */
    @Nullable
    Cover cover(F function, int maxCubes);

    /** Gives up every function but the subject. */
    default void release() {}
}
