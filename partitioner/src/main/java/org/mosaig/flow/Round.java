package org.mosaig.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.mosaig.engine.Engine;
import org.mosaig.engine.Job;
import org.mosaig.engine.Task;
import org.mosaig.partition.Window;
import org.mosaig.partition.Windows;

/**
 * One round on any kind of network: a task for each window, the largest first, whose results come back in the order of
 * the windows. The domain has cut them and agreed on their boundaries, and it stitches what comes back.
 *
 * @param name what the progress bar and the report call the job
 * @param micros a rough cost for each gate, table or cell of a window
 */
public record Round<N, B>(Engine engine, String name, Windows<N, B> windows, long micros) {
    /** The result of each window. */
    public <R> List<R> run(Task<Window<N, B>, R> task) {
        List<R> results = new ArrayList<>();
        run(task, (result, window) -> results.add(result));
        return results;
    }

    /** Hands each result over as soon as those before it are in, so that none is held for long. */
    public <R> void run(Task<Window<N, B>, R> task, ObjIntConsumer<R> stitcher) {
        compete(task, windows.size(), (rivals, window) -> stitcher.accept(rivals.get(0), window));
    }

    /**
     * Shares out some tries among the windows, at least one each, and hands over the rival results of each window. A
     * task tells its try by the index of the window that it gets.
     */
    public <R> void compete(Task<Window<N, B>, R> task, int tries, ObjIntConsumer<List<R>> chooser) {
        IntUnaryOperator windowOf = index -> (int) ((long) index * windows.size() / tries);
        IntFunction<Window<N, B>> inputs = index -> {
            Window<N, B> window = windows.window(windowOf.applyAsInt(index));
            return new Window<>(index, window.logic(), window.boundary());
        };
        IntToLongFunction weights = index -> windows.weight(windowOf.applyAsInt(index));
        long cost = micros * IntStream.range(0, tries).mapToLong(weights).sum();
        List<R> rivals = new ArrayList<>();
        engine.run(new Job<>(name, tries, inputs, task, cost, weights), (result, index) -> {
            rivals.add(result);
            if (windowOf.applyAsInt(index + 1) != windowOf.applyAsInt(index)) {
                chooser.accept(List.copyOf(rivals), windowOf.applyAsInt(index));
                rivals.clear();
            }
        });
    }
}
