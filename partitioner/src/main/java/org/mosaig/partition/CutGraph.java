package org.mosaig.partition;

import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Timing;

/** A graph that has been cut into windows, as a proof of the stitching sees it. */
public interface CutGraph extends Windows<Aig, Timing> {
    /** The graph whose nodes the seams name. */
    Aig graph();

    /** Which signals cross into and out of a window. */
    Partition.Seam seam(int index);
}
