package org.mosaig.partition;

import java.util.Arrays;
import org.mosaig.util.Hashes;
import org.mosaig.util.IntList;

/**
 * One level of clustering: each vertex that is still alone joins the neighbouring group that it is tied to most tightly.
 *
 * <p>A signal ties each pair of its pins by 1 ÷ (pins − 1), so a reset or a select line ties nothing together. The
 * tightness of two groups is the sum of their ties over the square root of the smaller one's gates. By Rent's rule a
 * cut through ordinary logic grows about as that root, so one threshold tells the inside of a block from its border at
 * every size. Linear in the pins.
 */
final class Coarsening {
    /** Of a larger net, a vertex sees only so many pins. Each ties it too little to be worth the time. */
    private static final int MOST_NEIGHBOURS = 12;

    private final Hypergraph graph;
    private final int[] leaders;
    private final int[] sizes;
    private final float[] ties;
    private final IntList neighbours = new IntList();
    private final int variant;
    private int groupCount;

    /** Groups the vertices, up to so many gates, wherever they are at least so tight. Variants above 0 blur the ties. */
    Coarsening(Hypergraph graph, int mostGates, double leastTightness, int variant) {
        this.variant = variant;
        this.graph = graph;
        groupCount = graph.vertexCount();
        leaders = new int[groupCount];
        sizes = new int[groupCount];
        ties = new float[groupCount];
        Arrays.setAll(leaders, vertex -> vertex);
        Arrays.setAll(sizes, graph::size);
        for (int vertex = 0; vertex < leaders.length; vertex++) {
            if (sizes[vertex] == graph.size(vertex) && sizes[vertex] < mostGates) {
                collectTies(vertex);
                join(vertex, tightest(vertex, mostGates, leastTightness));
            }
        }
    }

    int groupCount() {
        return groupCount;
    }

    /** For each vertex, its group. Groups are numbered in the order of their first vertices. */
    int[] groups() {
        int[] numbers = new int[leaders.length];
        int[] groups = new int[leaders.length];
        int count = 0;
        for (int vertex = 0; vertex < groups.length; vertex++) {
            if (numbers[leaders[vertex]] == 0) {
                numbers[leaders[vertex]] = ++count;
            }
            groups[vertex] = numbers[leaders[vertex]] - 1;
        }
        return groups;
    }

    private void collectTies(int vertex) {
        for (int i = graph.firstNet(vertex); i < graph.firstNet(vertex + 1); i++) {
            int net = graph.net(i);
            int first = graph.firstPin(net);
            int count = graph.firstPin(net + 1) - first;
            float tie = (float) graph.multiplicity(net) / (count - 1);
            int from = count <= MOST_NEIGHBOURS ? first : first + vertex % (count - MOST_NEIGHBOURS + 1);
            for (int pin = from; pin < from + Math.min(count, MOST_NEIGHBOURS); pin++) {
                int leader = leaders[graph.pin(pin)];
                if (ties[leader] == 0) {
                    neighbours.add(leader);
                }
                ties[leader] += tie;
            }
        }
    }

    /** The leader of the best group, which is the vertex itself if none will do. Clears the ties. */
    private int tightest(int vertex, int mostGates, double leastTightness) {
        int best = vertex;
        double bestSquare = leastTightness * leastTightness;
        while (!neighbours.isEmpty()) {
            int leader = neighbours.pop();
            double square = (double) ties[leader] * ties[leader] / Math.min(sizes[vertex], sizes[leader]);
            square *= variant == 0 ? 1 : blur(vertex, leader);
            if (square > bestSquare && leader != vertex && sizes[leader] <= mostGates - sizes[vertex]) {
                best = leader;
                bestSquare = square;
            }
            ties[leader] = 0;
        }
        return best;
    }

    /** A factor from a half to one and a half. */
    private double blur(int vertex, int leader) {
        return 0.5 + (Hashes.mix(Hashes.mix((long) variant << Integer.SIZE | vertex) + leader) >>> 11) * 0x1p-53;
    }

    private void join(int vertex, int leader) {
        if (leader != vertex) {
            leaders[vertex] = leader;
            sizes[leader] += sizes[vertex];
            groupCount--;
        }
    }
}
