package org.mosaig.flow;

import java.util.ArrayList;
import java.util.List;
import org.mosaig.aig.Aig;
import org.mosaig.aig.Timing;
import org.mosaig.engine.Job;
import org.mosaig.flow.population.Fitness;
import org.mosaig.flow.population.Generation;
import org.mosaig.flow.population.Population;
import org.mosaig.flow.population.SearchSpace;
import org.mosaig.flow.population.WalkOrder;
import org.mosaig.flow.proof.WindowProof;
import org.mosaig.search.Payoffs;
import org.mosaig.search.Tactic;
import org.mosaig.start.Specification;

/** One round of the search on a whole graph and its rivals: a {@link Generation} of graphs. */
final class SearchPopulation implements SearchSpace<Aig> {
    /** Of every eight walks, the shares of the work. Gains in one line add up only in turn, so the leaders get most. */
    private static final double[] SHARES = {2.6, 1.6, 0.8, 0.6, 0.6, 0.6, 0.6, 0.6};

    private final State state;
    private final SearchNotes notes;
    private final Run run;
    private final Timing timing;
    private final int walks;
    private final List<WindowResult> results = new ArrayList<>();
    private Payoffs payoffs = Payoffs.none(Tactic.COUNT);

    /** Takes up the population of a state, for a round that would have every output by some depth. */
    SearchPopulation(State state, SearchNotes notes, Run run, int depth) {
        this.state = state;
        this.notes = notes;
        this.run = run;
        timing = run.timing(state.aig(), depth);
        walks = run.options().candidates();
    }

    Search.Outcome advance(String title) {
        long seed = run.options().seed() + ((long) state.totals().rounds() << Integer.SIZE);
        // The verifier hears of each walk's proof, and compares whatever else is kept when the step ends.
        Population<Aig> next = new Generation<>(this, (from, to) -> true, walks, seed).advance(population(), title);
        report(next.best());
        long unproved = results.stream()
                .filter(result -> result.proof() == WindowProof.UNDECIDED)
                .count();
        State after = state.withGraphs(next.circuits().toArray(Aig[]::new)).plus(new Totals(1, 1, unproved, 0, 0));
        return new Search.Outcome(after, payoffs, next.toInts());
    }

    /** A graph that founds a population late has the rounds so far behind it. */
    private Population<Aig> population() {
        long millis = SearchRound.CANDIDATE_WORK / 1_000_000 * walks * state.step();
        return notes.population().length == 0
                ? Population.of(state.aig(), (int) Math.min(millis, Integer.MAX_VALUE))
                : Population.fromInts(List.of(state.graphs()), notes.population());
    }

    @Override
    public boolean hasStarts() {
        return Specification.fits(state.aig());
    }

    @Override
    public Fitness fitness(Aig graph) {
        return new Fitness(Math.max(0, timing.lateness(graph)), graph.gateCount() + 1, graph.gateCount());
    }

    @Override
    public boolean prefers(Aig graph, Aig other) {
        return run.options().objective().prefers(graph, other, run.depthLimit());
    }

    @Override
    public boolean isSame(Aig graph, Aig other) {
        return graph.equals(other);
    }

    @Override
    public double share(int walk) {
        return SHARES[walk / ((walks + SHARES.length - 1) / SHARES.length)];
    }

    @Override
    public long budget(Aig graph, double share) {
        return SearchRound.budget(graph.gateCount(), (long) (share * SearchRound.CANDIDATE_WORK));
    }

    @Override
    public List<Aig> walk(String name, List<WalkOrder<Aig>> orders) {
        Verifier verifier = run.verifier();
        // With few inputs, any two graphs can be compared. With many, only the ends of one walk are alike enough.
        boolean proves = verifier != null && !hasStarts();
        Job<WalkOrder<Aig>, WalkTask.End> job = WalkOrder.job(
                name,
                orders,
                new SearchMemberTask(notes.tactics(), timing.inputLevels(), timing.outputLimits(), proves));
        List<Aig> graphs = new ArrayList<>();
        run.engine().run(job, (end, i) -> {
            // A newcomer's gains come easily, and would mislead the walks of the old.
            if (orders.get(i).origin() == WalkOrder.AS_IT_IS) {
                payoffs = payoffs.plus(end.payoffs());
            }
            if (verifier != null && proves) {
                verifier.link(orders.get(i).circuit(), end.result());
            }
            results.add(end.result());
            graphs.add(end.result().logic());
        });
        return graphs;
    }

    /** Tells the listener of the round as of one with a single window. What no tactic saved, a start did. */
    private void report(Aig best) {
        int before = state.aig().gateCount();
        WindowResult winner = results.stream()
                .filter(result -> result.logic().equals(best))
                .findFirst()
                .orElse(results.get(0));
        List<WindowResult.PassRun> passes = new ArrayList<>();
        int unexplained = before - best.gateCount();
        for (WindowResult.PassRun pass : SearchRound.withTimeOfAll(winner, results)) {
            int saved = Math.max(0, Math.min(unexplained, pass.gatesSaved()));
            passes.add(new WindowResult.PassRun(pass.pass(), saved, pass.nanos()));
            unexplained -= saved;
        }
        passes.add(new WindowResult.PassRun("search: other starts", unexplained, 0));
        run.listener().windowEnded(new WindowResult(best, before, passes.toArray(WindowResult.PassRun[]::new)));
        run.listener().roundEnded(before, 0);
    }
}
