package org.mosaig.proof.sim;

import java.util.Arrays;
import org.mosaig.util.Hashes;

/**
 * Random patterns that are a pure function of a seed and a block's number, so that any executor can make any block.
 *
 * <p>Uniform bits rarely set a wide AND or send a carry far, and every signal that they leave unmoved costs a SAT
 * call. So only some words are uniform. The others have more zeros or more ones, or have runs of equal bits over
 * neighbouring inputs, which are usually the digits of one number.
 */
public final class RandomPatterns implements Patterns {
    /**
     * The tuned constants of this algorithm.
     *
     * @param kinds the kinds of words, which take turns along a row. The first is uniform.
     * @param runLengths runs are from 4 to 128 inputs long
     * @param gradeDigits binary digits in the probability of a one
     */
    private record Tuning(int kinds, int runLengths, int gradeDigits) {}

    private static final Tuning TUNING = new Tuning(/* kinds= */ 8, /* runLengths= */ 6, /* gradeDigits= */ 4);

    /** The longest row that a block fills. */
    public static final int MOST_WORDS = 256;

    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private final long[] keys = new long[MOST_WORDS];
    private final int[] runShifts = new int[MOST_WORDS];

    public RandomPatterns(long seed, int block) {
        long blockKey = Hashes.mix(Hashes.mix(seed) + block);
        Arrays.setAll(keys, word -> Hashes.mix(blockKey + word * GOLDEN));
        Arrays.setAll(runShifts, word -> 2 + Math.floorMod(keys[word] >> 8, TUNING.runLengths()));
    }

    /** So many blocks, from the one with this number on. */
    public static Patterns[] blocks(long seed, int first, int count) {
        Patterns[] blocks = new Patterns[count];
        Arrays.setAll(blocks, i -> new RandomPatterns(seed, first + i));
        return blocks;
    }

    /** Each kind of word has a loop of its own, which computes only what that kind needs. */
    @Override
    public void fill(int input, long[] row) {
        for (int word = 0; word < row.length; word++) {
            row[word] = Hashes.mix(keys[word] + input * GOLDEN);
        }
        for (int word = 1; word < row.length; word += TUNING.kinds()) {
            long runs = runs(input, word);
            row[word] = (row[word] & stretches(runs)) | (runs & ~stretches(runs));
        }
        for (int word = 2; word < row.length; word += TUNING.kinds()) {
            row[word] = sparse(row[word], halvings(word));
        }
        for (int word = 3; word < row.length; word += TUNING.kinds()) {
            row[word] = ~sparse(row[word], halvings(word));
        }
        for (int word = 4; word < row.length; word += TUNING.kinds()) {
            row[word] = graded(row[word], keys[word]);
        }
        for (int word = 5; word < row.length; word += TUNING.kinds()) {
            row[word] = runs(input, word) ^ sparse(row[word], halvings(word) + 2);
        }
        for (int word = 6; word < row.length; word += TUNING.kinds()) {
            row[word] = runs(input, word) ^ Hashes.mix(keys[word] + (input >> runShifts[word - 1]));
        }
        for (int word = 7; word < row.length; word += TUNING.kinds()) {
            long runs = runs(input, word);
            row[word] = runs ^ (sparse(row[word], halvings(word)) & stretches(runs));
        }
    }

    /** Bits that a run of neighbouring inputs have in common. */
    private long runs(int input, int word) {
        return Hashes.mix(~keys[word] + ((input + (keys[word] >>> 56)) >> runShifts[word]) * GOLDEN);
    }

    private static long stretches(long runs) {
        return Long.rotateLeft(runs, 23);
    }

    private int halvings(int word) {
        return 1 + (int) (keys[word] & 3);
    }

    /** Bits that are ones with a probability of each pattern's own, which the key chooses: counters need every sum. */
    private static long graded(long bits, long key) {
        long value = bits;
        for (int digit = 1; digit <= TUNING.gradeDigits(); digit++) {
            long chance = Long.rotateLeft(key, 11 * digit);
            long coin = Long.rotateLeft(bits, digit * digit + digit - 1);
            value = (chance & (coin | value)) | (coin & value);
        }
        return value;
    }

    /** Random bits with half of their ones cleared, that many times over. */
    public static long sparse(long bits, int halvings) {
        long kept = bits;
        for (int i = 1; i <= halvings; i++) {
            kept &= Long.rotateLeft(bits, i * i + i - 1);
        }
        return kept;
    }
}
