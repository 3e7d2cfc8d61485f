package org.mosaig.opt.arith.build;

import static org.mosaig.logic.aig.Literal.not;

import java.util.function.IntUnaryOperator;
import org.mosaig.logic.aig.Literal;

/**
 * Puts a product on a heap in radix 4, with one row for every two bits of the multiplier.
 *
 * <p>A digit is its two bits and a carry, less four times the carry out. Booth's carry out is the upper bit, which gives
 * digits from -2 to 2, and a bit of the row has seven gates. If the carry out is set only from 3 on, the digits run from
 * -1 to 2 and a bit has five, but the carries form a chain. A bit and its full adder then cost 12 gates, where two plain
 * partial products cost 16. A Booth digit after every few others keeps the chains short.
 */
final class Recoding {
    /** The signals that choose a row: once and twice the multiplicand, and their negatives. */
    private record Digit(int one, int two, int minusOne, int minusTwo, int carryOut, int[] source) {}

    private final Logic logic;
    private final BitHeap heap;
    private final Product product;
    private final IntUnaryOperator images;

    private Recoding(Logic logic, BitHeap heap, Product product, IntUnaryOperator images) {
        this.logic = logic;
        this.heap = heap;
        this.product = product;
        this.images = images;
    }

    /**
     * Adds the rows of a product.
     *
     * @param images gives the logic's literal for one of the product's
     * @param chain the digits from one of Booth's to the next
     */
    static void add(Logic logic, BitHeap heap, Product product, IntUnaryOperator images, int chain) {
        boolean swaps = wastedBits(product.swapped()) < wastedBits(product);
        new Recoding(logic, heap, swaps ? product.swapped() : product, images).addRows(chain);
    }

    /** Each row has about two bits more than the multiplicand, and an odd or unsigned multiplier leaves a last row. */
    private static int wastedBits(Product product) {
        int digits = product.y().bits().length;
        return 2 * digits
                + (product.y().isSigned() && digits % 2 == 0 ? 0 : product.x().bits().length);
    }

    private void addRows(int chain) {
        Product.Operand y = product.y();
        int bits = y.bits().length;
        int carry = Literal.FALSE;
        for (int place = 0; place < bits + (y.isSigned() ? 0 : 1); place += 2) {
            boolean isLast = place + 2 >= bits;
            boolean isBooth = isLast ? y.isSigned() : place / 2 % chain == chain - 1;
            Digit digit = digit(images.applyAsInt(y.bit(place)), images.applyAsInt(y.bit(place + 1)), carry, isBooth);
            addRow(digit, product.shift() + place);
            carry = logic.madeOf(digit.carryOut(), digit.source());
        }
    }

    private Digit digit(int low, int high, int carry, boolean isBooth) {
        int both = logic.and(low, carry);
        int none = logic.and(not(low), not(carry));
        int odd = logic.and(not(both), not(none));
        int[] source = {low, high, carry};
        if (low == high) {
            // The sign bit by itself: the digit is the carry less the sign.
            return new Digit(
                    logic.and(carry, not(low)), Literal.FALSE, logic.and(low, not(carry)), Literal.FALSE, low, source);
        }
        int one = logic.and(not(high), odd);
        int minusOne = logic.and(high, odd);
        int twoByCarry = logic.and(not(high), both);
        int twoByHigh = logic.and(high, none);
        return isBooth
                ? new Digit(one, twoByCarry, minusOne, twoByHigh, high, source)
                : new Digit(
                        one,
                        logic.or(twoByCarry, twoByHigh),
                        minusOne,
                        Literal.FALSE,
                        logic.and(high, not(none)),
                        source);
    }

    /** A negative row is the complement, with its sign in the top bit, and 1 more. */
    private void addRow(Digit digit, int column) {
        Product.Operand x = product.x();
        int[] source = digit.source();
        int negative = logic.madeOf(logic.or(digit.minusOne(), digit.minusTwo()), source);
        boolean doubles = digit.two() != Literal.FALSE || digit.minusTwo() != Literal.FALSE;
        int top = x.bits().length - (x.isSigned() ? 1 : 0) + (doubles ? 1 : 0);
        heap.add(negative, column, product.isNegative());
        for (int place = 0; place <= top && column + place < heap.width(); place++) {
            int own = images.applyAsInt(x.bit(place));
            int lower = images.applyAsInt(x.bit(place - 1));
            int once = logic.or(logic.and(digit.one(), own), logic.and(digit.minusOne(), not(own)));
            int twice = logic.or(logic.and(digit.two(), lower), logic.and(digit.minusTwo(), not(lower)));
            int bit = logic.madeOf(logic.or(once, twice), own, lower, source[0], source[1], source[2]);
            heap.add(bit, column + place, product.isNegative() != (place == top));
        }
    }
}
