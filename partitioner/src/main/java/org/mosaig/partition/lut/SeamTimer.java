package org.mosaig.partition.lut;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.network.box.TimedBoxes;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.network.lut.LutTimer;
import org.mosaig.parallel.Forks;
import org.mosaig.partition.Partition;
import org.mosaig.util.IntArrays;

/**
 * Times windows of look-up tables as one network, through its boxes, and shares out the slack. A box's pins are seams like
 * any other, so a window knows a box only by the times and ranks of its own ports.
 */
final class SeamTimer {
    private final LutSeams wiring;
    private final TimedBoxes boxes;
    private final List<LutNetwork> windows;
    private final LutTimer timer;
    private final int latest;

    /** For each node that the seams name, its node in the timed network. */
    private final int[] images;

    SeamTimer(LutSeams wiring, List<LutNetwork> windows) {
        this.wiring = wiring;
        this.windows = windows;
        boxes = wiring.fabric().boxes();
        images = new int[wiring.nodeCount()];
        Arrays.setAll(images, node -> node <= wiring.inputCount() ? node : 0);
        timer = wiring.fabric().timer(joined());
        latest = latestOutput();
    }

    /** The shape of the whole, without functions or phases. After its own outputs come those of all windows. */
    private LutNetwork joined() {
        int[][] fanins = new int[(int) LutSeams.tables(windows)][];
        int[] starts = new int[windows.size()];
        int[][] nodes = new int[windows.size()][];
        for (int i = 0; i < windows.size(); i++) {
            starts[i] = i == 0 ? 0 : starts[i - 1] + windows.get(i - 1).tableCount();
            nodes[i] = place(windows.get(i), wiring.seams().get(i), starts[i]);
        }
        Forks.forEach(windows.size(), i -> {
            LutNetwork window = windows.get(i);
            for (int table = 0; table < window.tableCount(); table++) {
                fanins[starts[i] + table] = IntArrays.select(nodes[i], window.fanins()[table]);
            }
        });
        int[] outputs = IntStream.concat(
                        Arrays.stream(wiring.outputs()).map(Literal::node),
                        wiring.seams().stream().flatMapToInt(seam -> Arrays.stream(seam.outputs())))
                .map(node -> Literal.of(images[node]))
                .toArray();
        return new LutNetwork(wiring.inputCount(), fanins, new long[0][], outputs);
    }

    /** Gives the nodes of a window, whose tables follow so many others, their nodes in the timed network. */
    private int[] place(LutNetwork window, Partition.Seam seam, int tablesBefore) {
        int[] nodes = new int[window.nodeCount()];
        System.arraycopy(IntArrays.select(images, seam.inputs()), 0, nodes, 1, seam.inputs().length);
        for (int table = 0; table < window.tableCount(); table++) {
            nodes[window.firstTable() + table] = wiring.inputCount() + 1 + tablesBefore + table;
        }
        for (int output = 0; output < seam.outputs().length; output++) {
            images[seam.outputs()[output]] = nodes[Literal.node(window.outputs()[output])];
        }
        return nodes;
    }

    int delay() {
        return latest;
    }

    private int latestOutput() {
        return IntStream.range(0, wiring.outputs().length)
                .map(timer::outputArrival)
                .max()
                .orElse(0);
    }

    int rank(int node) {
        return timer.rank(images[node]);
    }

    private int arrival(int node) {
        return timer.arrival(images[node]);
    }

    /**
     * For each window, a timing that keeps the whole within a delay, if these networks are.
     *
     * <p>A signal's agreed time divides the delay as the signal divides the longest path through it. So each window on a
     * path gets its share of the slack, and none spends another's. A signal that is late is promised at its present
     * time, and asked for at its agreed one.
     */
    List<Timing> agree(int delay) {
        int[] required = required(delay);
        int[] outputs = wiring.outputs();
        BitSet read = new BitSet();
        wiring.seams().forEach(seam -> Arrays.stream(seam.inputs()).forEach(read::set));
        BitSet crossing = (BitSet) read.clone();
        Arrays.stream(outputs, 0, boxes.pinCount()).forEach(pin -> crossing.set(Literal.node(pin)));
        int[] wanted = new int[wiring.nodeCount()];
        int[] promised = new int[wiring.nodeCount()];
        Arrays.fill(wanted, delay);
        crossing.stream().forEach(node -> {
            int arrival = arrival(node);
            int path = arrival + delay - required[node];
            // No table can be made at time 0, however late its path is.
            wanted[node] = Math.max(Math.min(arrival, 1), (int) ((long) arrival * delay / Math.max(1, path)));
            promised[node] = Math.max(arrival, wanted[node]);
        });
        for (int input = 0; input < wiring.inputCount(); input++) {
            promised[input + 1] = boxes.arrival(input, output -> promised[Literal.node(outputs[output])]);
        }
        int[] allowed = allowed(read, promised, delay);
        crossing.stream()
                .filter(node -> !read.get(node) && wanted[node] >= arrival(node))
                .forEach(node -> wanted[node] = allowed[node]);
        return wiring.seams().stream()
                .map(seam ->
                        new Timing(IntArrays.select(promised, seam.inputs()), IntArrays.select(wanted, seam.outputs())))
                .toList();
    }

    /** The latest time for each node of the seams. Two that a window has found equal each answer to their own readers. */
    private int[] required(int delay) {
        int[] limits = new int[wiring.nodeCount()];
        Arrays.fill(limits, delay);
        if (boxes.pinCount() > 0) {
            int[] throughBoxes = timer.required(output -> delay);
            Arrays.stream(wiring.outputs(), 0, boxes.pinCount())
                    .map(Literal::node)
                    .forEach(node -> limits[node] = Math.min(delay, throughBoxes[images[node]]));
        }
        List<LutTimer> timers = Forks.map(windows.size(), this::timerOf);
        for (int i = windows.size() - 1; i >= 0; i--) {
            Partition.Seam seam = wiring.seams().get(i);
            int[] inputs = seam.inputs();
            int[] inside = timers.get(i).required(output -> limits[seam.outputs()[output]]);
            for (int input = 0; input < inputs.length; input++) {
                limits[inputs[input]] = Math.min(limits[inputs[input]], inside[input + 1]);
            }
        }
        return limits;
    }

    private LutTimer timerOf(int window) {
        int[] arrivals = Arrays.stream(wiring.seams().get(window).inputs())
                .map(this::arrival)
                .toArray();
        return new LutTimer(windows.get(window), wiring.fabric().library(), arrivals);
    }

    /** The latest time for each signal that only boxes read: it may have all the slack that no later table was promised. */
    private int[] allowed(BitSet read, int[] promised, int delay) {
        int[] allowed = new int[promised.length];
        Arrays.setAll(allowed, node -> read.get(node) ? Math.min(delay, promised[node]) : delay);
        for (int input = wiring.inputCount() - 1; input >= 0; input--) {
            boxes.require(input, wiring.outputs(), allowed);
        }
        return allowed;
    }
}
