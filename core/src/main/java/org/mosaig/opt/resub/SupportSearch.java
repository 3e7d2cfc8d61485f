package org.mosaig.opt.resub;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.truth.Table;
import org.mosaig.util.IntList;

/**
 * Finds a few divisors that tell every pattern under which the pivot must be true from every one under which it must be
 * false. The pivot is then some function of them.
 *
 * <p>Each chosen divisor splits the patterns into classes, and only the classes that still have both kinds are kept.
 * The next divisor is the one that leaves the fewest such pairs; the last one must leave none.
 */
public final class SupportSearch {
    /** The values of a window's signals under the same patterns, and those under which the pivot matters. */
    public interface Patterns {
        /** All rows, side by side. */
        long[] values();

        /** Where a signal's row starts. */
        int row(int signal);

        /** How many words of each row are in use. */
        int words();

        long[] care();
    }

    /** The choice before the last is made so many times, as the greedy one often misses by little. */
    private static final int TRIES = 3;

    /** A class is a row of its true patterns, then a row of its false ones, of so many words each. */
    private final int rowWords;

    private final Patterns patterns;
    private final int maxInputs;
    private final IntList support = new IntList();

    /** For each number of chosen divisors, the mixed classes and their count. */
    private final long[][] classes;

    private final int[] counts;

    public SupportSearch(Patterns patterns, int maxInputs, int rowWords) {
        this.rowWords = rowWords;
        this.patterns = patterns;
        this.maxInputs = maxInputs;
        classes = new long[maxInputs + 1][];
        Arrays.setAll(classes, chosen -> new long[(2 * rowWords) << chosen]);
        counts = new int[maxInputs + 1];
    }

    /** The nodes of {@code kept} and at most {@code extra} of the candidates, or null if the search finds none. */
    public int @Nullable [] find(int pivot, IntList kept, IntList candidates, int extra) {
        start(pivot);
        for (int i = 0; i < kept.size(); i++) {
            choose(kept.get(i));
        }
        return extend(candidates, Math.min(extra, maxInputs - kept.size())) ? support.toArray() : null;
    }

    /** The values of these divisors under which the pivot was seen to need that value, as a truth table. */
    public long[] minterms(int pivot, int[] divisors, boolean value) {
        long[] table = new long[Table.words(divisors.length)];
        long[] values = patterns.values();
        for (int word = 0; word < patterns.words(); word++) {
            long lanes = patterns.care()[word] & (values[patterns.row(pivot) + word] ^ (value ? 0 : -1));
            addMinterms(table, divisors, word, lanes, 0, 0);
        }
        Table.repeat(table, divisors.length);
        return table;
    }

    private void addMinterms(long[] table, int[] divisors, int word, long lanes, int variable, int minterm) {
        if (lanes != 0 && variable == divisors.length) {
            table[minterm / Long.SIZE] |= 1L << minterm;
        } else if (lanes != 0) {
            long ones = patterns.values()[patterns.row(divisors[variable]) + word];
            addMinterms(table, divisors, word, lanes & ~ones, variable + 1, minterm);
            addMinterms(table, divisors, word, lanes & ones, variable + 1, minterm | 1 << variable);
        }
    }

    /** Starts with no divisor chosen. */
    public void start(int pivot) {
        support.clear();
        long anyTrue = 0;
        long anyFalse = 0;
        for (int word = 0; word < patterns.words(); word++) {
            long value = patterns.values()[patterns.row(pivot) + word];
            classes[0][word] = patterns.care()[word] & value;
            classes[0][rowWords + word] = patterns.care()[word] & ~value;
            anyTrue |= classes[0][word];
            anyFalse |= classes[0][rowWords + word];
        }
        counts[0] = anyTrue != 0 && anyFalse != 0 ? 1 : 0;
    }

    /** Whether the pivot is a function of the chosen divisors. */
    public boolean suffices() {
        return counts[support.size()] == 0;
    }

    private boolean extend(IntList candidates, int extra) {
        if (suffices() || extra == 0) {
            return suffices();
        }
        for (int i = 0; i < candidates.size(); i++) {
            if (separatesAll(candidates.get(i))) {
                support.add(candidates.get(i));
                return true;
            }
        }
        if (extra == 1) {
            return false;
        }
        long[] ranked = new long[candidates.size()];
        int[] sizes = classSizes();
        Arrays.setAll(ranked, i -> pairsLeft(patterns.row(candidates.get(i)), sizes) << Integer.SIZE | i);
        Arrays.sort(ranked);
        for (int i = 0; i < Math.min(ranked.length, extra == 2 ? TRIES : 1); i++) {
            choose(candidates.get((int) ranked[i]));
            if (extend(candidates, extra - 1)) {
                return true;
            }
            support.pop();
        }
        return false;
    }

    public void choose(int divisor) {
        long[] values = patterns.values();
        long[] from = classes[support.size()];
        long[] to = classes[support.size() + 1];
        int row = patterns.row(divisor);
        int words = patterns.words();
        int end = 0;
        for (int half = 0, halves = 2 * counts[support.size()]; half < halves; half++) {
            int start = (half & ~1) * rowWords;
            long anyTrue = 0;
            long anyFalse = 0;
            for (int word = 0; word < words; word++) {
                long lanes = values[row + word] ^ -(half & 1);
                long on = from[start + word] & lanes;
                long off = from[start + rowWords + word] & lanes;
                to[end + word] = on;
                to[end + rowWords + word] = off;
                anyTrue |= on;
                anyFalse |= off;
            }
            end += anyTrue != 0 && anyFalse != 0 ? 2 * rowWords : 0;
        }
        support.add(divisor);
        counts[support.size()] = end / (2 * rowWords);
    }

    /** Whether, within each class, a divisor is the pivot or its complement. */
    public boolean separatesAll(int divisor) {
        int row = patterns.row(divisor);
        long[] values = patterns.values();
        long[] mixed = classes[support.size()];
        int words = patterns.words();
        for (int start = 0, end = counts[support.size()] * 2 * rowWords; start < end; start += 2 * rowWords) {
            long agrees = 0;
            long differs = 0;
            for (int word = 0; word < words; word++) {
                long value = values[row + word];
                long on = mixed[start + word];
                long off = mixed[start + rowWords + word];
                agrees |= (on & value) | (off & ~value);
                differs |= (on & ~value) | (off & value);
                if (agrees != 0 && differs != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The true patterns and the false ones of each class, counted. */
    private int[] classSizes() {
        long[] mixed = classes[support.size()];
        int[] sizes = new int[2 * counts[support.size()]];
        for (int half = 0; half < sizes.length; half++) {
            for (int word = 0; word < patterns.words(); word++) {
                sizes[half] += Long.bitCount(mixed[half * rowWords + word]);
            }
        }
        return sizes;
    }

    private long pairsLeft(int row, int[] classSizes) {
        long[] values = patterns.values();
        long[] mixed = classes[support.size()];
        int words = patterns.words();
        long pairs = 0;
        for (int half = 0; half < classSizes.length; half += 2) {
            int on = half * rowWords;
            int off = on + rowWords;
            int onHigh = 0;
            int offHigh = 0;
            for (int word = 0; word < words; word++) {
                long value = values[row + word];
                onHigh += Long.bitCount(mixed[on + word] & value);
                offHigh += Long.bitCount(mixed[off + word] & value);
            }
            pairs += onHigh * offHigh + (classSizes[half] - onHigh) * (classSizes[half + 1] - offHigh);
        }
        return pairs;
    }
}
