package org.mosaig.map.choice;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.cut.MinCut;
import org.mosaig.logic.truth.Table;
import org.mosaig.network.cover.Choices;
import org.mosaig.util.IntList;

/**
 * Rebuilds each large cone of few inputs as a tree of multiplexers, from its truth table.
 *
 * <p>A substitution box of eight inputs takes a hundred gates for each output, and a cover of those some forty tables.
 * Its Shannon expansion takes five, whatever the function. No local rewriting gets from one to the other.
 */
public final class Collapsing {
    /** A cone with fewer gates is within reach of rewriting. */
    private static final int LEAST_GATES = 24;

    /** Each leaf beyond a table's inputs doubles the tables. */
    private static final int MOST_LEAVES = 10;

    private final Aig aig;
    private final int tableInputs;
    private final ChoiceCone functions;
    private final int[] levels;

    /** The leaves of each node that is collapsed. */
    private final Map<Integer, int[]> collapsed = new HashMap<>();

    private Collapsing(Aig aig, int tableInputs) {
        this.aig = aig;
        this.tableInputs = tableInputs;
        functions = new ChoiceCone(Choices.of(aig));
        levels = Levels.arrival(aig);
    }

    /** A version of a hashed graph that suits tables of so many inputs. */
    public static Aig run(Aig aig, int tableInputs) {
        return new Collapsing(aig, tableInputs).run();
    }

    private Aig run() {
        MinCut cuts = new MinCut(aig);
        BitSet needed = new BitSet();
        Arrays.stream(aig.outputs()).forEach(output -> needed.set(Literal.node(output)));
        for (int node = needed.length() - 1; node >= aig.firstGate(); node = needed.previousSetBit(node - 1)) {
            int[] leaves = cuts.find(node, LEAST_GATES, MOST_LEAVES);
            if (leaves != null && cuts.volume() > gatesInTables(leaves.length)) {
                collapsed.put(node, leaves);
                Arrays.stream(leaves).forEach(needed::set);
            } else {
                needed.set(Literal.node(aig.fanin0(node)));
                needed.set(Literal.node(aig.fanin1(node)));
            }
        }
        return collapsed.isEmpty() ? aig : rebuild(needed);
    }

    /** The gates, shared ones included, whose cover would as a rule be as large as a Shannon expansion. */
    private int gatesInTables(int leaves) {
        return ((tableInputs - 1) * (tableInputs - 1)) << Math.max(0, leaves - tableInputs);
    }

    private Aig rebuild(BitSet needed) {
        AigBuilder builder = new AigBuilder(aig.inputCount(), aig.gateCount());
        int[] images = new int[aig.nodeCount()];
        Arrays.setAll(images, Literal::of);
        for (int node = needed.nextSetBit(aig.firstGate()); node >= 0; node = needed.nextSetBit(node + 1)) {
            int[] leaves = collapsed.get(node);
            images[node] = leaves != null
                    ? expand(node, leaves, builder, images)
                    : builder.and(Literal.map(images, aig.fanin0(node)), Literal.map(images, aig.fanin1(node)));
        }
        Arrays.stream(aig.outputs()).forEach(output -> builder.addOutput(Literal.map(images, output)));
        return builder.build();
    }

    /** The latest leaves select last. Hashing shares equal cofactors, as in a decision diagram. */
    private int expand(int node, int[] leaves, AigBuilder builder, int[] images) {
        IntList literals = new IntList();
        Arrays.stream(leaves).forEach(leaf -> literals.add(Literal.of(leaf)));
        int[] order = IntStream.range(0, leaves.length)
                .boxed()
                .sorted(Comparator.comparingInt(variable -> -levels[leaves[variable]]))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] selects =
                Arrays.stream(order).map(variable -> images[leaves[variable]]).toArray();
        return expand(functions.of(Literal.of(node), literals), 0, order, selects, builder);
    }

    private static int expand(long[] function, int depth, int[] order, int[] selects, AigBuilder builder) {
        if (depth == order.length) {
            return Literal.notIf(Literal.FALSE, function[0] != 0);
        }
        if ((function[0] & 1) != 0) {
            return Literal.not(expand(Table.not(function), depth, order, selects, builder));
        }
        int low = expand(Table.cofactor(function, order[depth], false), depth + 1, order, selects, builder);
        if (!Table.dependsOn(function, order[depth])) {
            return low;
        }
        int high = expand(Table.cofactor(function, order[depth], true), depth + 1, order, selects, builder);
        return high == Literal.TRUE ? builder.or(selects[depth], low) : builder.mux(selects[depth], high, low);
    }
}
