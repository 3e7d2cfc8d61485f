package org.mosaig.network.lut;

import java.util.List;

/**
 * A new table for one node, the pivot, as it was found on a network that others may have edited since.
 *
 * @param tables new inner tables, then the pivot's; it reads those as the nodes that follow the network's last
 * @param relied the nodes on whose tables and values the move relies, beside those that its own tables read
 * @param altered the nodes whose values it changes where no output sees that
 * @param isFollowedUp whether the pivot is to be visited again afterwards
 */
public record LutMove(List<Lut> tables, int[] relied, int[] altered, boolean isFollowedUp) {}
