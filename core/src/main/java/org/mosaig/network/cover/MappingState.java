package org.mosaig.network.cover;

import java.util.Arrays;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;

/**
 * The match chosen for every signal, and which signals the outputs need.
 *
 * <p>A signal is a literal where the technology has phases, and a node where it has none. Its match reads signals of
 * earlier nodes, or it is an inverter on the node's other phase. A signal is <i>held</i> while it counts as a reader of
 * its match's inputs.
 */
public final class MappingState {
    private final Aig aig;
    private final int phaseBits;
    private final int stride;
    private final Implementation[] implementations;
    private final int[] inputs;
    private final byte[] inputCounts;
    private final float[] costs;
    private final int[] readers;
    private final boolean[] held;

    public MappingState(Aig aig, CostModel model) {
        this.aig = aig;
        phaseBits = model.hasPhases() ? 1 : 0;
        stride = model.maxInputs();
        int signals = aig.nodeCount() << phaseBits;
        implementations = new Implementation[signals];
        inputs = new int[Math.multiplyExact(signals, stride)];
        inputCounts = new byte[signals];
        costs = new float[signals];
        readers = new int[signals];
        held = new boolean[signals];
    }

    /** How many signals each node has; they are consecutive. */
    int phases() {
        return 1 << phaseBits;
    }

    public int maxInputs() {
        return stride;
    }

    public int signalCount() {
        return readers.length;
    }

    /** The node's first signal, which is not complemented. */
    public int signal(int node) {
        return node << phaseBits;
    }

    int signalOfLiteral(int literal) {
        return literal >> (1 - phaseBits);
    }

    int node(int signal) {
        return signal >> phaseBits;
    }

    /** How a signal is made that is neither a constant nor an input as it comes. */
    public Implementation implementation(int signal) {
        return implementations[signal];
    }

    public int inputCount(int signal) {
        return inputCounts[signal];
    }

    /** The signal at an input of a signal's match. */
    public int input(int signal, int index) {
        return inputs[signal * stride + index];
    }

    /** What the signal's own match costs. */
    float cost(int signal) {
        return costs[signal];
    }

    public int readers(int signal) {
        return readers[signal];
    }

    public boolean isHeld(int signal) {
        return held[signal];
    }

    /** Whether the signal is made from its node's other phase. */
    boolean isInverted(int signal) {
        return phaseBits == 1 && inputCounts[signal] == 1 && input(signal, 0) == Literal.not(signal);
    }

    /** Whether an output or a later node reads the signal. */
    boolean isNeeded(int signal) {
        int other = signal ^ phaseBits;
        return readers[signal] > (held[other] && isInverted(other) ? 1 : 0);
    }

    /** The one of a node's signals that comes first in topological order; any other is its complement. */
    public int firstSignal(int node) {
        int signal = signal(node);
        return isInverted(signal) ? Literal.not(signal) : signal;
    }

    /** Replaces a signal's match. Unless the signal was released, the readers are stale until {@link #recount}. */
    void choose(int signal, Implementation implementation, int[] matchInputs, float cost) {
        implementations[signal] = implementation;
        inputCounts[signal] = (byte) implementation.inputCount();
        costs[signal] = cost;
        for (int i = 0; i < inputCounts[signal]; i++) {
            inputs[signal * stride + i] = matchInputs[i];
        }
    }

    /** Holds just what the outputs need, and returns its cost. */
    public double recount() {
        Arrays.fill(readers, 0);
        for (int output : aig.outputs()) {
            readers[signalOfLiteral(output)]++;
        }
        double total = 0;
        for (int node = aig.nodeCount() - 1; node > 0; node--) {
            int first = firstSignal(node);
            for (int phase = phaseBits; phase >= 0; phase--) {
                int signal = first ^ phase;
                held[signal] = readers[signal] > 0;
                if (held[signal]) {
                    total += costs[signal];
                    for (int i = 0; i < inputCounts[signal]; i++) {
                        readers[input(signal, i)]++;
                    }
                }
            }
        }
        return total;
    }

    void setReaders(int signal, int count, boolean isHeld) {
        readers[signal] = count;
        held[signal] = isHeld;
    }

    /** Takes the matches of another cover of the same graph; the readers are stale until {@link #recount}. */
    public void copyMatches(MappingState source) {
        System.arraycopy(source.implementations, 0, implementations, 0, implementations.length);
        System.arraycopy(source.inputs, 0, inputs, 0, inputs.length);
        System.arraycopy(source.inputCounts, 0, inputCounts, 0, inputCounts.length);
        System.arraycopy(source.costs, 0, costs, 0, costs.length);
    }
}
