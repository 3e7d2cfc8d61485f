package org.mosaig.opt;

import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Timing;

/** One step of a script. An instance may keep scratch space and memos, so it serves one thread. */
@FunctionalInterface
public interface Pass {
    /**
     * An equivalent graph, hashed and without dangling gates, with the same inputs and outputs in their order.
     *
     * <p>An output that meets its limit still meets it, and a late one gets no later. The result depends on the
     * arguments alone.
     */
    Aig run(Aig aig, Timing timing);
}
