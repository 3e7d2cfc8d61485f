package org.mosaig.map.cover;

import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.cut.Cuts;
import org.mosaig.logic.cut.PriorityCuts;
import org.mosaig.network.cover.AreaFlow;
import org.mosaig.network.cover.ArrivalAndRequired;
import org.mosaig.network.cover.Choices;
import org.mosaig.network.cover.CoverEngine;
import org.mosaig.network.cover.MappingState;

/**
 * One thread's part in a traversal of cut enumeration, which fills the {@link CutTable}. It runs just ahead of a round of covering, so that
 * cuts are ranked by what that round has chosen for their leaves.
 */
final class CutFinder {
    /** Which cuts of a gate are kept when it has too many. */
    enum Order {
        /** Matched ones, then the narrow, which merge into more matched cuts, then the cheap. For cells. */
        NARROW,
        /** Shallow, then narrow, then cheap. For tables. */
        SHALLOW,
        /** In time, then cheap, then narrow. For tables. */
        CHEAP
    }

    private static final int FLOW_BITS = 28;
    private static final int SIZE_BITS = 4;

    /** What the threads of a traversal share. */
    record Traversal(
            Choices graph,
            Technology technology,
            Covering.CutLimits limits,
            Order order,
            CutTable table,
            LiveCuts live) {}

    private final Choices graph;
    private final Technology technology;
    private final Order order;
    private final LiveCuts live;
    private final CutTable.Writer table;
    private final MappingState cover;
    private final ArrivalAndRequired times;
    private final AreaFlow flows;
    private final PriorityCuts enumeration;
    private final boolean countsLevels;
    // For a table of each size, its area beyond that of the smallest, and its delay.
    private final float[] extraAreas;
    private final int[] delays;
    private long limit;

    CutFinder(Traversal traversal, CoverEngine engine) {
        graph = traversal.graph();
        technology = traversal.technology();
        order = traversal.order();
        live = traversal.live();
        table = traversal.table().new Writer();
        cover = engine.cover();
        times = engine.times();
        flows = engine.flows();
        Covering.CutLimits limits = traversal.limits();
        boolean forCells = order == Order.NARROW;
        enumeration = new PriorityCuts(
                limits.leaves(), limits.cuts(), forCells, forCells ? this::rankForCells : this::rankForTables);
        countsLevels = order == Order.SHALLOW && technology.sortsLeaves();
        extraAreas = new float[forCells ? 0 : limits.leaves() + 1];
        delays = new int[extraAreas.length];
        for (int size = 0; size < delays.length; size++) {
            Match match = technology.matches(Math.max(2, size), 0)[0];
            extraAreas[size] = Math.max(0, match.area() - technology.matches(2, 0)[0].area());
            // Among pins that differ, the mean one stands for all.
            delays[size] = (match.leastDelay(0) + match.leastDelay(match.inputCount() / 2)) / 2;
        }
    }

    /** Finds and stores the cuts of a gate whose fanins have been visited. */
    void visit(int node) {
        limit = countsLevels ? faninArrival(node) : times.limit(cover.signal(node));
        for (int i = 0; i < graph.structureCount(node); i++) {
            int fanin0 = graph.fanin0(node, i);
            int fanin1 = graph.fanin1(node, i);
            enumeration.offer(fanin0, live.read(fanin0), fanin1, live.read(fanin1), graph.isComplemented(node, i));
        }
        Cuts cuts = enumeration.take();
        live.put(node, cuts);
        store(node, cuts);
    }

    /** When the later fanin of a gate's best structure arrives. */
    private long faninArrival(int node) {
        long earliest = Long.MAX_VALUE;
        for (int i = 0; i < graph.structureCount(node); i++) {
            long first = times.arrival(Literal.node(graph.fanin0(node, i)));
            earliest = Math.min(earliest, Math.max(first, times.arrival(Literal.node(graph.fanin1(node, i)))));
        }
        return earliest;
    }

    private void store(int node, Cuts cuts) {
        table.open(node);
        if (order == Order.CHEAP) {
            storeChosenCut(node);
        }
        boolean matched = false;
        for (int cut = 0; cut < cuts.slots(); cut++) {
            int key = technology.key(cuts, cut);
            if (key != Technology.UNMATCHED) {
                matched = true;
                table.addCut(key, cuts.size(cut));
                for (int i = 0; i < cuts.size(cut); i++) {
                    table.addLeaf(cover.signal(cuts.leaf(cut, i)));
                }
            }
        }
        if (!matched) {
            storeFanins(node);
        }
        table.close();
    }

    /** The table that an earlier round chose stays on offer, since it is known to be in time. */
    private void storeChosenCut(int node) {
        int size = cover.inputCount(node);
        table.addCut(size, size);
        for (int i = 0; i < size; i++) {
            table.addLeaf(cover.input(node, i));
        }
    }

    private void storeFanins(int node) {
        Aig aig = graph.aig();
        table.addCut(technology.keyOfGate(aig.fanin0(node), aig.fanin1(node)), 2);
        table.addLeaf(cover.signal(Literal.node(aig.fanin0(node))));
        table.addLeaf(cover.signal(Literal.node(aig.fanin1(node))));
    }

    private long rankForCells(Cuts cuts, int cut) {
        float flow = 0;
        for (int i = 0; i < cuts.size(cut); i++) {
            int signal = cover.signal(cuts.leaf(cut, i));
            flow += Math.min(flows.of(signal), flows.of(signal + 1));
        }
        long unmatched = technology.key(cuts, cut) == Technology.UNMATCHED ? 1 : 0;
        return (unmatched << SIZE_BITS | cuts.size(cut)) << FLOW_BITS | bits(flow);
    }

    private long rankForTables(Cuts cuts, int cut) {
        int size = cuts.size(cut);
        long arrival = 0;
        float flow = 0;
        for (int i = 0; i < size; i++) {
            int leaf = cuts.leaf(cut, i);
            arrival = Math.max(arrival, times.arrival(leaf));
            flow += flows.of(leaf);
        }
        flow += extraAreas[size];
        long lateness = Math.min(Math.max(0, arrival + delays[size] - limit), Integer.MAX_VALUE);
        if (countsLevels) {
            // Whole levels, since exact times would leave no room for narrow cuts.
            int level = technology.gateDelay();
            lateness = (lateness + level / 2) / level;
        }
        long rest = order == Order.SHALLOW ? (long) size << FLOW_BITS | bits(flow) : bits(flow) << SIZE_BITS | size;
        return lateness << (FLOW_BITS + SIZE_BITS) | rest;
    }

    /** The leading bits of a float that is not negative, which sort as it does. */
    private static long bits(float value) {
        return Float.floatToRawIntBits(value) >> (Integer.SIZE - 1 - FLOW_BITS);
    }
}
