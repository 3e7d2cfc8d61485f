package org.mosaig.flow.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mosaig.engine.Job;
import org.mosaig.engine.Task;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Timing;
import org.mosaig.search.Trajectory;
import org.mosaig.search.initial.InitialStructure;
import org.mosaig.search.initial.Specification;

/**
 * What one task of a {@link Generation} is to do with a circuit.
 *
 * @param origin {@link #AS_IT_IS}, {@link #PERTURBED}, or the number of the {@link InitialStructure} that builds the circuit's
 *     function anew; if that does not suit the function, the circuit comes back as it is
 * @param budget the work of the trajectory, in about nanoseconds
 */
public record TrajectoryOrder<T>(T circuit, int origin, long budget, long seed) {
    /** The trajectory begins at the circuit as it is. */
    public static final int AS_IT_IS = -1;

    /** The trajectory begins a few kicks away. */
    public static final int PERTURBED = -2;

    /** What making a start may cost, in about nanoseconds. */
    private static final long START_WORK = 200_000_000;

    /** A job with a task for each order. */
    public static <T, R> Job<TrajectoryOrder<T>, R> job(
            String name, List<TrajectoryOrder<T>> orders, Task<TrajectoryOrder<T>, R> task) {
        long micros = orders.stream().mapToLong(TrajectoryOrder::work).sum() / 1000;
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

    /** About how long the start and the trajectory take, in nanoseconds. */
    public long work() {
        return budget + (isNewStart() ? START_WORK / 2 : 0);
    }

    /** The same order, for another form of the circuit. */
    public <U> TrajectoryOrder<U> with(U other) {
        return new TrajectoryOrder<>(other, origin, budget, seed);
    }

    /** Where a trajectory on gates begins, given the circuit as a hashed graph; null if the start does not suit its function. */
    public @Nullable Aig firstGraph(Aig graph, Timing timing) {
        return switch (origin) {
            case AS_IT_IS -> graph;
            case PERTURBED -> Trajectory.perturb(graph, timing, seed);
            default -> InitialStructure.ALL.get(origin).bestOfTries(Specification.of(graph), START_WORK, seed);
        };
    }
}
