package org.mosaig.logic.truth;

/** Puts functions in the places of a {@link Table}'s variables. The cost follows the table's decision tree. */
public final class Composition {
    private Composition() {}

    /** The function of the operands, which are tables or rows of patterns of that many words. */
    public static long[] of(long[] function, long[][] operands, int words) {
        long[] result = new long[words];
        for (int word = 0; word < words; word++) {
            result[word] = ofWords(function, 0, operands.length, operands, word);
        }
        return result;
    }

    private static long ofWords(long[] function, int first, int variables, long[][] operands, int word) {
        if (variables <= Word.VARIABLES) {
            return ofWord(function[first], variables, operands, word);
        }
        int top = variables - 1;
        long select = operands[top][word];
        return (~select & ofWords(function, first, top, operands, word))
                | (select & ofWords(function, first + Table.words(top), top, operands, word));
    }

    private static long ofWord(long function, int variables, long[][] operands, int word) {
        if (function == 0 || function == -1) {
            return function;
        }
        int top = variables - 1;
        while (!Word.dependsOn(function, top)) {
            top--;
        }
        long select = operands[top][word];
        return (~select & ofWord(Word.cofactor0(function, top), top, operands, word))
                | (select & ofWord(Word.cofactor1(function, top), top, operands, word));
    }
}
