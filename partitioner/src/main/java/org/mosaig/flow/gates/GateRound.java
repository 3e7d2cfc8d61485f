package org.mosaig.flow.gates;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.mosaig.engine.Task;
import org.mosaig.flow.Round;
import org.mosaig.flow.State;
import org.mosaig.flow.Totals;
import org.mosaig.flow.WindowResult;
import org.mosaig.flow.proof.WindowProof;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Timing;
import org.mosaig.partition.Assignment;
import org.mosaig.partition.Partition;
import org.mosaig.partition.Stitcher;
import org.mosaig.partition.Window;
import org.mosaig.search.Operator;
import org.mosaig.search.Rewards;
import org.mosaig.search.Trajectory;

/** A {@link Round} on gates: it cuts the circuit into windows with agreed levels, and stitches and proves what comes back. */
final class GateRound {
    private final GateRun run;
    private final State<Aig> start;
    private final long seed;
    private final Partition partition;
    private final Stitcher stitcher;
    private final RoundProof proof;
    private Assignment stitchedWindows = new Assignment(new int[0]);
    private Rewards rewards = Rewards.none(Operator.COUNT);

    /**
     * Cuts the circuit of a state.
     *
     * @param depth the limit for every output; one that is later does not get later still
     */
    GateRound(GateRun run, State<Aig> start, Assignment assignment, int depth) {
        this.start = start;
        this.run = run;
        int number = start.totals().rounds();
        seed = run.flow().seed(number);
        partition = new Partition(start.network(), assignment, run.timing(start.network(), depth), number);
        stitcher = new Stitcher(partition);
        proof = new RoundProof(run.verifier(), partition);
    }

    /** Runs a task on every window, and stitches the results. */
    State<Aig> run(WindowTask work) {
        Task<Window<Aig, Timing>, WindowResult> seeded = work.seeded(seed);
        new Round<>(run.engine(), "round " + (start.totals().rounds() + 1), partition, work.microsAGate())
                .run(
                        run.verifier() == null
                                ? seeded
                                : new ProvingTask(seeded, run.options().seed()),
                        this::add);
        return finish();
    }

    /** Gives every window a trajectory of the search, or several if the windows are few, and stitches the best of each. */
    State<Aig> search(String name, Rewards known) {
        int tries = Math.max(run.options().candidates(), partition.size());
        long share = TrajectoryTask.CANDIDATE_WORK * run.options().candidates() / tries;
        TrajectoryTask task =
                new TrajectoryTask(known, share, new SplittableRandom(seed).nextLong(), run.verifier() != null);
        long meanGates = partition.weight() / partition.size() + 1;
        new Round<>(run.engine(), name, partition, TrajectoryTask.budget(meanGates, share) / meanGates / 1000)
                .compete(task, tries, this::addBest);
        return finish();
    }

    /** How the operators of a {@link #search} have paid. */
    Rewards rewards() {
        return rewards;
    }

    /** For each gate of the stitched circuit, the window that made it. */
    Assignment stitchedWindows() {
        return stitchedWindows;
    }

    /** A refuted trajectory beats all others, so that the fault is reported. */
    private void addBest(List<TrajectoryTask.End> ends, int window) {
        ends.forEach(end -> rewards = rewards.plus(end.rewards()));
        List<WindowResult> rivals =
                ends.stream().map(TrajectoryTask.End::result).toList();
        WindowResult best = rivals.get(0);
        if (rivals.size() > 1) {
            Timing timing = partition.window(window).boundary();
            best = Collections.min(
                    rivals,
                    Comparator.comparing((WindowResult rival) -> rival.proof() != WindowProof.REFUTED)
                            .thenComparing(WindowResult::logic, (a, b) -> Trajectory.compare(timing, a, b)));
        }
        add(
                new WindowResult(
                        best.logic(), best.gatesBefore(), TrajectoryTask.withTimeOfAll(best, rivals), best.proof()),
                window);
    }

    private void add(WindowResult result, int window) {
        proof.add(window, result);
        run.listener().windowEnded(result);
        stitcher.add(result.logic());
    }

    private State<Aig> finish() {
        Stitcher.Stitched whole = stitcher.finishWithWindows();
        stitchedWindows = whole.assignment();
        run.listener().roundEnded((int) partition.weight(), partition.seamSignals());
        return start.with(whole.aig()).plus(new Totals(1, partition.size(), proof.finish(whole.aig()), 0, 0));
    }
}
