package org.mosaig.partition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.parallel.Both;

/**
 * One agreed level for each signal at a seam: its producer meets it, and its consumers assume it. So no two windows spend
 * the same slack.
 *
 * <p>Arrival and required levels both rise along every wire, and so does the floor of any fixed blend of them.
 */
final class SeamLevels {
    /** Slack is shared in this many parts. */
    private static final int PARTS = 4;

    /** The producer's parts, round after round: evenly, then each side in turn gets the most. */
    private static final int[] PRODUCER_PARTS = {2, 1, 3};

    private final Aig aig;
    private final int producerParts;
    private final int[] arrival;
    private final int[] required;
    private final IntUnaryOperator portLimits;

    /**
     * Agrees on levels.
     *
     * @param timing of the graph's own ports; a signal that is too late for it is held to its present level
     */
    SeamLevels(Aig aig, Timing timing, int round) {
        this.aig = aig;
        producerParts = PRODUCER_PARTS[round % PRODUCER_PARTS.length];
        Both<int[], int[]> levels =
                Both.of(() -> timing.arrival(aig), () -> Levels.required(aig, timing.outputLimits()));
        arrival = levels.first();
        required = levels.second();
        portLimits = portLimits(aig, timing.outputLimits());
    }

    /** For a node that drives outputs, their earliest limit. A whole circuit has one for all, and needs no table. */
    private static IntUnaryOperator portLimits(Aig aig, int[] limits) {
        if (limits.length == 0 || Arrays.equals(limits, 1, limits.length, limits, 0, limits.length - 1)) {
            int only = limits.length == 0 ? Levels.UNBOUNDED : limits[0];
            return node -> only;
        }
        int[] table = new int[aig.nodeCount()];
        Arrays.fill(table, Levels.UNBOUNDED);
        for (int i = 0; i < limits.length; i++) {
            int node = Literal.node(aig.output(i));
            table[node] = Math.min(table[node], limits[i]);
        }
        return node -> table[node];
    }

    /**
     * When a window's inputs arrive, and when its outputs are wanted.
     *
     * @param crossing the gates that are read across a seam
     */
    Timing timing(Partition.Seam seam, BitSet crossing) {
        int[] inputLevels = new int[seam.inputs().length];
        for (int i = 0; i < inputLevels.length; i++) {
            inputLevels[i] = promised(seam.inputs()[i]);
        }
        int[] outputLimits = new int[seam.outputs().length];
        for (int i = 0; i < outputLimits.length; i++) {
            int node = seam.outputs()[i];
            outputLimits[i] = crossing.get(node) ? wanted(node) : portLimits.applyAsInt(node);
        }
        return new Timing(inputLevels, outputLimits);
    }

    /** The required level of a gate. It is beyond every limit if no output depends on the gate. */
    int required(int node) {
        return required[node];
    }

    /** When a window may count on a signal from outside. */
    private int promised(int node) {
        long slack = aig.isGate(node) ? Math.max(0, required[node] - arrival[node]) : 0;
        return arrival[node] + (int) (slack * producerParts / PARTS);
    }

    /** When a signal that crosses a seam is wanted: earlier than promised, if it is too late for the limits. */
    private int wanted(int node) {
        return Math.min(promised(node), required[node]);
    }
}
