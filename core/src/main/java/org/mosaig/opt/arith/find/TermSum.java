package org.mosaig.opt.arith.find;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.mosaig.logic.aig.Literal;

/** A sum of weighted products of literals, modulo a power of two. A node has one phase in all of them. */
public final class TermSum {
    /** The gates of a full adder, which is what each bit of a sum costs. */
    private static final int GATES_A_BIT = 7;

    private final int width;
    private final BigInteger mask;
    private final Map<Monomial, BigInteger> weights = new LinkedHashMap<>();

    public TermSum(int width) {
        this.width = width;
        mask = BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE);
    }

    public int width() {
        return width;
    }

    /** Each product with its weight, from 1 to the modulus less 1. */
    public Map<Monomial, BigInteger> weights() {
        return Collections.unmodifiableMap(weights);
    }

    public BigInteger weight(Monomial monomial) {
        return weights.getOrDefault(monomial, BigInteger.ZERO);
    }

    /** The equal number that is nearest to zero. */
    public BigInteger signed(BigInteger weight) {
        BigInteger rest = weight.and(mask);
        return rest.testBit(width - 1) ? rest.subtract(mask).subtract(BigInteger.ONE) : rest;
    }

    /** The places of a weight's digits that are 1 or -1, in the form that has the fewest. */
    public BigInteger digits(BigInteger weight) {
        return weight.shiftLeft(1).add(weight).xor(weight).shiftRight(1).and(mask);
    }

    public void add(Monomial monomial, BigInteger weight) {
        BigInteger sum = weight(monomial).add(weight).and(mask);
        if (sum.signum() == 0) {
            weights.remove(monomial);
        } else {
            weights.put(monomial, sum);
        }
    }

    /** Adds a multiple of a product of any literals, multiplied out into plain nodes. */
    public void addProduct(BigInteger weight, int... literals) {
        addProduct(Monomial.ONE, weight, literals, 0);
    }

    private void addProduct(Monomial factor, BigInteger weight, int[] literals, int next) {
        if (next == literals.length) {
            add(factor, weight);
            return;
        }
        boolean isComplemented = Literal.isComplemented(literals[next]);
        if (isComplemented) {
            addProduct(factor, weight, literals, next + 1);
        }
        if (!Literal.isConstant(literals[next])) {
            Monomial longer = factor.times(Literal.of(Literal.node(literals[next])));
            addProduct(longer, isComplemented ? weight.negate() : weight, literals, next + 1);
        }
    }

    /** Adds a multiple of a word, whose lowest bit comes first. */
    void addWord(BigInteger multiple, int[] bits) {
        for (int i = 0; i < bits.length; i++) {
            addProduct(multiple.shiftLeft(i), bits[i]);
        }
    }

    /** Adds a multiple of other terms, multiplied out into plain nodes. */
    void addAll(BigInteger multiple, TermSum other) {
        other.weights.forEach((monomial, weight) -> addProduct(multiple.multiply(weight), monomial.literals()));
    }

    public TermSum copy() {
        return shifted(0);
    }

    /** The same terms, with their weights moved by so many places, to the left if positive. No digit may be lost. */
    public TermSum shifted(int places) {
        TermSum shifted = new TermSum(width + places);
        weights.forEach((monomial, weight) -> shifted.weights.put(monomial, weight.shiftLeft(places)));
        return shifted;
    }

    /** For each literal, in rising order, the products that it is in. */
    SortedMap<Integer, List<Monomial>> occurrences() {
        SortedMap<Integer, List<Monomial>> occurrences = new TreeMap<>();
        for (Monomial monomial : weights.keySet()) {
            for (int literal : monomial.literals()) {
                occurrences.computeIfAbsent(literal, key -> new ArrayList<>()).add(monomial);
            }
        }
        return occurrences;
    }

    /** The literals of all products, in rising order. */
    public int[] literals() {
        return weights.keySet().stream()
                .flatMapToInt(monomial -> Arrays.stream(monomial.literals()))
                .sorted()
                .distinct()
                .toArray();
    }

    /** The bits that a heap of these terms has. */
    public int bits() {
        int bits = 0;
        for (Map.Entry<Monomial, BigInteger> term : weights.entrySet()) {
            bits += term.getKey().degree() == 0 ? 0 : digits(term.getValue()).bitCount();
        }
        return bits;
    }

    /** About the gates of a plain circuit for these terms. */
    int gates() {
        int ands = weights.keySet().stream()
                .mapToInt(monomial -> Math.max(0, monomial.degree() - 1))
                .sum();
        return ands + GATES_A_BIT * Math.max(0, bits() - width);
    }
}
