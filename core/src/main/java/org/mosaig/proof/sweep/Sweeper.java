package org.mosaig.proof.sweep;

import java.util.BitSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.proof.sim.FecGroups;
import org.mosaig.proof.sim.Patterns;
import org.mosaig.proof.sim.Simulator;
import org.mosaig.util.LongIntMap;

/**
 * SAT sweeping: finds the nodes of a graph that compute the same function, up to complement.
 *
 * <p>Gates are settled from the inputs up, with every merge so far applied, so that each proof has only the last few gates
 * to bridge. A candidate is settled by the cheapest means that works: structural hashing, a truth table over a small cut,
 * the counterexamples at hand, and only then the solver. An undecided pair is never merged.
 *
 * <p>A pair that needs the solver joins a {@link ProofBatch}, and the sweep goes on with the gates that do not depend on
 * it. Once the batch is full or no such gate is left, its pairs are proved in parallel and taken up in their order. No
 * proof assumes another: a merge is made only when it is proved.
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

    /** Hard calls that prove nothing have a budget of their own: the sweep's first steps divided by this. */
    private static final int HARD_SHARE = 2;

    /** With more gates than this for each candidate, merges are too rare to lean on each other, and no gate waits. */
    private static final int SPARSE_GATES_A_CANDIDATE = 16;

    private final Aig aig;
    private final SweepBudget effort;
    private final Policy policy;
    private final ReducedGraph reduced;
    private final CandidateClasses candidates;
    private final Counterexamples counterexamples;
    private final LocalProof localProof;
    private final Leftovers leftovers;
    private final ProofBatch batch;
    private final Sections sections;
    private final Agenda agenda;
    private final Accounts accounts;
    private final BitSet distinct;
    private final boolean isSparse;
    private final BitSet undecided = new BitSet();

    /** For each gate that has had an undecided pair, the partner in it. */
    private final LongIntMap hardPartners = new LongIntMap();

    private @Nullable Simulator simulator;
    private Predicate<Patterns> isEnough = patterns -> false;
    private boolean hasEnded;
    private long refuted;

    /** A sweep of the candidates that the groups name. */
    public Sweeper(Aig aig, FecGroups groups, SweepBudget effort, long seed) {
        this(aig, groups, effort, isAlone -> new PairSolver.Allowance(effort.perCall(), 0, 1), seed);
    }

    public Sweeper(Aig aig, FecGroups groups, SweepBudget effort, Policy policy, long seed) {
        this.aig = aig;
        this.policy = policy;
        this.effort = effort;
        reduced = new ReducedGraph(aig);
        candidates = new CandidateClasses(reduced, groups);
        counterexamples = new Counterexamples(aig, seed);
        localProof = new LocalProof(reduced, aig.nodeCount());
        leftovers = new Leftovers(reduced);
        batch = new ProofBatch(reduced, effort.firstSteps() / HARD_SHARE);
        sections = Sections.of(aig, effort);
        agenda = new Agenda(sections);
        accounts = new Accounts(sections, effort);
        distinct = DisjointSupports.distinctGates(aig);
        isSparse = (long) groups.candidateCount() * SPARSE_GATES_A_CANDIDATE < aig.gateCount();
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
        for (fillBatch(); batch.size() > 0 && !hasEnded; fillBatch()) {
            batch.prove().forEach(this::takeUp);
        }
        leftovers.merge(undecided::clear);
        if (!hasEnded && !counterexamples.isEmpty()) {
            hasEnded = isEnough.test(counterexamples);
        }
        Merges proved = reduced.merges();
        ProofCounts counts = new ProofCounts(proved.size(), refuted, undecided.cardinality());
        return new Findings(proved, undecided.stream().toArray(), counts);
    }

    private void fillBatch() {
        for (int section = 0; section < sections.count(); section++) {
            // A section with a pair in the batch goes on only if it could afford that all pairs fail.
            int others = batch.size();
            while (!hasEnded
                    && !batch.isFull()
                    && (batch.size() == others || accounts.affords(section, batch.size()))) {
                int gate = agenda.next(section);
                if (gate == Agenda.NONE) {
                    break;
                }
                visit(gate);
            }
        }
    }

    /** Settles a gate, lets it wait for another, or adds a pair to the batch. In the last two cases it comes up again. */
    private void visit(int gate) {
        if (waitsFor(gate, aig.fanin0(gate)) || waitsFor(gate, aig.fanin1(gate))) {
            return;
        }
        if (!candidates.has(gate) || distinct.get(gate) || reduced.isMerged(gate)) {
            settle(gate);
            return;
        }
        int twin = reduced.hash(gate);
        int partner = twin == Literal.NONE ? candidates.firstPartner(gate) : twin;
        if (partner != Literal.NONE && waitsFor(gate, partner)) {
            return;
        }
        if (partner == Literal.NONE) {
            settle(gate);
        } else if (twin != Literal.NONE) {
            merge(gate, twin);
        } else if (isUnpromising(gate) && isOverBudget(gate)) {
            leftovers.add(gate, partner);
            giveUp(gate);
        } else if (localProof.provesEqual(Literal.of(gate), reduced.image(partner))) {
            merge(gate, partner);
        } else {
            findPair(gate, partner);
        }
    }

    /** Whether a truth table is unlikely to settle the gate, or to help others if it does. */
    private boolean isUnpromising(int gate) {
        return isSparse
                || undecided.get(Literal.node(reduced.fanin0(gate)))
                || undecided.get(Literal.node(reduced.fanin1(gate)));
    }

    /** A gate waits only for an earlier one, so no two wait for each other. */
    private boolean waitsFor(int gate, int literal) {
        return !isSparse && Literal.node(literal) < gate && agenda.waitsFor(gate, Literal.node(literal));
    }

    /** Pairs the gate with the first partner that no counterexample tells from it, and that it has not failed on. */
    private void findPair(int gate, int firstPartner) {
        int hardPartner = hardPartners.get(gate, Literal.NONE);
        int partner = firstPartner;
        while (partner != Literal.NONE && !hasEnded) {
            if (isOverBudget(gate)) {
                giveUp(gate);
                return;
            }
            if (counterexamples.areDue()) {
                refine();
                partner = candidates.firstPartner(gate);
            } else if (partner == hardPartner || counterexamples.distinguish(Literal.of(gate), partner)) {
                partner = candidates.nextPartner();
            } else {
                if (!waitsFor(gate, partner)) {
                    batch.add(new ProofBatch.Pair(
                            gate, reduced.image(partner), policy.allow(candidates.hasOnePartner())));
                }
                return;
            }
        }
        undecided.set(gate, hardPartner != Literal.NONE);
        settle(gate);
    }

    private void takeUp(ProofBatch.Answer answer) {
        int gate = answer.pair().gate();
        int partner = answer.pair().partner();
        int section = sections.containing(gate);
        long waste = answer.steps() / answer.pair().allowance().discount();
        switch (answer.outcome()) {
            case UNSATISFIABLE -> {
                accounts.charge(section, Math.max(0, answer.steps() - effort.refund()));
                merge(gate, partner);
            }
            case SATISFIABLE -> {
                // An earlier answer of the batch may have told the two apart already.
                boolean isNew = !counterexamples.distinguish(Literal.of(gate), partner);
                accounts.chargeFailure(section, waste + (isNew ? keep(answer.counterexample()) : 0));
                agenda.add(gate);
            }
            case UNDECIDED -> {
                accounts.chargeFailure(section, waste);
                retry(gate, partner);
            }
        }
    }

    /** Returns the pattern's share in the steps of refining the groups. */
    private long keep(int[] counterexample) {
        if (counterexamples.isFull()) {
            refine();
        }
        counterexamples.add(counterexample);
        refuted++;
        return aig.nodeCount() / Long.SIZE;
    }

    /** A gate is given up at its second undecided pair. That second try finds the twin of a nearly constant signal. */
    private void retry(int gate, int partner) {
        if (hardPartners.get(gate, Literal.NONE) == Literal.NONE) {
            hardPartners.put(gate, partner);
            agenda.add(gate);
        } else {
            giveUp(gate);
        }
    }

    private void merge(int gate, int partner) {
        reduced.merge(Literal.of(gate), partner);
        settle(gate);
    }

    private void giveUp(int gate) {
        undecided.set(gate);
        settle(gate);
    }

    private void settle(int gate) {
        agenda.settle(gate);
        accounts.earn(sections.containing(gate));
    }

    private void refine() {
        hasEnded = hasEnded || isEnough.test(counterexamples);
        if (simulator == null) {
            simulator = new Simulator(aig, Counterexamples.WORDS);
        }
        candidates.refine(simulator, counterexamples);
        counterexamples.clear();
    }

    private boolean isOverBudget(int gate) {
        int section = sections.containing(gate);
        accounts.charge(section, counterexamples.takeSteps());
        return accounts.funds(section) < 0;
    }
}
