package org.mosaig.map.cell.size;

import org.jspecify.annotations.Nullable;

/**
 * A kind of local edit, with the working space of one thread. Looking for an edit changes nothing, so many instances may
 * look at once. Nine visits in ten find none.
 *
 * @param <P> what a visit found
 */
interface Edit<P> {
    /** What would lower the price at a net as things stand, or null. */
    @Nullable
    P propose(int net);

    /** Makes a proposed edit if it is still valid and still pays, whatever has been edited since. */
    void commit(int net, P proposal);
}
