package org.mosaig.opt.arith;

import org.mosaig.logic.aig.Aig;
import org.mosaig.proof.algebra.Replacement;

/**
 * All that a task needs to rebuild the blocks in a part of a graph. The arrays have an entry for each node of the logic.
 *
 * @param levels when it is there in the whole graph
 * @param aims when it should be
 * @param limits when it must be
 */
public record Datapath(Aig logic, int[] levels, int[] aims, int[] limits) {
    /** A block of the logic that was rebuilt and proved. */
    public record Rebuilt(Replacement replacement, RebuiltBlock summary) {}
}
