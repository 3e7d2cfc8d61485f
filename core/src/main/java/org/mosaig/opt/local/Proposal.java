package org.mosaig.opt.local;

import org.mosaig.network.edit.EditableAig;
import org.mosaig.util.IntList;

/**
 * A replacement that was made on a copy of the graph, in the numbers of that copy.
 *
 * @param cursor all gates below this node were settled by then
 * @param firstNew the node of the first gate that was made for it
 * @param fanins two literals for each such gate
 * @param changing the gates whose functions it may have changed, the root first; none if it uses no observability don't-care
 * @param readers the two fanins of each gate that read one of those
 */
record Proposal(int cursor, int root, int literal, int firstNew, int[] fanins, int[] changing, int[] readers) {
    private static final int[] NONE = {};

    /** Notes a pivot's best offer, whose gates have been made and which has not replaced the root yet. */
    static Proposal of(Pivot pivot, int cursor, int literal, int firstNew, IntList scratch) {
        EditableAig aig = pivot.aig();
        int[] fanins = new int[2 * (aig.nodeCount() - firstNew)];
        for (int edge = 0; edge < fanins.length; edge += 2) {
            fanins[edge] = aig.fanin0(firstNew + edge / 2);
            fanins[edge + 1] = aig.fanin1(firstNew + edge / 2);
        }
        scratch.clear();
        pivot.bestObservers().addChanging(aig, scratch);
        int[] changing = scratch.isEmpty() ? NONE : scratch.toArray();
        scratch.clear();
        for (int gate : changing) {
            for (int edge = aig.firstFanout(gate); edge != EditableAig.NO_EDGE; edge = aig.nextFanout(edge)) {
                scratch.add(aig.fanin0(EditableAig.reader(edge)));
                scratch.add(aig.fanin1(EditableAig.reader(edge)));
            }
        }
        return new Proposal(
                cursor,
                pivot.node(),
                literal,
                firstNew,
                fanins,
                changing,
                scratch.isEmpty() ? NONE : scratch.toArray());
    }
}
