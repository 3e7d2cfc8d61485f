package org.mosaig.network.lut;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mosaig.parallel.Forks;
import org.mosaig.parallel.Scratch;
import org.mosaig.util.Hashes;
import org.mosaig.util.Interrupts;

/**
 * Visits every table of a network, and makes the moves that a pass finds. It proposes in parallel and commits in order.
 *
 * <p>Tables lie in lanes, and a batch takes the next table of each lane. A table whose move is refused is visited again in
 * the next batch.
 */
public final class LutTraversal {
    /** Looks for moves, and changes nothing. It serves one thread. */
    @FunctionalInterface
    public interface Proposer {
        /** A move at a table, which depends on the network and the seed alone. */
        Optional<LutMove> propose(int pivot, long seed);
    }

    /** Shorter lanes give more pieces to a batch, and more moves that disturb each other. */
    private static final int LANE_TABLES = 24;

    private final EditableLuts network;
    private final IntPredicate isPromising;
    private final Scratch<Proposer> proposers;
    private final int grain;
    private final LutCommitter committer;
    private boolean hasMoved;

    /** Tables in topological order, of which the pivot is the next to be visited. */
    private static final class Lane {
        int pivot;
        final int end;

        Lane(int pivot, int end) {
            this.pivot = pivot;
            this.end = end;
        }
    }

    /**
     * Prepares to visit the tables that look promising when their turn comes.
     *
     * @param grain how many visits are work enough for a piece of a fork
     */
    public LutTraversal(EditableLuts network, IntPredicate isPromising, Supplier<Proposer> proposers, int grain) {
        this.grain = grain;
        this.network = network;
        this.isPromising = isPromising;
        this.proposers = new Scratch<>(proposers);
        committer = new LutCommitter(network);
    }

    /** Visits all tables in the order that suits an objective, and tells whether it made any move. */
    public boolean run(LutObjective objective, long seed) {
        long batchSeed = seed;
        for (List<Lane> lanes : objective == LutObjective.EARLIER ? byLevels() : List.of(farApart())) {
            while (advance(lanes)) {
                Interrupts.check();
                batchSeed = Hashes.mix(batchSeed + 1);
                commit(lanes, propose(lanes, batchSeed));
            }
        }
        return hasMoved;
    }

    /**
     * Lanes of consecutive tables. So the tables of a batch lie far apart, even in a deep and narrow network, and each sees
     * the moves at those just before it.
     */
    private List<Lane> farApart() {
        List<Lane> lanes = new ArrayList<>();
        for (int first = network.firstTable(); first < network.nodeCount(); first += LANE_TABLES) {
            lanes.add(new Lane(first, Math.min(network.nodeCount(), first + LANE_TABLES)));
        }
        return lanes;
    }

    /** Level by level, a lane for each table. A move near the inputs may leave all tables behind it in time, for nothing. */
    private Collection<List<Lane>> byLevels() {
        Map<Integer, List<Lane>> levels = new TreeMap<>();
        for (int node = network.firstTable(); node < network.nodeCount(); node++) {
            levels.computeIfAbsent(network.arrival(node) / network.library().delayStep(), level -> new ArrayList<>())
                    .add(new Lane(node, node + 1));
        }
        return levels.values();
    }

    /** Moves each lane on to a promising table, drops those that have none, and tells whether any is left. */
    private boolean advance(List<Lane> lanes) {
        for (Lane lane : lanes) {
            for (; lane.pivot < lane.end; lane.pivot++) {
                network.refresh(lane.pivot);
                if (!network.isRemoved(lane.pivot) && isPromising.test(lane.pivot)) {
                    break;
                }
            }
        }
        lanes.removeIf(lane -> lane.pivot == lane.end);
        return !lanes.isEmpty();
    }

    /** For each lane, the move at its pivot, if there is one. */
    private @Nullable LutMove[] propose(List<Lane> lanes, long seed) {
        @Nullable LutMove[] moves = new LutMove[lanes.size()];
        Forks.forRanges(
                lanes.size(),
                grain,
                (from, to) -> proposers.with(proposer -> {
                    for (int i = from; i < to; i++) {
                        int pivot = lanes.get(i).pivot;
                        moves[i] = proposer.propose(pivot, Hashes.mix(seed + pivot))
                                .orElse(null);
                    }
                    return proposer;
                }));
        return moves;
    }

    private void commit(List<Lane> lanes, @Nullable LutMove[] moves) {
        committer.startBatch();
        for (int i = 0; i < lanes.size(); i++) {
            Lane lane = lanes.get(i);
            LutMove move = moves[i];
            hasMoved |= move != null;
            if (move == null || (committer.commit(lane.pivot, move) && !move.isFollowedUp())) {
                lane.pivot++;
            }
        }
    }
}
