package org.mosaig.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.mosaig.flow.Flow;
import org.mosaig.flow.Options;
import org.mosaig.flow.RunListener;
import org.mosaig.flow.gates.GateDomain;
import org.mosaig.logic.aig.Aig;
import org.mosaig.network.gen.Generators;
import org.mosaig.util.BadInputException;

@Timeout(120)
class ThreadEngineTest {
    private final Engine engine = new ThreadEngine(2, JobListener.NONE);
    private final List<Integer> made = new ArrayList<>();

    @AfterEach
    void close() {
        engine.close();
    }

    private static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            LockSupport.parkNanos(1_000_000);
        }
    }

    private Job<Integer, Integer> job(int size, IntToLongFunction cost, Task<Integer, Integer> task) {
        return new Job<>("test", size, index -> made.add(index) ? index : 0, task, 0, cost);
    }

    private List<Integer> run(Job<Integer, Integer> job) {
        List<Integer> results = new ArrayList<>();
        engine.run(job, (result, index) -> results.add(index, result));
        return results;
    }

    @Test
    void theLargestTasksStartFirstAndResultsComeInOrder() {
        long[] costs = {1, 5, 60, 5, 30, 2};
        assertThat(run(job(6, index -> costs[index], x -> x * x))).containsExactly(0, 1, 4, 9, 16, 25);
        assertThat(made).containsExactly(2, 4, 1, 3, 5, 0);
    }

    @Test
    void aLongJobHoldsOnlyAFewResultsAtATime() {
        engine.run(job(2000, index -> 1000 + index, x -> x), (result, index) -> {
            assertThat(result).isEqualTo(index);
            assertThat(made.size() - index).isLessThanOrEqualTo(100);
        });
        assertThat(made).hasSize(2000).doesNotHaveDuplicates();
    }

    @Test
    void inputsOfEqualCostAreMadeInOrder() {
        run(job(100, index -> 7, x -> x));
        assertThat(made).isEqualTo(IntStream.range(0, 100).boxed().toList());
    }

    @Test
    void manySmallTasksRunBehindALargeOne() {
        AtomicInteger small = new AtomicInteger();
        assertThat(run(job(501, index -> index == 0 ? 60 : 1, index -> {
                    if (index == 0) {
                        await(() -> small.get() == 500);
                    }
                    return small.incrementAndGet();
                })))
                .startsWith(501);
    }

    @Test
    void whatATaskThrowsComesOutAsItIs() {
        assertThatThrownBy(() -> run(job(9, index -> 1, index -> {
                    throw new BadInputException("task " + index);
                })))
                .isInstanceOf(BadInputException.class)
                .hasMessage("task 0");
    }

    @Test
    void anInterruptCancelsRunningTasksAndLeavesTheEngineUsable() {
        Thread caller = Thread.currentThread();
        assertThatThrownBy(() -> run(job(9, index -> 1, index -> {
                    if (index == 0) {
                        caller.interrupt();
                    }
                    await(Thread::interrupted);
                    return index;
                })))
                .isInstanceOf(CancellationException.class);
        assertThat(run(job(2, index -> 1, index -> index))).containsExactly(0, 1);
    }

    @Test
    void progressWithinTasksReachesTheListener() {
        for (int size : new int[] {1, 2}) {
            AtomicInteger quarters = new AtomicInteger();
            JobListener listener = new JobListener() {
                @Override
                public void progressed(double tasksDone) {
                    quarters.accumulateAndGet((int) (4 * tasksDone), Math::max);
                }
            };
            Task<Integer, Integer> task = new Task<>() {
                @Override
                public Integer run(Integer input) {
                    return input;
                }

                @Override
                public Integer run(Integer input, DoubleConsumer progress) {
                    progress.accept(0.25);
                    await(() -> quarters.get() >= size);
                    return input;
                }
            };
            try (Engine heard = new ThreadEngine(2, listener)) {
                heard.run(
                        job(size, index -> 1, task),
                        (result, index) -> assertThat(result).isEqualTo(index));
            }
        }
    }

    @Test
    void aRunGivesTheSameGraphAsInOneThread() {
        Aig aig = Generators.generate("gen:hypotenuse:10").logic();
        Options options = Options.of(Options.Effort.DEFAULT).withWindowSize(300).withVerify(true);
        assertThat(new Flow<>(GateDomain.AREA, aig, options, engine, RunListener.none())
                        .run()
                        .network())
                .isEqualTo(new Flow<>(GateDomain.AREA, aig, options, new InlineEngine(), RunListener.none())
                        .run()
                        .network());
    }
}
