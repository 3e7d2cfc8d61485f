package org.mosaig.search.initial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Table;
import org.mosaig.logic.truth.Word;

/**
 * A Kronecker decision diagram with complemented edges, shared by all outputs: each variable is expanded by Shannon's
 * rule or by one of Davio's. The order is found by sifting from a random one, and the cost is the number of gates.
 *
 * <p>A level is the set of distinct subfunctions that the variables above it leave, as truth tables of the variables
 * that remain. It does not depend on the order of those above, so a swap of two neighbours makes only one level anew.
 */
final class DecisionDiagram {
    /** With f0 and f1 the cofactors: x'f0 + x f1, or f0 xor x(f0 xor f1), or f1 xor x'(f0 xor f1). */
    enum Expansion {
        SHANNON,
        POSITIVE_DAVIO,
        NEGATIVE_DAVIO
    }

    /** Sifting turns back where the diagram has grown by this factor. */
    private static final double MOST_GROWTH = 1.4;

    private static final int NODE_WORK = 100;
    private static final int WORD_WORK = 8;

    /** A subfunction that is false at its first minterm. */
    private record Subfunction(long[] table) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Subfunction that && Arrays.equals(table, that.table);
        }

        @Override
        public int hashCode() {
            long hash = 0;
            for (long word : table) {
                hash = (hash + word) * 0x9E3779B97F4A7C15L;
                hash ^= hash >>> 29;
            }
            return (int) (hash >>> Integer.SIZE);
        }
    }

    /** Distinct subfunctions. An edge to one is a literal, whose node is its place counted from 1. */
    private static final class Level {
        private final List<long[]> tables = new ArrayList<>();
        private final Map<Subfunction, Integer> places = new HashMap<>();

        int edgeTo(long[] table) {
            boolean isComplemented = (table[0] & 1) != 0;
            long[] normal = isComplemented ? Table.not(table) : table;
            if (Table.isFalse(normal)) {
                return Literal.of(0, isComplemented);
            }
            Integer known = places.putIfAbsent(new Subfunction(normal), tables.size() + 1);
            if (known == null) {
                tables.add(normal);
            }
            return Literal.of(known == null ? tables.size() : known, isComplemented);
        }
    }

    private final SynthesisBudget budget;
    private final int[] order;
    private final Expansion[] expansions;
    private final Level[] levels;
    private final int[] costs;
    private final int[] roots;

    private DecisionDiagram(Specification function, Expansion first, SynthesisBudget budget) {
        this.budget = budget;
        order = budget.shuffled(function.variables());
        if (budget.random().nextInt(4) == 0) {
            Arrays.sort(order);
        }
        expansions = new Expansion[order.length];
        Arrays.fill(expansions, first);
        levels = new Level[order.length + 1];
        costs = new int[order.length];
        levels[0] = new Level();
        roots = Arrays.stream(function.outputs()).mapToInt(levels[0]::edgeTo).toArray();
        expand(0, order.length);
    }

    /** The diagram of multiplexers. */
    static Aig shannon(Specification function, SynthesisBudget budget) {
        DecisionDiagram diagram = new DecisionDiagram(function, Expansion.SHANNON, budget);
        diagram.sift();
        return diagram.toGraph();
    }

    /** The diagram in which each variable has the expansion that suits it. */
    static Aig kronecker(Specification function, SynthesisBudget budget) {
        Expansion first = Expansion.values()[budget.random().nextInt(Expansion.values().length)];
        DecisionDiagram diagram = new DecisionDiagram(function, first, budget);
        for (int before = Integer.MAX_VALUE; diagram.cost() < before; ) {
            before = diagram.cost();
            diagram.sift();
            diagram.chooseExpansions();
        }
        return diagram.toGraph();
    }

    private int cost() {
        return Arrays.stream(costs).sum();
    }

    private void sift() {
        for (int before = Integer.MAX_VALUE; cost() < before; ) {
            before = cost();
            for (int variable : budget.shuffled(order.length)) {
                if (!budget.isSpent()) {
                    sift(variable);
                }
            }
        }
    }

    private void sift(int variable) {
        int place = 0;
        while (order[place] != variable) {
            place++;
        }
        int bestPlace = place;
        int bestCost = cost();
        for (int step : new int[] {1, -1}) {
            int start = bestPlace;
            while (place + step >= 0
                    && place + step < order.length
                    && (cost() <= MOST_GROWTH * bestCost || (start - place) * step > 0)) {
                place = move(place, step);
                if (cost() <= bestCost) {
                    bestCost = cost();
                    bestPlace = place;
                }
            }
        }
        while (place != bestPlace) {
            place = move(place, 1);
        }
    }

    private int move(int place, int step) {
        int variable = order[place];
        order[place] = order[place + step];
        order[place + step] = variable;
        int upper = Math.min(place, place + step);
        expand(upper, upper + 2);
        return place + step;
    }

    private void chooseExpansions() {
        for (int place = 0; place < order.length && !budget.isSpent(); place++) {
            Expansion best = expansions[order[place]];
            int bestCost = cost();
            for (Expansion expansion : Expansion.values()) {
                expansions[order[place]] = expansion;
                expand(place, order.length);
                if (cost() < bestCost) {
                    best = expansion;
                    bestCost = cost();
                }
            }
            expansions[order[place]] = best;
            expand(place, order.length);
        }
    }

    /** Makes the levels below some places anew, with their costs. */
    private void expand(int from, int to) {
        for (int place = from; place < to; place++) {
            Level next = new Level();
            costs[place] = 0;
            for (long[] table : levels[place].tables) {
                long[][] parts = parts(table, place);
                costs[place] += gates(parts, next.edgeTo(parts[0]), next.edgeTo(parts[1]), expansions[order[place]]);
                budget.charge(NODE_WORK + (long) WORD_WORK * table.length);
            }
            levels[place + 1] = next;
        }
    }

    /** The two subfunctions of an expansion. */
    private long[][] parts(long[] table, int place) {
        int position = 0;
        for (int below = place + 1; below < order.length; below++) {
            position += order[below] < order[place] ? 1 : 0;
        }
        long[] low = half(table, position, 0);
        long[] high = half(table, position, 1);
        return switch (expansions[order[place]]) {
            case SHANNON -> new long[][] {low, high};
            case POSITIVE_DAVIO -> new long[][] {low, Table.xor(low, high)};
            case NEGATIVE_DAVIO -> new long[][] {high, Table.xor(low, high)};
        };
    }

    /** A cofactor, as a table of the other variables. */
    private static long[] half(long[] table, int variable, int value) {
        long[] half = new long[Math.max(1, table.length / 2)];
        for (int i = 0; i < half.length; i++) {
            if (variable >= Word.VARIABLES) {
                int stride = Table.words(variable);
                half[i] = table[2 * (i & -stride) + value * stride + (i & (stride - 1))];
            } else {
                long upper = table[Math.min(2 * i + 1, table.length - 1)];
                half[i] = half(table[2 * i], variable, value) | half(upper, variable, value) << Integer.SIZE;
            }
        }
        return half;
    }

    private static long half(long word, int variable, int value) {
        long bits = word >>> (value << variable) & ~Word.variable(variable);
        for (int next = variable + 1; next < Word.VARIABLES; next++) {
            bits = (bits | bits >>> (1 << (next - 1))) & ~Word.variable(next);
        }
        return bits;
    }

    private static int gates(long[][] parts, int first, int second, Expansion expansion) {
        int variableParts = (Literal.isConstant(first) ? 0 : 1) + (Literal.isConstant(second) ? 0 : 1);
        if (expansion != Expansion.SHANNON) {
            return second == Literal.FALSE ? 0 : (Literal.isConstant(first) ? 0 : 3) + (second == Literal.TRUE ? 0 : 1);
        }
        if (first == second || variableParts < 2) {
            return first == second ? 0 : variableParts;
        }
        return Table.implies(parts[0], parts[1]) || Table.implies(parts[1], parts[0]) ? 2 : 3;
    }

    private Aig toGraph() {
        expand(0, order.length);
        AigBuilder builder = new AigBuilder(order.length);
        int[] below = {Literal.FALSE};
        for (int place = order.length - 1; place >= 0; place--) {
            int[] images = new int[levels[place].tables.size() + 1];
            for (int node = 1; node < images.length; node++) {
                long[][] parts = parts(levels[place].tables.get(node - 1), place);
                int first = Literal.map(below, levels[place + 1].edgeTo(parts[0]));
                int second = Literal.map(below, levels[place + 1].edgeTo(parts[1]));
                images[node] = join(builder, order[place], parts, first, second);
            }
            below = images;
        }
        for (int root : roots) {
            builder.addOutput(Literal.map(below, root));
        }
        return builder.build();
    }

    private int join(AigBuilder builder, int variable, long[][] parts, int first, int second) {
        int select = Literal.notIf(Aig.input(variable), expansions[variable] == Expansion.NEGATIVE_DAVIO);
        if (expansions[variable] != Expansion.SHANNON) {
            return builder.xor(first, builder.and(select, second));
        }
        if (first == second) {
            return first;
        }
        if (Table.implies(parts[0], parts[1])) {
            return builder.or(first, builder.and(select, second));
        }
        return Table.implies(parts[1], parts[0])
                ? builder.or(second, builder.and(Literal.not(select), first))
                : builder.mux(select, second, first);
    }
}
