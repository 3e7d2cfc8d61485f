package org.mosaig.map.cell.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.Cell;
import org.mosaig.library.TimedCell;
import org.mosaig.library.TimedLibrary;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.cut.Cuts;
import org.mosaig.logic.cut.PriorityCuts;
import org.mosaig.logic.truth.Word;
import org.mosaig.map.cover.Match;
import org.mosaig.map.cover.Technology;
import org.mosaig.network.cover.Choices;
import org.mosaig.parallel.Forks;
import org.mosaig.util.LongIntMap;

/**
 * A library's cells for one graph, with its adders and other cells of two outputs and up to three inputs.
 *
 * <p>Covering picks one gate at a time. So wherever two gates are the two outputs of such a cell on the same leaves,
 * each is offered its output at a share of the area, on the same pins. {@link OutputPairs} joins those that both chose.
 */
public final class AdderCells implements Technology {
    private static final int MOST_LEAVES = 3;
    private static final int CUTS = 8;
    /** No adder has more levels of gates. */
    private static final int CUT_DEPTH = 6;
    // Each piece finds the cuts just below its range again.
    private static final int FEWEST_GATES_A_PIECE = 4096;
    private static final int MOST_PIECES = 16;

    /** The leaves of a cut; the third is 0 if it has two. */
    private record Leaves(int first, int second, int third) {
        static Leaves of(Cuts cuts, int cut) {
            return new Leaves(cuts.leaf(cut, 0), cuts.leaf(cut, 1), cuts.size(cut) > 2 ? cuts.leaf(cut, 2) : 0);
        }

        int[] nodes() {
            return third == 0 ? new int[] {first, second} : new int[] {first, second, third};
        }
    }

    private record Root(Leaves leaves, int node, long function) {}

    /** A cell on a cut whose {@code complemented} leaves, a set, feed it inverted. It has two of each list. */
    private record Placement(int complemented, List<Long> functions, List<Integer> keys) {}

    private final Cells cells;
    private final Map<Integer, List<Placement>> placements = new HashMap<>();
    private final Map<Leaves, Placement> placed = new HashMap<>();

    /** The last leaf of each placed cut, which spares most cuts the look-up. */
    private final BitSet lastLeaves = new BitSet();

    public AdderCells(Cells cells, TimedLibrary library, TypicalCells typical, Choices graph) {
        this.cells = cells;
        for (TimedCell first :
                library.all(cell -> cell.cell().isPaired() && !cell.cell().isSecondOutput())) {
            if (Cell.isMappable(first.definition()) && first.pinCount() <= MOST_LEAVES) {
                offer(List.of(first, library.twin(first)), typical);
            }
        }
        if (!placements.isEmpty()) {
            place(graph);
        }
    }

    /** A cell that is no smaller than two cells with one output each is of no use. */
    private void offer(List<TimedCell> outputs, TypicalCells typical) {
        int pins = outputs.get(0).pinCount();
        double area = outputs.get(0).definition().area();
        double[] alone = outputs.stream()
                .mapToDouble(output -> Math.min(area, cells.leastArea(output.function(), pins)))
                .toArray();
        if (area >= 0.99 * (alone[0] + alone[1])) {
            return;
        }
        for (int complemented = 0; complemented < 1 << pins; complemented++) {
            List<Long> functions = new ArrayList<>();
            List<Integer> keys = new ArrayList<>();
            for (int i = 0; i < 2; i++) {
                long function = outputs.get(i).function();
                for (int pin = 0; pin < pins; pin++) {
                    function = (complemented >> pin & 1) != 0 ? Word.flip(function, pin) : function;
                }
                Cell cell = typical.priced(outputs.get(i), area * alone[i] / (alone[0] + alone[1]));
                functions.add(function);
                keys.add(cells.keyWith(function, cell, complemented));
            }
            placements
                    .computeIfAbsent(pins, key -> new ArrayList<>())
                    .add(new Placement(complemented, functions, keys));
        }
    }

    private void place(Choices graph) {
        Aig aig = graph.aig();
        // For each node, the phase that is there for nothing, or NONE if a cell may give either.
        int[] phases = new int[aig.nodeCount()];
        Arrays.fill(phases, aig.firstGate(), phases.length, Literal.NONE);
        roots(graph).forEach((leaves, roots) -> {
            int[] nodes = leaves.nodes();
            Placement best = null;
            int fewest = Integer.MAX_VALUE;
            for (Placement placement : placements.getOrDefault(nodes.length, List.of())) {
                int inverters = 0;
                for (int i = 0; i < nodes.length; i++) {
                    inverters += phases[nodes[i]] == (~placement.complemented() >> i & 1) ? 1 : 0;
                }
                if (inverters < fewest && find(roots, placement, 0) != null && find(roots, placement, 1) != null) {
                    fewest = inverters;
                    best = placement;
                }
            }
            for (int i = 0; best != null && i < 2; i++) {
                Root root = find(roots, best, i);
                if (root != null) {
                    phases[root.node()] = root.function() == best.functions().get(i) ? 0 : 1;
                    placed.put(leaves, best);
                    lastLeaves.set(nodes[nodes.length - 1]);
                }
            }
        });
    }

    private static @Nullable Root find(List<Root> roots, Placement placement, int output) {
        long wanted = placement.functions().get(output);
        for (Root root : roots) {
            if (root.function() == wanted || root.function() == ~wanted) {
                return root;
            }
        }
        return null;
    }

    /** For each cut, in the order of the gates, those whose function on it is that of some output. */
    private Map<Leaves, List<Root>> roots(Choices graph) {
        LongIntMap wanted = new LongIntMap();
        placements
                .values()
                .forEach(list ->
                        list.forEach(placement -> placement.functions().forEach(function -> wanted.put(function, 1))));
        int first = graph.aig().firstGate();
        int gates = graph.aig().gateCount();
        Map<Leaves, List<Root>> roots = new LinkedHashMap<>();
        Forks.mapRanges(
                        gates,
                        Math.max(FEWEST_GATES_A_PIECE, gates / MOST_PIECES),
                        (from, to) -> roots(graph, first + from, first + to, wanted))
                .forEach(found -> found.forEach(root -> roots.computeIfAbsent(root.leaves(), key -> new ArrayList<>())
                        .add(root)));
        return roots;
    }

    private static List<Root> roots(Choices graph, int from, int to, LongIntMap wanted) {
        List<Root> roots = new ArrayList<>();
        PriorityCuts enumeration = new PriorityCuts(MOST_LEAVES, CUTS, true, Cuts::size);
        enumeration.reset(to);
        Cuts cuts = enumeration.cuts();
        for (int node = from; node < to; node++) {
            enumerate(graph, enumeration, node, CUT_DEPTH);
            for (int cut = enumeration.first(node); cut < enumeration.first(node) + enumeration.count(node); cut++) {
                long function = cuts.function(cut);
                if (cuts.size(cut) > 1 && wanted.get(function, 0) + wanted.get(~function, 0) > 0) {
                    roots.add(new Root(Leaves.of(cuts, cut), node, function));
                }
            }
        }
        return roots;
    }

    /** Finds a gate's cuts, and before them those that are missing up to so many levels below it. */
    private static void enumerate(Choices graph, PriorityCuts enumeration, int node, int depth) {
        if (depth == 0 || !graph.aig().isGate(node) || enumeration.has(node)) {
            return;
        }
        for (int i = 0; i < graph.structureCount(node); i++) {
            enumerate(graph, enumeration, Literal.node(graph.fanin0(node, i)), depth - 1);
            enumerate(graph, enumeration, Literal.node(graph.fanin1(node, i)), depth - 1);
        }
        for (int i = 0; i < graph.structureCount(node); i++) {
            enumeration.offer(graph.fanin0(node, i), graph.fanin1(node, i), graph.isComplemented(node, i));
        }
        enumeration.keep(node);
    }

    /** Whether the graph has a place for any such cell. */
    public boolean isUseful() {
        return !placed.isEmpty();
    }

    @Override
    public int key(Cuts cuts, int cut) {
        int size = cuts.size(cut);
        Placement placement = size > 1 && size <= MOST_LEAVES && lastLeaves.get(cuts.leaf(cut, size - 1))
                ? placed.get(Leaves.of(cuts, cut))
                : null;
        for (int i = 0; placement != null && i < 2; i++) {
            long difference = cuts.function(cut) ^ placement.functions().get(i);
            if (difference == 0 || difference == -1) {
                return placement.keys().get(i) + (difference == 0 ? 0 : 1);
            }
        }
        return cells.key(cuts, cut);
    }

    @Override
    public boolean hasPhases() {
        return true;
    }

    @Override
    public int maxInputs() {
        return Math.max(MOST_LEAVES, cells.maxInputs());
    }

    @Override
    public int keyOfGate(int lowFanin, int highFanin) {
        return cells.keyOfGate(lowFanin, highFanin);
    }

    @Override
    public Match[] matches(int key, int phase) {
        return cells.matches(key, phase);
    }

    @Override
    public Match[] inverters() {
        return cells.inverters();
    }

    @Override
    public int gateDelay() {
        return cells.gateDelay();
    }
}
