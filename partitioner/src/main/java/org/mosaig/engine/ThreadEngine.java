package org.mosaig.engine;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.ObjIntConsumer;
import org.mosaig.logic.aig.Aig;
import org.mosaig.parallel.Forks;
import org.mosaig.parallel.Parallel;

/**
 * Runs tasks on a pool of this JVM's threads. Nothing is copied: they share the task, and read its inputs in place.
 * They fork on the {@link Parallel} of the thread that runs the job.
 */
public final class ThreadEngine implements Engine {
    /** Tasks that run or are queued, for each thread. The queue feeds the threads while the caller takes a result. */
    private static final int UNFINISHED_PER_THREAD = 2;

    private final int threads;
    private final JobListener listener;
    private final InlineEngine caller;
    private final ExecutorService pool;

    public ThreadEngine(int threads, JobListener listener) {
        this.threads = threads;
        this.listener = listener;
        caller = new InlineEngine(listener);
        pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "mosaig-task");
            thread.setDaemon(true);
            return thread;
        });
    }

    @Override
    public <I, O> void run(Job<I, O> job, ObjIntConsumer<O> results) {
        if (threads == 1 || job.size() <= 1) {
            caller.run(job, results);
        } else {
            new Backlog<>(job, threads).run(workers(job.task()), listener, results);
        }
    }

    /** The pool, for the tasks of one job. */
    public <I, O> Workers<I, O> workers(Task<I, O> task) {
        return new Pool<>(task);
    }

    @Override
    public int cores() {
        return threads;
    }

    @Override
    public Shared<Aig> share(Aig aig) {
        return caller.share(aig);
    }

    @Override
    public Shared<int[]> share(int[] values) {
        return caller.share(values);
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    private final class Pool<I, O> implements Workers<I, O> {
        private final Task<I, O> task;
        private final Parallel parallel = Forks.current();
        private final AtomicInteger unfinished = new AtomicInteger();

        /** Gains a permit whenever a task ends. */
        private final Semaphore endings = new Semaphore(0);

        Pool(Task<I, O> task) {
            this.task = task;
        }

        @Override
        public void takeFrom(Backlog<I, O> backlog) {
            endings.drainPermits();
            while (unfinished.get() < UNFINISHED_PER_THREAD * threads && backlog.offers(1, threads)) {
                backlog.startNext(this::start);
            }
        }

        private Pending<O> start(I input) {
            Attempt attempt = new Attempt(input, new Fraction());
            unfinished.incrementAndGet();
            pool.execute(attempt);
            return attempt;
        }

        private final class Attempt extends FutureTask<Timed<O>> implements Pending<O> {
            private final Fraction fraction;

            Attempt(I input, Fraction fraction) {
                super(() -> Timed.run(task, input, parallel, TaskTime.POOL, fraction));
                this.fraction = fraction;
            }

            @Override
            protected void done() {
                unfinished.decrementAndGet();
                endings.release();
            }

            @Override
            public boolean isOver() {
                return isDone();
            }

            @Override
            public void pause() throws InterruptedException {
                endings.tryAcquire(PAUSE_MILLIS, TimeUnit.MILLISECONDS);
            }

            @Override
            public Timed<O> result() throws InterruptedException {
                try {
                    return get();
                } catch (ExecutionException e) {
                    if (e.getCause() instanceof Error error) {
                        throw error;
                    }
                    throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
                }
            }

            @Override
            public double fractionDone() {
                return fraction.value;
            }

            @Override
            public void cancel() {
                cancel(true);
            }
        }
    }

    /** What a task last said of its progress. */
    private static final class Fraction implements DoubleConsumer {
        private volatile double value;

        @Override
        public void accept(double done) {
            value = done;
        }
    }
}
