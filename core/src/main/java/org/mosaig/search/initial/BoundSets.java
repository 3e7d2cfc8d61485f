package org.mosaig.search.initial;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.decompose.Chart;
import org.mosaig.logic.truth.Table;
import org.mosaig.util.Hashes;
import org.mosaig.util.IntList;

/**
 * Ashenhurst-Curtis decomposition of all outputs together. Again and again, a bound set of variables is replaced by inner
 * functions that say all that the outputs need to know of it: a counter or a sorting network for variables that are
 * symmetric, and any code of the chart's columns for others. Another method builds what is left.
 */
final class BoundSets {
    private static final int LARGEST_CHART = 6;
    private static final int CODES_TRIED = 12;

    private final SynthesisBudget budget;
    private final AigBuilder builder;

    /** What is left to build, and the literals that its variables stand for. */
    private Specification outer;

    private int[] literals;
    private long[] rows;

    private BoundSets(Specification function, SynthesisBudget budget) {
        this.budget = budget;
        builder = new AigBuilder(function.variables());
        outer = function;
        literals = builder.inputs();
        rows = function.rows();
    }

    /** With a counter or a sorting network for each group of symmetric variables; null if there is none. */
    static @Nullable Aig symmetric(Specification function, SynthesisBudget budget) {
        BoundSets sets = new BoundSets(function, budget);
        boolean sorts = budget.random().nextInt(3) == 0;
        boolean hasGroup = false;
        for (int variable = 0; variable < function.variables(); variable++) {
            int[] group = sets.symmetricWith(Aig.input(variable));
            if (group.length > 2) {
                sets.replace(group, sorts ? sortingNetwork(group.length) : counter(group.length, budget));
                hasGroup = true;
            }
        }
        return hasGroup ? sets.finish() : null;
    }

    /** With a code for each bound set that needs fewer inner functions than it has variables; null if there is none. */
    static @Nullable Aig curtis(Specification function, SynthesisBudget budget) {
        BoundSets sets = new BoundSets(function, budget);
        int steps = 0;
        while (!budget.isSpent() && sets.encodeOne()) {
            steps++;
        }
        return steps > 0 ? sets.finish() : null;
    }

    private @Nullable Aig finish() {
        boolean decomposes = budget.random().nextInt(3) > 0;
        Aig rest = decomposes ? BiDecomposition.of(outer, budget) : DecisionDiagram.shannon(outer, budget);
        if (rest == null) {
            return null;
        }
        Arrays.stream(builder.copy(rest, literals)).forEach(builder::addOutput);
        return builder.build();
    }

    /** The variables that can change places with an input, as literals whose nodes count variables from 0. */
    private int[] symmetricWith(int input) {
        IntList group = new IntList();
        for (int first = 0; first < literals.length; first++) {
            if (literals[first] == input) {
                group.add(Literal.of(first));
                for (int other = first + 1; other < literals.length; other++) {
                    boolean isPlain = areSymmetric(first, other, 1);
                    if (isPlain || areSymmetric(first, other, 0)) {
                        group.add(Literal.of(other, !isPlain));
                    }
                }
            }
        }
        return group.toArray();
    }

    /** Whether nothing changes if both variables do, where the first is false and the second has some value. */
    private boolean areSymmetric(int first, int second, int value) {
        int both = 1 << first | 1 << second;
        return IntStream.range(0, rows.length)
                .allMatch(minterm -> (minterm & both) != value << second || rows[minterm] == rows[minterm ^ both]);
    }

    private static Aig counter(int inputs, SynthesisBudget budget) {
        AigBuilder builder = new AigBuilder(inputs);
        Arrays.stream(AdderTree.count(builder, builder.inputs(), budget)).forEach(builder::addOutput);
        return builder.build();
    }

    /** Batcher's odd-even merge sort. */
    private static Aig sortingNetwork(int inputs) {
        AigBuilder builder = new AigBuilder(inputs);
        int[] wires = builder.inputs();
        for (int run = 1; run < inputs; run *= 2) {
            for (int gap = run; gap > 0; gap /= 2) {
                for (int low = gap % run; low + gap < inputs; low++) {
                    if ((low - gap % run) / gap % 2 == 0 && low / (2 * run) == (low + gap) / (2 * run)) {
                        int larger = builder.or(wires[low], wires[low + gap]);
                        wires[low] = builder.and(wires[low], wires[low + gap]);
                        wires[low + gap] = larger;
                    }
                }
            }
        }
        Arrays.stream(wires).forEach(builder::addOutput);
        return builder.build();
    }

    /** Replaces one of the smallest bound sets that lose a variable, the one with the fewest distinct columns. */
    private boolean encodeOne() {
        for (int size = 2; size <= LARGEST_CHART && size < literals.length; size++) {
            int[] sets = Chart.boundSets(outer.minterms() - 1, size);
            int most = 1 << (size - 1);
            int bestSet = 0;
            int[] best = null;
            for (int index : budget.shuffled(sets.length)) {
                int[] columns = budget.isSpent() ? null : columns(sets[index], most);
                if (columns != null) {
                    bestSet = sets[index];
                    best = columns;
                    most = Arrays.stream(columns).max().orElse(0);
                }
            }
            Aig inner = best == null ? null : cheapestCode(best, size);
            if (inner != null) {
                int set = bestSet;
                replace(
                        IntStream.range(0, literals.length)
                                .filter(it -> (set >> it & 1) != 0)
                                .map(Literal::of)
                                .toArray(),
                        inner);
                return true;
            }
        }
        return false;
    }

    /** For each value of the bound set, the number of its column; null as soon as too many differ. */
    private int @Nullable [] columns(int set, int most) {
        int[] values = subsets(set);
        long[] hashes = new long[values.length];
        int[] columns = new int[values.length];
        int free = (rows.length - 1) & ~set;
        int seen = 0;
        do {
            int others = spread(seen, free);
            for (int i = 0; i < values.length; i++) {
                hashes[i] = Hashes.mix(hashes[i] + rows[others | values[i]] + seen);
            }
            budget.charge(20 + 4L * values.length);
            if (Integer.bitCount(++seen) == 1) {
                Map<Long, Integer> numbers = new HashMap<>();
                Arrays.setAll(columns, i -> numbers.computeIfAbsent(hashes[i], hash -> numbers.size()));
                budget.charge(40L * values.length);
                if (numbers.size() > most) {
                    return null;
                }
            }
        } while (seen < rows.length / values.length);
        return columns;
    }

    private @Nullable Aig cheapestCode(int[] columns, int size) {
        int highest = Arrays.stream(columns).max().orElse(0);
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(highest);
        Aig best = null;
        for (int i = 0; i < (bits > 1 ? CODES_TRIED : 1); i++) {
            int[] codes = budget.shuffled(1 << bits);
            Specification inner = Specification.blank(size, bits);
            Arrays.fill(inner.care(), -1L);
            for (int bit = 0; bit < bits; bit++) {
                for (int value = 0; value < columns.length; value++) {
                    inner.outputs()[bit][0] |= (long) (codes[columns[value]] >> bit & 1) << value;
                }
                Table.repeat(inner.outputs()[bit], size);
            }
            Aig aig = BiDecomposition.of(inner, budget);
            best = best == null || (aig != null && aig.gateCount() < best.gateCount()) ? aig : best;
        }
        return best;
    }

    /** Lets the outputs of a graph, which reads some variables in rising order, take their place. They come first. */
    private void replace(int[] bound, Aig inner) {
        int set = Arrays.stream(bound).map(it -> 1 << Literal.node(it)).sum();
        int complemented = Arrays.stream(bound)
                .filter(Literal::isComplemented)
                .map(it -> 1 << Literal.node(it))
                .sum();
        long[] codes = Specification.of(inner).rows();
        int[] values = subsets(set);
        int[] examples = new int[1 << inner.outputCount()];
        Arrays.fill(examples, -1);
        for (int i = 0; i < values.length; i++) {
            examples[(int) codes[i]] = values[i] ^ complemented;
        }
        int[] others = subsets((rows.length - 1) & ~set);
        Specification next =
                Specification.blank(literals.length - bound.length + inner.outputCount(), outer.outputs().length);
        for (int minterm = 0; minterm < next.minterms(); minterm++) {
            int code = minterm % examples.length;
            int rest = others[minterm / examples.length];
            // A code that cannot occur behaves like its neighbour.
            int example = Math.max(0, examples[code] >= 0 ? examples[code] : examples[code ^ 1]);
            next.copyRow(minterm, outer, rest | example, examples[code] >= 0);
        }
        budget.charge(4L * next.minterms() * (4 + outer.outputs().length));
        int[] read = Arrays.stream(bound).map(it -> Literal.map(literals, it)).toArray();
        IntStream kept = IntStream.range(0, literals.length)
                .filter(it -> (set >> it & 1) == 0)
                .map(it -> literals[it]);
        literals =
                IntStream.concat(Arrays.stream(builder.copy(inner, read)), kept).toArray();
        outer = next;
        rows = next.rows();
    }

    /** The subsets of a set of bits, in rising order. */
    private static int[] subsets(int set) {
        int[] subsets = new int[1 << Integer.bitCount(set)];
        for (int i = 1; i < subsets.length; i++) {
            subsets[i] = (subsets[i - 1] - set) & set;
        }
        return subsets;
    }

    /** A subset of some bits for each number below their count of subsets, in an order that mixes them early. */
    private static int spread(int number, int set) {
        int mixed = number * 0x9E3779B1;
        int subset = 0;
        for (int rest = set; rest != 0; rest &= rest - 1, mixed >>= 1) {
            subset |= (mixed & 1) * Integer.lowestOneBit(rest);
        }
        return subset;
    }
}
