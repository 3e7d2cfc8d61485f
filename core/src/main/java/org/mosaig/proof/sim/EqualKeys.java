package org.mosaig.proof.sim;

import java.util.Arrays;
import org.mosaig.logic.aig.Literal;
import org.mosaig.parallel.Forks;

/** Finds the equal ones among many keys. They are dealt into buckets by their hashes, so that equal ones meet in one piece. */
public final class EqualKeys {
    /** The table for so many keys stays in the cache. */
    private static final int BUCKET_KEYS = 1 << 14;

    /** Dealing into more buckets at once would leave the cache. */
    private static final int MOST_BUCKETS = 256;

    private EqualKeys() {}

    /** For each position, the first with the same key, or {@link Literal#NONE} if it is alone. */
    public static int[] firsts(long[] keys) {
        if (keys.length < 2 * BUCKET_KEYS) {
            return match(keys);
        }
        int[][] buckets = deal(keys, Math.min(MOST_BUCKETS, keys.length / BUCKET_KEYS));
        int[] firsts = new int[keys.length];
        Forks.forEach(buckets.length, bucket -> place(match(pick(keys, buckets[bucket])), buckets[bucket], firsts));
        return firsts;
    }

    /** The positions of the keys in each of so many buckets, rising. */
    public static int[][] deal(long[] keys, int count) {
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

    /** The keys of a bucket. */
    public static long[] pick(long[] keys, int[] positions) {
        long[] picked = new long[positions.length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = keys[positions[i]];
        }
        return picked;
    }

    /** Enters the firsts that were found within a bucket among those of all keys. */
    public static void place(int[] found, int[] positions, int[] firsts) {
        for (int i = 0; i < found.length; i++) {
            firsts[positions[i]] = found[i] == Literal.NONE ? Literal.NONE : positions[found[i]];
        }
    }

    /** The hash depends on the count, so that a bucket can be dealt out again. */
    private static int bucketOf(long key, int count) {
        return scale(key * (0xC2B2AE3D27D4EB4FL + 2L * count), count);
    }

    private static int scale(long hash, int range) {
        return (int) (((hash >>> Integer.SIZE) * range) >>> Integer.SIZE);
    }

    private static int[] match(long[] keys) {
        int[] table = new int[2 * keys.length + 1];
        int[] firsts = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            int slot = scale(keys[i] * 0x9E3779B97F4A7C15L, table.length);
            while (table[slot] != 0 && keys[table[slot] - 1] != keys[i]) {
                slot = slot + 1 == table.length ? 0 : slot + 1;
            }
            if (table[slot] == 0) {
                table[slot] = i + 1;
                firsts[i] = Literal.NONE;
            } else {
                firsts[i] = table[slot] - 1;
                firsts[firsts[i]] = firsts[i];
            }
        }
        return firsts;
    }
}
