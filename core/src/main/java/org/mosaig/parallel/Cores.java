package org.mosaig.parallel;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mosaig.util.Interrupts;

/**
 * So many cores, shared by all tasks of a JVM and their forks. A thread works only while it holds one.
 *
 * <p>A thread that forks runs the pieces itself, and idle cores help it with threads from the JDK's pool. A helper leaves
 * between two pieces if a task waits for a core, and a thread that waits for its last pieces lends its core meanwhile. So
 * a long window takes the cores that short ones have left. The JDK's {@code ForkJoinPool} does not serve here: its waiting
 * threads run other tasks' pieces, which an interrupt or a lack of memory in one task would then reach.
 */
public final class Cores implements Parallel {
    private final Semaphore free;
    private final ThreadLocal<Boolean> holdsCore = ThreadLocal.withInitial(() -> false);

    /** The forks that may have unstarted pieces, oldest first. */
    private final Queue<Fork<?>> open = new ConcurrentLinkedQueue<>();

    /** Its threads end when they have been idle for a while, so it needs no closing. */
    private final Executor helpers = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "mosaig-piece");
        thread.setDaemon(true);
        return thread;
    });

    public Cores(int count) {
        free = new Semaphore(count, true);
    }

    @Override
    public <T> T onCore(Supplier<T> work) {
        if (holdsCore.get()) {
            return work.get();
        }
        try {
            free.acquire();
        } catch (InterruptedException e) {
            throw Interrupts.cancellation();
        }
        holdsCore.set(true);
        try {
            return work.get();
        } finally {
            leave();
        }
    }

    @Override
    public <T> List<T> map(int count, IntFunction<T> piece) {
        return onCore(() -> join(new Fork<>(count, piece)));
    }

    private <T> List<T> join(Fork<T> fork) {
        open.add(fork);
        try {
            do {
                recruit();
            } while (fork.runNext());
        } finally {
            open.remove(fork);
        }
        if (!fork.endsSoon()) {
            leave();
            fork.await();
            free.acquireUninterruptibly();
            holdsCore.set(true);
        }
        return fork.results();
    }

    private void leave() {
        holdsCore.set(false);
        free.release();
        recruit();
    }

    /** Starts one more helper if there is a piece and a core for it. That one starts the next. */
    private void recruit() {
        if (free.availablePermits() > 0 && next() != null && !free.hasQueuedThreads() && free.tryAcquire()) {
            try {
                helpers.execute(this::help);
            } catch (OutOfMemoryError noThread) {
                // The forking thread does the pieces itself.
                free.release();
            }
        }
    }

    private void help() {
        holdsCore.set(true);
        try {
            for (Fork<?> fork = next(); fork != null && !free.hasQueuedThreads(); fork = next()) {
                fork.help(this::mayGoOn);
            }
        } finally {
            leave();
        }
    }

    private boolean mayGoOn() {
        recruit();
        return !free.hasQueuedThreads();
    }

    private @Nullable Fork<?> next() {
        for (Fork<?> fork : open) {
            if (fork.hasUnstarted()) {
                return fork;
            }
        }
        return null;
    }
}
