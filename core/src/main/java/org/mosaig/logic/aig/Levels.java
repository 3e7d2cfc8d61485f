package org.mosaig.logic.aig;

import java.util.Arrays;
import java.util.BitSet;
import org.mosaig.parallel.Both;

/** Arrival and required levels, with one level for each gate. Each result is indexed by node, in linear time. */
public final class Levels {
    /** A required level that constrains nothing, and stays clear of overflow. */
    public static final int UNBOUNDED = 1 << 30;

    private Levels() {}

    /** Arrival levels when every input arrives at 0. */
    public static int[] arrival(Aig aig) {
        return arrival(aig, new int[0]);
    }

    /** Arrival levels, given those of the inputs. */
    public static int[] arrival(Aig aig, int[] inputLevels) {
        int[] levels = new int[aig.nodeCount()];
        System.arraycopy(inputLevels, 0, levels, 1, inputLevels.length);
        int[] fanins = aig.fanins();
        for (int node = aig.firstGate(), edge = 0; node < levels.length; node++, edge += 2) {
            levels[node] = 1 + Math.max(levels[Literal.node(fanins[edge])], levels[Literal.node(fanins[edge + 1])]);
        }
        return levels;
    }

    /** The most gates on any path to an output. A graph remembers it. */
    public static int depth(Aig aig) {
        if (aig.knownDepth == 0) {
            aig.knownDepth = depth(aig, arrival(aig));
        }
        return aig.knownDepth;
    }

    /** The latest arrival at an output. */
    public static int depth(Aig aig, int[] arrival) {
        int depth = 0;
        for (int output : aig.outputs()) {
            depth = Math.max(depth, arrival[Literal.node(output)]);
        }
        return depth;
    }

    /** The latest level for each node at which every output still arrives by {@code depth}. */
    public static int[] required(Aig aig, int depth) {
        int[] limits = new int[aig.outputCount()];
        Arrays.fill(limits, depth);
        return required(aig, limits);
    }

    /** The latest level for each node at which every output still arrives by its own limit. */
    public static int[] required(Aig aig, int[] outputLimits) {
        int[] levels = new int[aig.nodeCount()];
        Arrays.fill(levels, UNBOUNDED);
        for (int i = 0; i < outputLimits.length; i++) {
            tighten(levels, aig.output(i), outputLimits[i]);
        }
        int[] fanins = aig.fanins();
        for (int node = levels.length - 1, edge = fanins.length - 2; edge >= 0; node--, edge -= 2) {
            tighten(levels, fanins[edge], levels[node] - 1);
            tighten(levels, fanins[edge + 1], levels[node] - 1);
        }
        return levels;
    }

    /** The gates on paths that are longer than {@code depth}. */
    public static BitSet critical(Aig aig, int depth) {
        Both<int[], int[]> levels = Both.of(() -> arrival(aig), () -> required(aig, depth));
        int[] arrival = levels.first();
        int[] required = levels.second();
        return NodeSets.gatesWhere(aig, node -> arrival[node] > required[node]);
    }

    private static void tighten(int[] levels, int literal, int limit) {
        int node = Literal.node(literal);
        levels[node] = Math.min(levels[node], limit);
    }
}
