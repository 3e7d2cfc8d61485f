package org.mosaig.network.lut;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.mosaig.library.LutLibrary;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.box.Ranks;
import org.mosaig.network.box.TimedBoxes;

/** When the nodes of a network of look-up tables arrive, in a library's ticks and through boxes. Linear. */
public final class LutTimer {
    private final LutNetwork network;
    private final LutLibrary library;
    private final TimedBoxes boxes;
    private final int[] ranks;
    private final int[] order;
    private final int[] arrivals;

    /** Times a network that is cut at some boxes. */
    public LutTimer(LutNetwork network, LutLibrary library, TimedBoxes boxes) {
        this.network = network;
        this.library = library;
        this.boxes = boxes;
        ranks = boxes.list().isEmpty()
                ? new int[network.nodeCount()]
                : network.ranks(IntStream.range(0, network.inputCount())
                        .map(boxes::rank)
                        .toArray());
        order = Ranks.order(ranks);
        arrivals = new int[network.nodeCount()];
        IntUnaryOperator ofNode = this::arrival;
        IntUnaryOperator ofOutput = this::outputArrival;
        for (int node : order) {
            if (node >= network.firstTable()) {
                arrivals[node] = library.arrival(network.faninsOf(node), ofNode);
            } else if (node > 0) {
                arrivals[node] = boxes.arrival(node - 1, ofOutput);
            }
        }
    }

    /** Times a window, whose inputs arrive at these times. */
    public LutTimer(LutNetwork network, LutLibrary library, int[] inputArrivals) {
        this(network, library, TimedBoxes.arriving(inputArrivals));
    }

    public int arrival(int node) {
        return arrivals[node];
    }

    /** The arrival of each input and table, in the order of the nets of {@link LutCells}. */
    public int[] netArrivals() {
        return Arrays.copyOfRange(arrivals, 1, arrivals.length);
    }

    public int rank(int node) {
        return ranks[node];
    }

    public int outputArrival(int output) {
        return arrivals[Literal.node(network.outputs()[output])];
    }

    public int[] outputArrivals() {
        return IntStream.range(0, network.outputs().length)
                .map(this::outputArrival)
                .toArray();
    }

    /** The arrival of the latest output. */
    public int delay() {
        return Arrays.stream(outputArrivals()).max().orElse(0);
    }

    /** The latest time for each node at which every output still arrives by its own limit, with the pins as they are. */
    public int[] required(IntUnaryOperator outputLimits) {
        int[] limits = new int[arrivals.length];
        Arrays.fill(limits, Levels.UNBOUNDED);
        int[] outputs = network.outputs();
        for (int i = 0; i < outputs.length; i++) {
            int node = Literal.node(outputs[i]);
            limits[node] = Math.min(limits[node], outputLimits.applyAsInt(i));
        }
        for (int place = order.length - 1; place > 0; place--) {
            int node = order[place];
            if (node < network.firstTable()) {
                boxes.require(node - 1, outputs, limits);
                continue;
            }
            int[] fanins = network.faninsOf(node);
            int[] delays = library.pinDelays(fanins, this::arrival);
            for (int i = 0; i < fanins.length; i++) {
                limits[fanins[i]] = Math.min(limits[fanins[i]], limits[node] - delays[i]);
            }
        }
        return limits;
    }
}
