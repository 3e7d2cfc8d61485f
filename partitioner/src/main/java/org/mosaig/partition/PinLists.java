package org.mosaig.partition;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.parallel.Forks;
import org.mosaig.util.Hashes;
import org.mosaig.util.IntArrays;
import org.mosaig.util.LongIntMap;

/**
 * The nets of a {@link Hypergraph}, each as the list of its pins.
 *
 * @param firstPins where the pins of each net start, and then where those of the last end
 * @param pins the vertex at each pin
 * @param twins for each net, how many further signals on the same pins it stands for
 */
record PinLists(int[] firstPins, int[] pins, int[] twins) {
    private static final int NO_NET = -1;

    /** A net for each node, whose pins are gates, counted from 0: its driver and then its readers, if they have a window. */
    static PinLists ofSignals(Aig aig, Assignment wanted) {
        int[] windows = wanted.windows();
        int[] fanins = aig.fanins();
        int firstGate = aig.firstGate();
        int[] firstPins = new int[aig.nodeCount() + 1];
        for (int gate = 0; gate < windows.length; gate++) {
            if (windows[gate] != Assignment.NONE) {
                firstPins[firstGate + gate]++;
                firstPins[Literal.node(fanins[2 * gate])]++;
                firstPins[Literal.node(fanins[2 * gate + 1])]++;
            }
        }
        int[] pins = new int[IntArrays.accumulate(firstPins)];
        for (int gate = windows.length - 1; gate >= 0; gate--) {
            if (windows[gate] != Assignment.NONE) {
                pins[--firstPins[firstGate + gate]] = gate;
                pins[--firstPins[Literal.node(fanins[2 * gate])]] = gate;
                pins[--firstPins[Literal.node(fanins[2 * gate + 1])]] = gate;
            }
        }
        return new PinLists(firstPins, pins, new int[aig.nodeCount()]);
    }

    /** The nets with each vertex replaced by its group. Repeated pins are dropped, and so are nets that are left with one. */
    PinLists contract(int[] groups, int groupCount, boolean mergesTwins) {
        Slices slices = Slices.of(firstPins, Slices.MOST);
        List<Contraction> parts = Forks.map(
                slices.count(),
                slice -> new Contraction(this, slices.from(slice), slices.to(slice), groups, groupCount, mergesTwins));
        int[] netStarts = new int[parts.size() + 1];
        int[] pinStarts = new int[parts.size() + 1];
        for (int part = 0; part < parts.size(); part++) {
            netStarts[part + 1] = parts.get(part).netCount;
            pinStarts[part + 1] = parts.get(part).pinCount;
        }
        int netCount = IntArrays.accumulate(netStarts);
        PinLists whole =
                new PinLists(new int[netCount + 1], new int[IntArrays.accumulate(pinStarts)], new int[netCount]);
        Forks.forEach(parts.size(), part -> parts.get(part).copyTo(whole, netStarts[part], pinStarts[part]));
        return whole;
    }

    /** What is left of a range of nets. It merges only the twins within the range; a later level finds the others. */
    private static final class Contraction {
        private final int[] ends;
        private final int[] pins;
        private final int[] twins;

        /** A bit for each group that the current net has met. */
        private final long[] isMet;

        private final @Nullable LongIntMap netsByPins;
        private int netCount;
        private int pinCount;

        Contraction(PinLists nets, int from, int to, int[] groups, int groupCount, boolean mergesTwins) {
            int[] firstPins = nets.firstPins;
            pins = new int[firstPins[to] - firstPins[from]];
            ends = new int[Math.min(to - from, pins.length / 2)];
            twins = new int[ends.length];
            isMet = new long[groupCount / Long.SIZE + 1];
            netsByPins = mergesTwins ? new LongIntMap() : null;
            for (int net = from; net < to; net++) {
                if (firstPins[net + 1] - firstPins[net] > 1) {
                    add(nets, net, groups);
                }
            }
        }

        private void add(PinLists nets, int net, int[] groups) {
            int end = pinCount;
            for (int pin = nets.firstPins[net]; pin < nets.firstPins[net + 1]; pin++) {
                int group = groups[nets.pins[pin]];
                if ((isMet[group / Long.SIZE] & (1L << group)) == 0) {
                    isMet[group / Long.SIZE] |= 1L << group;
                    pins[end++] = group;
                }
            }
            for (int pin = pinCount; pin < end; pin++) {
                isMet[pins[pin] / Long.SIZE] = 0;
            }
            if (end - pinCount > 1 && !joinsTwin(end, nets.twins[net])) {
                twins[netCount] = nets.twins[net];
                ends[netCount++] = end;
                pinCount = end;
            }
        }

        /** Adds the latest net's signals to an earlier net with the same pins, if there is one. */
        private boolean joinsTwin(int end, int ownTwins) {
            if (netsByPins == null) {
                return false;
            }
            long hash = 0;
            for (int pin = pinCount; pin < end; pin++) {
                hash += Hashes.mix(pins[pin]);
            }
            int twin = netsByPins.get(hash, NO_NET);
            if (twin == NO_NET) {
                netsByPins.put(hash, netCount);
            } else {
                twins[twin] += 1 + ownTwins;
            }
            return twin != NO_NET;
        }

        void copyTo(PinLists whole, int firstNet, int firstPin) {
            System.arraycopy(pins, 0, whole.pins, firstPin, pinCount);
            System.arraycopy(twins, 0, whole.twins, firstNet, netCount);
            for (int net = 0; net < netCount; net++) {
                whole.firstPins[firstNet + net + 1] = firstPin + ends[net];
            }
        }
    }
}
