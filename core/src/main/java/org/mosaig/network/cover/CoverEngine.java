package org.mosaig.network.cover;

import org.mosaig.logic.aig.Aig;
import org.mosaig.util.Interrupts;

/**
 * Covers a graph under a {@link CostModel}: for cells, for look-up tables, and for SOP balancing. It keeps the arrival
 * and required times, the area flow and the exact area.
 *
 * <p>A round visits the gates from the inputs on, and gives each the cheapest way that is in time, or else the earliest.
 * Until times are required none is in time, so the first round finds the fastest cover. Each round is linear.
 */
public final class CoverEngine {
    /** How the inputs of a candidate are priced. */
    public enum Measure {
        /** By their area flow, which sees the whole cone but guesses at sharing. */
        FLOW,
        /** By what the cover does not hold yet, which is true but sees one node at a time. */
        EXACT
    }

    private final Aig aig;
    private final MappingState cover;
    private final ArrivalAndRequired times;
    private final AreaFlow flows;
    private final Selector selector;

    /** Starts with no gate covered, when the inputs arrive after so many ticks, none of them negative. */
    public CoverEngine(Choices graph, CostModel model, long[] inputArrivals) {
        aig = graph.aig();
        cover = new MappingState(aig, model);
        times = new ArrivalAndRequired(graph, cover, model.gateDelay());
        for (int input = 0; input < inputArrivals.length; input++) {
            times.setArrival(cover.signal(input + 1), inputArrivals[input]);
        }
        flows = new AreaFlow(aig, cover);
        selector = new Selector(model, cover, times, flows);
    }

    /** Chooses again for every gate, and returns the cost of the cover. */
    public double round(Measure measure) {
        Interrupts.check();
        for (int node = 1; node < aig.firstGate(); node++) {
            selector.selectForInput(node);
        }
        for (int node = aig.firstGate(); node < aig.nodeCount(); node++) {
            selector.selectForGate(node, measure);
        }
        return cover.recount();
    }

    /** Has the next rounds meet a deadline for each output, which the cover meets now. */
    public void require(long[] deadlines) {
        times.require(deadlines);
    }

    /** Moves the readers that area flow expects towards those of the cover, by a weight from 0 to 1. */
    public void learn(float weight) {
        flows.learn(weight);
    }

    /** When each output arrives, in ticks, after the last round. */
    public long[] outputArrivals() {
        return times.outputArrivals();
    }

    public MappingState cover() {
        return cover;
    }

    public ArrivalAndRequired times() {
        return times;
    }

    public AreaFlow flows() {
        return flows;
    }
}
