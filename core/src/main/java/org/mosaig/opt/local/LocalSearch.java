package org.mosaig.opt.local;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Cones;
import org.mosaig.logic.aig.Timing;
import org.mosaig.network.edit.EditableAig;
import org.mosaig.network.edit.GateRange;
import org.mosaig.opt.Pass;
import org.mosaig.opt.local.Traversal.Lane;
import org.mosaig.parallel.Forks;
import org.mosaig.parallel.Scratch;

/**
 * Visits the gates from the inputs on, lets every move propose replacements for each, and takes the best.
 *
 * <p>The first traversal visits every gate. A later one visits only those that a change came near, and none is made once
 * nothing changes.
 *
 * <p>A traversal is forked into ranges of consecutive gates, as {@link SubRounds} says. Each range is edited in a copy of
 * the whole graph, where it sees every signal and its own changes, but not those of the other ranges. A {@link Committer}
 * then takes the replacements into the graph in their order, and drops the few that no longer hold.
 */
public final class LocalSearch implements Pass {
    private final Scratch<Traversal> workers;
    private final boolean forks;
    private final Acceptance acceptance;
    private final int traversals;
    private final long seed;

    /**
     * Makes a pass of some moves.
     *
     * @param moves makes them anew for each thread
     * @param traversals the most traversals
     * @param seed decides between offers that are equally good
     */
    public LocalSearch(Supplier<List<Move>> moves, Acceptance acceptance, int traversals, long seed) {
        this(moves, true, acceptance, traversals, seed);
    }

    /** A pass that is one range, for moves that keep what they learn from one pass to the next. */
    public LocalSearch(List<Move> moves, Acceptance acceptance, int traversals, long seed) {
        this(() -> moves, false, acceptance, traversals, seed);
    }

    private LocalSearch(Supplier<List<Move>> moves, boolean forks, Acceptance acceptance, int traversals, long seed) {
        workers = new Scratch<>(() -> new Traversal(moves.get(), acceptance));
        this.forks = forks;
        this.acceptance = acceptance;
        this.traversals = traversals;
        this.seed = seed;
    }

    @Override
    public Aig run(Aig start, Timing timing) {
        return run(start, timing, Throttle.none(), new PatternLogs());
    }

    /** This pass, without most of the visits to those shapes of logic that do not save a gate for the price. */
    public Pass skippingIdleShapes(long price) {
        return (start, timing) -> run(start, timing, Throttle.byShape(price), new PatternLogs());
    }

    /**
     * Visits only the gates that the throttle admits.
     *
     * @param logs what earlier passes on the same logic have left, which this one brings up to date
     */
    public Aig run(Aig start, Timing timing, Throttle throttle, PatternLogs logs) {
        SplittableRandom random = new SplittableRandom(seed);
        SubRounds batches = forks && throttle.forks()
                ? SubRounds.of(start.gateCount(), throttle.expectedGain(), throttle.isPoor())
                : SubRounds.WHOLE;

        Aig aig = batches.ordered(start);
        byte[] heat = new byte[aig.nodeCount()];
        Arrays.fill(heat, (byte) Traversal.REACH);
        for (int i = 0; i < traversals; i++) {
            EditableAig editable = new EditableAig(aig, timing);
            byte[] visited = heat;
            int replacements = batches.lanes() == 1
                    ? workers.with(worker -> worker.edit(editable, visited, throttle, random))
                    : fork(editable, heat, batches, throttle, logs, random);
            if (replacements == 0) {
                return i == 0 ? start : aig;
            }
            int[] order = Cones.depthFirstOrder(editable, editable.outputs());
            heat = i + 1 < traversals ? heat(editable, order) : heat;
            aig = Cones.renumber(editable, order, editable.outputs());
        }
        return aig;
    }

    /** One traversal in batches of ranges. Returns the number of replacements. */
    private int fork(
            EditableAig aig,
            byte[] heat,
            SubRounds batches,
            Throttle throttle,
            PatternLogs logs,
            SplittableRandom random) {
        int taken = 0;
        int first = aig.inputCount() + 1;
        if (throttle.holdsFork()) {
            Traversal.Progress pilot = workers.with(worker ->
                    worker.pilot(aig, heat, new Lane(1, throttle, () -> logs.of(0, batches.lanes())), random));
            taken = pilot.replacements();
            first = pilot.cursor();
        }
        if (first == heat.length) {
            return taken;
        }
        GateRange gates = new GateRange(first, heat.length);
        List<Throttle> throttles = throttle.split(batches.lanes());
        IntFunction<Lane> lanes =
                lane -> new Lane(batches.lanes(), throttles.get(lane), () -> logs.of(lane, batches.lanes()));
        Committer committer = new Committer(new Pivot(aig, new Mffc(), new Neighbourhood(), acceptance, random, 0));
        for (int next = 0; next < batches.count(); next++) {
            int batch = next;
            long firstSeed = random.nextLong();
            aig.levels().settleBelow(batches.range(gates, batch, 0).from());
            taken += committer.commit(Forks.map(
                    batches.lanes(),
                    lane -> workers.with(worker -> worker.propose(
                            aig,
                            heat,
                            batches.range(gates, batch, lane),
                            lanes.apply(lane),
                            new SplittableRandom(firstSeed + lane)))));
        }
        return taken;
    }

    /** For the gates in their new order, the heat of this traversal's changes alone. */
    private static byte[] heat(EditableAig aig, int[] order) {
        int firstGate = aig.inputCount() + 1;
        byte[] heat = new byte[firstGate + order.length];
        for (int node = 0; node < heat.length; node++) {
            heat[node] =
                    (byte) (aig.isChanged(node < firstGate ? node : order[node - firstGate]) ? Traversal.REACH : 0);
        }
        return heat;
    }
}
