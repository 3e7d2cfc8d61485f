package org.mosaig.network.gen;

import static org.mosaig.logic.aig.Literal.FALSE;
import static org.mosaig.logic.aig.Literal.TRUE;
import static org.mosaig.logic.aig.Literal.not;

import java.util.Arrays;
import org.mosaig.logic.aig.Gates;

/**
 * Unsigned arithmetic on words of literals, lowest bit first. No result overflows.
 *
 * <p>The structures are the textbook's, as a synthesis front end would emit them: ripple carries, and full adders of
 * two XORs and a separate majority.
 */
final class Arithmetic {
    private final Gates gates;

    Arithmetic(Gates gates) {
        this.gates = gates;
    }

    /** The sum of two words of one width. */
    int[] add(int[] a, int[] b) {
        int[] sum = Arrays.copyOf(a, a.length + 1);
        sum[a.length] = accumulate(sum, 0, b, FALSE);
        return sum;
    }

    int[] multiply(int[] a, int[] b) {
        int[] product = new int[a.length + b.length];
        int[] row = new int[a.length];
        for (int shift = 0; shift < b.length; shift++) {
            for (int bit = 0; bit < a.length; bit++) {
                row[bit] = gates.and(a[bit], b[shift]);
            }
            product[shift + a.length] = accumulate(product, shift, row, FALSE);
        }
        return product;
    }

    /** Half the rows of a product: with r the bits below bit k, (2^k + r)² = r² + 2^(k+1) r + 4^k. */
    int[] square(int[] a) {
        int[] square = new int[2 * a.length];
        square[0] = a[0];
        for (int k = 1; k < a.length; k++) {
            // The top bit of r has the weight 4^k too, so the two make a half adder.
            int[] row = new int[k + 1];
            for (int bit = 0; bit < k - 1; bit++) {
                row[bit] = gates.and(a[bit], a[k]);
            }
            row[k - 1] = gates.and(not(a[k - 1]), a[k]);
            row[k] = gates.and(a[k - 1], a[k]);
            accumulate(square, k + 1, row, FALSE);
        }
        return square;
    }

    /** The square root, rounded down, by the restoring method: one trial subtraction for each bit. */
    int[] squareRoot(int[] radicand) {
        int[] root = new int[(radicand.length + 1) / 2];
        int[] remainder = Arrays.copyOf(radicand, 2 * root.length + 1);
        for (int bit = root.length - 1; bit >= 0; bit--) {
            // The trial value is 4 * (the root so far) + 1, and the remainder is at most one bit wider.
            int known = root.length - 1 - bit;
            int[] negated = new int[known + 3];
            Arrays.fill(negated, 1, negated.length, TRUE);
            for (int i = 0; i < known; i++) {
                negated[i + 2] = not(root[bit + 1 + i]);
            }
            int[] difference = Arrays.copyOfRange(remainder, 2 * bit, 2 * bit + negated.length);
            root[bit] = accumulate(difference, 0, negated, TRUE);
            for (int i = 0; i < difference.length - 1; i++) {
                remainder[2 * bit + i] = gates.mux(root[bit], difference[i], remainder[2 * bit + i]);
            }
        }
        return root;
    }

    /** Adds a word into the bits of {@code total} from {@code shift} on, and returns the carry out of them. */
    private int accumulate(int[] total, int shift, int[] word, int carryIn) {
        int carry = carryIn;
        for (int bit = 0; bit < word.length; bit++) {
            int a = total[shift + bit];
            int b = word[bit];
            total[shift + bit] = gates.xor(gates.xor(a, b), carry);
            carry = gates.or(gates.and(a, b), gates.and(gates.or(a, b), carry));
        }
        return carry;
    }
}
