package org.mosaig.search.initial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;

/**
 * Reads the outputs as the bits of binary words, and builds each word from its arithmetic transform: the one polynomial
 * in the inputs that has the word's value. Sums and products have few terms, which an {@link AdderTree} adds up.
 *
 * <p>The words are found from the lowest bit up: the next bit is the output that adds the fewest terms. A word of one bit
 * is an XOR of products, the Reed-Muller form. Each word gets the polarities of the inputs that suit it.
 */
final class WordPolynomials {
    private static final int WIDEST_WORD = 30;

    /** More terms than this are never a good start. */
    private static final int MOST_TERMS = 1000;

    /** The transforms of all outputs together have at most so many coefficients. */
    private static final int MOST_COEFFICIENTS = 1 << 22;

    private final Specification function;
    private final SynthesisBudget budget;
    private final AigBuilder builder;
    private final int[][] transforms;
    private final int[] literals;
    private final List<Integer> waiting = new ArrayList<>();

    private WordPolynomials(Specification function, SynthesisBudget budget) {
        this.function = function;
        this.budget = budget;
        builder = new AigBuilder(function.variables());
        literals = new int[function.outputs().length];
        transforms =
                IntStream.range(0, literals.length).mapToObj(this::transform).toArray(int[][]::new);
        IntStream.range(0, literals.length).forEach(waiting::add);
    }

    /** The graph, or null if some output has too many terms. */
    static @Nullable Aig of(Specification function, SynthesisBudget budget) {
        if ((long) function.minterms() * function.outputs().length > MOST_COEFFICIENTS) {
            return null;
        }
        return new WordPolynomials(function, budget).build();
    }

    private @Nullable Aig build() {
        int[] none = new int[function.minterms()];
        int[] alone = IntStream.range(0, literals.length)
                .map(output -> terms(none, transforms[output], 0))
                .toArray();
        if (budget.random().nextInt(3) > 0) {
            // A constant would be the lowest bit of any word, to no purpose.
            waiting.sort(Comparator.comparingInt(output -> alone[output] == 0 ? Integer.MAX_VALUE : alone[output]));
        }
        while (!waiting.isEmpty()) {
            if (!buildWord(alone) || budget.isSpent()) {
                return null;
            }
        }
        IntStream.of(literals).forEach(builder::addOutput);
        return builder.build();
    }

    /** Makes a word that starts at the first output that waits. Its bits are literals whose nodes are outputs. */
    private boolean buildWord(int[] alone) {
        IntList bits = new IntList();
        int[] word = new int[function.minterms()];
        for (int next = waiting.get(0); next >= 0; next = nextBit(word, bits, alone)) {
            waiting.remove(Integer.valueOf(next));
            addTo(word, transforms[next], 1 << bits.size());
            bits.add(Literal.of(next));
        }
        int[] inputs = choosePolarities(word, bits.size());
        if (terms(word, bits.size()) > MOST_TERMS) {
            return false;
        }
        AdderTree tree = new AdderTree(builder, bits.size());
        int unused = Integer.SIZE - bits.size();
        for (int term = 0; term < word.length; term++) {
            if (word[term] << unused != 0) {
                tree.add(product(term, inputs), word[term] << unused >> unused);
            }
        }
        int[] sum = tree.sum(budget);
        for (int i = 0; i < sum.length; i++) {
            literals[Literal.node(bits.get(i))] = Literal.substitute(bits.get(i), sum[i]);
        }
        return true;
    }

    /**
     * The output that is cheapest as the next bit, or -1 if each is cheaper alone. Only this bit shows whether the last
     * one had better be complemented, which is then done.
     */
    private int nextBit(int[] word, IntList bits, int[] alone) {
        int width = bits.size();
        int before = terms(word, width);
        int best = -1;
        int fewest = width < WIDEST_WORD ? MOST_TERMS : 0;
        boolean complements = false;
        for (boolean isComplemented : new boolean[] {false, true}) {
            for (int output : waiting) {
                int added = terms(word, transforms[output], width) - before;
                if (added < fewest && added <= alone[output] && !budget.isSpent()) {
                    best = output;
                    fewest = added;
                    complements = isComplemented;
                }
            }
            complementLast(word, bits);
        }
        if (complements) {
            complementLast(word, bits);
        }
        return best;
    }

    private void complementLast(int[] word, IntList bits) {
        int weight = (Literal.isComplemented(bits.last()) ? -1 : 1) << (bits.size() - 1);
        addTo(word, transforms[Literal.node(bits.last())], -2 * weight);
        word[0] += weight;
        bits.add(Literal.not(bits.pop()));
    }

    /** Complements the variables where that saves terms, and returns the literals that they then stand for. */
    private int[] choosePolarities(int[] word, int width) {
        int[] inputs = builder.inputs();
        int fewest = terms(word, width);
        for (int before = Integer.MAX_VALUE; fewest < before; ) {
            before = fewest;
            for (int variable : budget.shuffled(inputs.length)) {
                complementVariable(word, variable);
                int terms = terms(word, width);
                if (terms < fewest) {
                    fewest = terms;
                    inputs[variable] = Literal.not(inputs[variable]);
                } else {
                    complementVariable(word, variable);
                }
            }
        }
        return inputs;
    }

    private void complementVariable(int[] word, int variable) {
        int bit = 1 << variable;
        for (int term = bit; term < word.length; term = (term + 1) | bit) {
            word[term - bit] += word[term];
            word[term] = -word[term];
        }
        budget.charge(word.length);
    }

    private int product(int term, int[] inputs) {
        int product = Literal.TRUE;
        for (int rest = term; rest != 0; rest &= rest - 1) {
            product = builder.and(product, inputs[Integer.numberOfTrailingZeros(rest)]);
        }
        return product;
    }

    /** The digits in all coefficients but the constant, for a word of some width. */
    private int terms(int[] word, int width) {
        return terms(word, word, 0, width);
    }

    /** The same, for the word with one more bit. */
    private int terms(int[] word, int[] bit, int width) {
        return terms(word, bit, 1 << width, width + 1);
    }

    private int terms(int[] word, int[] bit, int weight, int width) {
        long mask = (1L << width) - 1;
        int digits = 0;
        for (int term = 1; term < word.length; term++) {
            digits += Long.bitCount(AdderTree.signedDigits((word[term] + bit[term] * weight) & mask) & mask);
        }
        budget.charge(word.length);
        return digits;
    }

    private static void addTo(int[] word, int[] bit, int weight) {
        for (int term = 0; term < word.length; term++) {
            word[term] += weight * bit[term];
        }
    }

    /** For each set of variables, the coefficient of their product in an output's polynomial. */
    private int[] transform(int output) {
        int[] coefficients = IntStream.range(0, function.minterms())
                .map(minterm -> function.bit(output, minterm))
                .toArray();
        for (int bit = 1; bit < coefficients.length; bit *= 2) {
            for (int term = bit; term < coefficients.length; term = (term + 1) | bit) {
                coefficients[term] -= coefficients[term - bit];
            }
        }
        budget.charge((long) function.variables() * coefficients.length);
        return coefficients;
    }
}
