package org.mosaig.flow.gates;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.mosaig.engine.Engine;
import org.mosaig.flow.Options;
import org.mosaig.flow.Run;
import org.mosaig.flow.RunListener;
import org.mosaig.flow.State;
import org.mosaig.flow.Verifier;
import org.mosaig.flow.proof.Faults;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Timing;
import org.mosaig.partition.Assignment;
import org.mosaig.partition.Blocks;
import org.mosaig.partition.DatapathWindows;
import org.mosaig.proof.cec.StructuralNames;

/**
 * What the phases of one run on gates work with.
 *
 * @param depthLimit the most levels that the result should have
 * @param scope null if the rounds work on all of a whole circuit
 */
record GateRun(
        Run<Aig> flow,
        Objective objective,
        int depthLimit,
        @Nullable Scope scope) {
    /**
     * The part of a larger circuit that the rounds work on.
     *
     * @param timing what was agreed with the rest; it takes the place of any depth that a phase asks for
     * @param nodes the gates that are cut into blocks; null for all
     */
    record Scope(Timing timing, @Nullable BitSet nodes) {}

    /** A tightly knit block stays whole up to this size. Larger windows find little more, and leave cores idle. */
    static final int WINDOW_GATES = 64_000;

    Options options() {
        return flow.options();
    }

    Engine engine() {
        return flow.engine();
    }

    RunListener<Aig> listener() {
        return flow.listener();
    }

    @Nullable
    Verifier<Aig> verifier() {
        return flow.verifier();
    }

    int windowSize() {
        return flow.windowSize(WINDOW_GATES);
    }

    GateRun within(Scope part) {
        return new GateRun(flow, objective, depthLimit, part);
    }

    /** The graph with structural hashing applied, which is proved if the run is. */
    Aig hashed(Aig aig) {
        Aig hashed = AigBuilder.strash(aig);
        Verifier<Aig> verifier = verifier();
        if (verifier != null) {
            if (!StructuralNames.isSame(aig, hashed)) {
                throw Faults.found("structural hashing changed the circuit");
            }
            verifier.link(aig, hashed);
        }
        return hashed;
    }

    /** The levels at the ports, for a round that would have every output by some depth. */
    Timing timing(Aig aig, int depth) {
        return scope == null ? Timing.within(aig, depth) : scope.timing();
    }

    /** Like {@link #blocks}, for a round that saves gates, and so loses little in datapaths that are cut further. */
    Assignment blocksForArea(State<Aig> state) {
        return isFreeToCut() ? DatapathWindows.cut(state.network(), blocks(state)) : blocks(state);
    }

    /** The same for a long round: separate blocks are parted even if one window would hold them. */
    Assignment separateBlocks(State<Aig> state) {
        Aig aig = state.network();
        return isFreeToCut() ? DatapathWindows.cut(aig, Blocks.apart(aig, windowSize(), state.step())) : blocks(state);
    }

    private boolean isFreeToCut() {
        return scope == null ? options().windowSize() == 0 : scope.nodes() == null;
    }

    /** The windows for a round on the whole circuit. Within a phase, their seams move from step to step. */
    Assignment blocks(State<Aig> state) {
        BitSet nodes = scope == null ? null : scope.nodes();
        return nodes == null
                ? Blocks.of(state.network(), windowSize(), state.step())
                : Blocks.of(state.network(), nodes, windowSize());
    }
}
