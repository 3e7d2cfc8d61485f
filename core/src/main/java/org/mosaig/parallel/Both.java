package org.mosaig.parallel;

import java.util.List;
import java.util.function.Supplier;

/** The results of two independent computations of different types. */
public record Both<A, B>(A first, B second) {
    /** Runs the two as the pieces of one fork. */
    @SuppressWarnings("unchecked") // Each result stands at the index of its piece.
    public static <A, B> Both<A, B> of(Supplier<A> first, Supplier<B> second) {
        List<Object> results = Forks.map(2, index -> index == 0 ? first.get() : second.get());
        return new Both<>((A) results.get(0), (B) results.get(1));
    }
}
