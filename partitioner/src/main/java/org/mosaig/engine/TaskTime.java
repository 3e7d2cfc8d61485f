package org.mosaig.engine;

import org.mosaig.parallel.CpuTime;

/**
 * Where and when a task ran.
 *
 * @param executor Spark's name for the process, {@link #CALLER} or {@link #POOL}
 * @param startMillis since the epoch, by the executor's clock
 * @param cpu the processor time of the task's own thread and of its forks
 */
public record TaskTime(String executor, long startMillis, long endMillis, CpuTime cpu) {
    /** The executor of a task that ran in the thread that called the engine. */
    public static final String CALLER = "caller";

    /** The executor of a task that ran on the threads of a {@link ThreadEngine}. */
    public static final String POOL = "pool";
}
