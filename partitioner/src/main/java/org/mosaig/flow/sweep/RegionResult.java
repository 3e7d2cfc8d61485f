package org.mosaig.flow.sweep;

import org.mosaig.proof.sweep.Findings;

/**
 * What comes back from sweeping a region.
 *
 * @param findings in the numbering of the whole graph
 * @param groups the FEC groups that the region's own patterns left
 * @param isClosed whether the region held the whole cones, so that no candidate is left for lack of logic
 */
public record RegionResult(Findings findings, int groups, boolean isClosed) {}
