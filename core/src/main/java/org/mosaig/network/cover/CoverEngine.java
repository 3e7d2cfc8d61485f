package org.mosaig.network.cover;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.parallel.Forks;
import org.mosaig.parallel.Scratch;
import org.mosaig.util.Interrupts;

/**
 * Covers a graph under a {@link CostModel}: for cells, for look-up tables, and for SOP balancing. It keeps the arrival
 * and required times, the area flow and the exact area.
 *
 * <p>A round visits the gates from the inputs on, and gives each the cheapest way that is in time, or else the earliest.
 * Until times are required none is in time, so the first round finds the fastest cover. Each round is linear.
 *
 * <p>By area flow, independent {@link Strands} are chosen in parallel. By exact area, the gates of a wide level are: each is
 * judged on the cover as the level found it, and the few that would change what it holds are chosen again, in order.
 */
public final class CoverEngine {
    /** How the inputs of a candidate are priced. */
    public enum Measure {
        /** By their area flow, which sees the whole cone but guesses at sharing. */
        FLOW,
        /** By what the cover does not hold yet, which is true but sees one node at a time. */
        EXACT
    }

    /** A level with fewer gates is not worth a fork in any round. */
    private static final int WIDE_LEVEL = 32;

    /** A very wide level gets larger pieces, since more of them would only cost time. */
    static final int MOST_PIECES = 128;

    private final Choices graph;
    private final Aig aig;
    private final CostModel model;
    private final MappingState cover;
    private final ArrivalAndRequired times;
    private final AreaFlow flows;

    /** By the model's grain. */
    private final Map<Integer, List<Strands.Superstep>> supersteps = new HashMap<>();

    private @Nullable List<Wave> waves;

    /** Starts with no gate covered, when the inputs arrive after so many ticks, none of them negative. */
    public CoverEngine(Choices graph, CostModel model, long[] inputArrivals) {
        this.graph = graph;
        aig = graph.aig();
        cover = new MappingState(aig, model);
        times = new ArrivalAndRequired(graph, cover, model.gateDelay());
        for (int input = 0; input < inputArrivals.length; input++) {
            times.setArrival(cover.signal(input + 1), inputArrivals[input]);
        }
        flows = new AreaFlow(aig, cover);
        this.model = model;
    }

    /** Chooses again for every gate, and returns the cost of the cover. */
    public double round(Measure measure) {
        Interrupts.check();
        Scratch<Selector> helpers = new Scratch<>(() -> new Selector(model.forAnotherThread(), cover, times, flows));
        Selector selector = new Selector(model, cover, times, flows);
        for (int node = 1; node < aig.firstGate(); node++) {
            selector.selectForInput(node);
        }
        if (model.grain() == CostModel.SERIAL) {
            for (int node = aig.firstGate(); node < aig.nodeCount(); node++) {
                selector.selectForGate(node, measure);
            }
        } else if (measure == Measure.FLOW) {
            selectByStrands(helpers);
        } else {
            selectByLevels(helpers, selector);
        }
        return cover.recount();
    }

    /** By area flow, a gate's choice depends on its own cone alone. */
    private void selectByStrands(Scratch<Selector> helpers) {
        for (Strands.Superstep step :
                supersteps.computeIfAbsent(model.grain(), grain -> Strands.of(graph, model::work, grain))) {
            Forks.forEach(
                    step.pieces().length,
                    piece -> helpers.with(helper -> {
                        for (int node : step.pieces()[piece]) {
                            helper.selectForGate(node, Measure.FLOW);
                        }
                        return helper;
                    }));
        }
    }

    private void selectByLevels(Scratch<Selector> helpers, Selector selector) {
        if (waves == null) {
            waves = Wave.of(graph, WIDE_LEVEL);
        }
        for (Wave wave : waves) {
            if (wave.isLevel() && wave.gates().length > model.grain()) {
                selectInParallel(wave.gates(), helpers, selector);
            } else {
                for (int node : wave.gates()) {
                    selector.selectForGate(node, Measure.EXACT);
                }
            }
        }
    }

    private void selectInParallel(int[] gates, Scratch<Selector> helpers, Selector selector) {
        boolean[] isChosen = new boolean[gates.length];
        int grain = Math.max(Forks.grainOfLevel(gates.length, model.grain()), gates.length / MOST_PIECES);
        Forks.forRanges(
                gates.length,
                grain,
                (from, to) -> helpers.with(helper -> {
                    for (int i = from; i < to; i++) {
                        isChosen[i] = helper.trySelectForGate(gates[i]);
                    }
                    return helper;
                }));
        for (int i = 0; i < gates.length; i++) {
            if (!isChosen[i]) {
                selector.selectAgain(gates[i]);
            }
        }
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
