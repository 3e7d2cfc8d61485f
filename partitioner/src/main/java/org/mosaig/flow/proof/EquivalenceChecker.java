package org.mosaig.flow.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.mosaig.engine.Engine;
import org.mosaig.engine.Job;
import org.mosaig.engine.Shared;
import org.mosaig.engine.Task;
import org.mosaig.flow.sweep.Sweep;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Cones;
import org.mosaig.logic.aig.Levels;
import org.mosaig.opt.arith.SharedWords;
import org.mosaig.opt.script.Script;
import org.mosaig.proof.cec.Equivalence;
import org.mosaig.proof.cec.Miter;
import org.mosaig.proof.cec.Verdict;
import org.mosaig.proof.sim.Simulator;
import org.mosaig.util.IntList;

/**
 * Decides whether any two graphs are equivalent. The miter is swept as a whole, in rounds, and is rewritten after a
 * round that hardly shrinks it, unless algebra can then merge some sums and products. Outputs that share little logic are then spread over executors, and those that are
 * still open at the end are split into cubes.
 */
public final class EquivalenceChecker {
    /**
     * The tuned constants of this algorithm.
     *
     * @param largeGates a miter of more gates is first swept on executors, if it is so shallow that its cones fit their
     *     regions
     * @param goodProgress a round that leaves more than this share of the gates has stalled
     * @param usualTasks more tasks use more cores, but each repeats the work on logic that its outputs share with
     *     others. So there are more than the usual only for a miter with that many gates for each.
     * @param largestShare outputs go to tasks only if one task's cones are at most this share of the miter, lest all do
     *     the same work
     */
    private record Tuning(int largeGates, double goodProgress, int usualTasks, double largestShare) {}

    private static final Tuning TUNING = new Tuning(
            /* largeGates= */ 400_000, /* goodProgress= */ 0.9, /* usualTasks= */ 32, /* largestShare= */ 0.25);

    /** The conflicts for each proof that {@code cec} allows unless told otherwise. */
    public static final int USUAL_CONFLICTS = 16_000;

    private static final int SHALLOW_LEVELS = 1000;

    private static final int GATES_A_TASK = 1 << 12;

    /** A smaller miter has fewer variables, and its new gates give the next sweep new pairs to try. */
    private static final String REWRITING = "rewrite -l; refactor -l; rewrite -z -l";

    static final long MICROS_A_CONFLICT = 100;

    private final Engine engine;
    private final int conflicts;
    private final long seed;

    /** A comparison with at most that many conflicts for each proof. */
    public EquivalenceChecker(Engine engine, int conflicts, long seed) {
        this.engine = engine;
        this.conflicts = conflicts;
        this.seed = seed;
    }

    /** Compares graphs with as many inputs and outputs. A difference is confirmed on the graphs themselves. */
    public Verdict compare(Aig a, Aig b) {
        Verdict verdict = decide(Miter.of(a, b), () -> SharedWords.miter(a, b));
        if (verdict instanceof Verdict.Different different
                && Simulator.evaluate(a, different.pattern())[different.output()]
                        == Simulator.evaluate(b, different.pattern())[different.output()]) {
            throw Faults.found("simulation does not confirm a difference that the solver found");
        }
        return verdict;
    }

    /** @param byAlgebra an easier miter of the same function, if there is one; it is asked for when sweeping first stalls */
    private Verdict decide(Aig whole, Supplier<Optional<Aig>> byAlgebra) {
        boolean hasTriedAlgebra = false;
        int round = Math.min(conflicts, Equivalence.FIRST_CONFLICTS);
        boolean isWide = whole.gateCount() > TUNING.largeGates() && Levels.depth(whole) < SHALLOW_LEVELS;
        Aig miter = isWide ? Sweep.thorough(engine, whole, round, seed).aig() : whole;
        while (true) {
            Equivalence equivalence = new Equivalence(miter, seed);
            equivalence.round(round, conflicts);
            Verdict verdict = equivalence.verdict();
            if (!(verdict instanceof Verdict.Undecided open)) {
                return verdict;
            }
            boolean hasStalled = equivalence.miter().gateCount() > TUNING.goodProgress() * miter.gateCount();
            miter = equivalence.miter();
            boolean isStuck = hasStalled || round == conflicts;
            if (isStuck && !hasTriedAlgebra) {
                hasTriedAlgebra = true;
                Optional<Aig> easier = byAlgebra.get();
                if (easier.isPresent()) {
                    return decide(easier.get(), Optional::empty);
                }
            }
            int next = (int) Math.min(conflicts, (long) round * Equivalence.GROWTH);
            if (isStuck && sharesLittleLogic(miter, open.outputs())) {
                return splitIntoCubes(miter, spread(miter, open.outputs(), next));
            }
            if (hasStalled) {
                miter = Script.parse(REWRITING).run(miter, seed);
            }
            if (round == conflicts) {
                return splitIntoCubes(miter, verdict);
            }
            round = next;
        }
    }

    private Verdict splitIntoCubes(Aig miter, Verdict soFar) {
        return soFar instanceof Verdict.Undecided open
                ? new CubeAndConquer(engine, conflicts).decide(miter, open.outputs())
                : soFar;
    }

    /** Judged by the task in the middle. */
    private static boolean sharesLittleLogic(Aig miter, int[] open) {
        int[][] shares = shares(miter, open);
        long gates = cones(miter, shares[shares.length / 2]).gateCount();
        return shares.length > 1 && gates <= TUNING.largestShare() * miter.gateCount();
    }

    private static int[][] shares(Aig miter, int[] open) {
        int tasks = Math.min(Math.max(TUNING.usualTasks(), miter.gateCount() / GATES_A_TASK), open.length);
        int[][] shares = new int[tasks][];
        Arrays.setAll(shares, task -> Arrays.copyOfRange(open, start(task, tasks, open), start(task + 1, tasks, open)));
        return shares;
    }

    private static Aig cones(Aig miter, int[] outputs) {
        return Cones.extract(miter, Arrays.stream(outputs).map(miter::output).toArray());
    }

    private Verdict spread(Aig miter, int[] open, int firstConflicts) {
        int[][] shares = shares(miter, open);
        int tasks = shares.length;
        List<Verdict> verdicts = new ArrayList<>();
        try (Shared<Aig> graph = engine.share(miter)) {
            Task<int[], Verdict> task = new DecideTask(graph, firstConflicts, conflicts, seed);
            engine.run(
                    new Job<>("hard outputs", tasks, i -> shares[i], task, MICROS_A_CONFLICT * conflicts * tasks),
                    (verdict, i) -> verdicts.add(verdict));
        }
        return combine(verdicts, shares);
    }

    private static int start(int task, int tasks, int[] open) {
        return (int) ((long) task * open.length / tasks);
    }

    private static Verdict combine(List<Verdict> verdicts, int[][] shares) {
        IntList undecided = new IntList();
        for (int task = 0; task < shares.length; task++) {
            int[] share = shares[task];
            if (verdicts.get(task) instanceof Verdict.Different different) {
                return new Verdict.Different(share[different.output()], different.pattern());
            }
            if (verdicts.get(task) instanceof Verdict.Undecided open) {
                Arrays.stream(open.outputs()).forEach(output -> undecided.add(share[output]));
            }
        }
        return undecided.isEmpty() ? new Verdict.Equivalent() : new Verdict.Undecided(undecided.toArray());
    }

    private record DecideTask(Shared<Aig> miter, int firstConflicts, int lastConflicts, long seed)
            implements Task<int[], Verdict> {
        @Override
        public Verdict run(int[] outputs) {
            return new Equivalence(cones(miter.get(), outputs), seed).decide(firstConflicts, lastConflicts);
        }
    }
}
