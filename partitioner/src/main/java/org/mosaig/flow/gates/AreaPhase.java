package org.mosaig.flow.gates;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import org.mosaig.flow.State;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.parallel.Both;
import org.mosaig.partition.Assignment;
import org.mosaig.partition.Blocks;

/**
 * The phase that removes gates. Its first round gives every block the passes that pay there, until it has converged. Each
 * later round takes only the gates near the seams of the round before, in windows that lie across those seams.
 *
 * <p>The state notes those gates, as a set of nodes.
 *
 * @param first the work of the first round; if that has a script, it is the first of the run
 * @param rounds how many rounds to make, or 0 for as many as pay; one that follows no seams takes the whole circuit
 * @param keepsDepth whether each round is held to the depth that it finds, even if the run allows more
 */
record AreaPhase(WindowTask first, int rounds, boolean keepsDepth) implements BlockPhase {
    /**
     * The tuned constants of this algorithm.
     *
     * @param seamDiscount the gates near a seam have had their passes once, so a second look at them gets this much
     *     less to spend
     * @param returnShare the part of a round's gain that the next one is expected to find
     * @param gainASeamSignal the gates that a round across a seam is expected to save for each removable signal that
     *     crosses it
     */
    private record Tuning(int seamDiscount, double returnShare, double gainASeamSignal) {}

    private static final Tuning TUNING =
            new Tuning(/* seamDiscount= */ 4, /* returnShare= */ 0.3, /* gainASeamSignal= */ 0.3);

    /** What the driver spends on a round for each gate of the whole circuit, in about nanoseconds. */
    private static final int DRIVER_WORK = 400;

    /** What a round spends on each gate of its windows even if no pass pays. */
    private static final int LEAST_WINDOW_WORK = 15_000;

    @Override
    public String name() {
        return "shrink";
    }

    @Override
    public State<Aig> advance(State<Aig> state, GateRun run) {
        Aig before = state.network();
        boolean isFirst = state.notes().length == 0;
        BitSet noted = toSet(state.notes());
        boolean isWhole = noted.isEmpty();
        Assignment windows = isWhole ? run.separateBlocks(state) : Blocks.of(before, noted, run.windowSize());
        GateRound round = new GateRound(run, state, windows, depth(before, isFirst, run));
        State<Aig> after = round.run(
                isFirst ? first : WindowTask.atPrice(isWhole ? first.price() : first.price() / TUNING.seamDiscount()));
        // The circuit remembers its depth, which the next step starts with.
        BitSet near = Both.of(
                        () -> round.stitchedWindows().nearSeams(after.network()), () -> Levels.depth(after.network()))
                .first();
        double worth =
                TUNING.returnShare() * (before.gateCount() - after.network().gateCount()) * first.price();
        double work =
                (double) DRIVER_WORK * after.network().gateCount() + (double) LEAST_WINDOW_WORK * near.cardinality();
        boolean goesOn = rounds > 0 ? state.step() + 1 < rounds : !near.isEmpty() && (isFirst || worth > work);
        return goesOn ? revisiting(after, near) : after.nextPhase();
    }

    /** Ends a step so that the next round takes these nodes. */
    static State<Aig> revisiting(State<Aig> state, BitSet nodes) {
        return state.withNotes(toInts(nodes)).nextStep();
    }

    @Override
    public int firstDepth(Aig aig, GateRun run) {
        return depth(aig, true, run);
    }

    @Override
    public boolean repaysSeams(int signals, int gates) {
        return TUNING.gainASeamSignal() * signals * first.price() > (double) DRIVER_WORK * gates;
    }

    private int depth(Aig aig, boolean isFirst, GateRun run) {
        if (!keepsDepth) {
            return Math.max(Levels.depth(aig), run.depthLimit());
        }
        return isFirst && !first.script().steps().isEmpty() ? FirstRound.aim(aig, run) : Levels.depth(aig);
    }

    private static int[] toInts(BitSet set) {
        int[] ints = new int[set.length() / Integer.SIZE + 1];
        byte[] bytes = Arrays.copyOf(set.toByteArray(), ints.length * Integer.BYTES);
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(ints);
        return ints;
    }

    private static BitSet toSet(int[] ints) {
        ByteBuffer bytes = ByteBuffer.allocate(ints.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(ints);
        return BitSet.valueOf(bytes);
    }
}
