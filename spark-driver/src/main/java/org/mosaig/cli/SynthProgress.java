package org.mosaig.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mosaig.aig.Aig;
import org.mosaig.flow.State;
import org.mosaig.flow.synth.SynthListener;
import org.mosaig.flow.synth.SynthOptions;
import org.mosaig.flow.synth.SynthState;
import org.mosaig.flow.synth.SynthTarget;
import org.mosaig.storage.Checkpoints;

/** Follows a synthesis round by round, and keeps its checkpoints. */
final class SynthProgress<N> implements SynthListener<N> {
    /** Stands where an optimisation names its phases. The state has a version of its own. */
    private static final String PLAN = "synth 1";

    private final SynthTarget<N> target;
    private final Invocation call;
    private @Nullable Checkpoints checkpoints;

    SynthProgress(SynthTarget<N> target, Invocation call) {
        this.target = target;
        this.call = call;
    }

    /** Saves every later round in a folder. */
    void saveIn(String folder, Aig input, SynthOptions options) {
        String asked = "synth " + target.toCommandLine() + " " + options.toCommandLine();
        checkpoints = new Checkpoints(call.files(), folder, input, asked, PLAN, call::warn);
    }

    /** The newest state that was saved, if there is one. */
    Optional<SynthState<N>> latest() {
        return Optional.ofNullable(checkpoints)
                .flatMap(Checkpoints::latest)
                .map(State::notes)
                .filter(notes -> notes.length > 0)
                .map(notes -> SynthState.fromInts(notes, target));
    }

    @Override
    public void roundEnded(SynthState<N> state) {
        if (checkpoints != null) {
            checkpoints.stepEnded(
                    PLAN, State.start(target.logic(state.netlist())).withNotes(state.toInts(target)));
        }
    }

    @Override
    public void warn(String message) {
        call.warn(message);
    }
}
