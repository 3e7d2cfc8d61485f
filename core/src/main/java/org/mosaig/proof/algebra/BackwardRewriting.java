package org.mosaig.proof.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Word;
import org.mosaig.util.Interrupts;

/** Derives the polynomial of a word from the gates, in the order of a {@link Derivation}, and checks each step. */
final class BackwardRewriting {
    /** An adder's steps make about six terms each, and a Booth digit's a dozen. Far more mean a blow-up. */
    private static final long TERMS_A_STEP = 200;

    private static final long LEAST_TERMS = 20_000;

    private final Aig graph;
    private final Polynomial polynomial;

    private BackwardRewriting(Aig graph, Derivation word) {
        this.graph = graph;
        polynomial = new Polynomial(word.bits().length);
        polynomial.addWord(word.bits(), BigInteger.ONE);
    }

    /** A polynomial that has the word's value, modulo its range; null if a step is wrong or the terms grow too many. */
    static @Nullable Polynomial of(Aig graph, Derivation word) {
        BackwardRewriting rewriting = new BackwardRewriting(graph, word);
        long budget = LEAST_TERMS + TERMS_A_STEP * steps(word);
        for (Derivation.Step step : word.steps()) {
            Interrupts.check();
            if (!rewriting.take(step) || rewriting.polynomial.work() > budget) {
                return null;
            }
        }
        return Claims.unproved(graph, word.steps()).isEmpty() ? rewriting.polynomial : null;
    }

    private static long steps(Derivation word) {
        return word.steps().stream()
                .mapToLong(step -> step instanceof Derivation.InnerWord inner ? steps(inner.word()) : 1)
                .sum();
    }

    private boolean take(Derivation.Step step) {
        if (step instanceof Derivation.Cut cut) {
            long[] table = areLeaves(cut.leaves(), Derivation.MOST_LEAVES)
                    ? ConeTables.of(graph, cut.node(), cut.leaves())
                    : null;
            if (table != null) {
                polynomial.substitute(cut.node(), Polynomial.of(table, cut.leaves()));
            }
            return table != null;
        }
        if (step instanceof Derivation.Claim claim) {
            boolean isWellFormed = areLeaves(claim.leaves(), Word.VARIABLES);
            if (isWellFormed) {
                polynomial.substitute(claim.node(), Polynomial.of(new long[] {claim.table()}, claim.leaves()));
            }
            return isWellFormed;
        }
        return step instanceof Derivation.Relation relation
                ? takeRelation(relation)
                : takeInnerWord((Derivation.InnerWord) step);
    }

    private boolean takeRelation(Derivation.Relation relation) {
        if (!areLeaves(relation.leaves(), Derivation.MOST_LEAVES)) {
            return false;
        }
        long[] sums = new long[1 << relation.leaves().length];
        for (int i = 0; i < relation.nodes().length; i++) {
            long[] table = ConeTables.of(graph, relation.nodes()[i], relation.leaves());
            if (table == null) {
                return false;
            }
            for (int row = 0; row < sums.length; row++) {
                sums[row] += relation.factors()[i] * (table[row / Long.SIZE] >>> row & 1);
            }
            polynomial.add(
                    new int[] {relation.nodes()[i]},
                    relation.multiple().multiply(BigInteger.valueOf(relation.factors()[i])));
        }
        polynomial.add(new int[0], relation.multiple().multiply(BigInteger.valueOf(relation.constant())));
        return Arrays.stream(sums).allMatch(sum -> sum + relation.constant() == 0);
    }

    private static boolean areLeaves(int[] nodes, int most) {
        for (int i = 0; i < nodes.length; i++) {
            for (int j = 0; j < i; j++) {
                if (nodes[i] == nodes[j]) {
                    return false;
                }
            }
            if (nodes[i] <= 0) {
                return false;
            }
        }
        return nodes.length <= most;
    }

    /**
     * The word and its polynomial agree modulo the word's range. If the polynomial never leaves that range, they are
     * the same integer, and any multiple of their difference may be added. So may a multiple that turns the word's range into
     * one of this polynomial's.
     */
    private boolean takeInnerWord(Derivation.InnerWord step) {
        Polynomial inner = of(graph, step.word());
        if (inner == null) {
            return false;
        }
        int[] complemented =
                Arrays.stream(step.complemented()).sorted().distinct().toArray();
        // From here on, each of these nodes stands for its complement in the inner polynomial.
        for (int node : complemented) {
            inner.substitute(node, Polynomial.of(Literal.of(node, true)));
        }
        // The constant plus all negative coefficients, and how far the others can take the value above that.
        BigInteger[] bounds = {BigInteger.ZERO, BigInteger.ZERO};
        inner.forEach((nodes, coefficient) -> {
            bounds[0] = nodes.length == 0 || coefficient.signum() < 0 ? bounds[0].add(coefficient) : bounds[0];
            bounds[1] = nodes.length == 0 ? bounds[1] : bounds[1].add(coefficient.abs());
        });
        BigInteger range = BigInteger.ONE.shiftLeft(step.word().bits().length);
        BigInteger least = bounds[0].mod(range);
        if (least.add(bounds[1]).compareTo(range) >= 0 && !polynomial.vanishes(range.multiply(step.multiple()))) {
            return false;
        }
        polynomial.addWord(step.word().bits(), step.multiple().negate());
        polynomial.add(new int[0], least.subtract(bounds[0]).multiply(step.multiple()));
        inner.forEach((nodes, coefficient) -> polynomial.addLiterals(
                Arrays.stream(nodes)
                        .map(node -> Literal.of(node, Arrays.binarySearch(complemented, node) >= 0))
                        .toArray(),
                coefficient.multiply(step.multiple())));
        return true;
    }
}
