package org.mosaig.map.cover;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.cut.Cuts;
import org.mosaig.network.cover.Choices;

/**
 * The cuts of the gates that still have a reader to be visited, so that memory follows the width of the graph. The
 * threads of one traversal share it.
 */
final class LiveCuts {
    private static final Cuts NONE = new Cuts(0, 0);

    private final Cuts[] cuts;
    private final AtomicIntegerArray unvisitedReaders;

    LiveCuts(Choices graph) {
        cuts = new Cuts[graph.aig().nodeCount()];
        Arrays.fill(cuts, NONE);
        unvisitedReaders = new AtomicIntegerArray(graph.readerCounts());
    }

    void put(int node, Cuts found) {
        if (unvisitedReaders.get(node) > 0) {
            cuts[node] = found;
        }
    }

    /** The cuts of a fanin, for one of the structures that read it. An input has none. */
    Cuts read(int literal) {
        int node = Literal.node(literal);
        Cuts found = cuts[node];
        if (found.slots() > 0 && unvisitedReaders.decrementAndGet(node) == 0) {
            cuts[node] = NONE;
        }
        return found;
    }
}
