package org.mosaig.opt.arith;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mosaig.opt.arith.build.Product;
import org.mosaig.opt.arith.find.Monomial;
import org.mosaig.opt.arith.find.TermSum;
import org.mosaig.util.IntList;

/** Writes a polynomial as products, squares and multiples of words. It describes a block, and nothing is built from it. */
final class BlockFormula {
    /** A multiple of a word, or of a product or a square. */
    private record Summand(BigInteger factor, int[] widths, boolean isSquare) {}

    /** Fewer bits are no word, but a carry-in or a correction. */
    private static final int FEWEST_BITS = 3;

    private static final int LETTERS = 26;

    private final TermSum rest;
    private final List<Summand> summands = new ArrayList<>();
    private final IntList widths = new IntList();
    private int looseBits;

    BlockFormula(Product.Split split) {
        rest = split.rest().copy();
        for (Product product : split.products()) {
            BigInteger factor = BigInteger.ONE.shiftLeft(product.shift());
            int[] both = {product.x().bits().length, product.y().bits().length};
            summands.add(new Summand(product.isNegative() ? factor.negate() : factor, both, false));
            // The lowest terms of a product pass through no adder, so a block often lacks them.
            for (int x : product.x().bits()) {
                for (int y : product.y().bits()) {
                    rest.add(Monomial.of(x, y), rest.weight(Monomial.of(x, y)).negate());
                }
            }
        }
        takeSquares();
        takeWords();
        summands.forEach(summand -> Arrays.stream(summand.widths()).forEach(widths::add));
    }

    /** In a square, nearly every two bits have a term. */
    private void takeSquares() {
        Map<Integer, List<Monomial>> pairs = new TreeMap<>();
        for (Monomial monomial : rest.weights().keySet()) {
            for (int i = 0; i < 2 && monomial.degree() == 2; i++) {
                pairs.computeIfAbsent(monomial.literals()[i], key -> new ArrayList<>())
                        .add(monomial);
            }
        }
        List<List<Monomial>> stars = new ArrayList<>(pairs.values());
        stars.sort(Comparator.comparingInt(star -> -star.size()));
        for (List<Monomial> star : stars) {
            int[] bits = star.stream()
                    .flatMapToInt(monomial -> Arrays.stream(monomial.literals()))
                    .distinct()
                    .toArray();
            List<Monomial> terms = new ArrayList<>();
            for (int i = 0;
                    i < bits.length && rest.weight(star.get(star.size() / 2)).signum() != 0;
                    i++) {
                for (int j = 0; j <= i; j++) {
                    terms.add(Monomial.of(bits[i], bits[j]));
                }
            }
            terms.removeIf(monomial -> rest.weight(monomial).signum() == 0);
            if (bits.length >= FEWEST_BITS && terms.size() > 2 * bits.length) {
                BigInteger least = terms.stream()
                        .map(monomial -> rest.signed(rest.weight(monomial)))
                        .min(Comparator.comparing(BigInteger::abs))
                        .orElseThrow();
                summands.add(new Summand(least, new int[] {bits.length}, true));
                terms.forEach(
                        monomial -> rest.add(monomial, rest.weight(monomial).negate()));
            }
        }
    }

    /** A word is a chain of bits of which each weighs twice the one before, but for the sign of the last. */
    private void takeWords() {
        Map<BigInteger, Integer> counts = new HashMap<>();
        Deque<BigInteger> weights = new ArrayDeque<>();
        rest.weights().entrySet().stream()
                .filter(term -> term.getKey().degree() > 0)
                .map(term -> rest.signed(term.getValue()))
                .sorted(Comparator.comparingInt(BigInteger::getLowestSetBit))
                .forEach(weight -> {
                    weights.add(weight);
                    counts.merge(weight, 1, Integer::sum);
                });
        for (BigInteger lowest : weights) {
            int bits = 0;
            while (take(counts, rest.signed(lowest.shiftLeft(bits)))) {
                bits++;
            }
            bits += bits >= FEWEST_BITS
                            && take(counts, rest.signed(lowest.shiftLeft(bits).negate()))
                    ? 1
                    : 0;
            if (bits >= FEWEST_BITS) {
                summands.add(new Summand(lowest, new int[] {bits}, false));
            } else {
                looseBits += bits;
            }
        }
    }

    private static boolean take(Map<BigInteger, Integer> counts, BigInteger weight) {
        return counts.getOrDefault(weight, 0) > 0 && counts.merge(weight, -1, Integer::sum) >= 0;
    }

    int[] widths() {
        return widths.toArray();
    }

    /** The gates do not tell a word from its complement or its double, so the sign and the scale are the simplest. */
    String text() {
        int scale = summands.stream()
                .mapToInt(summand -> summand.factor().getLowestSetBit())
                .min()
                .orElse(0);
        int sign =
                summands.stream().mapToInt(summand -> summand.factor().signum()).sum() < 0 ? -1 : 1;
        StringBuilder text = new StringBuilder();
        int words = 0;
        for (Summand summand : summands) {
            BigInteger size = summand.factor().abs().shiftRight(scale);
            boolean isNegative = summand.factor().signum() != sign;
            text.append(text.isEmpty() ? (isNegative ? "-" : "") : (isNegative ? " - " : " + "))
                    .append(size.equals(BigInteger.ONE) ? "" : size + "*")
                    .append(name(words++))
                    .append(summand.widths().length > 1 ? "*" + name(words++) : summand.isSquare() ? "^2" : "");
        }
        if (looseBits > 0) {
            text.append(text.isEmpty() ? "" : " + ").append(looseBits).append(looseBits == 1 ? " bit" : " bits");
        }
        return text.toString();
    }

    private static String name(int word) {
        return (char) ('a' + word % LETTERS) + (word < LETTERS ? "" : Integer.toString(word / LETTERS));
    }
}
