package org.mosaig.opt.local;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.edit.EditableAig;
import org.mosaig.network.edit.GateRange;
import org.mosaig.network.edit.LazyLevels;
import org.mosaig.parallel.ThreadScratch;
import org.mosaig.util.IntList;
import org.mosaig.util.Interrupts;

/** One thread's moves and working space, with which it visits a range of gates from the inputs on. */
final class Traversal {
    /** What one of so many pieces carries from each batch to the next. */
    record Lane(int count, Throttle throttle, Supplier<PatternLog> log) {}

    /** The first gate that has not had its turn, and the replacements before it. */
    record Progress(int cursor, int replacements) {}

    /** How many levels above a change a gate is visited again. Each one more finds a little and costs a lot. */
    static final int REACH = 3;

    /** What every pass needs, in arrays as large as the graph. A move starts no traversal, so a thread needs only one. */
    private static final class Space {
        final Mffc mffc = new Mffc();
        final Neighbourhood neighbourhood = new Neighbourhood();

        @Nullable
        EditableAig copy;
    }

    private static final ThreadScratch<Space> SPACES = new ThreadScratch<>(Space::new);

    private final List<Move> moves;
    private final Acceptance acceptance;
    private final IntList stack = new IntList();
    private final IntList scratch = new IntList();
    private final List<Proposal> proposals = new ArrayList<>();

    /** For each node, how many more levels a change at or below it reaches. */
    private byte[] heat = {};

    private boolean isOnCopy;
    private boolean isPilot;
    private int cursor;

    Traversal(List<Move> moves, Acceptance acceptance) {
        this.moves = moves;
        this.acceptance = acceptance;
    }

    /** Visits all gates of the graph itself, and returns the number of replacements. */
    int edit(EditableAig aig, byte[] firstHeat, Throttle throttle, SplittableRandom random) {
        heat = firstHeat;
        isOnCopy = false;
        return visit(SPACES.get(), aig, aig.inputCount() + 1, heat.length, throttle, random);
    }

    /** Visits the first gates of the graph itself, until the throttle ends that. */
    Progress pilot(EditableAig aig, byte[] firstHeat, Lane lane, SplittableRandom random) {
        for (Move move : moves) {
            move.startRange(lane.log(), lane.count());
        }
        isPilot = true;
        int replacements = edit(aig, firstHeat, lane.throttle(), random);
        isPilot = false;
        return new Progress(cursor, replacements);
    }

    /** Visits one range in a copy of the graph, as if the gates before it had all stayed. */
    List<Proposal> propose(EditableAig aig, byte[] firstHeat, GateRange range, Lane lane, SplittableRandom random) {
        Space space = SPACES.get();
        EditableAig earlier = space.copy;
        // A copy whose visit has thrown may be half edited, and so is not kept.
        space.copy = null;
        EditableAig copy = aig.copy(earlier);
        copy.levels().settleBelow(range.from());
        heat = firstHeat.clone();
        isOnCopy = true;
        proposals.clear();
        for (Move move : moves) {
            move.startRange(lane.log(), lane.count());
        }
        visit(space, copy, range.from(), range.to(), lane.throttle(), random);

        space.copy = copy;
        return List.copyOf(proposals);
    }

    /** A replacement may read later gates; those then get their turn early. */
    private int visit(Space space, EditableAig aig, int from, int to, Throttle throttle, SplittableRandom random) {
        Pivot pivot = new Pivot(aig, space.mffc, space.neighbourhood, acceptance, random, to - from);
        LazyLevels levels = aig.levels();
        for (Move move : moves) {
            move.startTraversal(pivot);
        }
        int replacements = 0;
        for (cursor = from; cursor < to && (!isPilot || throttle.holdsFork()); cursor++) {
            Interrupts.check();
            stack.add(cursor);
            while (!stack.isEmpty()) {
                int node = stack.last();
                if (!aig.isGate(node) || levels.isSettled(node)) {
                    stack.pop();
                } else if (levels.unsettledFanin(node) != LazyLevels.NO_FANIN) {
                    stack.add(levels.unsettledFanin(node));
                } else if (node < to
                        && isNearChange(aig, node)
                        && throttle.admits(aig, node)
                        && improve(pivot, node, throttle)) {
                    replacements++;
                } else {
                    levels.settle(node);
                }
            }
        }
        return replacements;
    }

    private boolean improve(Pivot pivot, int node, Throttle throttle) {
        int gatesBefore = pivot.aig().gateCount();
        long work = 0;
        pivot.moveTo(node);
        for (int i = 0; i < moves.size(); i++) {
            Move move = moves.get(i);
            pivot.relyOn(Observers.NONE);
            work -= move.work();
            move.propose(pivot);
            work += move.work();
        }
        boolean isReplaced = pivot.bestOffer() != Literal.NONE;
        if (isReplaced) {
            replace(pivot);
        }
        throttle.book(isReplaced, gatesBefore - pivot.aig().gateCount(), work);
        return isReplaced;
    }

    private void replace(Pivot pivot) {
        int firstNew = pivot.aig().nodeCount();
        int literal = pivot.bestCandidate().make(pivot.bestOffer());
        if (isOnCopy) {
            proposals.add(Proposal.of(pivot, cursor, literal, firstNew, scratch));
        }
        pivot.aig().replace(pivot.node(), literal);
    }

    private boolean isNearChange(EditableAig aig, int node) {
        int below = Math.max(heatOf(aig, Literal.node(aig.fanin0(node))), heatOf(aig, Literal.node(aig.fanin1(node))));
        heat[node] = (byte) Math.max(heatOf(aig, node), below - 1);
        return heat[node] > 0;
    }

    private int heatOf(EditableAig aig, int node) {
        return aig.isChanged(node) ? REACH : heat[node];
    }
}
