package org.mosaig.sta.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.CellTiming.DelayArc;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.parallel.Forks;
import org.mosaig.sta.constraint.PathException;
import org.mosaig.sta.graph.CellPins;
import org.mosaig.sta.graph.ClockNetwork.Signal;
import org.mosaig.sta.graph.TimingGraph;
import org.mosaig.sta.graph.TimingGraph.State;
import org.mosaig.util.IntList;

/**
 * The paths that start where data passes an open latch. Such a path belongs to the edge that opened the latch, and
 * starts as much later as the data borrowed. They are worked out between the passes of the search.
 */
final class Latches {
    /**
     * A loop of latches that is slightly too slow borrows a little more in each pass. After so many it has shown that,
     * and a pipeline has passed its borrowing on through so many latches.
     */
    private static final int MOST_PASSES = 1000;

    private static final int GRAIN = 256;

    private record Departure(int key, float time, int dataPin, int dataEdge) {}

    private final PathSearch search;
    private final TimingGraph graph;
    private final FlatDesign design;
    private final Exceptions exceptions;
    private final int[] outputs;
    private final BitSet dataPins = new BitSet();
    private final BitSet outputPins = new BitSet();
    private final Map<Integer, Integer> places = new HashMap<>();
    private final List<List<Departure>> departures = new ArrayList<>();
    private final int[] changedIn;

    Latches(PathSearch search, Exceptions exceptions) {
        this.search = search;
        this.exceptions = exceptions;
        graph = search.graph();
        design = graph.design();
        IntList found = new IntList();
        for (int instance = 0; instance < design.instanceCount(); instance++) {
            for (int index = 0; index < graph.cell(instance).arcCount(); index++) {
                if (graph.state(graph.slot(instance, index)) == State.BORROWS) {
                    DelayArc arc = graph.cell(instance).arc(index);
                    dataPins.set(design.firstPin(instance) + arc.from());
                    outputPins.set(design.firstPin(instance) + arc.to());
                }
            }
        }
        outputPins.stream().forEach(pin -> {
            places.put(pin, found.size());
            found.add(pin);
            departures.add(List.of());
        });
        outputs = found.toArray();
        changedIn = new int[outputs.length];
    }

    boolean isData(int pin) {
        return dataPins.get(pin);
    }

    /** Takes the arrivals at the latches, and tells whether they call for this pass. */
    boolean update(int pass) {
        if (pass > MOST_PASSES) {
            return false;
        }
        Forks.forRanges(outputs.length, GRAIN, (from, to) -> {
            for (int place = from; place < to; place++) {
                List<Departure> fresh = departuresAt(outputs[place]);
                changedIn[place] = fresh.equals(departures.set(place, fresh)) ? changedIn[place] : pass;
            }
        });
        for (int changed : changedIn) {
            if (changed == pass) {
                return true;
            }
        }
        return false;
    }

    private List<Departure> departuresAt(int output) {
        int instance = design.instance(output);
        CellPins cell = graph.cell(instance);
        List<Departure> found = new ArrayList<>();
        for (int index : cell.arcsInto(design.cellPin(output))) {
            int slot = graph.slot(instance, index);
            DelayArc arc = cell.arc(index);
            if (graph.state(slot) == State.BORROWS) {
                search.checks().at(design.firstPin(instance) + arc.from(), end -> {
                    if (passes(end, arc)) {
                        found.add(depart(end, arc, output, search.arcDelay(slot, arc)));
                    }
                });
            }
        }
        return found;
    }

    /** A maximum delay to a latch ends its paths there. */
    private boolean passes(PathEnd end, DelayArc arc) {
        return end.kind() == PathEnd.Kind.LATCH
                && end.borrowed() > 0
                && search.arrivals().edge(end.pin(), end.entry()) == arc.fromEdge()
                && !Exceptions.isDelay(exceptionAt(end));
    }

    /** The check is at the closing edge. */
    private @Nullable PathException exceptionAt(PathEnd end) {
        int edge = search.arrivals().edge(end.pin(), end.entry());
        return exceptions.at(tagAt(end), end.pin(), edge, end.clock(), 1 - end.clockEdge());
    }

    private Tag tagAt(PathEnd end) {
        return search.arrivals().tag(end.pin(), end.entry());
    }

    private Departure depart(PathEnd end, DelayArc arc, int output, float delay) {
        int instance = design.instance(output);
        DelayArc opening = graph.cell(instance).opening(arc.to());
        int enable = design.firstPin(instance) + opening.from();
        float latency = end.latency();
        for (Signal signal : search.clocks().at(enable)) {
            if (signal.clock() == end.clock() && signal.clockEdge() == end.clockEdge()) {
                latency = search.times().latency(end.clock(), end.clockEdge(), signal.latency(), true);
            }
        }
        Tag tag = exceptions.start(
                new Tag(end.clock(), end.clockEdge(), latency, false, List.of()), enable, opening.fromEdge());
        Tag started = tag == null ? null : exceptions.start(tag, end.pin(), arc.fromEdge());
        int key = search.tags().through(search.tags().key(started, arc.toEdge()), output, arc.toEdge());
        // OpenSTA counts the extra cycles of a multicycle path as borrowed too.
        float opens = end.capture() - search.times().moreCycles(exceptionAt(end), tagAt(end), end.clock());
        float time = end.required() - opens + search.times().edgeTime(end.clock(), end.clockEdge());
        return new Departure(key, time + delay, end.pin(), arc.fromEdge());
    }

    /** Whether a pin is a latch's output whose paths are new in this pass. */
    boolean hasChanged(int pin, int pass) {
        return outputPins.get(pin) && changedIn[places.getOrDefault(pin, 0)] == pass;
    }

    void offerBorrowed(int pin, Arrivals.Merger merger) {
        if (outputPins.get(pin)) {
            for (Departure path : departures.get(places.getOrDefault(pin, 0))) {
                merger.offer(path.key(), path.time(), path.dataPin(), Arrivals.launchedBy(path.dataEdge()));
            }
        }
    }
}
