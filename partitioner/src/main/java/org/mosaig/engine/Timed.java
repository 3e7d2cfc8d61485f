package org.mosaig.engine;

import java.util.function.DoubleConsumer;
import org.mosaig.parallel.CpuTime;
import org.mosaig.parallel.Forks;
import org.mosaig.parallel.Parallel;

/** A task's result, and what it took. */
public record Timed<O>(O value, TaskTime time) {
    /** Runs a task in the current thread, once {@code parallel} has a core for it. */
    public static <I, O> Timed<O> run(
            Task<I, O> task, I input, Parallel parallel, String executor, DoubleConsumer progress) {
        return Forks.on(parallel, () -> {
            long startMillis = System.currentTimeMillis();
            CpuTime before = Forks.time();
            O value = task.run(input, progress);
            CpuTime cpu = Forks.time().minus(before);
            return new Timed<>(value, new TaskTime(executor, startMillis, System.currentTimeMillis(), cpu));
        });
    }
}
