package org.mosaig.search.anneal;

/** Simulates a table of two to six inputs, in a time that does not depend on its function and without allocating. */
final class LutEvaluator {
    private final long[] cofactors = new long[16];
    private final long[] ofTwo = new long[16];

    /** Writes the table's row, given one for each of its variables. */
    void evaluate(long function, int variables, long[][] operands, long[] result) {
        for (int word = 0; word < result.length; word++) {
            result[word] = evaluate(function, variables, operands, word);
        }
    }

    /** Looks up each cofactor among the sixteen functions of the first two operands, and selects by the others. */
    private long evaluate(long function, int variables, long[][] operands, int word) {
        long a = operands[0][word];
        long b = operands[1][word];
        ofTwo[1] = ~a & ~b;
        ofTwo[2] = a & ~b;
        ofTwo[3] = ~b;
        for (int low = 0; low < 4; low++) {
            ofTwo[4 + low] = ofTwo[low] | (~a & b);
            ofTwo[8 + low] = ofTwo[low] | (a & b);
            ofTwo[12 + low] = ofTwo[low] | b;
        }
        int count = 1 << (variables - 2);
        for (int i = 0; i < count; i++) {
            cofactors[i] = ofTwo[(int) (function >>> (4 * i)) & 15];
        }
        for (int variable = variables - 1; variable >= 2; variable--) {
            long select = operands[variable][word];
            count /= 2;
            for (int i = 0; i < count; i++) {
                cofactors[i] ^= (cofactors[i] ^ cofactors[count + i]) & select;
            }
        }
        return cofactors[0];
    }
}
