package org.mosaig.map.lut.repack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mosaig.library.LutLibrary;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.logic.truth.Composition;
import org.mosaig.logic.truth.Table;
import org.mosaig.network.lut.EditableLuts;
import org.mosaig.network.lut.Lut;
import org.mosaig.network.lut.LutMove;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.network.lut.LutObjective;
import org.mosaig.network.lut.LutTraversal;
import org.mosaig.network.lut.WindowBoxes;
import org.mosaig.util.IntArrays;
import org.mosaig.util.IntList;

/**
 * Collapses a few tables into one function of a cut that is wider than a table, and decomposes that anew: into fewer
 * tables, or for a late node into fewer levels. This finds packings that no cover of the gates has, such as a
 * multiplexer of four in two tables of four inputs.
 */
public final class Repacking {
    /**
     * The tuned constants of this algorithm.
     *
     * @param mostLeaves each leaf more doubles the truth table, and about doubles the free sets
     * @param mostTables the most tables in a cone, and the most cones of one pivot that are looked at and decomposed
     * @param leavesOfASharedTable a table that others read stays, so it is taken into a cone only if it brings no more
     *     leaves than this
     * @param tablesForALevel the most inner tables that one level may cost
     */
    private record Tuning(int mostLeaves, int mostTables, int leavesOfASharedTable, int tablesForALevel) {}

    private static final Tuning TUNING = new Tuning(
            /* mostLeaves= */ 11, /* mostTables= */ 5, /* leavesOfASharedTable= */ 3, /* tablesForALevel= */ 2);

    private static final int MOST_CONES = 60;
    private static final int MOST_DECOMPOSED = 16;

    /** The visits of one piece; each takes some ten microseconds. */
    private static final int GRAIN = 8;

    private final EditableLuts network;
    private final LutLibrary library;
    private final int maxInputs;
    private final int maxLeaves;
    private final LutObjective objective;

    /** The pivot, and the tables that are collapsed into it. */
    private final IntList cone = new IntList();

    private int cones;
    private int decomposed;

    private Repacking(EditableLuts network, LutObjective objective) {
        this.network = network;
        library = network.library();
        maxInputs = library.usualSize();
        this.objective = objective;
        maxLeaves = Math.min(TUNING.mostLeaves(), 2 * maxInputs - 1);
    }

    /** The network after one traversal, in which no output is both later and late. */
    public static LutNetwork run(LutNetwork start, Timing timing, LutLibrary library, LutObjective objective) {
        EditableLuts network = new EditableLuts(start, timing, library, WindowBoxes.NONE);
        LutTraversal traversal = new LutTraversal(
                network,
                pivot -> objective != LutObjective.EARLIER || network.isLate(pivot),
                () -> {
                    Repacking pass = new Repacking(network, objective);
                    return (pivot, seed) -> pass.propose(pivot);
                },
                GRAIN);
        return traversal.run(objective, 0) ? network.toNetwork() : start;
    }

    private Optional<LutMove> propose(int pivot) {
        cone.clear();
        cone.add(pivot);
        cones = 0;
        decomposed = 0;
        return objective == LutObjective.EARLIER ? reduceDelay(pivot) : shrink(pivot, leaves(), 0);
    }

    /** Takes the latest fanins into the cone, so that the late signals behind them reach the outer table directly. */
    private Optional<LutMove> reduceDelay(int pivot) {
        int level = network.arrival(pivot) - library.delayStep();
        for (int fanin : network.fanins(pivot)) {
            if (!network.isEarlyFor(fanin, pivot)) {
                if (!network.isTable(fanin)) {
                    return Optional.empty();
                }
                cone.add(fanin);
            }
        }
        IntList leaves = leaves();
        return leaves.size() <= maxLeaves
                ? repack(pivot, leaves, level, TUNING.tablesForALevel())
                        .filter(move -> arrival(move) < network.arrival(pivot))
                : Optional.empty();
    }

    /** Tries the cones that also hold some of the leaves from {@code first} on, the largest first. */
    private Optional<LutMove> shrink(int pivot, IntList leaves, int first) {
        for (int i = first; i < leaves.size() && cone.size() < TUNING.mostTables() && cones < MOST_CONES; i++) {
            int leaf = leaves.get(i);
            if (network.isTable(leaf)) {
                cone.add(leaf);
                IntList wider = leaves();
                int allowed = isFreed(leaf) ? maxLeaves : leaves.size() + TUNING.leavesOfASharedTable();
                cones++;
                Optional<LutMove> move =
                        wider.size() <= Math.min(allowed, maxLeaves) ? shrink(pivot, wider, i) : Optional.empty();
                if (move.isPresent()) {
                    return move;
                }
                cone.pop();
            }
        }
        float area = freedArea();
        int replaced = Math.max(freedTables(), (int) (area / library.area(maxInputs)) - 1);
        int mostInner = replaced - (objective == LutObjective.DIFFERENT ? 0 : 1);
        boolean isHopeful = mostInner > 0 || (mostInner == 0 && cone.size() > 1 && leaves.size() <= maxInputs);
        return isHopeful && decomposed++ < MOST_DECOMPOSED
                ? repack(pivot, leaves, network.limit(pivot), mostInner)
                        .filter(move -> area(move) <= area && arrival(move) <= network.limit(pivot))
                : Optional.empty();
    }

    /** The nodes that the cone reads, in the order of its tables. */
    private IntList leaves() {
        IntList leaves = new IntList();
        for (int i = 0; i < cone.size(); i++) {
            for (int fanin : network.fanins(cone.get(i))) {
                if (cone.indexOf(fanin) < 0 && leaves.indexOf(fanin) < 0) {
                    leaves.add(fanin);
                }
            }
        }
        return leaves;
    }

    /** The tables of the cone, the pivot aside, that nothing else needs. */
    private int freedTables() {
        int count = 0;
        for (int i = 1; i < cone.size(); i++) {
            count += isFreed(cone.get(i)) ? 1 : 0;
        }
        return count;
    }

    /** The area of those tables and the pivot. */
    private float freedArea() {
        float area = 0;
        for (int i = 0; i < cone.size(); i++) {
            area += i == 0 || isFreed(cone.get(i)) ? library.area(Math.max(1, network.fanins(cone.get(i)).length)) : 0;
        }
        return area;
    }

    private double area(LutMove move) {
        return move.tables().stream()
                .mapToDouble(table -> library.area(table.size()))
                .sum();
    }

    private int arrival(LutMove move) {
        return network.arrival(move.tables(), network.nodeCount());
    }

    private boolean isFreed(int node) {
        IntList readers = network.fanouts(node);
        for (int i = 0; i < readers.size(); i++) {
            int reader = readers.get(i);
            if (reader != cone.get(0) && (cone.indexOf(reader) < 0 || !isFreed(reader))) {
                return false;
            }
        }
        return network.isRemovable(node);
    }

    /** Gives the pivot the cone's function in at most two levels, if that can arrive by {@code level}. */
    private Optional<LutMove> repack(int pivot, IntList leaves, int level, int mostInner) {
        int[] nodes = leaves.toArray();
        Arrays.sort(nodes);
        long[] function = evaluate(pivot, nodes);
        Lut collapsed = Lut.of(Arrays.stream(nodes).map(Literal::of).toArray(), function);
        if (collapsed.size() <= maxInputs) {
            return Optional.of(move(List.of(collapsed)));
        }
        int late = 0;
        for (int i = 0; i < collapsed.size(); i++) {
            late |= network.arrival(collapsed.fanins()[i]) + library.delay(maxInputs, 0) + library.levelDelay() > level
                    ? 1 << i
                    : 0;
        }
        TwoLevels parts = FreeSetSearch.best(collapsed.function(), collapsed.size(), late, maxInputs, mostInner);
        return parts == null ? Optional.empty() : Optional.of(move(tables(collapsed.literals(), parts)));
    }

    private long[] evaluate(int pivot, int[] leaves) {
        IntList order = new IntList();
        Arrays.stream(cone.toArray()).forEach(order::add);
        network.sortTopologically(order);
        long[][] values = new long[order.size()][];
        for (int i = 0; i < values.length; i++) {
            Lut table = network.table(order.get(i));
            long[][] operands = new long[table.size()][];
            for (int pin = 0; pin < operands.length; pin++) {
                int variable = Arrays.binarySearch(leaves, table.fanins()[pin]);
                operands[pin] = variable >= 0
                        ? Table.variable(variable, leaves.length)
                        : values[order.indexOf(table.fanins()[pin])];
            }
            values[i] = Composition.of(table.function(), operands, Table.words(leaves.length));
        }
        return values[order.indexOf(pivot)];
    }

    private List<Lut> tables(int[] variables, TwoLevels parts) {
        List<Lut> tables = new ArrayList<>();
        int direct = parts.direct().length;
        int[] literals = Arrays.copyOf(IntArrays.select(variables, parts.direct()), direct + parts.inner().length);
        for (int i = 0; i < parts.inner().length; i++) {
            tables.add(Lut.of(IntArrays.select(variables, parts.bound()), parts.inner()[i]));
            literals[direct + i] = Literal.of(network.nodeCount() + i);
        }
        tables.add(Lut.of(literals, parts.outer()));
        return tables;
    }

    /** It changes no node's values, and gains only while the cone's tables are as they were. */
    private LutMove move(List<Lut> tables) {
        return new LutMove(tables, cone.toArray(), new int[0], false);
    }
}
