package org.mosaig.partition;

import java.util.Arrays;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Cones;
import org.mosaig.logic.aig.Gates;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Strash;
import org.mosaig.logic.aig.UnhashedBuilder;
import org.mosaig.util.IntList;

/**
 * Puts the windows of a partition back together, hashing across the seams. Linear.
 *
 * <p>A window may read one that comes in later. So the new gates are first laid behind the old ones, and each old gate whose
 * signal leaves its window becomes a buffer of the new signal. When all are in, they are sorted and hashed from the outputs,
 * which no longer reach the gates that were replaced.
 */
public final class Stitcher {
    /** A stitched graph, whose gates remember the windows that made them. */
    public record Stitched(Aig aig, Assignment assignment) {}

    private final Partition partition;
    private final Aig graph;

    /** Of the old gates and then the new ones. */
    private int[] fanins;

    /** The window of each new gate. */
    private final IntList labels;

    private int stitched;

    public Stitcher(Partition partition) {
        this.partition = partition;
        graph = partition.graph();
        labels = new IntList((int) partition.weight());
        fanins = Arrays.copyOf(graph.fanins(), 2 * (graph.gateCount() + (int) partition.weight()));
    }

    /** Adds the logic that takes the place of the next window. */
    public void add(Aig logic) {
        int label = partition.label(stitched);
        Partition.Seam seam = partition.seam(stitched++);
        int needed = 2 * (graph.gateCount() + labels.size() + logic.gateCount());
        if (needed > fanins.length) {
            fanins = Arrays.copyOf(fanins, needed + needed / 8 * 2);
        }
        int[] inputs = new int[seam.inputs().length];
        Arrays.setAll(inputs, i -> Literal.of(seam.inputs()[i]));
        Gates laying = (a, b) -> lay(a, b, label);
        int[] outputs = laying.copy(logic, inputs);
        for (int i = 0; i < outputs.length; i++) {
            setFanins(seam.outputs()[i], outputs[i], outputs[i]);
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
        Aig laid = new Aig(graph.inputCount(), fanins, graph.outputs());
        int[] order = Cones.depthFirstOrder(laid, laid.outputs());
        UnhashedBuilder builder = new UnhashedBuilder(graph.inputCount(), order.length);
        int[] images = new int[laid.nodeCount()];
        int firstGate = graph.firstGate();
        for (int input = 1; input < firstGate; input++) {
            images[input] = Literal.of(input);
        }
        int firstNew = graph.nodeCount();
        // No more gates are made than are taken, so their labels can take the place of the order.
        for (int node : order) {
            int a = Literal.map(images, fanins[2 * (node - firstGate)]);
            int b = Literal.map(images, fanins[2 * (node - firstGate) + 1]);
            order[builder.gateCount()] = node < firstNew ? Assignment.NONE : labels.get(node - firstNew);
            images[node] = builder.and(a, b);
        }
        Strash.Hashed hashed = builder.build(Literal.mapAll(images, laid.outputs()));
        int[] windows = hashed.origins();
        Arrays.setAll(windows, gate -> order[windows[gate] - firstGate]);
        return new Stitched(hashed.aig(), new Assignment(windows));
    }

    private int lay(int a, int b, int label) {
        int node = graph.nodeCount() + labels.size();
        setFanins(node, a, b);
        labels.add(label);
        return Literal.of(node);
    }

    private void setFanins(int node, int a, int b) {
        fanins[2 * (node - graph.firstGate())] = a;
        fanins[2 * (node - graph.firstGate()) + 1] = b;
    }
}
