package org.mosaig.engine;

import java.util.function.ObjIntConsumer;
import org.mosaig.logic.aig.Aig;

/** Runs tasks: on Spark, on a pool of threads, or in the calling thread. The results are always the same. */
public interface Engine extends AutoCloseable {
    /**
     * Runs a job, and hands over each result with its index: in the order of the inputs, in the calling thread.
     *
     * <p>An exception from the task, the inputs or {@code results} ends the job and comes out of this call.
     *
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted; the tasks are then
     *     cancelled, the thread's interrupt is cleared, and the engine can run further jobs
     */
    <I, O> void run(Job<I, O> job, ObjIntConsumer<O> results);

    /** Says that jobs of about this cost on one core are coming, so that a slow start can overlap with other work. */
    default void expect(long micros) {}

    /** How many tasks would run at once now. It may decide how work is split, but never what comes of it. */
    default int cores() {
        return 1;
    }

    /** The most bytes that a task's input should have, if its result has twice as many. It too decides only the split. */
    default long largestInputBytes() {
        return Long.MAX_VALUE;
    }

    /** Makes a whole graph readable by tasks. */
    Shared<Aig> share(Aig aig);

    /** Makes a graph's gates readable by tasks that each read a small part. An executor fetches only what they read. */
    default Pages shareInPages(Aig aig) {
        return new Pages.Single(share(aig));
    }

    /** Makes an array, which nobody changes afterwards, readable by tasks. */
    Shared<int[]> share(int[] values);

    @Override
    void close();
}
