package org.mosaig.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.mosaig.util.Stopwatch;

class LedgerTest {
    private static final long WORK_NANOS = 50_000_000;

    private final Ledger ledger = new Ledger();
    private final Engine engine = new InlineEngine(ledger);

    private static int work(int result) {
        long end = Stopwatch.threadCpuNanos() + WORK_NANOS;
        while (Stopwatch.threadCpuNanos() < end) {
            Thread.onSpinWait();
        }
        return result;
    }

    @Test
    void aTaskInTheCallingThreadIsNotTheDriversWork() {
        long start = Stopwatch.threadCpuNanos();
        Ledger own = new Ledger();
        new InlineEngine(own)
                .run(new Job<Integer, Integer>("job", 2, index -> index, LedgerTest::work, 0), (x, i) -> work(x));
        long driver = own.driverCpuNanos();
        assertThat(own.taskCpuNanos()).isGreaterThanOrEqualTo(2 * WORK_NANOS);
        assertThat(driver).isBetween(2 * WORK_NANOS, Stopwatch.threadCpuNanos() - start - own.taskCpuNanos());
    }

    @Test
    void aCancelledJobIsKeptWithTheTasksThatRan() {
        Job<Integer, Integer> job = new Job<>("job", 5, index -> index, index -> index, 0);
        assertThatThrownBy(() ->
                        engine.run(job, (x, index) -> Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isFalse();
        assertThat(ledger.jobs()).singleElement().matches(ended -> ended.tasks().size() == 1);
    }
}
