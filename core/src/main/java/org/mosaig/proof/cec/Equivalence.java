package org.mosaig.proof.cec;

import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Cones;
import org.mosaig.logic.aig.Literal;
import org.mosaig.proof.sim.AllPatterns;
import org.mosaig.proof.sim.FecGroups;
import org.mosaig.proof.sim.Patterns;
import org.mosaig.proof.sim.RandomPatterns;
import org.mosaig.proof.sim.Simulator;
import org.mosaig.proof.sweep.Counterexamples;
import org.mosaig.proof.sweep.Findings;
import org.mosaig.proof.sweep.Merged;
import org.mosaig.proof.sweep.PairSolver;
import org.mosaig.proof.sweep.SweepBudget;
import org.mosaig.proof.sweep.Sweeper;
import org.mosaig.sat.Outcome;
import org.mosaig.util.Interrupts;

/**
 * Decides whether two graphs are equivalent, by shrinking their miter until no output is left.
 *
 * <p>Two versions of a circuit share most of their inner signals, so sweeping does nearly all of the work, and the
 * solver is set on an output only after that. Budgets start small and grow from round to round: one hard pair must
 * not hold up the easy merges that may make it easy too. A miter with few inputs is simply simulated on all
 * of its patterns.
 */
public final class Equivalence {
    /**
     * The tuned constants of this algorithm.
     *
     * @param waste what a round may spend on pairs that it does not prove, in steps for the square root of its
     *     conflicts: a few hundred failures at first. It stops a sweep from failing on every signal downstream of one
     *     that it missed.
     * @param blocksATurn further blocks of random patterns are judged in turns. One costs at most a step for each node.
     * @param stepsSaved what a false pair that survived the first patterns would cost the solvers, for each conflict of
     *     the round
     */
    private record Tuning(double waste, int blocksATurn, int stepsSaved) {}

    private static final Tuning TUNING = new Tuning(/* waste= */ 650_000, /* blocksATurn= */ 4, /* stepsSaved= */ 50);

    /** The first round's conflicts for each proof. Harder pairs are mostly ones that no output needs. */
    public static final int FIRST_CONFLICTS = 1000;

    /** Each round allows this many times the conflicts of the one before. */
    public static final int GROWTH = 4;

    private static final int WASTE_PER_GATE = 50;

    /** Simulating a gate on so many words takes about as long as a step of the solver. */
    private static final double WORDS_PER_STEP = 500;

    private static final int LONG_ROW = 256;

    private static final int MOST_BLOCKS = 256;

    private final long seed;
    private Aig miter;
    private Verdict.@Nullable Different difference;

    public Equivalence(Aig miter, long seed) {
        this.miter = miter;
        this.seed = seed;
    }

    /** Compares two graphs with as many inputs and outputs, with at most that many conflicts for each proof. */
    public static Verdict check(Aig a, Aig b, int conflicts, long seed) {
        return new Equivalence(Miter.of(a, b), seed).decide(FIRST_CONFLICTS, conflicts);
    }

    /** Works on the miter in rounds, whose conflicts for each proof grow from the first number to the last. */
    public Verdict decide(int firstConflicts, int lastConflicts) {
        for (long conflicts = firstConflicts; isOpen(); conflicts *= GROWTH) {
            round((int) Math.min(conflicts, lastConflicts), lastConflicts);
            if (conflicts >= lastConflicts) {
                break;
            }
        }
        return verdict();
    }

    /** What is known so far. */
    public Verdict verdict() {
        if (difference != null) {
            return difference;
        }
        return isOpen() ? new Verdict.Undecided(Miter.openOutputs(miter)) : new Verdict.Equivalent();
    }

    /** The miter with all that is proved so far applied. */
    public Aig miter() {
        return miter;
    }

    private boolean isOpen() {
        return difference == null && Miter.openOutputs(miter).length > 0;
    }

    /** Runs one round. Its most promising proofs may take more than its conflicts, up to the second number. */
    public void round(int conflicts, int mostConflicts) {
        Triage triage = new Triage(conflicts, mostConflicts, miter.gateCount());
        if (isOpen()) {
            sweep(conflicts, triage);
        }
        if (isOpen()) {
            solveOutputs(conflicts, triage);
        }
    }

    private static double waste(int conflicts) {
        return TUNING.waste() * Math.sqrt(conflicts);
    }

    /** Sweeping comes first even where all patterns could be tried, as it often takes far less. */
    private void sweep(int conflicts, Triage triage) {
        Simulator simulator = new Simulator(miter, Counterexamples.WORDS);
        if (showsDifference(simulator, new RandomPatterns(seed, conflicts))) {
            return;
        }
        long steps = (long) Math.min(waste(conflicts), stepsToTryEveryPattern() / GROWTH);
        SweepBudget effort = SweepBudget.thorough(conflicts).limitedTo(steps, WASTE_PER_GATE);
        Findings findings = new Sweeper(miter, group(effort), effort, triage, seed)
                .runUntil(patterns -> showsDifference(simulator, patterns));
        miter = Merged.shallowest(miter, findings.merges()).aig();
        if (isOpen() && stepsToTryEveryPattern() <= waste(conflicts)) {
            tryEveryPattern();
        }
    }

    /** Simulates for longer than other sweeps do: for as long as that removes false pairs sooner than SAT would. */
    private FecGroups group(SweepBudget effort) {
        FecGroups groups = Sweeper.group(miter, effort, seed);
        Simulator simulator = new Simulator(miter, Sweeper.RANDOM_WORDS);
        for (int block = 0; block < MOST_BLOCKS; ) {
            int before = groups.candidateCount();
            for (int end = block + TUNING.blocksATurn(); block < end; block++) {
                groups = groups.refine(simulator, new RandomPatterns(seed + effort.conflicts(), block));
            }
            long stepsSaved = (long) (before - groups.candidateCount()) * TUNING.stepsSaved() * effort.conflicts();
            if (stepsSaved <= (long) TUNING.blocksATurn() * miter.nodeCount()) {
                break;
            }
        }
        return groups;
    }

    private double stepsToTryEveryPattern() {
        return new AllPatterns(miter).words() * miter.nodeCount() / WORDS_PER_STEP;
    }

    private void tryEveryPattern() {
        AllPatterns all = new AllPatterns(miter);
        Simulator simulator = new Simulator(miter, (int) Math.min(LONG_ROW, all.words()));
        for (int word = 0; word < all.words(); word += simulator.words()) {
            Interrupts.check();
            if (showsDifference(simulator, all.from(word))) {
                return;
            }
        }
        miter = Cones.extract(miter, new int[miter.outputCount()]);
    }

    /** Puts each open output to the solvers, until the failures have cost a part of what a sweep may waste. */
    private void solveOutputs(int conflicts, Triage triage) {
        long steps = (long) (waste(conflicts) + (double) WASTE_PER_GATE * miter.gateCount()) / GROWTH;
        PairSolver solver = new PairSolver(miter, steps);
        PairSolver.Allowance allowance = triage.allowOutput(steps);
        int[] outputs = miter.outputs().clone();
        for (int output : Miter.openOutputs(miter)) {
            Outcome outcome = solver.distinguish(allowance, outputs[output], Literal.FALSE);
            if (outcome == Outcome.SATISFIABLE) {
                difference = Miter.confirm(miter, solver.counterexample().toArray());
                return;
            }
            outputs[output] = outcome == Outcome.UNSATISFIABLE ? Literal.FALSE : outputs[output];
            if (solver.easySteps() > steps) {
                break;
            }
        }
        miter = Cones.extract(miter, outputs);
    }

    private boolean showsDifference(Simulator simulator, Patterns patterns) {
        difference = Miter.findDifference(simulator, patterns);
        return difference != null;
    }
}
