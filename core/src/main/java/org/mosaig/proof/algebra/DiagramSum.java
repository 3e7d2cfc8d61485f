package org.mosaig.proof.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Xors;
import org.mosaig.util.IntList;
import org.mosaig.util.LongIntMap;

/**
 * Rewrites a weighted sum of nodes over a wide cut, through edge-valued binary decision diagrams.
 *
 * <p>One bit of an adder has exponentially many terms, which cancel only against those of the other bits. But if the
 * leaves are ordered by column, each bit has a diagram of linear size, and so has their sum, whatever the gates are.
 *
 * <p>The recursion is as deep as there are leaves, which {@link #MOST_LEAVES} bounds.
 */
final class DiagramSum {
    private static final int MOST_LEAVES = 2500;

    /** An adder's diagrams grow with its width, and each bit is added to all before it. */
    private static final long STEPS_A_PAIR_OF_LEAVES = 40;

    private static final long STEPS_A_GATE = 100;
    private static final long LEAST_STEPS = 100_000;
    private static final int ZERO = 0;
    private static final int UNKNOWN = -1;

    /** A function that is 0 if all leaves are: {@code low} without its leaf, and {@code weight + high} with it. */
    private record Vertex(int leaf, int low, int high, BigInteger weight) {
        // A record's own two methods are slow until the optimising compiler has seen them, and these are hot from the
        // start.
        @Override
        public boolean equals(Object other) {
            return other instanceof Vertex it
                    && leaf == it.leaf
                    && low == it.low
                    && high == it.high
                    && weight.equals(it.weight);
        }

        @Override
        public int hashCode() {
            return ((leaf * 8191 + low) * 8191 + high) * 8191 + weight.hashCode();
        }
    }

    private final Derivation.Sum step;
    private final BigInteger mask;
    private final List<Vertex> vertices = new ArrayList<>(List.of(new Vertex(-1, ZERO, ZERO, BigInteger.ZERO)));
    private final Map<Vertex, Integer> numbers = new HashMap<>();
    private final LongIntMap sums = new LongIntMap();
    private final BinaryDiagrams bits;
    private long stepsLeft;

    /** The sum is this constant plus the function of this vertex. */
    private BigInteger constant = BigInteger.ZERO;

    private int total = ZERO;
    private int terms;

    private DiagramSum(Derivation.Sum step, int width, long steps) {
        this.step = step;
        mask = BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE);
        bits = new BinaryDiagrams(steps);
        stepsLeft = steps;
    }

    /** The diagram for a step in a word of some width; null if its leaves are no cut, or the work is too much. */
    static @Nullable DiagramSum of(Aig graph, Derivation.Sum step, int width, long mostSteps) {
        LongIntMap functions = new LongIntMap();
        for (int leaf : step.leaves()) {
            functions.put(leaf, ZERO);
        }
        IntList gates = new IntList();
        for (int i = -step.nodes().length; i < gates.size(); i++) {
            int gate = i < 0 ? step.nodes()[~i] : gates.get(i);
            if (!graph.isGate(gate)) {
                return null;
            }
            int reader = Xors.isXor(graph, gate) ? Literal.node(graph.fanin0(gate)) : gate;
            visit(Literal.node(graph.fanin0(reader)), functions, gates);
            visit(Literal.node(graph.fanin1(reader)), functions, gates);
        }
        gates.sort();
        long leaves = step.leaves().length;
        long steps = LEAST_STEPS + STEPS_A_GATE * gates.size() + STEPS_A_PAIR_OF_LEAVES * leaves * leaves;
        DiagramSum sum = new DiagramSum(step, width, Math.min(steps, mostSteps));
        return leaves <= MOST_LEAVES && sum.build(graph, gates.toArray(), functions) ? sum : null;
    }

    /** How many terms the sum has, or the largest int. */
    int terms() {
        return terms;
    }

    /** Takes the step. */
    void addTo(Polynomial polynomial) {
        for (int i = 0; i < step.nodes().length; i++) {
            polynomial.add(new int[] {step.nodes()[i]}, step.weights().get(i).negate());
        }
        polynomial.add(new int[0], constant);
        addTerms(total, new int[0], polynomial);
    }

    private static void visit(int node, LongIntMap isSeen, IntList gates) {
        if (isSeen.get(node, UNKNOWN) == UNKNOWN) {
            isSeen.put(node, ZERO);
            gates.add(node);
        }
    }

    private boolean build(Aig graph, int[] gates, LongIntMap functions) {
        for (int i = 0; i < step.leaves().length; i++) {
            functions.put(step.leaves()[i], bits.variable(i));
        }
        for (int gate : gates) {
            functions.put(gate, function(graph, gate, functions));
        }
        for (int i = 0; i < step.nodes().length && !isExhausted(); i++) {
            int function = function(graph, step.nodes()[i], functions);
            BigInteger weight = step.weights().get(i);
            constant = Literal.isComplemented(function) ? constant.add(weight) : constant;
            total = add(total, scaled(function, weight, new LongIntMap()), false);
        }
        terms = count(total, new LongIntMap());
        return !isExhausted();
    }

    private boolean isExhausted() {
        return stepsLeft <= 0 || bits.isExhausted();
    }

    private int function(Aig graph, int gate, LongIntMap functions) {
        boolean isXor = Xors.isXor(graph, gate);
        int reader = isXor ? Literal.node(graph.fanin0(gate)) : gate;
        int a = image(graph.fanin0(reader), functions);
        int b = image(graph.fanin1(reader), functions);
        return isXor
                ? bits.and(Literal.not(bits.and(a, b)), Literal.not(bits.and(Literal.not(a), Literal.not(b))))
                : bits.and(a, b);
    }

    private static int image(int literal, LongIntMap functions) {
        return Literal.substitute(literal, functions.get(Literal.node(literal), UNKNOWN));
    }

    /** A multiple of a binary diagram, less its value where all leaves are 0. */
    private int scaled(int function, BigInteger weight, LongIntMap known) {
        int result = Literal.isConstant(function) ? ZERO : known.get(function, UNKNOWN);
        if (result == UNKNOWN) {
            stepsLeft--;
            int low = bits.low(function);
            int high = bits.high(function);
            result = vertex(
                    bits.top(function),
                    scaled(low, weight, known),
                    scaled(high, weight, known),
                    weight.multiply(BigInteger.valueOf((high & 1) - (low & 1))));
            known.put(function, result);
        }
        return result;
    }

    private int add(int a, int b, boolean subtracts) {
        if (b == ZERO || stepsLeft <= 0) {
            return a;
        }
        if (subtracts ? a == b : a == ZERO) {
            return subtracts ? ZERO : b;
        }
        long key = (long) a << Integer.SIZE | Literal.of(b, subtracts);
        int result = sums.get(key, UNKNOWN);
        if (result == UNKNOWN) {
            stepsLeft--;
            int leaf = Math.max(vertices.get(a).leaf(), vertices.get(b).leaf());
            Vertex first = at(leaf, a);
            Vertex second = at(leaf, b);
            result = vertex(
                    leaf,
                    add(first.low(), second.low(), subtracts),
                    add(first.high(), second.high(), subtracts),
                    first.weight().add(subtracts ? second.weight().negate() : second.weight()));
            sums.put(key, result);
        }
        return result;
    }

    /** A function as a vertex for its top leaf, or for one above that. */
    private Vertex at(int leaf, int function) {
        Vertex vertex = vertices.get(function);
        return vertex.leaf() == leaf ? vertex : new Vertex(leaf, function, function, BigInteger.ZERO);
    }

    private int vertex(int leaf, int low, int high, BigInteger weight) {
        Vertex vertex = new Vertex(leaf, low, high, weight.and(mask));
        if (low == high && vertex.weight().signum() == 0) {
            return low;
        }
        return numbers.computeIfAbsent(vertex, key -> {
            vertices.add(key);
            return vertices.size() - 1;
        });
    }

    /** The function by which a vertex grows with its leaf, but for its weight: {@code f = low + leaf · (weight + slope)}. */
    private int slope(Vertex vertex) {
        return add(vertex.high(), vertex.low(), true);
    }

    private int count(int function, LongIntMap known) {
        int count = function == ZERO || isExhausted() ? 0 : known.get(function, UNKNOWN);
        if (count == UNKNOWN) {
            Vertex vertex = vertices.get(function);
            long parts = (long) count(vertex.low(), known) + count(slope(vertex), known);
            count = (int) Math.min(Integer.MAX_VALUE, parts + vertex.weight().signum());
            known.put(function, count);
        }
        return count;
    }

    /** Adds a function times some nodes. Its slopes are known from the count, and take no steps. */
    private void addTerms(int function, int[] factors, Polynomial polynomial) {
        for (int rest = function; rest != ZERO; rest = vertices.get(rest).low()) {
            Vertex vertex = vertices.get(rest);
            int[] longer = Polynomial.times(factors, new int[] {step.leaves()[vertex.leaf()]});
            if (vertex.weight().signum() != 0) {
                polynomial.add(longer, vertex.weight());
            }
            addTerms(slope(vertex), longer, polynomial);
        }
    }
}
