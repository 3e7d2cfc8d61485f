package org.mosaig.parallel;

import java.lang.ref.WeakReference;
import java.util.function.Supplier;

/**
 * Large working space that each thread keeps from one task to the next, for work that does not fork while it uses it.
 * Unlike a {@link Scratch}, it is not multiplied by the tasks that run at once. The collector takes what is not in use.
 * What earlier work has left in it may change no result and no count of work.
 */
public final class ThreadScratch<T> {
    private final Supplier<T> factory;

    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<WeakReference<T>> kept = ThreadLocal.withInitial(() -> new WeakReference<>(null));

    public ThreadScratch(Supplier<T> factory) {
        this.factory = factory;
    }

    /** This thread's space. */
    public T get() {
        T space = kept.get().get();
        if (space == null) {
            space = factory.get();
            kept.set(new WeakReference<>(space));
        }
        return space;
    }
}
