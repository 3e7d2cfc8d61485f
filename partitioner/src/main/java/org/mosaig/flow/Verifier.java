package org.mosaig.flow;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.mosaig.aig.Aig;
import org.mosaig.engine.Engine;
import org.mosaig.flow.proof.EquivalenceChecker;
import org.mosaig.flow.proof.Faults;
import org.mosaig.flow.proof.MergeProof;
import org.mosaig.flow.proof.StitchProof;
import org.mosaig.flow.proof.WindowProof;
import org.mosaig.flow.sweep.SweepResult;
import org.mosaig.prove.StructuralNames;
import org.mosaig.prove.Verdict;
import org.mosaig.window.Windows;

/**
 * Keeps the chain of proofs of {@code --verify}: it knows which graphs are proved to equal the input.
 *
 * <p>Rounds and sweeps bring proofs of their own, which are cheap because they know what changed. A graph that a phase
 * made in any other way is compared as a whole when its step ends. So no phase can leave a gap in the chain.
 */
public final class Verifier {
    private final Engine engine;
    private final RunListener listener;
    private final long seed;
    private final Set<Aig> proved = Collections.newSetFromMap(new IdentityHashMap<>());

    Verifier(Engine engine, RunListener listener, long seed) {
        this.engine = engine;
        this.listener = listener;
        this.seed = seed;
    }

    /** Throws unless a graph is the input, hashed. */
    void checkHashing(Aig input, Aig hashed) {
        if (!StructuralNames.isSame(input, hashed)) {
            throw Faults.found("structural hashing changed the circuit");
        }
        link(input, hashed);
    }

    /** Starts the chain: at the input, or at a checkpoint, which only a verified run can have left. */
    void trust(State state) {
        Collections.addAll(proved, state.graphs());
    }

    /** Starts the proof of a round on a graph. */
    RoundProof round(Aig before, Windows partition) {
        return new RoundProof(before, partition);
    }

    /** Whether a sweep is proved. Throws if it is wrong. */
    boolean proves(Aig before, SweepResult swept) {
        boolean holds = MergeProof.holds(engine, before, swept, seed);
        if (holds) {
            link(before, swept.aig());
        }
        return holds;
    }

    /** Takes the result of a {@link ProvingTask} on a whole graph. Throws if it is wrong. */
    void link(Aig before, WindowResult result) {
        if (result.proof() != WindowProof.PROVED && result.proof() != WindowProof.UNDECIDED) {
            throw refuted(before, result.logic());
        }
        link(before, result.logic());
    }

    /** The state after a step, with the circuit from before it in the place of any graph that cannot be proved. */
    State endStep(State before, State after) {
        Aig[] graphs = after.graphs().clone();
        int unproved = 0;
        for (int i = 0; i < graphs.length; i++) {
            if (!proved.contains(graphs[i]) && !provesWhole(before.aig(), graphs[i])) {
                graphs[i] = before.aig();
                unproved++;
            }
        }
        proved.clear();
        Collections.addAll(proved, graphs);
        return after.withGraphs(graphs).plus(new Totals(0, 0, unproved, 0, 0));
    }

    private boolean provesWhole(Aig before, Aig after) {
        Verdict verdict =
                new EquivalenceChecker(engine, EquivalenceChecker.USUAL_CONFLICTS, seed).compare(before, after);
        if (verdict instanceof Verdict.Different) {
            throw refuted(before, after);
        }
        return verdict instanceof Verdict.Equivalent;
    }

    private void link(Aig before, Aig after) {
        if (proved.contains(before)) {
            proved.add(after);
        }
    }

    private RuntimeException refuted(Aig original, Aig replacement) {
        listener.proofFailed(original, replacement);
        return Faults.found("the proof of a window failed");
    }

    /** The proof of one round, whose windows come from a {@link ProvingTask}. */
    final class RoundProof {
        private final Aig before;
        private final Windows partition;
        private final StitchProof stitching;
        private int undecided;

        private RoundProof(Aig before, Windows partition) {
            this.before = before;
            this.partition = partition;
            stitching = new StitchProof(before, partition);
        }

        void add(int index, WindowResult result) {
            if (result.proof() == WindowProof.UNDECIDED) {
                undecided++;
            } else if (result.proof() != WindowProof.PROVED) {
                throw refuted(partition.window(index).logic(), result.logic());
            }
            stitching.add(index, result.logic());
        }

        /** Checks the stitched graph, and returns the number of windows that kept their logic. */
        int finish(Aig after) {
            stitching.check(after);
            link(before, after);
            return undecided;
        }
    }
}
