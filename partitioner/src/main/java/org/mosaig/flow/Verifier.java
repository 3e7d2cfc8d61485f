package org.mosaig.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.mosaig.engine.Engine;
import org.mosaig.flow.proof.EquivalenceChecker;
import org.mosaig.flow.proof.Faults;
import org.mosaig.logic.aig.Aig;
import org.mosaig.proof.cec.Verdict;

/**
 * Keeps the chain of proofs of {@code --verify}: it knows which networks are proved to equal the input.
 *
 * <p>A phase may bring proofs of its own, which are cheap because they know what changed. A network that it made in any
 * other way is compared as a whole when its step ends. So no phase can leave a gap in the chain.
 */
public final class Verifier<N> {
    private final Function<N, Aig> logic;
    private final Engine engine;
    private final RunListener<N> listener;
    private final long seed;
    private final Set<N> proved = Collections.newSetFromMap(new IdentityHashMap<>());

    public Verifier(Function<N, Aig> logic, Engine engine, RunListener<N> listener, long seed) {
        this.logic = logic;
        this.engine = engine;
        this.listener = listener;
        this.seed = seed;
    }

    /** Starts the chain: at the input, or at a checkpoint, which only a verified run can have left. */
    public void trust(N network) {
        proved.add(network);
    }

    /** Notes that one network has been proved to equal another. */
    public void link(N before, N after) {
        if (proved.contains(before)) {
            proved.add(after);
        }
    }

    /** Whether a network is proved to equal one that it came from, by comparing the two. Throws if it differs. */
    public boolean proves(N before, N after) {
        boolean holds = isEquivalent(logic.apply(before), after);
        if (holds) {
            link(before, after);
        }
        return holds;
    }

    /** Whether a network is proved to do what a graph does. Throws if it does not. */
    public boolean isEquivalent(Aig graph, N network) {
        return areEquivalent(graph, logic.apply(network));
    }

    /** The same for two graphs. */
    public boolean areEquivalent(Aig graph, Aig after) {
        Verdict verdict =
                new EquivalenceChecker(engine, EquivalenceChecker.USUAL_CONFLICTS, seed).compare(graph, after);
        if (verdict instanceof Verdict.Different) {
            throw refuted(graph, after);
        }
        return verdict instanceof Verdict.Equivalent;
    }

    /** The state after a step, with the circuit from before it in the place of any network that cannot be proved. */
    public State<N> endStep(State<N> before, State<N> after) {
        List<N> networks = new ArrayList<>();
        int unproved = 0;
        for (N network : after.networks()) {
            boolean holds = proved.contains(network) || proves(before.network(), network);
            networks.add(holds ? network : before.network());
            unproved += holds ? 0 : 1;
        }
        proved.clear();
        proved.addAll(networks);
        return after.withNetworks(networks).plus(new Totals(0, 0, unproved, 0, 0));
    }

    /** Tells the listener of a failed proof, and gives the exception that ends the run. */
    public RuntimeException refuted(Aig original, Aig replacement) {
        listener.proofFailed(original, replacement);
        return Faults.found("the proof of a window failed");
    }
}
