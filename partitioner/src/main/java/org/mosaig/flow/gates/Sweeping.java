package org.mosaig.flow.gates;

import java.io.Serializable;
import org.mosaig.flow.State;
import org.mosaig.flow.Totals;
import org.mosaig.flow.Verifier;
import org.mosaig.flow.proof.MergeProof;
import org.mosaig.flow.sweep.Redundancy;
import org.mosaig.flow.sweep.Sweep;
import org.mosaig.flow.sweep.SweepResult;
import org.mosaig.logic.aig.Aig;

/**
 * A phase that merges equivalent gates of the whole circuit, which no window can see.
 *
 * @param isEarly whether it comes before the rounds, which would blur equivalences; it then runs only if simulation
 *     shows many, but for as long as it pays
 * @param price if not 0, a late sweep is made only if samples show that it saves a gate for so much work
 */
record Sweeping(String name, boolean isEarly, long price) implements GatePhase, Serializable {
    static final Sweeping EARLY = new Sweeping("early sweep", true, 0);
    static final Sweeping FINAL = new Sweeping("final sweep", false, 0);

    Sweeping atPrice(long work) {
        return new Sweeping(name, isEarly, work);
    }

    @Override
    public State<Aig> advance(State<Aig> state, GateRun run) {
        long seed = run.options().seed();
        if (isEarly && !Redundancy.isHigh(state.network(), seed)) {
            return state.nextPhase();
        }
        if (price > 0 && !Redundancy.repaysLightSweep(state.network(), price, seed)) {
            return state.nextPhase();
        }
        Aig aig = isEarly ? run.hashed(state.network()) : state.network();
        SweepResult swept = isEarly ? Sweep.early(run.engine(), aig, seed) : light(aig, run);
        run.listener().swept(swept.groups(), swept.counts());
        Verifier<Aig> verifier = run.verifier();
        if (verifier != null && !MergeProof.holds(run.engine(), aig, swept, seed)) {
            run.listener().warn("the " + name + " is left out, as the proof of a merge stayed undecided");
            return state.nextPhase();
        }
        if (verifier != null) {
            verifier.link(aig, swept.aig());
        }
        return state.with(swept.aig())
                .plus(new Totals(0, 0, 0, swept.groups(), swept.merges()))
                .nextPhase();
    }

    private static SweepResult light(Aig aig, GateRun run) {
        GateRun.Scope scope = run.scope();
        long seed = run.options().seed();
        return scope == null
                ? Sweep.light(run.engine(), aig, seed)
                : Sweep.light(run.engine(), aig, scope.timing(), seed);
    }
}
