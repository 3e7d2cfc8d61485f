package org.mosaig.flow.proof;

import java.util.stream.IntStream;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Cones;
import org.mosaig.logic.aig.Literal;
import org.mosaig.partition.CutGraph;
import org.mosaig.partition.Partition;
import org.mosaig.proof.cec.StructuralNames;
import org.mosaig.util.IntList;

/**
 * Proves that a round cut and stitched its windows correctly, trusting neither the partition nor the stitcher.
 *
 * <p>The seams are taken as a mere claim, by which the windows are wired up twice. With their original logic they must
 * have the very structure of the graph before the round, and with their new logic that of the graph after it. If each
 * window's new logic equals its old, so then do the two graphs. Linear.
 */
public final class StitchProof {
    private final Aig before;
    private final CutGraph partition;
    private final IntList oldWiring = new IntList();
    private final IntList newWiring = new IntList();

    public StitchProof(Aig before, CutGraph partition) {
        this.before = before;
        this.partition = partition;
        for (int literal : partition.graph().fanins()) {
            oldWiring.add(literal);
            newWiring.add(literal);
        }
    }

    /** Takes the logic that replaces a window. */
    public void add(int index, Aig replacement) {
        Partition.Seam seam = partition.seam(index);
        wire(partition.window(index).logic(), seam, oldWiring);
        wire(replacement, seam, newWiring);
    }

    /** Throws unless the graph is what the replacements make up. */
    public void check(Aig after) {
        if (!StructuralNames.isSame(before, sorted(oldWiring))) {
            throw Faults.found("the windows do not make up the circuit that they were cut from");
        }
        if (!StructuralNames.isSame(after, sorted(newWiring))) {
            throw Faults.found("the stitched circuit is not what its windows make up");
        }
    }

    /** Appends the logic, and turns each gate that the seam calls an output into a buffer of it. */
    private void wire(Aig logic, Partition.Seam seam, IntList wiring) {
        int firstGate = partition.graph().firstGate();
        int[] literals = new int[logic.nodeCount()];
        for (int node = 1; node < literals.length; node++) {
            literals[node] = Literal.of(logic.isGate(node) ? firstGate + wiring.size() / 2 : seam.inputs()[node - 1]);
            if (logic.isGate(node)) {
                wiring.add(Literal.map(literals, logic.fanin0(node)));
                wiring.add(Literal.map(literals, logic.fanin1(node)));
            }
        }
        for (int i = 0; i < logic.outputCount(); i++) {
            int gate = seam.outputs()[i] - firstGate;
            wiring.set(2 * gate, Literal.map(literals, logic.output(i)));
            wiring.set(2 * gate + 1, Literal.TRUE);
        }
    }

    /** Every gate is sorted, needed or not, since the proof holds only if no signal depends on itself. */
    private Aig sorted(IntList wiring) {
        Aig graph = partition.graph();
        Aig wired = new Aig(graph.inputCount(), wiring.drain(), graph.outputs());
        int[] all = IntStream.range(wired.firstGate(), wired.nodeCount())
                .map(Literal::of)
                .toArray();
        try {
            return Cones.renumber(wired, Cones.depthFirstOrder(wired, all), wired.outputs());
        } catch (IllegalStateException loop) {
            throw Faults.found("the windows form a loop");
        }
    }
}
