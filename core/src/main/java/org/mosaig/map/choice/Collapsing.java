package org.mosaig.map.choice;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.cut.MinCut;
import org.mosaig.logic.truth.Table;
import org.mosaig.network.cover.Choices;
import org.mosaig.network.cover.Wave;
import org.mosaig.parallel.Forks;
import org.mosaig.parallel.Scratch;
import org.mosaig.util.IntList;

/**
 * Rebuilds each large cone of few inputs as a tree of multiplexers, from its truth table.
 *
 * <p>A substitution box of eight inputs takes a hundred gates for each output, and a cover of those some forty tables.
 * Its Shannon expansion takes five, whatever the function, and that of a ROM of 4,096 words 85. No local rewriting gets from one to the other.
 */
public final class Collapsing {
    /** A cone with fewer gates is within reach of rewriting. */
    private static final int LEAST_GATES = 24;

    /** Each leaf beyond a table's inputs doubles the tables. A ROM with a wider address outgrows a window. */
    private static final int MOST_LEAVES = 14;

    /** Within a wider cone that has too few gates, only cuts of so many leaves are sought: they are soon found. */
    private static final int FEW_LEAVES = 10;

    /** The gates of one piece; most searches fail within two microseconds. */
    private static final int GRAIN = 64;

    private final Aig aig;
    private final int tableInputs;
    private final ChoiceCone functions;
    private final int[] levels;

    /** The leaves of each node that is collapsed. */
    private final int[] @Nullable [] collapsed;

    /** The leaves of each node whose cone is wide, and too small to collapse. */
    private final int[] @Nullable [] passedOver;

    private final BitSet withinPassedOver = new BitSet();
    private final BitSet needed = new BitSet();
    private final Scratch<MinCut> searches;

    private Collapsing(Aig aig, int tableInputs) {
        this.aig = aig;
        this.tableInputs = tableInputs;
        functions = new ChoiceCone(Choices.of(aig));
        levels = Levels.arrival(aig);
        collapsed = new int[aig.nodeCount()][];
        passedOver = new int[aig.nodeCount()][];
        searches = new Scratch<>(() -> new MinCut(aig));
    }

    /** A version of a hashed graph that suits tables of so many inputs. */
    public static Aig run(Aig aig, int tableInputs) {
        return new Collapsing(aig, tableInputs).run();
    }

    /** Goes from the outputs on, since a gate within a collapsed cone needs no search. */
    private Aig run() {
        Arrays.stream(aig.outputs()).forEach(output -> needed.set(Literal.node(output)));
        List<Wave> waves = Wave.of(Choices.of(aig), GRAIN);
        for (int index = waves.size() - 1; index >= 0; index--) {
            int[] gates = waves.get(index).gates();
            if (waves.get(index).isLevel()) {
                Forks.forRanges(gates.length, GRAIN, (from, to) -> search(gates, from, to));
                Arrays.stream(gates).forEach(this::needInputs);
            } else {
                for (int i = gates.length - 1; i >= 0; i--) {
                    search(gates, i, i + 1);
                    needInputs(gates[i]);
                }
            }
        }
        return Arrays.stream(collapsed).allMatch(Objects::isNull) ? aig : rebuild();
    }

    /** Decides whether to collapse each needed gate of a range. */
    private void search(int[] gates, int from, int to) {
        searches.with(cuts -> {
            for (int i = from; i < to; i++) {
                int most = withinPassedOver.get(gates[i]) ? FEW_LEAVES : MOST_LEAVES;
                int[] leaves = needed.get(gates[i]) ? cuts.find(gates[i], LEAST_GATES, most) : null;
                if (leaves != null && cuts.volume() > gatesInTables(leaves.length)) {
                    collapsed[gates[i]] = leaves;
                } else if (leaves != null && leaves.length > FEW_LEAVES) {
                    passedOver[gates[i]] = leaves;
                }
            }
            return cuts;
        });
    }

    private void needInputs(int node) {
        int[] leaves = collapsed[node];
        if (leaves != null) {
            Arrays.stream(leaves).forEach(needed::set);
        } else if (needed.get(node)) {
            needed.set(Literal.node(aig.fanin0(node)));
            needed.set(Literal.node(aig.fanin1(node)));
        }
        int[] wide = passedOver[node];
        if (wide != null) {
            markCone(node, wide);
        }
    }

    private void markCone(int root, int[] leaves) {
        IntList pending = new IntList();
        pending.add(root);
        while (!pending.isEmpty()) {
            int node = pending.pop();
            if (aig.isGate(node) && !withinPassedOver.get(node) && Arrays.binarySearch(leaves, node) < 0) {
                withinPassedOver.set(node);
                pending.add(Literal.node(aig.fanin0(node)));
                pending.add(Literal.node(aig.fanin1(node)));
            }
        }
    }

    /** The gates, shared ones included, whose cover would as a rule be as large as a Shannon expansion. */
    private int gatesInTables(int leaves) {
        return ((tableInputs - 1) * (tableInputs - 1)) << Math.max(0, leaves - tableInputs);
    }

    private Aig rebuild() {
        AigBuilder builder = new AigBuilder(aig.inputCount(), aig.gateCount());
        int[] images = new int[aig.nodeCount()];
        Arrays.setAll(images, Literal::of);
        for (int node = needed.nextSetBit(aig.firstGate()); node >= 0; node = needed.nextSetBit(node + 1)) {
            int[] leaves = collapsed[node];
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
