package org.mosaig.logic.aig;

import java.util.Arrays;

/**
 * An immutable, combinational And-Inverter Graph: eight bytes a gate.
 *
 * <p>Node 0 is constant false, the inputs follow, then the gates, each after both of its fanins. So a loop over the
 * nodes is a topological traversal. The arrays are shared, never copied: nobody writes to them after construction.
 */
public final class Aig implements Graph {
    /** The most nodes of any graph. It keeps every literal and every index into a hash table within an int. */
    public static final int MAX_NODES = 500_000_000;

    private final int firstGate;
    private final int[] fanins;
    private final int[] outputs;

    /** What {@link Levels#depth(Aig)} found, or 0. Threads that race for it find the same, as for a string's hash. */
    int knownDepth;

    /**
     * Wraps the arrays as they are, without hashing.
     *
     * @param fanins two literals for each gate, in the order of the gates
     * @param outputs one literal for each output
     */
    public Aig(int inputCount, int[] fanins, int[] outputs) {
        this.firstGate = inputCount + 1;
        this.fanins = fanins;
        this.outputs = outputs;
    }

    /** The literal of the input at a position, counted from 0, in any graph. */
    public static int input(int index) {
        return Literal.of(index + 1);
    }

    @Override
    public int nodeCount() {
        return firstGate + gateCount();
    }

    @Override
    public int inputCount() {
        return firstGate - 1;
    }

    public int gateCount() {
        return fanins.length >> 1;
    }

    public int outputCount() {
        return outputs.length;
    }

    public int firstGate() {
        return firstGate;
    }

    @Override
    public boolean isGate(int node) {
        return node >= firstGate;
    }

    @Override
    public int fanin0(int node) {
        return fanins[2 * (node - firstGate)];
    }

    @Override
    public int fanin1(int node) {
        return fanins[2 * (node - firstGate) + 1];
    }

    /** The literal that drives an output. */
    public int output(int index) {
        return outputs[index];
    }

    /** The graph's own array, for bulk copies; not to be changed. */
    public int[] fanins() {
        return fanins;
    }

    /** The graph's own array, for bulk copies; not to be changed. */
    public int[] outputs() {
        return outputs;
    }

    /** The same gates with other outputs, which may leave some of them dangling. */
    public Aig withOutputs(int... newOutputs) {
        return new Aig(inputCount(), fanins, newOutputs);
    }

    /** For each node, how many gates and outputs read it. */
    public int[] referenceCounts() {
        int[] counts = new int[nodeCount()];
        for (int literal : fanins) {
            counts[Literal.node(literal)]++;
        }
        for (int literal : outputs) {
            counts[Literal.node(literal)]++;
        }
        return counts;
    }

    /** Whether the other is the same graph, node for node. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Aig aig
                && firstGate == aig.firstGate
                && Arrays.equals(fanins, aig.fanins)
                && Arrays.equals(outputs, aig.outputs);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * firstGate + Arrays.hashCode(fanins)) + Arrays.hashCode(outputs);
    }

    @Override
    public String toString() {
        return "Aig[" + inputCount() + " inputs, " + outputCount() + " outputs, " + gateCount() + " gates]";
    }
}
