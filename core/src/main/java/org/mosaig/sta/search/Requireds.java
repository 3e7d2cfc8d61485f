package org.mosaig.sta.search;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.CellTiming.DelayArc;
import org.mosaig.library.CellTiming.Role;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.sta.graph.CellPins;
import org.mosaig.sta.graph.Levelization;
import org.mosaig.sta.graph.TimingGraph;

/** The backward sweep: for each arrival at each pin, the least that the ends of its paths allow. */
public final class Requireds {
    /** Where no timed path goes on. */
    public static final float NEVER = Float.POSITIVE_INFINITY;

    private final PathSearch search;
    private final TimingGraph graph;
    private final FlatDesign design;
    private final Arrivals arrivals;
    private final int[] firstEntries;
    private final float[] values;

    private Requireds(PathSearch search) {
        this.search = search;
        graph = search.graph();
        design = graph.design();
        arrivals = search.arrivals();
        firstEntries = new int[design.pinCount() + 1];
        for (int pin = 0; pin < design.pinCount(); pin++) {
            firstEntries[pin + 1] = Math.addExact(firstEntries[pin], arrivals.count(pin));
        }
        values = new float[firstEntries[design.pinCount()]];
        Arrays.fill(values, NEVER);
    }

    /** The required times. A latch's data is required when the latch closes, whatever follows it. */
    public static Requireds of(PathSearch search, Levelization levels) {
        Requireds times = new Requireds(search);
        levels.backward(() -> node -> {
            for (int i = times.graph.memberCount(node) - 1; i >= 0; i--) {
                int pin = times.graph.member(node, i);
                search.checks().at(pin, end -> times.lower(pin, end.entry(), end.due() + end.window()));
                times.pull(pin, 1);
            }
        });
        return times;
    }

    /** Carries other values back unchanged. {@code ends} gives one for each entry of a pin at which paths stop, or null. */
    public static Requireds least(PathSearch search, Levelization levels, IntFunction<float @Nullable []> ends) {
        Requireds least = new Requireds(search);
        levels.backward(() -> node -> {
            for (int i = least.graph.memberCount(node) - 1; i >= 0; i--) {
                int pin = least.graph.member(node, i);
                float[] given = ends.apply(pin);
                if (given == null) {
                    least.pull(pin, 0);
                } else {
                    System.arraycopy(given, 0, least.values, least.firstEntries[pin], given.length);
                }
            }
        });
        return least;
    }

    public float at(int pin, int entry) {
        return values[firstEntries[pin] + entry];
    }

    /** Of required times, the least slack of the paths through an edge at a pin. */
    public float slack(int pin, int edge) {
        float slack = NEVER;
        for (int entry = 0; entry < arrivals.count(pin); entry++) {
            if (arrivals.edge(pin, entry) == edge) {
                slack = Math.min(slack, at(pin, entry) - arrivals.time(pin, entry));
            }
        }
        return slack;
    }

    private void lower(int pin, int entry, float value) {
        values[firstEntries[pin] + entry] = Math.min(at(pin, entry), value);
    }

    /**
     * Takes what follows a pin. The readers of a node come before its drivers.
     *
     * @param delayWeight 1 to take the delays off, and 0 to leave them out
     */
    private void pull(int pin, float delayWeight) {
        if (arrivals.count(pin) == 0 || !search.isLeft(pin)) {
            return;
        }
        if (design.isDriver(pin)) {
            int node = graph.node(pin);
            for (int i = graph.driverCount(node); i < graph.memberCount(node); i++) {
                int reader = graph.member(node, i);
                pull(pin, 0, reader, 0, delayWeight * search.wireDelay(reader, 0));
                pull(pin, 1, reader, 1, delayWeight * search.wireDelay(reader, 1));
            }
        }
        if (!design.isPort(pin)) {
            int instance = design.instance(pin);
            CellPins cell = graph.cell(instance);
            for (int index : cell.arcsOutOf(design.cellPin(pin))) {
                DelayArc arc = cell.arc(index);
                int slot = graph.slot(instance, index);
                if (graph.state(slot) == TimingGraph.State.ON && arc.role() != Role.LAUNCH) {
                    int to = design.firstPin(instance) + arc.to();
                    pull(pin, arc.fromEdge(), to, arc.toEdge(), delayWeight * search.arcDelay(slot, arc));
                }
            }
        }
    }

    private void pull(int pin, int edge, int to, int toEdge, float delay) {
        int entries = search.isReached(to) ? arrivals.count(pin) : 0;
        for (int entry = 0; entry < entries; entry++) {
            if (arrivals.edge(pin, entry) == edge) {
                int next = arrivals.find(to, search.tags().through(arrivals.key(pin, entry), to, toEdge));
                if (next >= 0) {
                    lower(pin, entry, at(to, next) - delay);
                }
            }
        }
    }
}
