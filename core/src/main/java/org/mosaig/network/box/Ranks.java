package org.mosaig.network.box;

import java.util.Arrays;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Cones;
import org.mosaig.logic.aig.Literal;

/** The ranks that {@link TimedBoxes} defines, on graphs. Each method is linear. */
public final class Ranks {
    private Ranks() {}

    /** The rank of each node, given those of the inputs. */
    public static int[] of(Aig aig, int[] inputRanks) {
        int[] ranks = new int[aig.nodeCount()];
        System.arraycopy(inputRanks, 0, ranks, 1, inputRanks.length);
        for (int node = aig.firstGate(); node < ranks.length; node++) {
            ranks[node] = Math.max(ranks[Literal.node(aig.fanin0(node))], ranks[Literal.node(aig.fanin1(node))]);
        }
        return ranks;
    }

    /** The nodes by rank, and then by number. That is a topological order of the logic together with its boxes. */
    public static int[] order(int[] ranks) {
        int[] starts = new int[Arrays.stream(ranks).max().orElse(0) + 2];
        for (int rank : ranks) {
            starts[rank + 1]++;
        }
        for (int rank = 1; rank < starts.length; rank++) {
            starts[rank] += starts[rank - 1];
        }
        int[] order = new int[ranks.length];
        for (int node = 0; node < ranks.length; node++) {
            order[starts[ranks[node]]++] = node;
        }
        return order;
    }

    /** The graph with its gates in the order of their ranks, so that the first of some equal gates has the lowest. */
    public static Aig sorted(Aig aig, int[] inputRanks) {
        int[] gates =
                Arrays.stream(order(of(aig, inputRanks))).filter(aig::isGate).toArray();
        return Cones.renumber(aig, gates, aig.outputs());
    }
}
