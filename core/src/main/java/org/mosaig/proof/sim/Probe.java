package org.mosaig.proof.sim;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Graph;
import org.mosaig.logic.aig.Literal;
import org.mosaig.parallel.Forks;

/** Simulates some signals of a graph. They get the same signatures from their cones alone as from the whole graph. */
public final class Probe {
    /** Copying a gate costs about twice what simulating it does, so only cones within this part of a graph pay. */
    private static final int LARGEST_PART = 3;

    /** Its outputs are the signals. */
    private final Aig aig;

    private final IntUnaryOperator outerInputs;

    private Probe(Aig aig, IntUnaryOperator outerInputs) {
        this.aig = aig;
        this.outerInputs = outerInputs;
    }

    /** A probe that simulates all of the graph. */
    public static Probe ofWhole(Aig whole, int[] literals) {
        return new Probe(whole.withOutputs(literals), input -> input);
    }

    /**
     * A probe that simulates a copy of the literals' cones, if those are much smaller than the graph.
     *
     * @param all the same graph in one piece, which is asked for only if they are not
     */
    public static Probe ofCones(Graph whole, Supplier<Aig> all, int[] literals) {
        int firstGate = whole.inputCount() + 1;
        BitSet cones = new BitSet(whole.nodeCount());
        cones.set(0);
        for (int literal : literals) {
            cones.set(Literal.node(literal));
        }
        int room = (whole.nodeCount() - firstGate) / LARGEST_PART;
        for (int node = cones.length() - 1; whole.isGate(node); node = cones.previousSetBit(node - 1)) {
            if (room-- == 0) {
                return ofWhole(all.get(), literals);
            }
            cones.set(Literal.node(whole.fanin0(node)));
            cones.set(Literal.node(whole.fanin1(node)));
        }
        BitSet inputs = cones.get(0, firstGate);
        cones.clear(0, firstGate);
        int[] inputNodes = inputs.stream().toArray();
        return new Probe(Excerpt.of(whole, inputs, cones, literals).aig(), input -> inputNodes[input + 1] - 1);
    }

    /** The signature of each signal, on rows of a length that a {@link Simulator} of the whole graph has. */
    public long[] signatures(int words, Patterns patterns) {
        // Cones are nowhere wider than their graph, so their rows need not be shorter.
        return signatures(new Simulator(aig, words), patterns);
    }

    /** The first signal at which two probes differ on a block of up to that many words, or -1. */
    public int firstDifference(Probe other, int mostWords, Patterns patterns) {
        List<Probe> both = List.of(this, other);
        List<Simulator> simulators = Forks.map(2, i -> new Simulator(both.get(i).aig, mostWords));
        int words = Math.min(simulators.get(0).words(), simulators.get(1).words());
        List<long[]> signatures =
                Forks.map(2, i -> both.get(i).signatures(simulators.get(i).withWords(words), patterns));
        return Arrays.mismatch(signatures.get(0), signatures.get(1));
    }

    private long[] signatures(Simulator simulator, Patterns patterns) {
        return Signatures.of(
                simulator, (input, row) -> patterns.fill(outerInputs.applyAsInt(input), row), aig.outputs());
    }
}
