package org.mosaig.network.lut;

import java.util.Arrays;
import org.mosaig.util.IntList;
import org.mosaig.util.Marks;

/** Makes the moves of one batch, which were all found on the same network, unless an earlier one has made them unsound. */
final class LutCommitter {
    private final EditableLuts network;

    // What the batch has done so far: the nodes with a new table, with other values, and with a new reader.
    private final Marks replaced = new Marks(0);
    private final Marks altered = new Marks(0);
    private final Marks newlyRead = new Marks(0);

    private final Marks searched = new Marks(0);
    private final IntList pending = new IntList();

    /** The number by which the batch's moves name their first inner table. */
    private int firstInner;

    private boolean isAsFound;

    LutCommitter(EditableLuts network) {
        this.network = network;
    }

    void startBatch() {
        firstInner = network.nodeCount();
        replaced.reset(firstInner);
        altered.reset(firstInner);
        newlyRead.reset(firstInner);
        isAsFound = true;
    }

    /** Whether the move was made. The first of a batch always is. */
    boolean commit(int pivot, LutMove move) {
        if (!isAsFound && !(isUndisturbed(pivot, move) && fits(pivot, move))) {
            return false;
        }
        int shift = network.nodeCount() - firstInner;
        int inner = move.tables().size() - 1;
        move.tables().subList(0, inner).forEach(network::add);
        Lut outer = move.tables().get(inner);
        int[] fanins = outer.fanins().clone();
        for (int i = 0; i < fanins.length; i++) {
            if (fanins[i] >= firstInner) {
                fanins[i] += shift;
            } else {
                newlyRead.add(fanins[i]);
            }
        }
        network.replace(pivot, new Lut(fanins, outer.function()));
        replaced.add(pivot);
        Arrays.stream(move.altered()).forEach(altered::add);
        isAsFound = false;
        return true;
    }

    private boolean isUndisturbed(int pivot, LutMove move) {
        for (int node : move.relied()) {
            if (replaced.has(node) || altered.has(node)) {
                return false;
            }
        }
        for (int node : move.altered()) {
            if (newlyRead.has(node)) {
                return false;
            }
        }
        return !network.isRemoved(pivot) && !altered.has(pivot);
    }

    /** Whether all that the new tables read is still there, with its values, in time, and not behind the pivot. */
    private boolean fits(int pivot, LutMove move) {
        if (network.arrival(move.tables(), firstInner) > network.limit(pivot)) {
            return false;
        }
        for (Lut table : move.tables()) {
            for (int fanin : table.fanins()) {
                if (fanin < firstInner && !isAvailable(fanin, pivot)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isAvailable(int node, int pivot) {
        return !altered.has(node) && !network.isRemoved(node) && !dependsOn(node, pivot);
    }

    /** Levels rise along every wire, so only nodes that are later than the pivot need a look. */
    private boolean dependsOn(int root, int pivot) {
        searched.reset(network.nodeCount());
        pending.clear();
        pending.add(root);
        while (!pending.isEmpty()) {
            int node = pending.pop();
            if (node == pivot) {
                return true;
            }
            if (network.arrival(node) > network.arrival(pivot) && searched.visit(node)) {
                Arrays.stream(network.fanins(node)).forEach(pending::add);
            }
        }
        return false;
    }
}
