package org.mosaig.flow.gates;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mosaig.flow.Verifier;
import org.mosaig.flow.WindowResult;
import org.mosaig.flow.proof.StitchProof;
import org.mosaig.flow.proof.WindowProof;
import org.mosaig.logic.aig.Aig;
import org.mosaig.partition.CutGraph;

/** The proof of one round on gates, whose windows come from a {@link ProvingTask}. Unless the run is proved, it is idle. */
final class RoundProof {
    private final @Nullable Verifier<Aig> verifier;
    private final Aig before;
    private final CutGraph windows;
    private final @Nullable StitchProof stitching;
    private int undecided;

    RoundProof(@Nullable Verifier<Aig> verifier, CutGraph windows) {
        this.verifier = verifier;
        this.windows = windows;
        before = windows.graph();
        stitching = verifier == null ? null : new StitchProof(before, windows);
    }

    /** Throws unless a result is proved, or has kept the logic that it was given. */
    static void require(Verifier<Aig> verifier, Supplier<Aig> original, WindowResult result) {
        if (result.proof() != WindowProof.PROVED && result.proof() != WindowProof.UNDECIDED) {
            throw verifier.refuted(original.get(), result.logic());
        }
    }

    void add(int index, WindowResult result) {
        if (verifier != null && stitching != null) {
            require(verifier, () -> windows.window(index).logic(), result);
            undecided += result.proof() == WindowProof.UNDECIDED ? 1 : 0;
            stitching.add(index, result.logic());
        }
    }

    /** Checks the stitched graph, and returns the number of windows that kept their logic. */
    int finish(Aig after) {
        if (verifier != null && stitching != null) {
            stitching.check(after);
            verifier.link(before, after);
        }
        return undecided;
    }
}
