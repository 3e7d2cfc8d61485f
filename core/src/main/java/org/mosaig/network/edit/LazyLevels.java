package org.mosaig.network.edit;

import java.util.Arrays;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.util.IntList;

/**
 * The levels of a graph that is edited from its inputs towards its outputs, at constant cost for each edit.
 *
 * <p>A gate is <em>settled</em> after its fanins, and is never replaced from then on. So its level stays exact, and
 * nothing needs to ripple forwards. Required levels rise along every wire between unsettled gates, so an edit that
 * meets the required level of its gate keeps every output in time; they ripple backwards only as far as the settled
 * gates.
 */
public final class LazyLevels {
    /** Stands for no node: the constant is always settled. */
    public static final int NO_FANIN = 0;

    private final EditableAig graph;
    private final IntList stack = new IntList();
    private int[] arrival;
    private int[] required;
    private boolean[] settled;
    private int settledBelow;

    /** The nodes below this one are those of the starting graph, with exact levels. It is 0 after the first replacement. */
    private int exactBelow;

    LazyLevels(EditableAig graph, Aig start, Timing timing) {
        this.graph = graph;
        arrival = timing.arrival(start);
        int[] limits = timing.outputLimits().clone();
        for (int i = 0; i < limits.length; i++) {
            limits[i] = Math.max(limits[i], arrival[Literal.node(start.output(i))]);
        }
        required = Levels.required(start, limits);
        settled = new boolean[start.nodeCount()];
        Arrays.fill(settled, 0, start.firstGate(), true);
        exactBelow = start.nodeCount();
    }

    /** Levels that are yet to be {@link #copy copied}. */
    LazyLevels(EditableAig graph) {
        this.graph = graph;
        arrival = new int[0];
        required = new int[0];
        settled = new boolean[0];
    }

    /** Takes the state of the first so many nodes of another. */
    void copy(LazyLevels source, int nodes) {
        System.arraycopy(source.arrival, 0, arrival, 0, nodes);
        System.arraycopy(source.required, 0, required, 0, nodes);
        System.arraycopy(source.settled, 0, settled, 0, nodes);
        settledBelow = source.settledBelow;
        exactBelow = source.exactBelow;
    }

    /** Declares a node final, with all gates that it depends on. A gate that is gone stays as it is. */
    public void settleCone(int root) {
        if (settled[root] || !graph.isGate(root)) {
            return;
        }
        stack.add(root);
        while (!stack.isEmpty()) {
            int fanin = unsettledFanin(stack.last());
            if (fanin == NO_FANIN) {
                settle(stack.pop());
            } else {
                stack.add(fanin);
            }
        }
    }

    /** The same for all nodes below this one. */
    public void settleBelow(int node) {
        if (settledBelow < node && node <= exactBelow) {
            Arrays.fill(settled, settledBelow, node, true);
            settledBelow = node;
        }
        for (; settledBelow < node; settledBelow++) {
            settleCone(settledBelow);
        }
    }

    /** Starts a new node, which is unsettled and has no deadline. */
    void open(int node) {
        required[node] = Levels.UNBOUNDED;
        settled[node] = false;
    }

    void grow(int nodes) {
        int old = required.length;
        arrival = Arrays.copyOf(arrival, nodes);
        required = Arrays.copyOf(required, nodes);
        Arrays.fill(required, old, nodes, Levels.UNBOUNDED);
        settled = Arrays.copyOf(settled, nodes);
    }

    /** The node's level: exact if it is settled, else as of its last {@link #refresh}. */
    public int arrival(int node) {
        return arrival[node];
    }

    /** The latest level that an unsettled gate's replacement may have. */
    public int required(int node) {
        return required[node];
    }

    public boolean isSettled(int node) {
        return settled[node];
    }

    /** A fanin of a gate that is not settled yet, or {@link #NO_FANIN}. */
    public int unsettledFanin(int gate) {
        int first = Literal.node(graph.fanin0(gate));
        int second = Literal.node(graph.fanin1(gate));
        return !settled[first] ? first : !settled[second] ? second : NO_FANIN;
    }

    /** Computes a gate's level from those of its fanins, and returns it. */
    public int refresh(int node) {
        int level = 1 + Math.max(arrival[Literal.node(graph.fanin0(node))], arrival[Literal.node(graph.fanin1(node))]);
        arrival[node] = level;
        return level;
    }

    /** Declares a gate final. Its fanins are settled. */
    public void settle(int node) {
        refresh(node);
        settled[node] = true;
    }

    /** Makes {@code heir} answer for the required level of the node that it replaces. */
    void inherit(int heir, int node) {
        exactBelow = 0;
        tighten(heir, required[node]);
        while (!stack.isEmpty()) {
            int gate = stack.pop();
            tighten(Literal.node(graph.fanin0(gate)), required[gate] - 1);
            if (graph.isGate(gate)) {
                tighten(Literal.node(graph.fanin1(gate)), required[gate] - 1);
            }
        }
    }

    private void tighten(int node, int limit) {
        if (!settled[node] && limit < required[node]) {
            required[node] = limit;
            stack.add(node);
        }
    }
}
