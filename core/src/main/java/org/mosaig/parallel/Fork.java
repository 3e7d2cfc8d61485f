package org.mosaig.parallel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
    private volatile int started;
    private volatile int ended;
    private volatile @Nullable Throwable failure;

    Fork(int count, IntFunction<T> piece) {
        this.piece = piece;
        results = new ArrayList<>(Collections.nCopies(count, null));
    }

    boolean hasUnstarted() {
        return started < results.size() && failure == null;
    }

    /** Runs a piece in this thread, unless none is left. */
    boolean runNext(boolean isHelper) {
        int index = start(isHelper);
        if (index < 0) {
            return false;
        }
        try {
            results.set(index, piece.apply(index));
        } catch (Throwable thrown) {
            fail(thrown);
        } finally {
            end(isHelper);
        }
        return true;
    }

    /** Whether the pieces that are running end within a moment. */
    boolean endsSoon() {
        for (int spin = 0; spin < SPINS && ended < started; spin++) {
            Thread.onSpinWait();
        }
        return isQuiet();
    }

    /** Waits until no piece runs. An interrupt is passed on to the pieces, and becomes the fork's failure. */
    synchronized void await() {
        while (ended < started) {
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

    private synchronized boolean isQuiet() {
        return ended == started;
    }

    private synchronized int start(boolean isHelper) {
        if (!hasUnstarted()) {
            return -1;
        }
        if (isHelper) {
            helpers.add(Thread.currentThread());
        }
        int index = started;
        started = index + 1;
        return index;
    }

    /** A helper also drops an interrupt that came too late for its piece, which would else reach another fork. */
    private synchronized void end(boolean isHelper) {
        if (isHelper) {
            helpers.remove(Thread.currentThread());
            Thread.interrupted();
        }
        int count = ended;
        ended = count + 1;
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
