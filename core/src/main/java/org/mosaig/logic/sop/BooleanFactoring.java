package org.mosaig.logic.sop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.truth.Table;

/**
 * Shortens a factored form with what algebra ignores: that {@code aa'} is 0, that {@code aa} is {@code a}, and that one
 * operand of a gate does not matter where the other decides.
 *
 * <p>At each gate of the form, from the top down, it tries Boolean division by a few kernels and literals of both
 * phases. Then it goes on into each operand, with the other operand's zeros as don't-cares. Costs about four quick
 * factorings for each divisor and literal of the form. An instance serves one thread.
 */
public final class BooleanFactoring {
    /** Kernels enumerated for each divisor that is tried. */
    private static final int KERNELS_PER_DIVISOR = 8;

    private final Isop isop = new Isop();
    private final Factorizer factorizer;
    private final int maxCubes;
    private final int maxDivisors;
    private int variables;

    /** Parts of more than {@code maxCubes} stay as they are; {@code maxDivisors} are tried for each phase of a part. */
    public BooleanFactoring(int maxCubes, int maxDivisors) {
        this.factorizer = new Factorizer(maxCubes);
        this.maxCubes = maxCubes;
        this.maxDivisors = maxDivisors;
    }

    /** A form of the same function, with no more literals. */
    public Form improve(Form form) {
        variables = form.aig().inputCount();
        long[] table = form.table();
        return improve(form, table, table);
    }

    /** A form that lies between the bounds, as {@code known} does, with no more literals. */
    private Form improve(Form known, long[] on, long[] onOrDc) {
        Form best = shorter(known, quick(on, onOrDc));
        if (best.literals() <= neededLiterals(on, onOrDc)) {
            return best;
        }
        best = divided(best, on, onOrDc);
        best = divided(best.not(), Table.not(onOrDc), Table.not(on)).not();
        if (best.aig().gateCount() == 0) {
            return best;
        }
        return best.isComplemented()
                ? improveOperands(best.not(), Table.not(onOrDc), Table.not(on)).not()
                : improveOperands(best, on, onOrDc);
    }

    /** How many different literals every form between the bounds must have. */
    private int neededLiterals(long[] on, long[] onOrDc) {
        int needed = 0;
        for (int variable = 0; variable < variables; variable++) {
            for (boolean value : new boolean[] {false, true}) {
                if (!Table.implies(Table.cofactor(on, variable, value), Table.cofactor(onOrDc, variable, !value))) {
                    needed++;
                }
            }
        }
        return needed;
    }

    private Form improveOperands(Form product, long[] on, long[] onOrDc) {
        Form second = product.operand(1);
        Form first = improve(product.operand(0), on, Table.or(onOrDc, Table.not(second.table())));
        return first.and(improve(second, on, Table.or(onOrDc, Table.not(first.table()))));
    }

    /** The shortest of {@code known} and the forms {@code divisor · quotient + remainder}. */
    private Form divided(Form known, long[] on, long[] onOrDc) {
        Cover cover = isop.cover(on, onOrDc, variables, maxCubes);
        if (cover == null) {
            return known;
        }
        Form best = shorter(known, form(cover));
        for (Cover divisor : divisors(cover)) {
            Form factor = form(divisor);
            Form remainder = form(cover.divide(divisor).remainder());
            best = shorter(best, divide(factor, Table.and(on, factor.table()), on, onOrDc));
            best = shorter(best, divide(factor, Table.and(on, Table.not(remainder.table())), on, onOrDc));
        }
        return best;
    }

    /** Boolean division, in which the product covers at least {@code share}, a part of the divisor's on-set. */
    private @Nullable Form divide(Form divisor, long[] share, long[] on, long[] onOrDc) {
        Form quotient = quick(share, Table.or(onOrDc, Table.not(divisor.table())));
        if (quotient == null) {
            return null;
        }
        Form product = divisor.and(quotient);
        Form remainder = quick(Table.and(on, Table.not(product.table())), onOrDc);
        return remainder == null ? null : product.or(remainder);
    }

    /** The kernels and repeated literals that algebra would gain most by. */
    private List<Cover> divisors(Cover cover) {
        List<Cover> divisors = new ArrayList<>();
        for (Kernels.Kernel kernel : Kernels.all(cover, KERNELS_PER_DIVISOR * maxDivisors)) {
            divisors.add(kernel.cover());
        }
        for (long rest = cover.repeatedLiterals(); rest != 0; rest = Cube.rest(rest)) {
            divisors.add(Cover.of(Cube.first(rest)));
        }
        record Rated(Cover divisor, int saving) {}
        return divisors.stream()
                .distinct()
                .map(divisor -> new Rated(divisor, Kernels.saving(cover, divisor)))
                .sorted(Comparator.comparingInt(Rated::saving).reversed())
                .limit(maxDivisors)
                .map(Rated::divisor)
                .toList();
    }

    private @Nullable Form quick(long[] on, long[] onOrDc) {
        Aig factored = factorizer.factor(on, onOrDc, variables);
        return factored == null ? null : Form.of(factored);
    }

    private Form form(Cover cover) {
        return Form.of(AlgebraicFactoring.factor(cover, Kernels::quick, new int[variables]));
    }

    private static Form shorter(Form known, @Nullable Form other) {
        return other == null ? known : known.orShorter(other);
    }
}
