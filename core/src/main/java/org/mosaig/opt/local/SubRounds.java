package org.mosaig.opt.local;

import java.util.Arrays;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Cones;
import org.mosaig.logic.aig.Levels;
import org.mosaig.network.edit.GateRange;

/**
 * How a traversal is forked: its gates are cut into consecutive batches, and each batch into a range for each lane.
 *
 * <p>Where a pass saves many gates, one replacement opens the way for the next above it, and a range should see those of
 * the other ranges. The batches are then bands of rising levels, each of which starts from all that was committed below.
 */
record SubRounds(int count, int lanes) {
    /**
     * The tuned constants of this algorithm.
     *
     * @param laneGates the fewest gates of a lane. Each range copies the graph, and learns for itself where visits pay.
     * @param poorLaneGates the same in a graph that gains little
     * @param mostRanges more keep more cores busy and even out their work, and cost more copies and dropped proposals
     * @param busyLanes a graph that is large enough keeps so many lanes, however many batches it has
     * @param gainABatch each such share of the gates that a pass is trusted to save pays for a further batch
     * @param mostBatches more add little to the gain
     */
    private record Tuning(
            int laneGates, int poorLaneGates, int mostRanges, int busyLanes, double gainABatch, int mostBatches) {}

    private static final Tuning TUNING = new Tuning(
            /* laneGates= */ 1024,
            /* poorLaneGates= */ 384,
            /* mostRanges= */ 64,
            /* busyLanes= */ 16,
            /* gainABatch= */ 0.004,
            /* mostBatches= */ 12);

    /** All gates in one range. */
    static final SubRounds WHOLE = new SubRounds(1, 1);

    /** {@code isPoor} says that the graph gains little from any pass, and so has little to lose in shorter ranges. */
    static SubRounds of(int gates, double expectedGain, boolean isPoor) {
        int count = (int) Math.min(TUNING.mostBatches(), 1 + expectedGain / TUNING.gainABatch());
        int lanes = Math.min(gates / TUNING.laneGates(), Math.max(TUNING.busyLanes(), TUNING.mostRanges() / count));
        if (isPoor) {
            lanes = Math.max(lanes, Math.min(TUNING.busyLanes(), gates / TUNING.poorLaneGates()));
        }
        return lanes <= 1 ? WHOLE : new SubRounds(count, lanes);
    }

    /** One range of some gates of a graph that is {@link #ordered}. */
    GateRange range(GateRange all, int batch, int lane) {
        int index = batch * lanes + lane;
        return new GateRange(bound(all, index), bound(all, index + 1));
    }

    /** The same graph, with its gates in a band of levels for each batch, and within a band in their old order. */
    Aig ordered(Aig aig) {
        if (count == 1) {
            return aig;
        }
        int[] levels = Levels.arrival(aig);
        int[] ranks = new int[aig.gateCount() + 2];
        for (int node = aig.firstGate(); node < levels.length; node++) {
            ranks[levels[node] + 1]++;
        }
        for (int level = 1; level < ranks.length; level++) {
            ranks[level] += ranks[level - 1];
        }
        int[] order = new int[aig.gateCount()];
        int[] places = new int[count];
        Arrays.setAll(places, band -> (int) (((long) order.length * band + count - 1) / count));
        for (int node = aig.firstGate(); node < levels.length; node++) {
            int band = (int) ((long) ranks[levels[node]]++ * count / order.length);
            order[places[band]++] = node;
        }
        return Cones.renumber(aig, order, aig.outputs());
    }

    private int bound(GateRange all, int range) {
        return all.from() + (int) ((long) all.size() * range / ((long) count * lanes));
    }
}
