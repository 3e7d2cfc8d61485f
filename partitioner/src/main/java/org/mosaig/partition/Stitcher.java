package org.mosaig.partition;

import java.util.Arrays;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Cones;
import org.mosaig.logic.aig.Gates;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;

/**
 * Puts the windows of a partition back together, hashing across the seams. Linear.
 *
 * <p>A window may read one that comes in later. So the pieces are first laid side by side, with a buffer for each signal
 * that leaves a window, and are sorted only when all are in.
 */
public final class Stitcher {
    /** A stitched graph, whose gates remember the windows that made them. */
    public record Stitched(Aig aig, Assignment assignment) {}

    private final Partition partition;
    private final Aig graph;

    /** For each input, each gate outside the windows and each window's output, its literal among the pieces. */
    private final int[] pieces;

    private final IntList fanins;
    private final IntList labels;
    private int stitched;

    public Stitcher(Partition partition) {
        this.partition = partition;
        graph = partition.graph();
        pieces = new int[graph.nodeCount()];
        int count = 0;
        for (int node = 0; node < pieces.length; node++) {
            if (partition.windowOf(node) == Assignment.NONE || partition.isExported(node)) {
                pieces[node] = Literal.of(count++);
            }
        }
        int expected = count - graph.firstGate() + (int) partition.weight();
        fanins = new IntList(2 * expected);
        labels = new IntList(expected);
        for (int node = graph.firstGate(); node < pieces.length; node++) {
            if (pieces[node] != 0) {
                addPiece(
                        Literal.map(pieces, graph.fanin0(node)),
                        Literal.map(pieces, graph.fanin1(node)),
                        Assignment.NONE);
            }
        }
    }

    /** Adds the logic that takes the place of the next window. */
    public void add(Aig logic) {
        int label = partition.label(stitched);
        Partition.Seam seam = partition.seam(stitched++);
        Gates laying = (a, b) -> addPiece(a, b, label);
        int[] outputs = laying.copy(
                logic, Arrays.stream(seam.inputs()).map(node -> pieces[node]).toArray());
        for (int i = 0; i < outputs.length; i++) {
            int buffer = Literal.node(pieces[seam.outputs()[i]]) - graph.firstGate();
            fanins.set(2 * buffer, outputs[i]);
            fanins.set(2 * buffer + 1, outputs[i]);
        }
    }

    /** The whole graph, once every window is in. Throws if the windows form a loop. */
    public Aig finish() {
        return finishWithWindows().aig();
    }

    /** The same, with the window of each gate. */
    public Stitched finishWithWindows() {
        if (stitched != partition.size()) {
            throw new IllegalStateException(stitched + " of " + partition.size() + " windows are stitched");
        }
        Aig laid = new Aig(graph.inputCount(), fanins.drain(), Literal.mapAll(pieces, graph.outputs()));
        int[] order = Cones.depthFirstOrder(laid, laid.outputs());
        AigBuilder builder = new AigBuilder(graph.inputCount(), Math.min(order.length, graph.gateCount()));
        int[] images = new int[laid.nodeCount()];
        Arrays.setAll(images, node -> laid.isGate(node) ? Literal.NONE : Literal.of(node));
        // No more gates are made than pieces are taken, so their labels can take the place of the order.
        for (int node : order) {
            int made = builder.gateCount();
            images[node] = builder.and(Literal.map(images, laid.fanin0(node)), Literal.map(images, laid.fanin1(node)));
            order[made] = labels.get(node - laid.firstGate());
        }
        return withoutDangling(builder, Literal.mapAll(images, laid.outputs()), order);
    }

    /** The gates that the outputs need, in depth-first order, each with its label as its window. */
    public static Stitched withoutDangling(AigBuilder builder, int[] outputs, int[] labels) {
        int[] needed = Cones.depthFirstOrder(builder, outputs);
        Aig aig = Cones.renumber(builder, needed, outputs);
        Arrays.setAll(needed, gate -> labels[needed[gate] - aig.firstGate()]);
        return new Stitched(aig, new Assignment(needed));
    }

    private int addPiece(int a, int b, int label) {
        fanins.add(a);
        fanins.add(b);
        labels.add(label);
        return Literal.of(graph.inputCount() + labels.size());
    }
}
