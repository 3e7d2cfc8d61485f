package org.mosaig.partition;

import java.util.List;
import org.mosaig.parallel.Forks;
import org.mosaig.util.IntArrays;

/**
 * Groups of gates as vertices, and the signals that join them as nets. A net's pins are the vertices that drive or read
 * its signal, so two cones on the same inputs are joined as well. Making and contracting one take linear time.
 *
 * @param sizes the gates of each vertex
 * @param firstNets where the nets of each vertex start in {@code incidentNets}, and then where those of the last end
 */
record Hypergraph(int[] sizes, PinLists nets, int[] firstNets, int[] incidentNets) {
    /**
     * Which group each vertex, or each gate, belongs to.
     *
     * @param sizes the gates of each group
     */
    record Groups(int[] ofVertex, int[] sizes) {}

    /** Only with so many pins for each group do enough nets run side by side that it pays to look for them. */
    private static final long PINS_FOR_TWINS = 64;

    private static final int VERTICES_A_PIECE = 8192;

    /** The hypergraph of the signals between groups of gates. */
    static Hypergraph of(PinLists signals, Groups groups) {
        return of(groups.sizes(), signals.contract(groups.ofVertex(), groups.sizes().length, false));
    }

    /** The hypergraph in which the vertices of each group are one. */
    Hypergraph contract(Groups groups) {
        int count = groups.sizes().length;
        return of(
                groups.sizes(), nets.contract(groups.ofVertex(), count, incidentNets.length > PINS_FOR_TWINS * count));
    }

    int vertexCount() {
        return sizes.length;
    }

    /** A counting sort of the pins by their vertices. Each slice has counters of its own, so there are few if vertices are many. */
    private static Hypergraph of(int[] sizes, PinLists nets) {
        int[] firstPins = nets.firstPins();
        int[] pins = nets.pins();
        Slices slices = Slices.of(firstPins, Math.min(Slices.MOST, pins.length / (sizes.length + 1)));
        List<int[]> places = Forks.map(slices.count(), slice -> {
            int[] counts = new int[sizes.length];
            int end = firstPins[slices.to(slice)];
            for (int pin = firstPins[slices.from(slice)]; pin < end; pin++) {
                counts[pins[pin]]++;
            }
            return counts;
        });
        int[] firstNets = new int[sizes.length + 1];
        Forks.forRanges(sizes.length, VERTICES_A_PIECE, (from, to) -> {
            for (int[] counts : places) {
                for (int vertex = from; vertex < to; vertex++) {
                    int before = firstNets[vertex + 1];
                    firstNets[vertex + 1] += counts[vertex];
                    counts[vertex] = before;
                }
            }
        });
        int[] incidentNets = new int[IntArrays.accumulate(firstNets)];
        Forks.forEach(slices.count(), slice -> {
            int[] next = places.get(slice);
            int end = slices.to(slice);
            for (int net = slices.from(slice); net < end; net++) {
                for (int pin = firstPins[net]; pin < firstPins[net + 1]; pin++) {
                    incidentNets[firstNets[pins[pin]] + next[pins[pin]]++] = net;
                }
            }
        });
        return new Hypergraph(sizes, nets, firstNets, incidentNets);
    }
}
