package org.mosaig.parallel;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.mosaig.util.Interrupts;
import org.mosaig.util.Stopwatch;

/**
 * Forks work on the {@link Parallel} of the current thread, and keeps the account of its processor time.
 *
 * <p>A piece inherits that instance, so forks nest, and no algorithm needs a parameter for them. A thread that was given
 * none runs its pieces in order. A fork costs some tens of microseconds and each piece about one, so a fork should have
 * a tenth of a millisecond of work or more.
 */
public final class Forks {
    /** A piece that covers the numbers from {@code from} up to {@code to}, without that. */
    @FunctionalInterface
    public interface Range {
        void run(int from, int to);
    }

    /** The same with a result. */
    @FunctionalInterface
    public interface RangeResult<T> {
        T of(int from, int to);
    }

    /** Gives a thread its earlier instance back. */
    public interface Scope extends AutoCloseable {
        @Override
        void close();
    }

    /** What one thread works with. */
    private static final class Strand {
        Parallel parallel = Parallel.SERIAL;

        /** What its forks have cost, less the time of its own clock that passed within them. */
        CpuTime correction = CpuTime.NONE;

        CpuTime time() {
            return correction.plus(CpuTime.serial(Stopwatch.threadCpuNanos()));
        }
    }

    /** A level is cut into so many pieces, if those have at least one part in so many of the usual grain. */
    private static final int PIECES_OF_A_LEVEL = 128;

    private static final int FINEST_PART = 12;

    private static final ThreadLocal<Strand> STRANDS = ThreadLocal.withInitial(Strand::new);

    private Forks() {}

    /** Lets this thread fork on an instance until the scope is closed. */
    public static Scope on(Parallel parallel) {
        Strand strand = STRANDS.get();
        Parallel earlier = strand.parallel;
        strand.parallel = parallel;
        return () -> strand.parallel = earlier;
    }

    /** Does some work on a core of an instance, on which it then forks. */
    public static <T> T on(Parallel parallel, Supplier<T> work) {
        Scope scope = on(parallel);
        try (scope) {
            return parallel.onCore(work);
        }
    }

    public static Parallel current() {
        return STRANDS.get().parallel;
    }

    /** What this thread and its forks have spent so far. The difference of two readings is the cost of the work between. */
    public static CpuTime time() {
        return STRANDS.get().time();
    }

    /** See {@link Parallel#map}. No result may be null. */
    public static <T> List<T> map(int count, IntFunction<T> piece) {
        if (count <= 1) {
            return count == 0 ? List.of() : List.of(piece.apply(0));
        }
        Strand strand = STRANDS.get();
        Parallel parallel = strand.parallel;
        ClassLoader plugIns = Thread.currentThread().getContextClassLoader();
        CpuTime[] times = new CpuTime[count];
        CpuTime before = strand.time();
        List<T> results = parallel.map(count, index -> run(piece, index, parallel, plugIns, times));
        strand.correction = before.plus(CpuTime.ofFork(times)).minus(CpuTime.serial(Stopwatch.threadCpuNanos()));
        return results;
    }

    /** Runs pieces that each write to places of their own. */
    public static void forEach(int count, IntConsumer piece) {
        map(count, index -> {
            piece.accept(index);
            return index;
        });
    }

    /** Cuts the numbers below {@code size} into equal ranges of at most {@code grain}, and runs a piece for each. */
    public static void forRanges(int size, int grain, Range piece) {
        mapRanges(size, grain, (from, to) -> {
            piece.run(from, to);
            return from;
        });
    }

    /** The same with a result for each range, in their order. */
    public static <T> List<T> mapRanges(int size, int grain, RangeResult<T> piece) {
        int count = (int) (((long) size + grain - 1) / grain);
        return map(count, i -> piece.of((int) ((long) size * i / count), (int) ((long) size * (i + 1) / count)));
    }

    /**
     * The grain for one of many forks that follow each other, such as those of a graph's levels. Each of those waits for its
     * slowest piece, so the pieces are finer than usual. A level of a quarter of the usual grain is still one piece.
     */
    public static int grainOfLevel(int size, int usual) {
        int finest = size <= usual / 4 ? size : usual / FINEST_PART;
        return Math.max(Math.max(1, finest), Math.min(usual, size / PIECES_OF_A_LEVEL));
    }

    private static <T> T run(IntFunction<T> piece, int index, Parallel parallel, ClassLoader plugIns, CpuTime[] times) {
        Interrupts.check();
        Strand strand = STRANDS.get();
        Parallel earlier = strand.parallel;
        ClassLoader earlierLoader = Thread.currentThread().getContextClassLoader();
        strand.parallel = parallel;
        Thread.currentThread().setContextClassLoader(plugIns);
        try {
            CpuTime before = strand.time();
            T result = piece.apply(index);
            times[index] = strand.time().minus(before);
            return result;
        } finally {
            strand.parallel = earlier;
            Thread.currentThread().setContextClassLoader(earlierLoader);
        }
    }
}
