package org.mosaig.logic.sop;

import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;

/**
 * The quick way from a truth table to gates: an irredundant cover of the function or of its complement, factored
 * algebraically. An instance keeps scratch space, and serves one thread.
 */
public final class Factorizer {
    private final Isop isop = new Isop();
    private final int maxCubes;

    /** Factoring is quadratic in the cubes, so it gives up where both phases need more than {@code maxCubes}. */
    public Factorizer(int maxCubes) {
        this.maxCubes = maxCubes;
    }

    /** As {@link #factor(long[], long[], int[])}, with all variables arriving together. */
    public @Nullable Aig factor(long[] on, long[] onOrDc, int variables) {
        return factor(on, onOrDc, new int[variables]);
    }

    /**
     * A graph of one output that is true on {@code on} and only within {@code onOrDc}, or null past the limit on cubes.
     * The arrays may be longer than the tables.
     *
     * @param levels when each variable arrives; the late ones are put near the output of each product and sum
     */
    public @Nullable Aig factor(long[] on, long[] onOrDc, int[] levels) {
        Cover direct = isop.cover(on, onOrDc, levels.length, maxCubes);
        int rivalCubes = direct == null ? maxCubes : Math.min(maxCubes, worthTrying(direct));
        Cover inverse = isop.coverComplement(on, onOrDc, levels.length, rivalCubes);
        if (inverse == null) {
            return direct == null ? null : AlgebraicFactoring.factor(direct, Kernels::quick, levels);
        }
        Aig complement = AlgebraicFactoring.factor(inverse, Kernels::quick, levels);
        if (direct != null && direct.size() <= worthTrying(inverse)) {
            Aig plain = AlgebraicFactoring.factor(direct, Kernels::quick, levels);
            if (plain.gateCount() <= complement.gateCount()) {
                return plain;
            }
        }
        return complement.withOutputs(Literal.not(complement.output(0)));
    }

    /** The most cubes with which the other phase still has a fair chance to factor into fewer gates. */
    private static int worthTrying(Cover cover) {
        return cover.size() + cover.size() / 2;
    }
}
