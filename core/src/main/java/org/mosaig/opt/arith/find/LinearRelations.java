package org.mosaig.opt.arith.find;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Aig;
import org.mosaig.proof.algebra.Derivation;
import org.mosaig.proof.algebra.Derivation.Relation;

/**
 * Writes a gate as a weighted sum of earlier nodes around it, by Gram-Schmidt on their truth tables.
 *
 * <p>This takes a word through the places at which an optimiser has left no adder. An XOR is its operands less twice one
 * of its ANDs, and a carry is the sum of such ANDs, so these cancel whatever gates the two are made of. Threads may share
 * an instance, which remembers each gate's relation.
 */
final class LinearRelations {
    /** The values are small fractions, far from the error of a double. */
    private static final double ROUNDING = 1e-6;

    private static final int LARGEST_DENOMINATOR = 4;

    /** A small window finds the nearest relation, and a large one sees which signals exclude each other. */
    private static final int[] LEAVES = {6, Derivation.MOST_LEAVES};

    private static final int MOST_STEPS = 32;

    private final Aig aig;
    private final Readers readers;
    private final Map<Integer, Optional<Relation>> known = new ConcurrentHashMap<>();

    LinearRelations(Aig aig, Readers readers) {
        this.aig = aig;
        this.readers = readers;
    }

    /** A gate's relation with the nearest nodes, in which it comes first, with a factor of 1, 2 or 4. */
    Optional<Relation> of(int gate) {
        Optional<Relation> relation = known.get(gate);
        if (relation == null) {
            relation = find(gate, LEAVES[0]).or(() -> find(gate, LEAVES[1]));
            known.put(gate, relation);
        }
        return relation;
    }

    /** That relation, scaled to take the gate out of a sum in which it has some weight. */
    Optional<Relation> removing(int gate, BigInteger weight) {
        return of(gate).filter(it -> weight.getLowestSetBit() >= Integer.numberOfTrailingZeros(it.factors()[0]))
                .map(it -> it.times(weight.divide(BigInteger.valueOf(-it.factors()[0]))));
    }

    private Optional<Relation> find(int gate, int leaves) {
        TruthWindow window = new TruthWindow(aig, readers, leaves);
        window.growBelow(gate);
        if (!window.reconverges()) {
            return Optional.empty();
        }
        window.addGatesBefore(gate);
        // The gate, the constant, and the others from the nearest on.
        int[] nodes = Adder.falling(
                IntStream.range(0, window.size()).map(window::node).toArray());
        int[] places = new int[nodes.length + 1];
        Arrays.setAll(places, i -> i == 1 ? TruthWindow.CONSTANT : window.placeOf(nodes[Math.max(0, i - 1)]));
        // Row i has the products of vector i with the orthonormal vectors so far.
        double[][] rows = new double[places.length][places.length];
        double rest = window.overlap(places[0], places[0]);
        for (int i = 1; i < places.length; i++) {
            for (int j = 1; j < i; j++) {
                rows[i][j] = projection(rows[i], rows[j], j, window.overlap(places[i], places[j]));
            }
            double square = window.overlap(places[i], places[i]) - dot(rows[i], rows[i], i);
            rows[i][i] = square < ROUNDING ? 0 : Math.sqrt(square);
            rows[0][i] = projection(rows[0], rows[i], i, window.overlap(places[0], places[i]));
            rest -= rows[0][i] * rows[0][i];
            if (rest < ROUNDING) {
                return whole(factors(rows, i), nodes, window.leaves());
            }
        }
        return Optional.empty();
    }

    private static double projection(double[] row, double[] onto, int index, int overlap) {
        return onto[index] == 0 ? 0 : (overlap - dot(row, onto, index)) / onto[index];
    }

    private static double dot(double[] a, double[] b, int end) {
        double sum = 0;
        for (int i = 1; i < end; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The factors with which the vectors up to the last add up to zero, by back substitution. */
    private static double[] factors(double[][] rows, int last) {
        double[] factors = new double[last + 1];
        factors[0] = 1;
        for (int i = last; i >= 1; i--) {
            double sum = rows[0][i];
            for (int j = i + 1; j <= last; j++) {
                sum += factors[j] * rows[j][i];
            }
            factors[i] = rows[i][i] == 0 ? 0 : -sum / rows[i][i];
        }
        return factors;
    }

    private static Optional<Relation> whole(double[] factors, int[] nodes, int[] leaves) {
        int[] used = IntStream.range(0, factors.length)
                .filter(i -> i != 1 && Math.abs(factors[i]) > ROUNDING)
                .toArray();
        return IntStream.iterate(1, scale -> scale <= LARGEST_DENOMINATOR, scale -> 2 * scale)
                .filter(scale -> Arrays.stream(factors)
                        .allMatch(factor -> Math.abs(scale * factor - Math.rint(scale * factor)) < ROUNDING))
                .mapToObj(scale -> new Relation(
                        IntStream.of(used).map(i -> nodes[Math.max(0, i - 1)]).toArray(),
                        IntStream.of(used)
                                .map(i -> (int) Math.rint(scale * factors[i]))
                                .toArray(),
                        (int) Math.rint(scale * factors[1]),
                        leaves,
                        BigInteger.ONE))
                .findFirst();
    }

    /** The factor of one gate in a later one, once that is written in nodes up to the first; 0 if it cannot be. */
    double share(int gate, int later) {
        NavigableMap<Integer, Double> sum = new TreeMap<>(Map.of(later, 1.0));
        for (int steps = 0; !sum.isEmpty() && sum.lastKey() > gate; steps++) {
            Map.Entry<Integer, Double> last = sum.lastEntry();
            sum.remove(last.getKey());
            if (last.getValue() != 0 && steps < MOST_STEPS) {
                of(last.getKey()).ifPresent(it -> {
                    for (int i = 1; i < it.nodes().length; i++) {
                        sum.merge(it.nodes()[i], -last.getValue() * it.factors()[i] / it.factors()[0], Double::sum);
                    }
                });
            }
        }
        return sum.getOrDefault(gate, 0.0);
    }
}
