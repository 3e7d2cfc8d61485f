package org.mosaig.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mosaig.testing.Schedules;
import org.mosaig.util.Interrupts;
import org.mosaig.util.Stopwatch;

class CoresTest {
    private static final long MILLI = 1_000_000;

    @Test
    void nestedForksGiveTheirResultsInOrder() {
        List<List<Integer>> products = Schedules.assertSameOnAll(() -> Forks.map(20, a -> Forks.map(30, b -> a * b)));

        assertThat(products.get(7).get(29)).isEqualTo(203);
    }

    @Test
    void tasksAndTheirPiecesNeverUseMoreCoresThanThereAre() {
        Cores cores = new Cores(3);
        AtomicInteger running = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        IntConsumer piece = index -> {
            most.accumulateAndGet(running.incrementAndGet(), Math::max);
            LockSupport.parkNanos(MILLI);
            running.decrementAndGet();
        };

        List<CompletableFuture<Object>> tasks = IntStream.range(0, 5)
                .mapToObj(task -> CompletableFuture.<Object>supplyAsync(
                        () -> Forks.on(
                                cores,
                                () -> Forks.map(4, outer -> {
                                    Forks.forEach(10, piece);
                                    return outer;
                                })),
                        work -> new Thread(work).start()))
                .toList();

        tasks.forEach(CompletableFuture::join);
        assertThat(most).hasValueBetween(2, 3);
    }

    @Test
    void aForkTakesTheCoreThatATaskLeaves() {
        Cores cores = new Cores(2);
        CountDownLatch holding = new CountDownLatch(1);
        CountDownLatch bothRun = new CountDownLatch(2);
        new Thread(() -> cores.onCore(() -> {
                    holding.countDown();
                    while (bothRun.getCount() == 2) {
                        Thread.onSpinWait();
                    }
                    return 0;
                }))
                .start();
        await(holding);

        assertThat(cores.map(2, index -> {
                    bothRun.countDown();
                    await(bothRun);
                    return Thread.currentThread();
                }))
                .doesNotHaveDuplicates();
    }

    @Test
    void whatAPieceThrowsComesOutAsItIsOnceTheOthersHaveStopped() {
        Cores cores = new Cores(4);
        for (Throwable fault : List.of(new IllegalStateException("mine"), new OutOfMemoryError("mine"))) {
            CountDownLatch started = new CountDownLatch(4);
            AtomicInteger stopped = new AtomicInteger();
            Thread caller = Thread.currentThread();
            assertThatThrownBy(() -> cores.map(100, index -> {
                        started.countDown();
                        if (Thread.currentThread() != caller) {
                            return untilInterrupted(stopped);
                        }
                        await(started);
                        if (fault instanceof Error error) {
                            throw error;
                        }
                        throw (RuntimeException) fault;
                    }))
                    .isSameAs(fault);
            assertThat(stopped).hasValue(3);
        }
        assertThat(cores.map(3, index -> index)).containsExactly(0, 1, 2);
    }

    @Test
    void anInterruptOfTheWaitingCallerReachesThePieces() {
        Thread caller = Thread.currentThread();
        CountDownLatch started = new CountDownLatch(2);
        AtomicInteger stopped = new AtomicInteger();

        assertThatThrownBy(() -> new Cores(2).map(2, index -> {
                    started.countDown();
                    if (Thread.currentThread() != caller) {
                        return untilInterrupted(stopped);
                    }
                    await(started);
                    caller.interrupt();
                    return 0;
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(stopped).hasValue(1);
        assertThat(Thread.interrupted()).isFalse();
    }

    /** Ten milliseconds alone, then pieces of 20 and 20, and one of 10 that forks two of 30. */
    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void theSpanIsTheSerialTimeAndTheLongestPieceOfEachFork(int threads) {
        Forks.forEach(2, index -> Forks.on(new Cores(2), () -> Forks.map(2, inner -> burn(1))));
        CpuTime before = Forks.time();

        Forks.on(new Cores(threads), () -> {
            burn(10);
            return Forks.map(
                    3,
                    index -> index < 2
                            ? burn(20)
                            : burn(10) + Forks.map(2, inner -> burn(30)).size());
        });

        CpuTime time = Forks.time().minus(before);
        assertThat(time.nanos()).isBetween(120 * MILLI, 140 * MILLI);
        assertThat(time.spanNanos()).isBetween(50 * MILLI, 69 * MILLI);
        assertThat(time.forks()).isEqualTo(2);
    }

    /** Spends processor time, which other processes do not change. */
    private static int burn(int millis) {
        long end = Stopwatch.threadCpuNanos() + millis * MILLI;
        while (Stopwatch.threadCpuNanos() < end) {
            Thread.onSpinWait();
        }
        return millis;
    }

    private static int untilInterrupted(AtomicInteger stopped) {
        while (!Thread.interrupted()) {
            LockSupport.parkNanos(MILLI);
        }
        stopped.incrementAndGet();
        throw Interrupts.cancellation();
    }

    private static void await(CountDownLatch latch) {
        try {
            latch.await();
        } catch (InterruptedException e) {
            throw Interrupts.cancellation();
        }
    }
}
