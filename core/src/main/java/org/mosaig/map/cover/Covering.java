package org.mosaig.map.cover;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.mosaig.map.cover.CutFinder.Order;
import org.mosaig.network.cover.AreaFlow;
import org.mosaig.network.cover.ArrivalAndRequired;
import org.mosaig.network.cover.Choices;
import org.mosaig.network.cover.CoverEngine;
import org.mosaig.network.cover.CoverEngine.Measure;
import org.mosaig.network.cover.MappingState;

/**
 * Covers a graph with matches, in rounds of the {@link CoverEngine}. The first round finds the least
 * delay. Later ones lower the cost under a deadline, by area flow and then by exact area. Each round is linear.
 *
 * <p>Few of a gate's cuts match a cell, so for cells one enumeration finds nearly all that matter. Every cut matches a
 * table, so for tables some rounds enumerate again, ranking the cuts by what is known by then.
 */
public final class Covering {
    /**
     * The tuned constants of this algorithm.
     *
     * @param firstLearning how far the expected readers move towards those of the fastest cover, which shares less than
     *     it might
     * @param firstLearningOfTables tables swallow most gates, so the graph's own fanouts tell less of them. With
     *     choices this does not hold: there the fastest cover mixes the structures, and shares far less than a good
     *     one.
     * @param learning how far they move towards those of a later cover
     * @param shaking the most readers that the first retry adds to a signal's expected ones; later retries add fewer
     */
    private record Tuning(float firstLearning, float firstLearningOfTables, float learning, float shaking) {}

    private static final Tuning TUNING = new Tuning(
            /* firstLearning= */ 0.33f, /* firstLearningOfTables= */ 0.7f, /* learning= */ 0.9f, /* shaking= */ 2.5f);

    /** The deadline of a cover that may take any time. */
    public static final long NO_DEADLINE = ArrivalAndRequired.NEVER;

    private final Choices graph;
    private final Technology technology;
    private final CutLimits limits;
    private final CutTable cuts;
    private final MappingState cover;
    private final ArrivalAndRequired times;
    private final AreaFlow flows;
    private final MatchModel model;
    private final CoverEngine engine;
    private double cost;

    /** How many cuts each gate keeps, and the most leaves of a cut before it loses those that its function ignores. */
    public record CutLimits(int cuts, int leaves) {}

    /** Starts with the fastest cover, when every input arrives at 0. */
    public Covering(Choices graph, Technology technology, CostFunction pricing, CutLimits limits) {
        this(graph, technology, pricing, limits, new long[graph.aig().inputCount()]);
    }

    /** Starts with the fastest cover, when the inputs arrive after so many ticks, none of them negative. */
    public Covering(
            Choices graph, Technology technology, CostFunction pricing, CutLimits limits, long[] inputArrivals) {
        this.graph = graph;
        this.technology = technology;
        this.limits = limits;
        cuts = new CutTable(graph.aig().nodeCount());
        model = new MatchModel(technology, pricing, cuts);
        engine = new CoverEngine(graph, model, inputArrivals);
        cover = engine.cover();
        times = engine.times();
        flows = engine.flows();
        round(Measure.FLOW, technology.hasPhases() ? Order.NARROW : Order.SHALLOW);
    }

    /** The delay, in ticks, that the last round reached. */
    public long delay() {
        return Arrays.stream(outputArrivals()).max().orElse(0);
    }

    /** When each output arrives, in ticks, after the last round. */
    public long[] outputArrivals() {
        return times.outputArrivals();
    }

    /** The cost of the cover. */
    public double cost() {
        return cost;
    }

    /**
     * Lowers the cost under a deadline that the cover meets.
     *
     * @param retries how often to start again from a shaken estimate of sharing; the best cover stays
     */
    public void recover(long deadline, int retries, long seed) {
        long[] required = new long[graph.aig().outputCount()];
        Arrays.fill(required, deadline);
        recover(required, retries, seed);
    }

    /** The same, with a required time for each output. One that is later than that gets no later still. */
    public void recover(long[] required, int retries, long seed) {
        long[] deadline = outputArrivals();
        Arrays.setAll(deadline, i -> Math.max(deadline[i], required[i]));
        flows.learn(
                technology.hasPhases() || graph.hasAlternatives()
                        ? TUNING.firstLearning()
                        : TUNING.firstLearningOfTables());
        times.requireWithAdvice(deadline);
        round(Measure.FLOW, newTableCuts());
        flows.learn(TUNING.learning());
        times.requireWithAdvice(deadline);
        round(Measure.FLOW, null);
        polish(deadline, true);
        if (retries > 0) {
            retry(deadline, retries, new SplittableRandom(seed));
        }
    }

    private void retry(long[] deadline, int retries, SplittableRandom random) {
        MappingState best = new MappingState(graph.aig(), model);
        best.copyMatches(cover);
        double least = cost;
        for (int retry = 0; retry < retries; retry++) {
            flows.shake(random, TUNING.shaking() * (retries - retry) / retries);
            // Advice suits deep circuits, and its absence shallow ones.
            if (retry % 2 == 0) {
                times.require(deadline);
            } else {
                times.requireWithAdvice(deadline);
            }
            round(Measure.FLOW, newTableCuts());
            polish(deadline, false);
            if (cost < least) {
                least = cost;
                best.copyMatches(cover);
            }
        }
        cover.copyMatches(best);
        cost = cover.recount();
    }

    private void polish(long[] deadline, boolean withNewCuts) {
        flows.learn(TUNING.learning());
        times.require(deadline);
        round(Measure.EXACT, null);
        flows.learn(TUNING.learning());
        times.require(deadline);
        round(Measure.EXACT, withNewCuts ? newTableCuts() : null);
    }

    private @Nullable Order newTableCuts() {
        return technology.hasPhases() ? null : Order.CHEAP;
    }

    /** A round on new cuts that are ranked in some order, or on the old ones. */
    private void round(Measure measure, @Nullable Order order) {
        if (order != null) {
            CutFinder.Traversal traversal =
                    new CutFinder.Traversal(graph, technology, limits, order, cuts, new LiveCuts(graph));
            model.setFinders(() -> new CutFinder(traversal, engine));
        }
        cost = engine.round(measure);
        model.setFinders(null);
    }

    public Choices graph() {
        return graph;
    }

    public MappingState cover() {
        return cover;
    }
}
