package org.mosaig.opt.arith.find;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.mosaig.logic.aig.Literal;

/** Chooses for each operand bit between a node and its complement. A wrong choice in a product costs a row of bits. */
final class OperandPolarities {
    private static final int PASSES = 3;

    private OperandPolarities() {}

    /** Equal terms, over the complements of the nodes that a first guess names, and of others where that saves bits. */
    static TermSum choose(TermSum plain, IntPredicate isComplemented) {
        TermSum terms = new TermSum(plain.width());
        plain.weights().forEach((monomial, weight) -> {
            // x is the complement of its complement: multiply out in the names of the chosen literals.
            TermSum renamed = new TermSum(plain.width());
            renamed.addProduct(weight, inPhase(monomial, isComplemented).literals());
            renamed.weights().forEach((part, share) -> terms.add(inPhase(part, isComplemented), share));
        });
        boolean hasChanged = true;
        for (int pass = 0; pass < PASSES && hasChanged; pass++) {
            hasChanged = improve(terms);
        }
        return terms;
    }

    private static Monomial inPhase(Monomial nodes, IntPredicate isComplemented) {
        int[] literals = nodes.literals().clone();
        for (int i = 0; i < literals.length; i++) {
            literals[i] = Literal.notIf(literals[i], isComplemented.test(Literal.node(literals[i])));
        }
        return new Monomial(literals);
    }

    private static boolean improve(TermSum terms) {
        boolean hasChanged = false;
        Map<Integer, List<Monomial>> occurrences = terms.occurrences();
        for (int literal : terms.literals()) {
            List<Monomial> affected = occurrences.getOrDefault(literal, List.of());
            if (bitsSaved(terms, literal, affected) > 0) {
                for (Monomial monomial : affected) {
                    BigInteger weight = terms.weight(monomial);
                    terms.add(monomial, weight.negate());
                    terms.add(monomial.without(literal), weight);
                    terms.add(monomial.without(literal).times(Literal.not(literal)), weight.negate());
                }
                occurrences = terms.occurrences();
                hasChanged = true;
            }
        }
        return hasChanged;
    }

    private static int bitsSaved(TermSum terms, int literal, List<Monomial> affected) {
        int saved = 0;
        for (Monomial monomial : affected) {
            if (monomial.degree() > 1) {
                BigInteger rest = terms.weight(monomial.without(literal));
                saved += terms.digits(rest).bitCount()
                        - terms.digits(rest.add(terms.weight(monomial))).bitCount();
            }
        }
        return saved;
    }
}
