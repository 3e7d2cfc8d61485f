package org.mosaig.sta.graph;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.mosaig.library.CellTiming.DelayArc;
import org.mosaig.library.CellTiming.Role;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.parallel.Forks;
import org.mosaig.util.IntList;

/**
 * The nodes of a graph by level, so that a node reads only lower levels and each level can be worked on in parallel.
 *
 * <p>A register under an ideal clock waits for nothing, and so does a latch for its data. Any loop that remains is
 * combinational, and is cut at the arc that closes it.
 */
public final class Levelization {
    /** So many nodes make a piece of a few tenths of a millisecond. */
    private static final int GRAIN = 512;

    private static final int UNSEEN = -1;
    private static final int OPEN = -2;

    private final TimingGraph graph;
    private final FlatDesign design;
    private final ClockNetwork clocks;
    private final IntList cutPins = new IntList();
    private final int[] nodes;
    private final int[] starts;

    /** Linear, and cuts the graph's loops. */
    public Levelization(TimingGraph graph, ClockNetwork clocks) {
        this.graph = graph;
        this.clocks = clocks;
        design = graph.design();
        int[] levels = new int[design.pinCount()];
        Arrays.fill(levels, UNSEEN);
        IntList stack = new IntList();
        int highest = 0;
        for (int pin = 0; pin < levels.length; pin++) {
            if (levels[pin] == UNSEEN && graph.node(pin) == pin) {
                stack.add(pin);
                search(stack, levels);
            }
            highest = Math.max(highest, levels[pin]);
        }
        starts = new int[highest + 2];
        for (int level : levels) {
            starts[level + 1] += level < 0 ? 0 : 1;
        }
        for (int level = 0; level <= highest; level++) {
            starts[level + 1] += starts[level];
        }
        nodes = new int[starts[highest + 1]];
        int[] next = starts.clone();
        for (int pin = 0; pin < levels.length; pin++) {
            if (levels[pin] >= 0) {
                nodes[next[levels[pin]]++] = pin;
            }
        }
    }

    /** Depth first. A node is met twice: to stack what it reads, and then to take its level from that. */
    private void search(IntList stack, int[] levels) {
        while (!stack.isEmpty()) {
            int node = stack.last();
            if (levels[node] >= 0) {
                stack.pop();
                continue;
            }
            levels[node] = OPEN;
            int height = stack.size();
            int level = 0;
            for (int i = graph.driverCount(node) - 1; i >= 0; i--) {
                level = Math.max(level, levelAfterFanins(graph.member(node, i), stack, levels));
            }
            if (stack.size() == height) {
                levels[stack.pop()] = level;
            }
        }
    }

    private int levelAfterFanins(int driver, IntList stack, int[] levels) {
        if (design.isPort(driver)) {
            return 0;
        }
        int instance = design.instance(driver);
        int level = 0;
        for (int index : graph.cell(instance).arcsInto(design.cellPin(driver))) {
            DelayArc arc = graph.cell(instance).arc(index);
            int from = design.firstPin(instance) + arc.from();
            TimingGraph.State state = graph.state(graph.slot(instance, index));
            if (state == TimingGraph.State.OFF
                    || state == TimingGraph.State.BORROWS
                    || (arc.role() == Role.LAUNCH && clocks.isClock(from))) {
                continue;
            }
            int fanin = graph.node(from);
            if (levels[fanin] == OPEN) {
                graph.cut(graph.slot(instance, index));
                noteCut(arc, from);
            } else if (levels[fanin] == UNSEEN && stack.last() != fanin) {
                stack.add(fanin);
            }
            level = Math.max(level, levels[fanin] + 1);
        }
        return level;
    }

    private void noteCut(DelayArc arc, int from) {
        if (arc.role() != Role.LAUNCH && (cutPins.isEmpty() || cutPins.last() != from)) {
            cutPins.add(from);
        }
    }

    /** The pins behind which a combinational loop was cut. */
    public int[] cutPins() {
        return cutPins.toArray();
    }

    /** Visits every node after all that it reads. Each piece of the work gets a visitor of its own. */
    public void forward(Supplier<IntConsumer> visitors) {
        IntConsumer own = visitors.get();
        for (int level = 0; level + 1 < starts.length; level++) {
            visit(level, own, visitors);
        }
    }

    /** Visits every node after all that read it. */
    public void backward(Supplier<IntConsumer> visitors) {
        IntConsumer own = visitors.get();
        for (int level = starts.length - 2; level >= 0; level--) {
            visit(level, own, visitors);
        }
    }

    private void visit(int level, IntConsumer own, Supplier<IntConsumer> visitors) {
        int start = starts[level];
        int count = starts[level + 1] - start;
        int grain = Forks.grainOfLevel(count, GRAIN);
        if (count <= grain) {
            visit(start, start + count, own);
        } else {
            Forks.forRanges(count, grain, (from, to) -> visit(start + from, start + to, visitors.get()));
        }
    }

    private void visit(int from, int to, IntConsumer visitor) {
        for (int i = from; i < to; i++) {
            visitor.accept(nodes[i]);
        }
    }
}
