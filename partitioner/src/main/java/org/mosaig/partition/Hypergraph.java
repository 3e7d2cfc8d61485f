package org.mosaig.partition;

import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.Hashes;
import org.mosaig.util.IntList;
import org.mosaig.util.LongIntMap;
import org.mosaig.util.Marks;

/**
 * Groups of gates as vertices, and the signals that join them as nets. A net's pins are the vertices that drive or read
 * its signal, so two cones on the same inputs are joined as well. Making and contracting one take linear time.
 */
final class Hypergraph {
    /** Stands for the vertex of a gate that is left out. */
    static final int NONE = -1;

    private final int[] sizes;
    private final int[] firstPins;
    private final int[] pins;
    private final int[] multiplicities;
    private final int[] firstNets;
    private final int[] nets;

    private Hypergraph(int[] sizes, int[] firstPins, int[] pins, int[] multiplicities) {
        this.sizes = sizes;
        this.firstPins = firstPins;
        this.pins = pins;
        this.multiplicities = multiplicities;
        firstNets = new int[sizes.length + 1];
        for (int vertex : pins) {
            firstNets[vertex]++;
        }
        accumulate(firstNets);
        nets = new int[pins.length];
        for (int net = multiplicities.length - 1; net >= 0; net--) {
            for (int pin = firstPins[net]; pin < firstPins[net + 1]; pin++) {
                nets[--firstNets[pins[pin]]] = net;
            }
        }
    }

    /**
     * The hypergraph of a graph whose gates are grouped.
     *
     * @param vertices for each gate its vertex, or {@link #NONE}
     */
    static Hypergraph of(Aig aig, int[] vertices, int vertexCount) {
        int[] sizes = new int[vertexCount];
        int[] firstReaders = new int[aig.nodeCount() + 1];
        int[] fanins = aig.fanins();
        for (int edge = 0; edge < fanins.length; edge++) {
            firstReaders[Literal.node(fanins[edge])] += crosses(aig, vertices, edge) ? 1 : 0;
        }
        accumulate(firstReaders);
        int[] readers = new int[firstReaders[aig.nodeCount()]];
        for (int edge = fanins.length - 1; edge >= 0; edge--) {
            if (crosses(aig, vertices, edge)) {
                readers[--firstReaders[Literal.node(fanins[edge])]] = vertices[edge / 2];
            }
        }
        NetCollector collector = new NetCollector(vertexCount, readers.length, false);
        for (int node = 1; node < aig.nodeCount(); node++) {
            int driver = vertexOf(aig, vertices, node);
            if (driver != NONE) {
                sizes[driver]++;
                collector.addPin(driver);
            }
            for (int i = firstReaders[node]; i < firstReaders[node + 1]; i++) {
                collector.addPin(readers[i]);
            }
            collector.endNet(1);
        }
        return collector.finish(sizes);
    }

    /** The hypergraph in which the vertices of each group are one. */
    Hypergraph contract(int[] groups, int groupCount) {
        int[] groupSizes = new int[groupCount];
        for (int vertex = 0; vertex < sizes.length; vertex++) {
            groupSizes[groups[vertex]] += sizes[vertex];
        }
        // Only between large groups do so many nets run side by side that it pays to look for them.
        NetCollector collector = new NetCollector(groupCount, pins.length / 2, pins.length > 64L * groupCount);
        for (int net = 0; net < multiplicities.length; net++) {
            for (int pin = firstPins[net]; pin < firstPins[net + 1]; pin++) {
                collector.addPin(groups[pins[pin]]);
            }
            collector.endNet(multiplicities[net]);
        }
        return collector.finish(groupSizes);
    }

    int vertexCount() {
        return sizes.length;
    }

    /** The gates of a vertex. */
    int size(int vertex) {
        return sizes[vertex];
    }

    /** Where the nets of a vertex start in {@link #net}; they end where those of the next start. */
    int firstNet(int vertex) {
        return firstNets[vertex];
    }

    int net(int index) {
        return nets[index];
    }

    /** Where the pins of a net start in {@link #pin}; they end where those of the next start. */
    int firstPin(int net) {
        return firstPins[net];
    }

    int pin(int index) {
        return pins[index];
    }

    /** How many signals a net stands for. */
    int multiplicity(int net) {
        return multiplicities[net];
    }

    private static int vertexOf(Aig aig, int[] vertices, int node) {
        return aig.isGate(node) ? vertices[node - aig.firstGate()] : NONE;
    }

    private static boolean crosses(Aig aig, int[] vertices, int edge) {
        int reader = vertices[edge / 2];
        return reader != NONE && reader != vertexOf(aig, vertices, Literal.node(aig.fanins()[edge]));
    }

    private static void accumulate(int[] counts) {
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
    }

    /** Takes nets pin by pin. It drops repeated pins, and nets that are left with one. */
    private static final class NetCollector {
        private final IntList firstPins = new IntList();
        private final IntList pins;
        private final IntList multiplicities = new IntList();
        private final Marks seen;
        private final @Nullable LongIntMap netsByPins;
        private long hashOfPins;

        NetCollector(int vertexCount, int expectedPins, boolean mergesParallelNets) {
            pins = new IntList(expectedPins);
            seen = new Marks(vertexCount);
            netsByPins = mergesParallelNets ? new LongIntMap() : null;
            firstPins.add(0);
        }

        void addPin(int vertex) {
            if (seen.visit(vertex)) {
                pins.add(vertex);
                hashOfPins += netsByPins == null ? 0 : Hashes.mix(vertex);
            }
        }

        void endNet(int multiplicity) {
            boolean joins = pins.size() - firstPins.last() > 1;
            int twin = joins && netsByPins != null ? netsByPins.get(hashOfPins, NONE) : NONE;
            if (twin != NONE) {
                multiplicities.set(twin, multiplicities.get(twin) + multiplicity);
            } else if (joins) {
                if (netsByPins != null) {
                    netsByPins.put(hashOfPins, multiplicities.size());
                }
                multiplicities.add(multiplicity);
                firstPins.add(pins.size());
            }
            pins.truncate(firstPins.last());
            seen.reset(0);
            hashOfPins = 0;
        }

        Hypergraph finish(int[] sizes) {
            return new Hypergraph(sizes, firstPins.toArray(), pins.toArray(), multiplicities.toArray());
        }
    }
}
