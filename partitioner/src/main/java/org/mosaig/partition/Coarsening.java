package org.mosaig.partition;

import org.mosaig.parallel.Forks;
import org.mosaig.util.Hashes;
import org.mosaig.util.IntArrays;
import org.mosaig.util.IntList;

/**
 * One level of clustering: each vertex that is still alone joins the neighbouring group that it is tied to most tightly.
 *
 * <p>A signal ties each pair of its pins by 1 ÷ (pins − 1), so a reset or a select line ties nothing together. The
 * tightness of two groups is the sum of their ties over the square root of the smaller one's gates. By Rent's rule a
 * cut through ordinary logic grows about as that root, so one threshold tells the inside of a block from its border at
 * every size. Linear in the pins.
 *
 * <p>Ranges of vertices are grouped in parallel, and each takes the vertices of the others to be alone. A vertex that would
 * join one of those waits until all ranges are done, so no border of a range becomes a seam. The waiting vertices then
 * choose again in batches: in parallel on the groups as they stand, and they join in their order.
 */
final class Coarsening {
    /** Of a larger net, a vertex sees only so many pins. Each ties it too little to be worth the time. */
    private static final int MOST_NEIGHBOURS = 12;

    /** With more batches, fewer choices are out of date when their turn comes, and the forks are smaller. */
    private static final int BATCHES = 4;

    private static final int NETS_A_PIECE = 2048;

    private final Hypergraph graph;
    private final int mostGates;
    private final double leastTightness;
    private final int variant;
    private final int[] leaders;

    /** For each leader, the gates of its group. */
    private final int[] sizes;

    private Coarsening(Hypergraph graph, int mostGates, double leastTightness, int variant) {
        this.graph = graph;
        this.mostGates = mostGates;
        this.leastTightness = leastTightness;
        this.variant = variant;
        leaders = new int[graph.vertexCount()];
        sizes = graph.sizes().clone();
    }

    /**
     * Groups the vertices, up to so many gates, wherever they are at least so tight. Groups are numbered in the order of
     * their first vertices. Variants above 0 blur the ties.
     */
    static Hypergraph.Groups of(Hypergraph graph, int mostGates, double leastTightness, int variant) {
        return new Coarsening(graph, mostGates, leastTightness, variant).run();
    }

    private Hypergraph.Groups run() {
        Slices slices = Slices.of(graph.firstNets(), Slices.MOST);
        IntList waiting = new IntList();
        for (IntList ofRange : Forks.map(slices.count(), i -> new Range(slices.from(i), slices.to(i)).joinAll())) {
            for (int i = 0; i < ofRange.size(); i++) {
                waiting.add(ofRange.get(i));
            }
        }
        for (int batch = 0; batch < BATCHES && batch < waiting.size(); batch++) {
            joinBatch(waiting, batch);
        }
        return numbered();
    }

    /** Neighbours tend to be near each other in the order, so a batch takes waiting vertices that are some places apart. */
    private void joinBatch(IntList waiting, int batch) {
        int[] choices = new int[(waiting.size() + BATCHES - 1 - batch) / BATCHES];
        int netsAVertex = graph.incidentNets().length / (leaders.length + 1) + 1;
        Forks.forRanges(choices.length, NETS_A_PIECE / netsAVertex + 1, (from, to) -> {
            Range whole = new Range(0, leaders.length);
            for (int i = from; i < to; i++) {
                choices[i] = whole.choice(waiting.get(i * BATCHES + batch));
            }
        });
        int[] seenSizes = IntArrays.select(sizes, choices);
        Range whole = new Range(0, leaders.length);
        for (int i = 0; i < choices.length; i++) {
            int vertex = waiting.get(i * BATCHES + batch);
            int leader = choices[i];
            if (leader != vertex) {
                join(vertex, stands(vertex, leader, seenSizes[i]) ? leader : whole.choice(vertex));
            }
        }
    }

    /** Whether a choice is still allowed. A group that has grown since may no longer be tight enough. */
    private boolean stands(int vertex, int leader, int seenSize) {
        return isAlone(vertex)
                && leaders[leader] == leader
                && sizes[leader] <= mostGates - sizes[vertex]
                && (leastTightness == 0 || sizes[leader] == seenSize);
    }

    private boolean isAlone(int vertex) {
        return sizes[vertex] == graph.sizes()[vertex];
    }

    private void join(int vertex, int leader) {
        if (leader != vertex) {
            leaders[vertex] = leader;
            sizes[leader] += sizes[vertex];
        }
    }

    private Hypergraph.Groups numbered() {
        int[] numbers = new int[leaders.length];
        IntList groupSizes = new IntList(leaders.length);
        for (int vertex = 0; vertex < leaders.length; vertex++) {
            int leader = leaders[vertex];
            if (numbers[leader] == 0) {
                groupSizes.add(sizes[leader]);
                numbers[leader] = groupSizes.size();
            }
            leaders[vertex] = numbers[leader] - 1;
        }
        return new Hypergraph.Groups(leaders, groupSizes.drain());
    }

    /** A factor from a half to one and a half. */
    private double blur(int vertex, int leader) {
        return 0.5 + (Hashes.mix(Hashes.mix((long) variant << Integer.SIZE | vertex) + leader) >>> 11) * 0x1p-53;
    }

    /** Consecutive vertices. It reads and changes the groups of no others. */
    private final class Range {
        private final int from;
        private final int to;
        private final Ties ties = new Ties();

        Range(int from, int to) {
            this.from = from;
            this.to = to;
        }

        /** Returns the vertices that have to wait. */
        IntList joinAll() {
            for (int vertex = from; vertex < to; vertex++) {
                leaders[vertex] = vertex;
            }
            IntList waiting = new IntList();
            for (int vertex = from; vertex < to; vertex++) {
                int leader = choice(vertex);
                if (holds(leader)) {
                    join(vertex, leader);
                } else {
                    waiting.add(vertex);
                }
            }
            return waiting;
        }

        /** The leader of the group that a vertex would join; itself if it is not alone, or none will do. */
        int choice(int vertex) {
            if (!isAlone(vertex) || sizes[vertex] >= mostGates) {
                return vertex;
            }
            collectTies(vertex);
            return tightest(vertex);
        }

        private boolean holds(int vertex) {
            return vertex >= from && vertex < to;
        }

        private void collectTies(int vertex) {
            int[] firstPins = graph.nets().firstPins();
            int[] pins = graph.nets().pins();
            int[] twins = graph.nets().twins();
            int[] nets = graph.incidentNets();
            int start = graph.firstNets()[vertex];
            int end = graph.firstNets()[vertex + 1];
            ties.reserve((int) Math.min(leaders.length, (long) MOST_NEIGHBOURS * (end - start)));
            for (int i = start; i < end; i++) {
                int first = firstPins[nets[i]];
                int count = firstPins[nets[i] + 1] - first;
                float tie = (float) (1 + twins[nets[i]]) / (count - 1);
                if (count > MOST_NEIGHBOURS) {
                    first += vertex % (count - MOST_NEIGHBOURS + 1);
                    count = MOST_NEIGHBOURS;
                }
                for (int pin = first; pin < first + count; pin++) {
                    int neighbour = pins[pin];
                    if (neighbour != vertex) {
                        ties.add(holds(neighbour) ? leaders[neighbour] : neighbour, tie);
                    }
                }
            }
        }

        private int tightest(int vertex) {
            int[] alone = graph.sizes();
            int best = vertex;
            double bestSquare = leastTightness * leastTightness;
            for (int i = ties.count() - 1; i >= 0; i--) {
                int leader = ties.leader(i);
                int size = holds(leader) ? sizes[leader] : alone[leader];
                double tie = ties.take(i);
                double square = tie * tie / Math.min(alone[vertex], size);
                square *= variant == 0 ? 1 : blur(vertex, leader);
                if (square > bestSquare && size <= mostGates - alone[vertex]) {
                    best = leader;
                    bestSquare = square;
                }
            }
            return best;
        }
    }
}
