package org.mosaig.parallel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lends working space to pieces, so that there are as many copies of it as pieces run at once, and not one for each piece.
 * Which copy a piece gets is chance, so nothing that an earlier piece left in it may change a result or a count of work.
 */
public final class Scratch<T> {
    private final Supplier<T> factory;
    private final Deque<T> idle = new ArrayDeque<>();

    public Scratch(Supplier<T> factory) {
        this.factory = factory;
    }

    /** What some work gives with a copy that nobody else is using. A copy whose work has thrown is dropped. */
    public <R> R with(Function<T, R> work) {
        T taken = take();
        T space = taken == null ? factory.get() : taken;
        R result = work.apply(space);
        synchronized (this) {
            idle.push(space);
        }
        return result;
    }

    private synchronized @Nullable T take() {
        return idle.poll();
    }
}
