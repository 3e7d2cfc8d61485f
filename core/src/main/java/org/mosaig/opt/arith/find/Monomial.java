package org.mosaig.opt.arith.find;

import java.util.Arrays;
import org.mosaig.util.Hashes;

/** A product of distinct literals, in rising order. */
public record Monomial(int[] literals) {
    public static final Monomial ONE = new Monomial(new int[0]);

    public static Monomial of(int... literals) {
        Monomial product = ONE;
        for (int literal : literals) {
            product = product.times(literal);
        }
        return product;
    }

    public int degree() {
        return literals.length;
    }

    Monomial times(int literal) {
        int place = ~Arrays.binarySearch(literals, literal);
        if (place < 0) {
            return this;
        }
        int[] longer = Arrays.copyOf(literals, literals.length + 1);
        System.arraycopy(literals, place, longer, place + 1, literals.length - place);
        longer[place] = literal;
        return new Monomial(longer);
    }

    Monomial without(int literal) {
        int place = Arrays.binarySearch(literals, literal);
        int[] shorter = Arrays.copyOf(literals, literals.length - 1);
        System.arraycopy(literals, place + 1, shorter, place, shorter.length - place);
        return new Monomial(shorter);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Monomial product && Arrays.equals(literals, product.literals);
    }

    @Override
    public int hashCode() {
        long hash = 0;
        for (int literal : literals) {
            hash = Hashes.mix(hash + literal);
        }
        return (int) hash;
    }
}
