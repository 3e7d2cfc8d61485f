package org.mosaig.flow.sweep;

import org.mosaig.engine.Engine;
import org.mosaig.engine.Job;
import org.mosaig.engine.Task;
import org.mosaig.proof.sim.EqualKeys;

/** Finds equal keys on executors. The driver deals them out by their hashes, so that equal ones meet in one task. */
final class Buckets {
    /** With fewer keys, scheduling a task takes longer than running it. */
    private static final int FEWEST_KEYS = 1 << 15;

    /** A task's table then takes some tens of megabytes. */
    private static final int USUAL_KEYS = 1 << 20;

    private static final double MICROS_A_KEY = 0.02;

    private Buckets() {}

    /** What {@link EqualKeys#firsts} gives. */
    static int[] firstWithSameKey(Engine engine, long[] keys) {
        int mostKeys = (int) Math.max(1, Math.min(USUAL_KEYS, engine.largestInputBytes() / Long.BYTES));
        int count = Math.max(1 + keys.length / mostKeys, Math.min(engine.cores(), keys.length / FEWEST_KEYS));
        int[][] buckets = EqualKeys.deal(keys, count);
        int[] firsts = new int[keys.length];
        long micros = (long) (MICROS_A_KEY * keys.length);
        engine.run(
                new Job<>("group", count, i -> EqualKeys.pick(keys, buckets[i]), new MatchTask(), micros),
                (found, bucket) -> EqualKeys.place(found, buckets[bucket], firsts));
        return firsts;
    }

    private record MatchTask() implements Task<long[], int[]> {
        @Override
        public int[] run(long[] keys) {
            return EqualKeys.firsts(keys);
        }
    }
}
