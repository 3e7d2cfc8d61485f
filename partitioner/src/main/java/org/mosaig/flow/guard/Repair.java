package org.mosaig.flow.guard;

import org.mosaig.logic.aig.Aig;

/** How {@link Safeguards} reads and changes one kind of network. */
interface Repair<N> {
    /** The gates that a simulator evaluates. */
    Aig simulated(N network);

    /** The network with one of the {@link Patches} behind it, gate by gate, and without what nothing reads any more. */
    N patched(N network, Aig patch);

    /** Whether the repaired network breaks a promise that the run has kept. */
    default boolean isTooDear(N repaired, N network) {
        return false;
    }

    /** What to give instead of a network whose every repair {@link #isTooDear}. */
    default N lastResort(N repaired) {
        return repaired;
    }
}
