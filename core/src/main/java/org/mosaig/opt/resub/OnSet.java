package org.mosaig.opt.resub;

import org.mosaig.logic.aig.Literal;
import org.mosaig.opt.local.Divisors;

/**
 * The patterns under which a function must be 1, and the literals of divisors that are 0 under all of them.
 *
 * <p>The word that holds most of the patterns is the <em>signature</em>. It rules out most divisors at a glance, and the
 * others are compared only in the words that hold a pattern. Those two loops do not branch on the values, which no
 * processor predicts.
 */
final class OnSet {
    static final int NO_WORD = -1;

    private long[] bits = new long[0];
    private int[] usedWords = new int[0];
    private int usedCount;
    private int signatureWord;
    private int[] avoiders = new int[0];
    private int avoiderCount;

    /** The set's words, for the caller to fill before {@link #index}. */
    long[] bits(int words) {
        if (bits.length < words) {
            bits = new long[words];
            usedWords = new int[words];
        }
        return bits;
    }

    /** Finds the words that hold a pattern, and the signature. */
    void index(int words) {
        long densest = 0;
        usedCount = 0;
        for (int w = 0; w < words; w++) {
            usedWords[usedCount] = w;
            usedCount += 1 - isZero(bits[w]);
            densest = Math.max(densest, (long) Long.bitCount(bits[w]) << Integer.SIZE | w);
        }
        signatureWord = (int) densest;
    }

    boolean isEmpty() {
        return usedCount == 0;
    }

    int signatureWord() {
        return signatureWord;
    }

    long word(int index) {
        return bits[index];
    }

    /** Finds the avoiders of a set that is not empty, and returns how many words it compared. */
    int findAvoiders(Divisors divisors) {
        if (avoiders.length < divisors.count()) {
            avoiders = new int[2 * divisors.count()];
        }
        long[] values = divisors.values();
        int[] offsets = divisors.offsets();
        int[] literals = avoiders;
        int word = signatureWord;
        long signature = bits[word];
        int hopeful = 0;
        for (int divisor = 0, count = divisors.count(); divisor < count; divisor++) {
            long ones = values[offsets[divisor] + word] & signature;
            int isAlwaysOne = isZero(ones ^ signature);
            literals[hopeful] = Literal.of(divisor) + isAlwaysOne;
            hopeful += isZero(ones) | isAlwaysOne;
        }
        if (usedCount == 1) {
            avoiderCount = hopeful;
            return divisors.count();
        }
        int found = 0;
        for (int i = 0; i < hopeful; i++) {
            int literal = avoiders[i];
            avoiders[found] = literal;
            found += isZero(met(values, divisors.offset(Literal.node(literal)), Literal.mask(literal)));
        }
        avoiderCount = found;
        return divisors.count() + hopeful * usedCount;
    }

    int avoiderCount() {
        return avoiderCount;
    }

    /** A literal of a divisor that is 0 under all the patterns. They are in the order of the divisors. */
    int avoider(int index) {
        return avoiders[index];
    }

    /** Whether the AND of two literals is 0 under all the patterns. */
    boolean isAvoidedBy(Divisors divisors, int a, int b) {
        return wordMet(divisors, a, b) == NO_WORD;
    }

    /** A word with a pattern under which the AND of two literals is 1, or {@link #NO_WORD}. */
    int wordMet(Divisors divisors, int a, int b) {
        long[] values = divisors.values();
        int first = divisors.offset(Literal.node(a));
        int second = divisors.offset(Literal.node(b));
        for (int i = 0; i < usedCount; i++) {
            int word = usedWords[i];
            if (((values[first + word] ^ Literal.mask(a)) & (values[second + word] ^ Literal.mask(b)) & bits[word])
                    != 0) {
                return word;
            }
        }
        return NO_WORD;
    }

    /** Under how many patterns of the signature a literal is 1. */
    int signatureOverlap(Divisors divisors, int literal) {
        return Long.bitCount(divisors.value(literal, signatureWord) & bits[signatureWord]);
    }

    /** Under how many of the patterns the AND of two literals is 1. */
    int overlap(Divisors divisors, int a, int b) {
        long[] values = divisors.values();
        int first = divisors.offset(Literal.node(a));
        int second = divisors.offset(Literal.node(b));
        int count = 0;
        for (int i = 0; i < usedCount; i++) {
            int word = usedWords[i];
            count += Long.bitCount(
                    (values[first + word] ^ Literal.mask(a)) & (values[second + word] ^ Literal.mask(b)) & bits[word]);
        }
        return count;
    }

    private long met(long[] values, int offset, long mask) {
        int[] words = usedWords;
        long[] set = bits;
        long met = 0;
        for (int i = usedCount - 1; i >= 0; i--) {
            met |= (values[offset + words[i]] ^ mask) & set[words[i]];
        }
        return met;
    }

    /** 1 or 0, without a branch. */
    private static int isZero(long word) {
        return (int) (((word - 1) & ~word) >>> (Long.SIZE - 1));
    }
}
