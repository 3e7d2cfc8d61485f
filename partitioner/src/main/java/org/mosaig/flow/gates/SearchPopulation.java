package org.mosaig.flow.gates;

import java.util.ArrayList;
import java.util.List;
import org.mosaig.engine.Job;
import org.mosaig.flow.State;
import org.mosaig.flow.Totals;
import org.mosaig.flow.Verifier;
import org.mosaig.flow.WindowResult;
import org.mosaig.flow.proof.WindowProof;
import org.mosaig.flow.search.Fitness;
import org.mosaig.flow.search.Generation;
import org.mosaig.flow.search.Population;
import org.mosaig.flow.search.SearchSpace;
import org.mosaig.flow.search.TrajectoryOrder;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Timing;
import org.mosaig.search.Operator;
import org.mosaig.search.Rewards;
import org.mosaig.search.initial.Specification;

/** One round of the search on a whole graph and its rivals: a {@link Generation} of graphs. */
final class SearchPopulation implements SearchSpace<Aig> {
    /** Of every eight trajectories, the shares of the work. Gains in one line add up only in turn, so the leaders get most. */
    private static final double[] SHARES = {2.6, 1.6, 0.8, 0.6, 0.6, 0.6, 0.6, 0.6};

    private final State<Aig> state;
    private final SearchNotes notes;
    private final GateRun run;
    private final Timing timing;
    private final int trajectories;
    private final List<WindowResult> results = new ArrayList<>();
    private Rewards rewards = Rewards.none(Operator.COUNT);

    /** Takes up the population of a state, for a round that would have every output by some depth. */
    SearchPopulation(State<Aig> state, SearchNotes notes, GateRun run, int depth) {
        this.state = state;
        this.notes = notes;
        this.run = run;
        timing = run.timing(state.network(), depth);
        trajectories = run.options().candidates();
    }

    Search.Outcome advance(String title) {
        long seed = run.flow().seed(state.totals().rounds());
        // The verifier hears of each trajectory's proof, and compares whatever else is kept when the step ends.
        Population<Aig> next =
                new Generation<>(this, (from, to) -> true, trajectories, seed).advance(population(), title);
        report(next.best());
        long unproved = results.stream()
                .filter(result -> result.proof() == WindowProof.UNDECIDED)
                .count();
        State<Aig> after = state.withNetworks(next.circuits()).plus(new Totals(1, 1, unproved, 0, 0));
        return new Search.Outcome(after, rewards, next.toInts());
    }

    /** A graph that founds a population late has the rounds so far behind it. */
    private Population<Aig> population() {
        long millis = TrajectoryTask.CANDIDATE_WORK / 1_000_000 * trajectories * state.step();
        return notes.population().length == 0
                ? Population.of(state.network(), (int) Math.min(millis, Integer.MAX_VALUE))
                : Population.fromInts(state.networks(), notes.population());
    }

    @Override
    public boolean hasStarts() {
        return Specification.fits(state.network());
    }

    @Override
    public Fitness fitness(Aig graph) {
        return new Fitness(Math.max(0, timing.lateness(graph)), graph.gateCount() + 1, graph.gateCount());
    }

    @Override
    public boolean prefers(Aig graph, Aig other) {
        return run.objective().prefers(graph, other, run.depthLimit());
    }

    @Override
    public boolean isSame(Aig graph, Aig other) {
        return graph.equals(other);
    }

    @Override
    public double share(int index) {
        return SHARES[index / ((trajectories + SHARES.length - 1) / SHARES.length)];
    }

    @Override
    public long budget(Aig graph, double share) {
        return TrajectoryTask.budget(graph.gateCount(), (long) (share * TrajectoryTask.CANDIDATE_WORK));
    }

    @Override
    public List<Aig> search(String name, List<TrajectoryOrder<Aig>> orders) {
        Verifier<Aig> verifier = run.verifier();
        // With few inputs, any two graphs can be compared. With many, only the ends of one trajectory are alike enough.
        boolean proves = verifier != null && !hasStarts();
        Job<TrajectoryOrder<Aig>, TrajectoryTask.End> job = TrajectoryOrder.job(
                name,
                orders,
                new SearchMemberTask(notes.operators(), timing.inputLevels(), timing.outputLimits(), proves));
        List<Aig> graphs = new ArrayList<>();
        run.engine().run(job, (end, i) -> {
            // A newcomer's gains come easily, and would mislead the trajectories of the old.
            if (orders.get(i).origin() == TrajectoryOrder.AS_IT_IS) {
                rewards = rewards.plus(end.rewards());
            }
            if (verifier != null && proves) {
                RoundProof.require(verifier, orders.get(i)::circuit, end.result());
                verifier.link(orders.get(i).circuit(), end.result().logic());
            }
            results.add(end.result());
            graphs.add(end.result().logic());
        });
        return graphs;
    }

    /** Tells the listener of the round as of one with a single window. What no operator saved, a start did. */
    private void report(Aig best) {
        int before = state.network().gateCount();
        WindowResult winner = results.stream()
                .filter(result -> result.logic().equals(best))
                .findFirst()
                .orElse(results.get(0));
        List<WindowResult.PassRun> passes = new ArrayList<>();
        int unexplained = before - best.gateCount();
        for (WindowResult.PassRun pass : TrajectoryTask.withTimeOfAll(winner, results)) {
            int saved = Math.max(0, Math.min(unexplained, pass.gatesSaved()));
            passes.add(new WindowResult.PassRun(pass.pass(), saved, pass.nanos()));
            unexplained -= saved;
        }
        passes.add(new WindowResult.PassRun("search: other starts", unexplained, 0));
        run.listener().windowEnded(new WindowResult(best, before, passes.toArray(WindowResult.PassRun[]::new)));
        run.listener().roundEnded(before, 0);
    }
}
