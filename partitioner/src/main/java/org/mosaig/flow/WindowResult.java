package org.mosaig.flow;

import org.mosaig.flow.proof.WindowProof;
import org.mosaig.logic.aig.Aig;

/**
 * What comes back from a window.
 *
 * @param logic what takes its place
 * @param passes those that ran, in their order
 * @param proof whether the logic was proved to do what the window's did
 */
public record WindowResult(Aig logic, int gatesBefore, PassRun[] passes, WindowProof proof) {
    /** One run of a pass, as a script would name it. Its time decides nothing. */
    public record PassRun(String pass, int gatesSaved, long nanos) {}

    public WindowResult(Aig logic, int gatesBefore, PassRun... passes) {
        this(logic, gatesBefore, passes, WindowProof.NOT_TRIED);
    }
}
