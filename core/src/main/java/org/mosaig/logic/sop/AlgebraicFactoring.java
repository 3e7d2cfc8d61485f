package org.mosaig.logic.sop;

import java.util.function.UnaryOperator;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;

/**
 * Turns a cover into nested products and sums by weak division: {@code quotient · divisor + remainder}, and the same
 * again on each part. Each product and sum is built as shallow as its operands allow.
 */
public final class AlgebraicFactoring {
    private final TimedBuilder builder;
    private final UnaryOperator<Cover> divisors;

    private AlgebraicFactoring(TimedBuilder builder, UnaryOperator<Cover> divisors) {
        this.builder = builder;
        this.divisors = divisors;
    }

    /**
     * The factored cover as a graph of one output.
     *
     * @param divisors picks a kernel of a cover in which a literal repeats, such as {@link Kernels#quick}
     * @param levels when each variable arrives
     */
    public static Aig factor(Cover cover, UnaryOperator<Cover> divisors, int[] levels) {
        TimedBuilder builder = new TimedBuilder(levels, 16);
        return builder.build(new AlgebraicFactoring(builder, divisors).product(Cube.ONE, cover));
    }

    private int product(long cube, Cover cover) {
        int mark = builder.mark();
        pushLiterals(cube);
        pushFactors(cover);
        return builder.andSince(mark);
    }

    private void pushLiterals(long cube) {
        for (long rest = cube; rest != 0; rest = Cube.rest(rest)) {
            builder.push(Cube.firstInput(rest));
        }
    }

    /** Pushes operands whose AND is the cover. */
    private void pushFactors(Cover cover) {
        pushLiterals(cover.commonCube());
        if (cover.size() == 1) {
            return;
        }
        int mark = builder.mark();
        Cover rest = cover.cubeFree();
        while (rest.repeatedLiterals() != 0) {
            rest = pushDividedTerm(rest);
        }
        for (int i = 0; i < rest.size(); i++) {
            int cubeMark = builder.mark();
            pushLiterals(rest.cube(i));
            pushTerm(builder.andSince(cubeMark));
        }
        builder.push(Literal.not(builder.andSince(mark)));
    }

    /** A sum is the complement of the AND of its terms' complements. */
    private void pushTerm(int term) {
        builder.push(Literal.not(term));
    }

    /** Pushes one term that stands for several cubes, and returns the other cubes. */
    private Cover pushDividedTerm(Cover cover) {
        Cover quotient = cover.quotient(divisors.apply(cover));
        if (quotient.size() == 1) {
            return pushLiteralTerm(cover, quotient.cube(0));
        }
        // Dividing back by the quotient may find a larger divisor than the kernel.
        Cover factor = quotient.cubeFree();
        Cover.Division division = cover.divide(factor);
        long common = division.quotient().commonCube();
        if (common != Cube.ONE) {
            return pushLiteralTerm(cover, common);
        }
        int mark = builder.mark();
        pushFactors(factor);
        pushFactors(division.quotient());
        pushTerm(builder.andSince(mark));
        return division.remainder();
    }

    private Cover pushLiteralTerm(Cover cover, long candidates) {
        long literal = bestLiteral(cover, candidates);
        pushTerm(product(literal, cover.quotient(literal)));
        return cover.remainder(literal);
    }

    /** The most frequent candidate. A unate one wins a tie: its variable then leaves the remainder altogether. */
    private static long bestLiteral(Cover cover, long candidates) {
        long binate = Cube.opposite(cover.literals());
        long best = 0;
        int bestScore = 0;
        for (long rest = candidates; rest != 0; rest = Cube.rest(rest)) {
            long literal = Cube.first(rest);
            int score = 2 * cover.occurrences(literal) + ((literal & binate) == 0 ? 1 : 0);
            if (score > bestScore) {
                bestScore = score;
                best = literal;
            }
        }
        return best;
    }
}
