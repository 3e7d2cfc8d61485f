package org.mosaig.opt.resub;

import org.mosaig.logic.aig.Gates;
import org.mosaig.logic.aig.Literal;

/**
 * A formula that can take a gate's place: {@code outer & (first & second)}, with an XOR instead of the inner AND or not,
 * and with the pair or the whole complemented or not. A part that it lacks is true.
 */
public record SmallFormula(
        int outer, int first, int second, boolean isXor, boolean complementsPair, boolean complementsAll) {
    public void evaluate(long[][] rows, long[] result) {
        long[] a = rows[Literal.node(first)];
        long[] b = rows[Literal.node(second)];
        long[] c = rows[Literal.node(outer)];
        long maskA = Literal.mask(first);
        long maskB = Literal.mask(second);
        long maskC = Literal.mask(outer);
        long pair = complementsPair ? -1 : 0;
        long all = complementsAll ? -1 : 0;
        if (isXor) {
            long mask = maskA ^ maskB ^ pair;
            for (int word = 0; word < result.length; word++) {
                result[word] = a[word] ^ b[word] ^ mask;
            }
        } else {
            for (int word = 0; word < result.length; word++) {
                result[word] = ((a[word] ^ maskA) & (b[word] ^ maskB)) ^ pair;
            }
        }
        for (int word = 0; word < result.length; word++) {
            result[word] = (result[word] & (c[word] ^ maskC)) ^ all;
        }
    }

    /** The number of words before the first in which the formula differs from a node under a pattern that matters. */
    int agreeingWords(Rows rows, int node, long[] care) {
        for (int word = 0; word < care.length; word++) {
            long x = rows.value(first, word);
            long y = rows.value(second, word);
            long pair = (isXor ? x ^ y : x & y) ^ (complementsPair ? -1 : 0);
            long value = (pair & rows.value(outer, word)) ^ (complementsAll ? -1 : 0);
            if (((value ^ rows.word(node, word)) & care[word]) != 0) {
                return word;
            }
        }
        return care.length;
    }

    public int build(Gates gates) {
        int pair = isXor ? gates.xor(first, second) : gates.and(first, second);
        return Literal.notIf(gates.and(outer, Literal.notIf(pair, complementsPair)), complementsAll);
    }
}
