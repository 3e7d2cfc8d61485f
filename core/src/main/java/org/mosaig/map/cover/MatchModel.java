package org.mosaig.map.cover;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.cover.ArrivalAndRequired;
import org.mosaig.network.cover.Candidates;
import org.mosaig.network.cover.CostModel;

/** The cost model of cells and look-up tables: a gate's ways are the matches of its cuts in a {@link Technology}. */
final class MatchModel implements CostModel {
    // The gates that take about a tenth of a millisecond: with a library's many matches, and for tables with new cuts
    // and without.
    private static final int CELL_GRAIN = 8;
    private static final int HEAVY_GRAIN = 20;
    private static final int LIGHT_GRAIN = 128;

    private final Technology technology;
    private final CostFunction pricing;
    private final CutTable cuts;
    private final boolean sortsLeaves;
    private @Nullable Supplier<CutFinder> finders;
    private @Nullable CutFinder finder;

    MatchModel(Technology technology, CostFunction pricing, CutTable cuts) {
        this.technology = technology;
        this.pricing = pricing;
        this.cuts = cuts;
        sortsLeaves = technology.sortsLeaves();
    }

    /** Sets what makes a finder for each thread, to give each gate new cuts in the next round; null keeps the old. */
    void setFinders(@Nullable Supplier<CutFinder> newFinders) {
        finders = newFinders;
        finder = newFinders == null ? null : newFinders.get();
    }

    @Override
    public int grain() {
        return technology.hasPhases() ? CELL_GRAIN : finder != null ? HEAVY_GRAIN : LIGHT_GRAIN;
    }

    @Override
    public CostModel forAnotherThread() {
        MatchModel other = new MatchModel(technology, pricing, cuts);
        other.setFinders(finders);
        return other;
    }

    @Override
    public boolean hasPhases() {
        return technology.hasPhases();
    }

    @Override
    public int maxInputs() {
        return technology.maxInputs();
    }

    @Override
    public int gateDelay() {
        return technology.gateDelay();
    }

    @Override
    public int inverterDelay() {
        return Arrays.stream(technology.inverters())
                .mapToInt(inverter -> inverter.leastDelay(0))
                .reduce(NO_INVERTER, Math::min);
    }

    @Override
    public boolean visit(int node, Candidates candidates) {
        if (finder != null) {
            finder.visit(node);
        }
        return true;
    }

    @Override
    public void offer(int node, int phase, Candidates candidates) {
        int[] inputs = candidates.inputs();
        int[] page = cuts.page(node);
        for (int at = cuts.start(node); page[at] != CutTable.END; at += 1 + CutTable.size(page[at])) {
            for (Match match : technology.matches(CutTable.key(page[at]), phase)) {
                for (int i = 0; i < match.inputCount(); i++) {
                    inputs[i] = page[at + 1 + match.leaf(i)] + match.phase(i);
                }
                if (sortsLeaves) {
                    sortLatestFirst(inputs, match.inputCount(), candidates);
                }
                long earliest = 0;
                float flow = 0;
                for (int i = 0; i < match.inputCount(); i++) {
                    int input = inputs[i];
                    earliest = Math.max(earliest, candidates.arrival(input) + match.leastDelay(i));
                    flow += candidates.flow(input);
                }
                float own = pricing.cost(match, inputs);
                float price = candidates.price(match.inputCount(), earliest, own, flow);
                if (!Float.isNaN(price)) {
                    offerFastestWiring(match, own, price, candidates);
                }
            }
        }
    }

    @Override
    public void offerInverters(int signal, long feederArrival, float feederCost, Candidates candidates) {
        candidates.inputs()[0] = Literal.not(signal);
        for (Match inverter : technology.inverters()) {
            PinAssignment assignment = inverter.assignments()[0];
            float cost = pricing.cost(inverter, candidates.inputs());
            candidates.offer(assignment, feederArrival + assignment.delay(0), cost, cost + feederCost);
        }
    }

    private static void sortLatestFirst(int[] signals, int count, Candidates candidates) {
        for (int i = 1; i < count; i++) {
            int signal = signals[i];
            int place = i;
            for (; place > 0 && candidates.arrival(signals[place - 1]) < candidates.arrival(signal); place--) {
                signals[place] = signals[place - 1];
            }
            signals[place] = signal;
        }
    }

    private static void offerFastestWiring(Match match, float own, float price, Candidates candidates) {
        PinAssignment fastest = match.assignments()[0];
        long earliest = ArrivalAndRequired.NEVER;
        for (PinAssignment assignment : match.assignments()) {
            long arrival = 0;
            for (int i = 0; i < match.inputCount(); i++) {
                arrival = Math.max(arrival, candidates.arrival(candidates.inputs()[i]) + assignment.delay(i));
            }
            if (arrival < earliest) {
                earliest = arrival;
                fastest = assignment;
            }
        }
        candidates.offer(fastest, earliest, own, price);
    }
}
