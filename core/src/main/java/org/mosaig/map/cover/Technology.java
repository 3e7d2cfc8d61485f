package org.mosaig.map.cover;

import org.mosaig.logic.cut.Cuts;

/** What a graph is mapped onto. Cuts that have the same matches have the same key, a small number. It serves many threads. */
public interface Technology {
    /** The key of a cut that has no match in either phase. */
    int UNMATCHED = -1;

    /** Whether a node's complement is a signal of its own, with a cost. Tables absorb complements; cells do not. */
    boolean hasPhases();

    /** The most inputs of any match. */
    int maxInputs();

    int key(Cuts cuts, int cut);

    /** The key of the cut of a gate's two fanins, which is never {@link #UNMATCHED}. */
    int keyOfGate(int lowFanin, int highFanin);

    /** The matches of a cut's function (phase 0) or of its complement (phase 1), smallest first. */
    Match[] matches(int key, int phase);

    /** The matches that complement their one input, smallest first. */
    Match[] inverters();

    /** Whether a match's inputs are interchangeable and its first pins faster, so that the latest leaves should go there. */
    default boolean sortsLeaves() {
        return false;
    }

    /** The least delay, in ticks, of anything that implements a gate. */
    int gateDelay();
}
