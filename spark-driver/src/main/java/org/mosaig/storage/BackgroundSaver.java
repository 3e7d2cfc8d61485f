package org.mosaig.storage;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.mosaig.flow.State;
import org.mosaig.flow.StateStore;
import org.mosaig.logic.aig.Aig;

/**
 * Saves a step on a thread of its own, while the next step's tasks run.
 *
 * <p>A state never changes, so nothing is copied. Only one is saved at a time: a run that outpaces its store waits, and
 * does not pile up graphs. Closing waits for the last one.
 */
public final class BackgroundSaver implements StateStore {
    private final StateStore saver;
    private CompletableFuture<Void> saving = CompletableFuture.completedFuture(null);

    public BackgroundSaver(StateStore saver) {
        this.saver = saver;
    }

    @Override
    public Optional<State<Aig>> latest() {
        return saver.latest();
    }

    @Override
    public void save(State<Aig> state) {
        close();
        saving = CompletableFuture.runAsync(
                () -> saver.save(state), work -> new Thread(work, "mosaig-checkpoint").start());
    }

    @Override
    public void close() {
        CompletableFuture<Void> last = saving;
        saving = CompletableFuture.completedFuture(null);
        try {
            last.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException thrown ? thrown : e;
        }
    }
}
