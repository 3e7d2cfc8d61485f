package org.mosaig.partition;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.parallel.Both;
import org.mosaig.util.IntList;
import org.mosaig.util.Numbering;

/**
 * A graph cut into windows, with one agreed level for each signal at a seam. A window is made when it is asked for, in
 * time linear in its own size.
 *
 * <p>Windows may read each other both ways. That closes no loop as long as each meets its levels, since those rise along
 * every wire.
 */
public final class Partition implements CutGraph {
    /** The nodes of the whole graph that a window's inputs and outputs stand for. */
    public record Seam(int[] inputs, int[] outputs) {}

    private final Aig graph;
    private final Assignment assignment;

    private final Members members;
    private final SeamLevels levels;
    private final @Nullable Seam[] seams;
    private final BitSet crossing;
    private final BitSet exported;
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
        Both<Members, Both<BitSet, SeamLevels>> found = Both.of(
                () -> Members.of(aig, assignment),
                () -> Both.of(() -> assignment.readOutside(aig, true), () -> new SeamLevels(aig, timing, round)));
        members = found.first();
        crossing = found.second().first();
        levels = found.second().second();
        exported = (BitSet) crossing.clone();
        for (int output : aig.outputs()) {
            exported.set(Literal.node(output));
        }
        seams = new Seam[size()];
    }

    @Override
    public Aig graph() {
        return graph;
    }

    @Override
    public int size() {
        return members.bounds().length - 1;
    }

    @Override
    public long weight(int index) {
        return gates(index);
    }

    /** The gates of a window. */
    public int gates(int index) {
        return members.bounds()[index + 1] - members.bounds()[index];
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
            int node = members.node(index, gate);
            numbers.add(node);
            fanins[2 * gate] = inner(graph.fanin0(node));
            fanins[2 * gate + 1] = inner(graph.fanin1(node));
        }
        int[] outputs = new int[seam.outputs().length];
        Arrays.setAll(outputs, i -> inner(Literal.of(seam.outputs()[i])));
        return new Window<>(index, new Aig(seam.inputs().length, fanins, outputs), levels.timing(seam, crossing));
    }

    /** The number that the assignment gave to the window of a node. */
    private int windowOf(int node) {
        return graph.isGate(node) ? assignment.windows()[node - graph.firstGate()] : Assignment.NONE;
    }

    /** The number that the assignment gave to a window. */
    int label(int index) {
        return windowOf(members.node(index, 0));
    }

    /** Leaves the window's inputs numbered. */
    private Seam findSeam(int index) {
        int label = label(index);
        numbers.reset(graph.nodeCount());
        IntList read = new IntList();
        IntList written = new IntList();
        int gates = gates(index);
        for (int gate = 0; gate < gates; gate++) {
            int node = members.node(index, gate);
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
