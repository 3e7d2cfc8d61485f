package org.mosaig.flow.population;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mosaig.aig.Aig;
import org.mosaig.aig.Timing;
import org.mosaig.engine.Job;
import org.mosaig.engine.Task;
import org.mosaig.search.Walk;
import org.mosaig.start.Specification;
import org.mosaig.start.StartMethod;

/**
 * What one task of a {@link Generation} is to do with a circuit.
 *
 * @param origin {@link #AS_IT_IS}, {@link #PERTURBED}, or the number of the {@link StartMethod} that builds the circuit's
 *     function anew; if that does not suit the function, the circuit comes back as it is
 * @param budget the work of the walk, in about nanoseconds
 */
public record WalkOrder<T>(T circuit, int origin, long budget, long seed) {
    /** The walk begins at the circuit as it is. */
    public static final int AS_IT_IS = -1;

    /** The walk begins a few kicks away. */
    public static final int PERTURBED = -2;

    /** What making a start may cost, in about nanoseconds. */
    private static final long START_WORK = 200_000_000;

    /** A job with a task for each order. */
    public static <T, R> Job<WalkOrder<T>, R> job(String name, List<WalkOrder<T>> orders, Task<WalkOrder<T>, R> task) {
        long micros = orders.stream().mapToLong(WalkOrder::work).sum() / 1000;
        return new Job<>(
                name,
                orders.size(),
                orders::get,
                task,
                micros,
                i -> orders.get(i).work());
    }

    public boolean isNewStart() {
        return origin >= 0;
    }

    /** About how long the start and the walk take, in nanoseconds. */
    public long work() {
        return budget + (isNewStart() ? START_WORK / 2 : 0);
    }

    /** The same order, for another form of the circuit. */
    public <U> WalkOrder<U> with(U other) {
        return new WalkOrder<>(other, origin, budget, seed);
    }

    /** Where a walk on gates begins, given the circuit as a hashed graph; null if the start does not suit its function. */
    public @Nullable Aig firstGraph(Aig graph, Timing timing) {
        return switch (origin) {
            case AS_IT_IS -> graph;
            case PERTURBED -> Walk.perturb(graph, timing, seed);
            default -> StartMethod.ALL.get(origin).bestOfTries(Specification.of(graph), START_WORK, seed);
        };
    }
}
