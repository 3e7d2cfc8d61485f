package org.mosaig.parallel;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Deterministic fork and join. Work is cut into pieces by its size and never by the number of threads, and a piece takes
 * its random numbers from a seed and its index. So the results are the same wherever, and in whatever order, pieces run.
 *
 * <p>Algorithms call {@link Forks}, which finds the thread's instance and keeps the accounts.
 */
public interface Parallel {
    /** Runs the pieces one after the other, in the calling thread. */
    Parallel SERIAL = new Parallel() {
        @Override
        public <T> List<T> map(int count, IntFunction<T> piece) {
            return IntStream.range(0, count).mapToObj(piece).toList();
        }
    };

    /**
     * The results of so many independent pieces, in the order of their indices. If a piece throws, or the calling thread is
     * interrupted, the call throws once no piece is running any more.
     */
    <T> List<T> map(int count, IntFunction<T> piece);

    /** Does some work, such as a task, once a core is free for it. Its forks may take the cores that are left. */
    default <T> T onCore(Supplier<T> work) {
        return work.get();
    }
}
