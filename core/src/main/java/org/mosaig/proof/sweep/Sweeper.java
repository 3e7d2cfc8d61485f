package org.mosaig.proof.sweep;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Predicate;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.proof.sim.FecGroups;
import org.mosaig.proof.sim.Patterns;
import org.mosaig.proof.sim.Simulator;
import org.mosaig.sat.Outcome;
import org.mosaig.util.IntList;

/**
 * SAT sweeping: finds the nodes of a graph that compute the same function, up to complement.
 *
 * <p>The graph is rebuilt from the inputs up, with every merge so far applied, so that each proof has only the last
 * few gates to bridge. A candidate is settled by the cheapest means that works: structural hashing, a truth table over
 * a small cut, the counterexamples at hand, and only then the solver. An undecided pair is never merged.
 */
public final class Sweeper {
    /** Says what a pair of nodes may cost. */
    @FunctionalInterface
    public interface Policy {
        /** A pair is alone if the partner is the only earlier member of the node's group. */
        PairSolver.Allowance allow(boolean isAlone);
    }

    /** Words of random patterns in a block. Shorter rows are not vectorised; longer ones leave the cache. */
    public static final int RANDOM_WORDS = 32;

    /** Undecided pairs after which a node is given up. The second try finds the twin of a nearly constant signal. */
    private static final int MOST_UNDECIDED = 2;

    /** Hard calls that prove nothing have a budget of their own: the sweep's first steps divided by this. */
    private static final int HARD_SHARE = 2;

    private final Aig aig;
    private final SweepBudget effort;
    private final CandidateClasses candidates;
    private final Counterexamples counterexamples;
    private final Simulator simulator;
    private final AigBuilder reduced;
    private final LocalProof localProof;
    private final Policy policy;
    private final PairSolver solver;
    private final BitSet distinct;

    /** For each node of the graph, its literal in the reduced graph. */
    private final int[] images;

    /** For each node of the reduced graph, the unmerged literal of the graph that it equals. */
    private final int[] meanings;

    private final IntList merges = new IntList();
    private final BitSet undecided = new BitSet();
    private Predicate<Patterns> isEnough = patterns -> false;
    private boolean hasEnded;
    private long refuted;
    private long refiningSteps;
    private long refundedSteps;

    /** A sweep of the candidates that the groups name. */
    public Sweeper(Aig aig, FecGroups groups, SweepBudget effort, long seed) {
        this(aig, groups, effort, isAlone -> new PairSolver.Allowance(effort.perCall(), 0, 1), seed);
    }

    public Sweeper(Aig aig, FecGroups groups, SweepBudget effort, Policy policy, long seed) {
        this.aig = aig;
        this.policy = policy;
        this.effort = effort;
        candidates = new CandidateClasses(groups);
        counterexamples = new Counterexamples(aig, seed);
        simulator = new Simulator(aig, Counterexamples.WORDS);
        reduced = new AigBuilder(aig.inputCount(), aig.gateCount());
        localProof = new LocalProof(reduced, aig.nodeCount());
        solver = new PairSolver(reduced, effort.firstSteps() / HARD_SHARE);
        distinct = DisjointSupports.distinctGates(aig);
        images = new int[aig.nodeCount()];
        Arrays.setAll(images, Literal::of);
        meanings = images.clone();
    }

    /** The groups that random patterns leave, with as many of them as the effort allows. */
    public static FecGroups group(Aig aig, SweepBudget effort, long seed) {
        return FecGroups.ofRandomPatterns(new Simulator(aig, RANDOM_WORDS), seed, effort.blocks());
    }

    /** The graph with all that one sweep proves merged: no larger, and no deeper. */
    public static Aig fraig(Aig aig, SweepBudget effort, long seed) {
        Findings findings = new Sweeper(aig, group(aig, effort, seed), effort, seed).run();
        return Merged.smallest(aig, findings.merges()).aig();
    }

    /** Sweeps the graph. Only once. */
    public Findings run() {
        return runUntil(isEnough);
    }

    /** Sweeps the graph, shows every block of counterexamples to the test, and ends early once it holds. */
    public Findings runUntil(Predicate<Patterns> test) {
        isEnough = test;
        for (int node = aig.firstGate(); node < aig.nodeCount() && !hasEnded; node++) {
            settle(node);
        }
        if (!hasEnded && !counterexamples.isEmpty()) {
            hasEnded = isEnough.test(counterexamples);
        }
        Merges proved = new Merges(merges.toArray());
        ProofCounts counts = new ProofCounts(proved.size(), refuted, undecided.cardinality());
        return new Findings(proved, undecided.stream().toArray(), counts);
    }

    private void settle(int node) {
        int known = reduced.nodeCount();
        int image = reduced.and(image(aig.fanin0(node)), image(aig.fanin1(node)));
        images[node] = image;
        boolean isNew = Literal.node(image) >= known;
        int equal = isNew ? findEqual(node) : Literal.map(meanings, image);
        if (isNew) {
            meanings[Literal.node(image)] = equal == Literal.NONE ? Literal.of(node) : equal;
        }
        if (equal != Literal.NONE) {
            images[node] = image(equal);
            candidates.markMerged(node);
            merges.add(Literal.of(node));
            merges.add(equal);
        }
    }

    /** An earlier literal that is proved to equal the node, or {@link Literal#NONE}. */
    private int findEqual(int node) {
        int partner = distinct.get(node) ? Literal.NONE : candidates.firstPartner(node);
        if (partner != Literal.NONE && localProof.provesEqual(images[node], image(partner))) {
            return partner;
        }
        int failures = 0;
        while (partner != Literal.NONE && failures < MOST_UNDECIDED && !hasEnded) {
            if (isOverBudget(node)) {
                failures = MOST_UNDECIDED;
            } else if (counterexamples.areDue()) {
                refine();
                partner = candidates.firstPartner(node);
            } else {
                Outcome outcome = compare(Literal.of(node), partner);
                if (outcome == Outcome.UNSATISFIABLE) {
                    return partner;
                }
                failures += outcome == Outcome.UNDECIDED ? 1 : 0;
                partner = candidates.nextPartner();
            }
        }
        undecided.set(node, failures > 0);
        return Literal.NONE;
    }

    private void refine() {
        hasEnded = isEnough.test(counterexamples);
        candidates.refine(simulator, counterexamples);
        counterexamples.clear();
        refiningSteps += aig.nodeCount();
    }

    private Outcome compare(int a, int b) {
        if (counterexamples.distinguish(a, b)) {
            return Outcome.SATISFIABLE;
        }
        long before = solver.easySteps();
        PairSolver.Allowance allowance = policy.allow(candidates.hasOnePartner());
        Outcome outcome = solver.distinguish(allowance, image(a), image(b));
        long steps = solver.easySteps() - before;
        boolean isProved = outcome == Outcome.UNSATISFIABLE;
        refundedSteps += isProved ? Math.min(steps, effort.refund()) : steps - steps / allowance.discount();
        if (outcome == Outcome.SATISFIABLE) {
            refuted++;
            counterexamples.add(solver.counterexample().toArray());
        }
        return outcome;
    }

    private boolean isOverBudget(int node) {
        long spent = solver.easySteps() + counterexamples.steps() + refiningSteps - refundedSteps;
        return spent > effort.stepsFor(node - aig.inputCount());
    }

    private int image(int literal) {
        return Literal.map(images, literal);
    }
}
