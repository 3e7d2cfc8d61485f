package org.mosaig.opt.arith.build;

import java.util.Arrays;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.opt.adder.CarryChains;

/** Adds the two rows that are left of a heap: by a ripple, with prefix trees for the carries that it would make late. */
final class FinalAdder {
    /** From a carry to its column's sum. */
    private static final int XOR_LEVELS = 2;

    private final int[][] columns;
    private final boolean[] isRead;
    private final int[] operands;

    /** The carry into each column, of the operands. */
    private final Aig ripple;

    /** @param columns at most two literals each, but for a carry-in in the lowest that has more than one */
    FinalAdder(int[][] columns, boolean[] isRead) {
        this.columns = columns;
        this.isRead = isRead;
        operands =
                Logic.leaves(Arrays.stream(columns).flatMapToInt(Arrays::stream).toArray());
        AigBuilder builder = new AigBuilder(operands.length);
        int carry = Literal.FALSE;
        for (int column = 0; column < columns.length; column++) {
            builder.addOutput(carry);
            int a = input(operand(column, 0));
            int b = input(operand(column, 1));
            int c = columns[column].length > 2 ? input(operand(column, 2)) : carry;
            int propagate = isRead[column] && !Literal.isConstant(c) ? builder.xor(a, b) : builder.or(a, b);
            carry = a == Literal.TRUE ? builder.or(b, c) : builder.or(builder.and(a, b), builder.and(propagate, c));
        }
        ripple = builder.build();
    }

    private int operand(int column, int index) {
        return index < columns[column].length ? columns[column][index] : Literal.FALSE;
    }

    private int input(int literal) {
        return Literal.isConstant(literal)
                ? literal
                : Literal.substitute(literal, Aig.input(Arrays.binarySearch(operands, Literal.node(literal))));
    }

    /** The bits of the sum, each by its deadline as far as prefix trees can bring that about. */
    int[] addTo(Logic logic, int[] deadlines) {
        int[] inputs = Arrays.stream(operands).map(Literal::of).toArray();
        int[] limits = new int[columns.length];
        Arrays.setAll(limits, column -> isRead[column] ? deadlines[column] - XOR_LEVELS : Levels.UNBOUNDED);
        Timing timing = new Timing(Arrays.stream(inputs).map(logic::level).toArray(), limits);
        Aig network = new CarryChains(true).run(ripple, timing);
        int[] carries = logic.copy(network, inputs);
        boolean isRipple = network.equals(ripple);
        int[] bits = new int[columns.length];
        for (int column = 0; column < columns.length; column++) {
            int[] three = {
                operand(column, 0),
                operand(column, 1),
                columns[column].length > 2 ? operand(column, 2) : carries[column]
            };
            bits[column] = logic.madeOf(logic.xor(logic.xor(three[0], three[1]), three[2]), three);
            if (column + 1 < columns.length && isRipple) {
                logic.madeOf(carries[column + 1], three);
            } else if (column + 1 < columns.length) {
                logic.claimMajority(carries[column + 1], three, operands);
            }
        }
        return bits;
    }
}
