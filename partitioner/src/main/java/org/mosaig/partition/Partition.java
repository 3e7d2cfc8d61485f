package org.mosaig.partition;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.util.IntList;
import org.mosaig.util.Numbering;

/**
 * A graph cut into windows, with one agreed level for each signal at a seam. A window is made when it is asked for, in
 * time linear in its own size.
 *
 * <p>CutGraph may read each other both ways. That closes no loop as long as each meets its levels, since those rise along
 * every wire.
 */
public final class Partition implements CutGraph {
    /** The nodes of the whole graph that a window's inputs and outputs stand for. */
    public record Seam(int[] inputs, int[] outputs) {}

    private final Aig graph;
    private final Assignment assignment;

    /** The nodes of the gates, window after window. */
    private final int[] members;

    private final int[] bounds;
    private final SeamLevels levels;
    private final @Nullable Seam[] seams;
    private final BitSet crossing = new BitSet();
    private final BitSet exported = new BitSet();
    private final Numbering numbers = new Numbering();

    /** Cuts a hashed graph as its gates are assigned. */
    public Partition(Aig aig, Assignment assignment, int depth, int round) {
        this(aig, assignment, Timing.within(aig, depth), round);
    }

    /**
     * The same, for a graph whose ports have levels of their own.
     *
     * @param round moves the slack across the seams
     */
    public Partition(Aig aig, Assignment assignment, Timing timing, int round) {
        graph = aig;
        this.assignment = assignment;
        int[] ends = new int[assignment.range() + 1];
        for (int window : assignment.windows()) {
            ends[window + 1] += window == Assignment.NONE ? 0 : 1;
        }
        for (int window = 1; window < ends.length; window++) {
            ends[window] += ends[window - 1];
        }
        bounds = Arrays.stream(ends).distinct().toArray();
        members = new int[ends[ends.length - 1]];
        for (int node = aig.firstGate(); node < aig.nodeCount(); node++) {
            if (windowOf(node) != Assignment.NONE) {
                members[ends[windowOf(node)]++] = node;
            }
            noteCrossing(Literal.node(aig.fanin0(node)), node);
            noteCrossing(Literal.node(aig.fanin1(node)), node);
        }
        exported.or(crossing);
        for (int output : aig.outputs()) {
            exported.set(Literal.node(output));
        }
        levels = new SeamLevels(aig, timing, crossing, round);
        seams = new Seam[size()];
    }

    @Override
    public Aig graph() {
        return graph;
    }

    @Override
    public int size() {
        return bounds.length - 1;
    }

    @Override
    public long weight(int index) {
        return gates(index);
    }

    /** The gates of a window. */
    public int gates(int index) {
        return bounds[index + 1] - bounds[index];
    }

    /** How many gates of a window are read by gates outside it. */
    public int seamSignals() {
        return crossing.cardinality();
    }

    @Override
    public Seam seam(int index) {
        Seam known = seams[index];
        return known != null ? known : findSeam(index);
    }

    @Override
    public Window<Aig, Timing> window(int index) {
        Seam seam = findSeam(index);
        int[] fanins = new int[2 * gates(index)];
        for (int gate = 0; gate < gates(index); gate++) {
            int node = members[bounds[index] + gate];
            numbers.add(node);
            fanins[2 * gate] = inner(graph.fanin0(node));
            fanins[2 * gate + 1] = inner(graph.fanin1(node));
        }
        int[] outputs = Arrays.stream(seam.outputs())
                .map(node -> inner(Literal.of(node)))
                .toArray();
        return new Window<>(index, new Aig(seam.inputs().length, fanins, outputs), levels.timing(seam));
    }

    /** The number that the assignment gave to the window of a node. */
    int windowOf(int node) {
        return graph.isGate(node) ? assignment.windows()[node - graph.firstGate()] : Assignment.NONE;
    }

    /** The number that the assignment gave to a window. */
    int label(int index) {
        return windowOf(members[bounds[index]]);
    }

    /** Whether anything outside its window reads a gate. */
    boolean isExported(int node) {
        return exported.get(node);
    }

    private void noteCrossing(int fanin, int reader) {
        if (windowOf(fanin) != Assignment.NONE && windowOf(fanin) != windowOf(reader)) {
            crossing.set(fanin);
        }
    }

    /** Leaves the window's inputs numbered. */
    private Seam findSeam(int index) {
        int label = label(index);
        numbers.reset(graph.nodeCount());
        IntList read = new IntList();
        IntList written = new IntList();
        for (int i = bounds[index]; i < bounds[index + 1]; i++) {
            int node = members[i];
            for (int side = 0; side < 2; side++) {
                int fanin = Literal.node(side == 0 ? graph.fanin0(node) : graph.fanin1(node));
                if (windowOf(fanin) != label && !numbers.has(fanin)) {
                    numbers.add(fanin);
                    read.add(fanin);
                }
            }
            if (exported.get(node)) {
                written.add(node);
            }
        }
        Seam seam = new Seam(read.toArray(), written.toArray());
        seams[index] = seam;
        return seam;
    }

    private int inner(int literal) {
        return Literal.substitute(literal, Literal.of(1 + numbers.numberOf(Literal.node(literal))));
    }
}
