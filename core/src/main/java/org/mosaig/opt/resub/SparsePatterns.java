package org.mosaig.opt.resub;

import org.mosaig.logic.aig.Literal;

/** Some patterns, as the words that hold any. The fullest come first, so a literal that fails a test does so at once. */
final class SparsePatterns {
    private static final int FEW_WORDS = 6;

    private Rows rows = Rows.of(new long[0][]);
    private int[] words = {};
    private long[] masks = {};
    private int size;

    /** Reads these rows, of so many words, from now on. */
    void use(Rows values, int rowWords) {
        rows = values;
        if (words.length <= rowWords) {
            words = new int[rowWords + 1];
            masks = new long[rowWords + 1];
        }
    }

    int size() {
        return size;
    }

    int fullestWord() {
        return words[0];
    }

    /** Becomes those of the patterns under which a literal is true. */
    void select(long[] patterns, int literal) {

        size = 0;
        for (int word = 0; word < patterns.length; word++) {
            add(word, patterns[word] & rows.value(literal, word));
        }
        putFullestFirst();
    }

    /** Becomes those of another set under which a literal is true. */
    void select(SparsePatterns other, int literal) {

        size = 0;
        for (int i = 0; i < other.size; i++) {
            add(other.words[i], other.masks[i] & rows.value(literal, other.words[i]));
        }
        putFullestFirst();
    }

    private void add(int word, long mask) {
        words[size] = word;
        masks[size] = mask;
        size += (int) ((mask | -mask) >>> (Long.SIZE - 1));
    }

    private void putFullestFirst() {
        int fullest = 0;
        for (int i = 0; i < size; i++) {
            fullest = Math.max(fullest, Long.bitCount(masks[i]) << Short.SIZE | i);
        }
        int place = (short) fullest;
        int word = words[place];
        long mask = masks[place];
        words[place] = words[0];
        masks[place] = masks[0];
        words[0] = word;
        masks[0] = mask;
    }

    /** A word's worth of these patterns, with the bits set under which a literal is true. The set is not empty. */
    long probe(int literal) {

        long probe = masks[0] & rows.value(literal, words[0]);
        return size < 2 ? probe : probe | (~masks[0] & masks[1] & rows.value(literal, words[1]));
    }

    /** Whether the AND of two literals is false under the patterns of the first few words. */
    boolean seemsAvoidedBy(int a, int b) {

        int i = 0;
        int end = Math.min(size, FEW_WORDS);
        while (i < end && (masks[i] & rows.value(a, words[i]) & rows.value(b, words[i])) == 0) {
            i++;
        }
        return i == end;
    }

    /**
     * Lists the literals of some nodes that are true under all these patterns, of which there are some. Each pass filters
     * without branches, as none could be predicted. It stops when a pass removes few, so some of them are wrong.
     *
     * @return how many there are
     */
    int coveringLiterals(int[] nodes, int from, int to, int[] found) {
        int word = words[0];
        long mask = masks[0];
        int lowest = Long.numberOfTrailingZeros(mask);
        int count = 0;
        for (int i = from; i < to; i++) {
            long value = rows.word(nodes[i], word);
            int complement = (int) (~value >>> lowest & 1);
            found[count] = Literal.of(nodes[i]) + complement;
            count += isZero(~(value ^ -complement) & mask);
        }
        for (int next = 1, before = Integer.MAX_VALUE; next < size && count < before - before / 8; next += 2) {
            before = count;
            count = filter(found, count, next, Math.min(next + 1, size - 1));
        }
        return count;
    }

    private int filter(int[] literals, int count, int one, int other) {
        int firstWord = words[one];
        int secondWord = words[other];
        long firstMask = masks[one];
        long secondMask = masks[other];
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int literal = literals[i];

            literals[kept] = literal;
            kept += isZero(
                    (~rows.value(literal, firstWord) & firstMask) | (~rows.value(literal, secondWord) & secondMask));
        }
        return kept;
    }

    private static int isZero(long value) {
        return (int) (~(value | -value) >>> (Long.SIZE - 1));
    }
}
