package org.mosaig.parallel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.mosaig.util.Interrupts;

/** The pieces of one fork on {@link Cores}. The first failure ends it: no further piece starts, and helpers are interrupted. */
final class Fork<T> {
    /** Looking so often whether the last pieces have ended takes about as long as sleeping and being woken. */
    private static final int SPINS = 1000;

    private final IntFunction<T> piece;
    private final List<T> results;
    private final List<Thread> helpers = new ArrayList<>();
    private final AtomicInteger started = new AtomicInteger();
    private volatile boolean isHelped;
    private volatile @Nullable Throwable failure;

    Fork(int count, IntFunction<T> piece) {
        this.piece = piece;
        results = new ArrayList<>(Collections.nCopies(count, null));
    }

    boolean hasUnstarted() {
        return started.get() < results.size() && failure == null;
    }

    /** Runs a piece in this thread, unless none is left. It takes no lock, since many threads may ask at once. */
    boolean runNext() {
        int index = hasUnstarted() ? started.getAndIncrement() : results.size();
        if (index >= results.size()) {
            return false;
        }
        try {
            results.set(index, piece.apply(index));
        } catch (Throwable thrown) {
            fail(thrown);
        }
        return true;
    }

    /** Runs pieces in another thread than the forking one, while there are any and a test before each holds. */
    void help(BooleanSupplier goesOn) {
        enter();
        try {
            boolean hasRun;
            do {
                hasRun = goesOn.getAsBoolean() && runNext();
            } while (hasRun);
        } finally {
            exit();
        }
    }

    /** Whether the pieces that are running end within a moment. */
    boolean endsSoon() {
        for (int spin = 0; spin < SPINS && isHelped; spin++) {
            Thread.onSpinWait();
        }
        return !isHelped;
    }

    /** Waits until no piece runs. An interrupt is passed on to the pieces, and becomes the fork's failure. */
    synchronized void await() {
        while (isHelped) {
            try {
                wait();
            } catch (InterruptedException e) {
                fail(Interrupts.cancellation());
            }
        }
    }

    /** The results once no piece runs, or else what the first failure threw. */
    List<T> results() {
        Throwable thrown = failure;
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
        }
        return results;
    }

    private synchronized void enter() {
        helpers.add(Thread.currentThread());
        isHelped = true;
    }

    /** A helper also drops an interrupt that came too late for its piece, which would else reach another fork. */
    private synchronized void exit() {
        helpers.remove(Thread.currentThread());
        Thread.interrupted();
        isHelped = !helpers.isEmpty();
        notifyAll();
    }

    private synchronized void fail(Throwable thrown) {
        if (failure == null) {
            failure = thrown;
            for (int i = 0; i < helpers.size(); i++) {
                helpers.get(i).interrupt();
            }
        }
    }
}
