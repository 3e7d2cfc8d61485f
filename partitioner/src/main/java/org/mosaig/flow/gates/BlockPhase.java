package org.mosaig.flow.gates;

import java.io.Serializable;
import org.mosaig.logic.aig.Aig;

/** A phase that works on each block for itself, so that an executor can run it on a region of the circuit. */
interface BlockPhase extends GatePhase, Serializable {
    /** The work of its first round. */
    WindowTask first();

    /** The limit for every output in its first round. */
    int firstDepth(Aig aig, GateRun run);

    /** Whether a further round near so many removable signals at seams would repay the driver's work on so many gates. */
    boolean repaysSeams(int signals, int gates);
}
