package org.mosaig.flow.sweep;

import java.util.Arrays;
import org.mosaig.engine.Engine;
import org.mosaig.engine.Job;
import org.mosaig.engine.Task;
import org.mosaig.logic.aig.Literal;
import org.mosaig.proof.sim.FecGroups;
import org.mosaig.util.Hashes;

/** Finds equal keys on executors. The driver deals them out by their hashes, so that equal ones meet in one task. */
final class Buckets {
    /** With fewer keys, scheduling a task takes longer than running it. */
    private static final int FEWEST_KEYS = 1 << 15;

    /** A task's table then takes some tens of megabytes. */
    private static final int USUAL_KEYS = 1 << 20;

    private static final double MICROS_A_KEY = 0.02;

    private Buckets() {}

    /** What {@link FecGroups#firstWithSameKey} gives. */
    static int[] firstWithSameKey(Engine engine, long[] keys) {
        int mostKeys = (int) Math.max(1, Math.min(USUAL_KEYS, engine.largestInputBytes() / Long.BYTES));
        int count = Math.max(1 + keys.length / mostKeys, Math.min(engine.cores(), keys.length / FEWEST_KEYS));
        int[][] buckets = deal(keys, count);
        int[] firsts = new int[keys.length];
        long micros = (long) (MICROS_A_KEY * keys.length);
        engine.run(new Job<>("group", count, i -> pick(keys, buckets[i]), new MatchTask(), micros), (found, bucket) -> {
            int[] positions = buckets[bucket];
            for (int i = 0; i < found.length; i++) {
                firsts[positions[i]] = found[i] == Literal.NONE ? Literal.NONE : positions[found[i]];
            }
        });
        return firsts;
    }

    /** The positions of each bucket's keys, rising. */
    private static int[][] deal(long[] keys, int count) {
        int[] sizes = new int[count];
        for (long key : keys) {
            sizes[bucketOf(key, count)]++;
        }
        int[][] buckets = new int[count][];
        Arrays.setAll(buckets, bucket -> new int[sizes[bucket]]);
        for (int position = keys.length - 1; position >= 0; position--) {
            int bucket = bucketOf(keys[position], count);
            buckets[bucket][--sizes[bucket]] = position;
        }
        return buckets;
    }

    private static int bucketOf(long key, int count) {
        return (int) (((Hashes.mix(key) >>> Integer.SIZE) * count) >>> Integer.SIZE);
    }

    private static long[] pick(long[] keys, int[] positions) {
        long[] picked = new long[positions.length];
        Arrays.setAll(picked, i -> keys[positions[i]]);
        return picked;
    }

    private record MatchTask() implements Task<long[], int[]> {
        @Override
        public int[] run(long[] keys) {
            return FecGroups.firstWithSameKey(keys, ~0L);
        }
    }
}
