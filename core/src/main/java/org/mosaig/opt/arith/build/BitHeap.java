package org.mosaig.opt.arith.build;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.mosaig.logic.aig.Literal;

/** The bits of a sum by their columns, and one constant. Bits beyond the top column are dropped. */
public final class BitHeap {
    private final List<List<Integer>> columns = new ArrayList<>();
    private BigInteger constant = BigInteger.ZERO;

    public BitHeap(int width) {
        for (int column = 0; column < width; column++) {
            columns.add(new ArrayList<>());
        }
    }

    public int width() {
        return columns.size();
    }

    public List<Integer> column(int index) {
        return columns.get(index);
    }

    /** Adds a multiple of a literal, as one bit for each of the weight's signed digits. */
    public void add(int literal, BigInteger weight) {
        if (Literal.isConstant(literal)) {
            constant = literal == Literal.TRUE ? constant.add(weight) : constant;
            return;
        }
        for (BigInteger rest = weight; rest.signum() != 0 && rest.getLowestSetBit() < width(); ) {
            int column = rest.getLowestSetBit();
            boolean isNegative = rest.testBit(column + 1);
            add(literal, column, isNegative);
            BigInteger digit = BigInteger.ONE.shiftLeft(column);
            rest = isNegative ? rest.add(digit) : rest.subtract(digit);
        }
    }

    /** Adds or subtracts one bit: -x is its complement, less 1. */
    void add(int literal, int column, boolean isNegative) {
        if (column >= width()) {
            return;
        }
        int bit = Literal.notIf(literal, isNegative);
        constant = isNegative ? constant.subtract(BigInteger.ONE.shiftLeft(column)) : constant;
        if (bit == Literal.TRUE) {
            constant = constant.add(BigInteger.ONE.shiftLeft(column));
        } else if (bit != Literal.FALSE) {
            columns.get(column).add(bit);
        }
    }

    public boolean hasConstantBit(int column) {
        return constant.testBit(column);
    }
}
