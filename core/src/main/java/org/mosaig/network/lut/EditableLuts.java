package org.mosaig.network.lut;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.mosaig.library.LutLibrary;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.parallel.Forks;
import org.mosaig.util.IntArrays;
import org.mosaig.util.IntList;

/**
 * A network of look-up tables that is edited in place, with fanouts and levels, which count a library's ticks.
 *
 * <p>Levels are safe bounds: arrival and required levels both rise along every wire. An edit passes on only the changes
 * that would break this, and {@link #refresh} lets a traversal collect the others. A table that has become a constant,
 * a buffer or an inverter stays until {@link #toNetwork}. Between edits, any number of threads may read it.
 */
public final class EditableLuts {
    private static final Lut NO_TABLE = new Lut(new int[0], new long[1]);
    private static final int NODES_A_PIECE = 2048;

    private final int firstTable;
    private final int[] outputs;
    private final BitSet drivers = new BitSet();
    private int nodeCount;
    private Lut[] tables;

    /** Those of each node's table again, since windows look at many more fanins than functions. */
    private int[][] fanins;

    /** The delay from each fanin. A table keeps the pins that suited it when it was made. */
    private int[][] delays;

    private IntList[] fanouts;
    private final LutLibrary library;
    private final int[] ranks;
    private final IntUnaryOperator arrivalOfNode = this::arrival;
    private final IntList arrivals = new IntList();
    private final IntList limits = new IntList();
    private final IntList pending = new IntList();

    public EditableLuts(LutNetwork network, Timing timing, LutLibrary library, WindowBoxes boxes) {
        this.library = library;
        ranks = network.ranks(boxes.ranks());
        firstTable = network.firstTable();
        outputs = network.outputs();
        Arrays.stream(outputs).forEach(output -> drivers.set(Literal.node(output)));
        LutTimer timer = new LutTimer(network, library, timing.inputLevels());
        int[] required = timer.required(output -> timing.outputLimits()[output]);
        tables = new Lut[required.length];
        fanins = new int[required.length][];
        delays = new int[required.length][];
        fanouts = new IntList[required.length];
        nodeCount = required.length;
        for (int node = 0; node < nodeCount; node++) {
            arrivals.add(timer.arrival(node));
            limits.add(required[node]);
        }
        Forks.forRanges(nodeCount, NODES_A_PIECE, (from, to) -> {
            for (int node = from; node < to; node++) {
                exchange(
                        node, node < firstTable ? NO_TABLE : new Lut(network.faninsOf(node), network.functionOf(node)));
                fanouts[node] = new IntList(0);
            }
        });
        for (int node = firstTable; node < nodeCount; node++) {
            connect(node, fanins[node]);
        }
        for (int input = 0; input < network.inputCount(); input++) {
            int node = input + 1;
            boxes.definition(input, network).ifPresent(definition -> {
                tables[node] = definition;
                fanins[node] = definition.fanins();
            });
        }
    }

    public LutLibrary library() {
        return library;
    }

    /**
     * Whether a table may come to read a node that does not depend on it. That must close no loop through a box, and
     * neither tap a carry chain nor keep a box alive.
     */
    public boolean mayRead(int pivot, int node) {
        return ranks[node] <= ranks[pivot]
                && (ranks[node] == 0 || isTable(node) || !fanouts(node).isEmpty());
    }

    /** Whether a node is the output of a white box, which may go once nothing reads it. */
    public boolean isWhite(int node) {
        return !isTable(node) && fanins(node).length > 0;
    }

    /** Whether an input is a white box's output that lies before the pivot, with a {@link #table} of earlier nodes. */
    public boolean isWhiteBefore(int input, int pivot) {
        boolean isBefore = isWhite(input) && ranks[input] <= ranks[pivot];
        for (int fanin : fanins(input)) {
            isBefore &= arrival(fanin) < arrival(input);
        }
        return isBefore;
    }

    /** When the last of some new tables would arrive. It reads the others as the nodes from {@code firstInner} on. */
    public int arrival(List<Lut> newTables, int firstInner) {
        return library.arrival(
                newTables.get(newTables.size() - 1).fanins(),
                node -> node < firstInner
                        ? arrival(node)
                        : library.arrival(newTables.get(node - firstInner).fanins(), arrivalOfNode));
    }

    /** Whether a table that read only nodes as early as this one would clearly come before the pivot does now. */
    public boolean isEarlyFor(int node, int pivot) {
        return arrival(node) + library.levelDelay() + library.delayStep() <= arrival(pivot);
    }

    /** Nodes that were ever made; their numbers say nothing of their order. */
    public int nodeCount() {
        return nodeCount;
    }

    public int firstTable() {
        return firstTable;
    }

    /** Whether the node was a table that has lost its last reader. */
    public boolean isRemoved(int node) {
        return isRemovable(node) && fanouts(node).isEmpty();
    }

    public boolean isTable(int node) {
        return node >= firstTable;
    }

    /** The node's table; a removed one has no fanins, nor has an input unless a white box defines it. */
    public Lut table(int node) {
        return tables[node];
    }

    public int[] fanins(int node) {
        return fanins[node];
    }

    /** The tables that read a node; not to be changed. */
    public IntList fanouts(int node) {
        return fanouts[node];
    }

    public boolean drivesOutput(int node) {
        return drivers.get(node);
    }

    /** Whether the node is a table that would go with the last of the tables that read it. */
    public boolean isRemovable(int node) {
        return isTable(node) && !drivesOutput(node);
    }

    public int arrival(int node) {
        return arrivals.get(node);
    }

    /** Whether some output that depends on the node misses its limit because of it. */
    public boolean isLate(int node) {
        return arrivals.get(node) > limits.get(node);
    }

    /** The latest level that a new table for the node may have: one that is late does not get later still. */
    public int limit(int node) {
        return Math.max(arrivals.get(node), limits.get(node));
    }

    /** Gives a table the level that its fanins allow. */
    void refresh(int node) {
        arrivals.set(node, levelOf(node));
    }

    /** Makes a table, which {@link #replace} is to give a reader, and returns its node. */
    int add(Lut table) {
        int node = nodeCount++;
        if (node == tables.length) {
            tables = Arrays.copyOf(tables, 2 * node);
            fanins = Arrays.copyOf(fanins, 2 * node);
            delays = Arrays.copyOf(delays, 2 * node);
            fanouts = Arrays.copyOf(fanouts, 2 * node);
        }
        exchange(node, table);
        fanouts[node] = new IntList(0);
        arrivals.add(levelOf(node));
        limits.add(Levels.UNBOUNDED);
        connect(node, table.fanins());
        return node;
    }

    /** Gives a node another table, which must not depend on it, and removes what only the old one needed. */
    void replace(int node, Lut table) {
        connect(node, table.fanins());
        Lut old = exchange(node, table);
        disconnect(node, old);
        removePending();
        refresh(node);
        delayFanouts(node);
        hurryFanins(node);
    }

    /** Sorts nodes so that each comes after all that it depends on. */
    public void sortTopologically(IntList nodes) {
        long[] keys = new long[nodes.size()];
        Arrays.setAll(keys, i -> (long) arrival(nodes.get(i)) << Integer.SIZE | nodes.get(i));
        Arrays.sort(keys);
        for (int i = 0; i < keys.length; i++) {
            nodes.set(i, (int) keys[i]);
        }
    }

    /** The network as it stands, hashed, in depth-first order. */
    public LutNetwork toNetwork() {
        LutBuilder builder = new LutBuilder(firstTable - 1, nodeCount() - firstTable);
        int[] images = new int[nodeCount()];
        Arrays.setAll(images, node -> isTable(node) ? Literal.NONE : Literal.of(node));
        for (int output : outputs) {
            pending.add(Literal.node(output));
            while (!pending.isEmpty()) {
                int node = pending.last();
                int waiting = pending.size();
                for (int fanin : fanins(node)) {
                    if (images[fanin] == Literal.NONE) {
                        pending.add(fanin);
                    }
                }
                if (pending.size() == waiting && images[pending.pop()] == Literal.NONE) {
                    images[node] = builder.add(
                            IntArrays.select(images, fanins(node)), table(node).function());
                }
            }
        }
        return builder.build(Literal.mapAll(images, outputs));
    }

    /** Gives a node a table, and returns the one that it had. */
    private Lut exchange(int node, Lut table) {
        Lut old = tables[node];
        tables[node] = table;
        fanins[node] = table.fanins();
        delays[node] = library.pinDelays(table.fanins(), arrivalOfNode);
        return old;
    }

    private int levelOf(int node) {
        int level = 0;
        for (int i = 0; i < fanins[node].length; i++) {
            level = Math.max(level, arrival(fanins[node][i]) + delays[node][i]);
        }
        return level;
    }

    private void connect(int node, int[] read) {
        for (int fanin : read) {
            fanouts(fanin).add(node);
        }
    }

    private void disconnect(int node, Lut table) {
        for (int fanin : table.fanins()) {
            IntList readers = fanouts(fanin);
            readers.swapRemove(readers.indexOf(node));
            if (readers.isEmpty() && isRemovable(fanin)) {
                pending.add(fanin);
            }
        }
    }

    private void removePending() {
        while (!pending.isEmpty()) {
            int node = pending.pop();
            disconnect(node, exchange(node, NO_TABLE));
        }
    }

    private void delayFanouts(int start) {
        pending.add(start);
        while (!pending.isEmpty()) {
            int node = pending.pop();
            IntList readers = fanouts(node);
            for (int i = 0; i < readers.size(); i++) {
                int reader = readers.get(i);
                int level = arrival(node) + delays[reader][Arrays.binarySearch(fanins[reader], node)];
                if (arrival(reader) < level) {
                    arrivals.set(reader, level);
                    pending.add(reader);
                }
            }
        }
    }

    private void hurryFanins(int start) {
        pending.add(start);
        while (!pending.isEmpty()) {
            int node = pending.pop();
            for (int i = 0; i < delays[node].length; i++) {
                int fanin = fanins[node][i];
                if (limits.get(fanin) > limit(node) - delays[node][i]) {
                    limits.set(fanin, limit(node) - delays[node][i]);
                    pending.add(fanin);
                }
            }
        }
    }
}
