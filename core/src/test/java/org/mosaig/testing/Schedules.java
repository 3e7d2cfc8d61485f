package org.mosaig.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.mosaig.parallel.Cores;
import org.mosaig.parallel.CpuTime;
import org.mosaig.parallel.Forks;
import org.mosaig.parallel.Parallel;
import org.mosaig.util.IntArrays;

/** Ways to run the pieces of forks, of which none may change a result. */
public final class Schedules {
    private Schedules() {}

    /** Pieces in the calling thread, in a random order. */
    public static Parallel shuffled(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return new Parallel() {
            @Override
            public <T> List<T> map(int count, IntFunction<T> piece) {
                List<T> results = new ArrayList<>(Collections.nCopies(count, null));
                for (int index : order(count)) {
                    results.set(index, piece.apply(index));
                }
                return results;
            }

            private synchronized int[] order(int count) {
                return IntArrays.shuffled(count, random);
            }
        };
    }

    /** Pieces on so many threads, of which one in four starts up to a fifth of a millisecond late. */
    public static Parallel delayed(int threads, long seed) {
        Cores cores = new Cores(threads);
        Random random = new Random(seed);
        return new Parallel() {
            @Override
            public <T> List<T> map(int count, IntFunction<T> piece) {
                return cores.map(count, index -> {
                    LockSupport.parkNanos(random.nextInt(4) == 0 ? random.nextInt(200_000) : 0);
                    return piece.apply(index);
                });
            }
        };
    }

    /** Checks that some work really forks, and gives an equal value on 1, 2, 7 and 16 threads, shuffled and delayed. */
    public static <T> T assertSameOnAll(Supplier<T> work) {
        CpuTime before = Forks.time();
        T expected = Forks.on(new Cores(1), work);
        assertThat(Forks.time().minus(before).forks()).as("forks").isPositive();
        for (Parallel parallel : List.of(new Cores(2), new Cores(7), shuffled(1), delayed(16, 1))) {
            assertThat(Forks.on(parallel, work)).isEqualTo(expected);
        }
        return expected;
    }
}
