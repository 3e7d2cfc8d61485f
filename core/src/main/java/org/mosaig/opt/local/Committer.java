package org.mosaig.opt.local;

import java.util.List;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.edit.EditableAig;
import org.mosaig.network.edit.LazyLevels;
import org.mosaig.util.IntList;
import org.mosaig.util.Marks;

/**
 * Takes the proposals of all ranges into the shared graph, in their order, as far as each still holds there.
 *
 * <p>A proposal holds if its divisors still exist with the functions that they had, if the logic from which its
 * don't-cares came is as it was, and if its gain and its level are acceptable when they are counted again. So nothing has to
 * be proved twice, and a commit costs about a microsecond.
 */
final class Committer {
    /** A divisor with more unsettled gates below it is not searched for the root. Those that moves find have few. */
    private static final int MOST_UNSETTLED = 200;

    private final Pivot pivot;
    private final EditableAig aig;
    private final LazyLevels levels;
    private final Images images;
    private final IntList stack = new IntList();
    private final IntList built = new IntList();
    private final IntList changing = new IntList();
    private final Marks seen = new Marks(0);

    /** Starts on a graph that has not been edited yet. */
    Committer(Pivot pivot) {
        this.pivot = pivot;
        aig = pivot.aig();
        levels = aig.levels();
        images = new Images(aig);
    }

    /** Commits the proposals of ranges that were all copied from the graph as it is now, and returns how many held. */
    int commit(List<List<Proposal>> ranges) {
        images.copiesTaken();
        int taken = 0;
        for (List<Proposal> proposals : ranges) {
            taken += commitRange(proposals);
        }
        return taken;
    }

    private int commitRange(List<Proposal> proposals) {
        images.nextCopy();
        int taken = 0;
        for (Proposal proposal : proposals) {
            images.reserve(Math.max(proposal.firstNew(), aig.nodeCount()) + proposal.fanins().length);
            levels.settleBelow(proposal.cursor());
            if (isOffered(proposal) && seesSameObservers(proposal)) {
                take(proposal);
                taken++;
            } else {
                drop(proposal);
            }
        }
        return taken;
    }

    /** Builds the proposal on paper, and tells whether the pivot would take it. */
    private boolean isOffered(Proposal proposal) {
        int root = proposal.root();
        if (images.of(Literal.of(root)) != Literal.of(root) || levels.isSettled(root)) {
            return false;
        }
        levels.settleCone(Literal.node(aig.fanin0(root)));
        levels.settleCone(Literal.node(aig.fanin1(root)));
        pivot.moveTo(root);
        Candidate candidate = pivot.candidate();
        seen.reset(aig.nodeCount());
        built.clear();
        for (int edge = 0; edge < proposal.fanins().length; edge += 2) {
            int a = operand(proposal, proposal.fanins()[edge]);
            int b = operand(proposal, proposal.fanins()[edge + 1]);
            if (a == Literal.NONE || b == Literal.NONE) {
                return false;
            }
            built.add(candidate.and(a, b));
        }
        int literal = operand(proposal, proposal.literal());
        if (literal != Literal.NONE) {
            pivot.offer(literal);
        }
        return pivot.bestOffer() != Literal.NONE;
    }

    private int operand(Proposal proposal, int literal) {
        int gate = Literal.node(literal) - proposal.firstNew();
        if (gate >= 0) {
            return Literal.substitute(literal, built.get(gate));
        }
        int image = images.of(literal);
        return image != Literal.NONE && refreshesWithoutRoot(Literal.node(image)) ? image : Literal.NONE;
    }

    /** Brings the levels below a divisor up to date, unless it may depend on the pivot's gate. */
    private boolean refreshesWithoutRoot(int divisor) {
        stack.clear();
        stack.add(divisor);
        for (int steps = 0; !stack.isEmpty(); steps++) {
            int node = stack.last();
            if (node == pivot.node() || steps > MOST_UNSETTLED) {
                return false;
            } else if (isFresh(node)) {
                stack.pop();
            } else if (!isFresh(Literal.node(aig.fanin0(node)))) {
                stack.add(Literal.node(aig.fanin0(node)));
            } else if (!isFresh(Literal.node(aig.fanin1(node)))) {
                stack.add(Literal.node(aig.fanin1(node)));
            } else {
                levels.refresh(node);
                seen.add(stack.pop());
            }
        }
        return true;
    }

    private boolean isFresh(int node) {
        return levels.isSettled(node) || seen.has(node);
    }

    /** Whether the gates that may change have only such readers as they had in the copy, each with the same other fanin. */
    private boolean seesSameObservers(Proposal proposal) {
        changing.clear();
        for (int gate : proposal.changing()) {
            int image = images.of(Literal.of(gate));
            if (image == Literal.NONE
                    || Literal.isComplemented(image)
                    || !aig.isGate(Literal.node(image))
                    || changing.indexOf(Literal.node(image)) >= 0) {
                return false;
            }
            changing.add(Literal.node(image));
        }
        seen.reset(aig.nodeCount());
        for (int edge = 0; edge < proposal.readers().length; edge += 2) {
            int a = readerFanin(proposal, proposal.readers()[edge]);
            int b = readerFanin(proposal, proposal.readers()[edge + 1]);
            int reader = a == Literal.NONE || b == Literal.NONE ? Literal.NONE : aig.find(a, b);
            if (reader == Literal.NONE || Literal.trivialAnd(a, b) != Literal.NONE) {
                return false;
            }
            seen.add(Literal.node(reader));
        }
        return changingHaveOnlySeenReaders();
    }

    /** A signal that stayed as it was in the copy must not have become one of those that change. */
    private int readerFanin(Proposal proposal, int literal) {
        int image = images.of(literal);
        int place = image == Literal.NONE ? -1 : changing.indexOf(Literal.node(image));
        return place < 0 || proposal.changing()[place] == Literal.node(literal) ? image : Literal.NONE;
    }

    private boolean changingHaveOnlySeenReaders() {
        for (int i = 0; i < changing.size(); i++) {
            int gate = changing.get(i);
            for (int edge = aig.firstFanout(gate); edge != EditableAig.NO_EDGE; edge = aig.nextFanout(edge)) {
                if (!seen.has(EditableAig.reader(edge))) {
                    return false;
                }
            }
            if (i > 0 && !seen.has(gate)) {
                return false;
            }
        }
        return true;
    }

    private void take(Proposal proposal) {
        int literal = pivot.bestCandidate().make(pivot.bestOffer());
        noteNewGates(proposal);
        images.change(proposal.changing(), changing);
        if (proposal.changing().length > 0) {
            images.lose(proposal.root());
        }
        aig.replace(proposal.root(), literal);
    }

    /** The copy has gone on without the shared graph. An exact replacement still equals its root. */
    private void drop(Proposal proposal) {
        noteNewGates(proposal);
        int root = images.of(Literal.of(proposal.root()));
        if (proposal.changing().length == 0 && root != Literal.NONE && images.of(proposal.literal()) == Literal.NONE) {
            images.note(proposal.literal(), root);
        }
        for (int gate : proposal.changing()) {
            images.lose(gate);
        }
    }

    private void noteNewGates(Proposal proposal) {
        for (int edge = 0; edge < proposal.fanins().length; edge += 2) {
            int a = images.of(proposal.fanins()[edge]);
            int b = images.of(proposal.fanins()[edge + 1]);
            int found = a == Literal.NONE || b == Literal.NONE ? Literal.NONE : aig.find(a, b);
            if (found != Literal.NONE) {
                images.note(Literal.of(proposal.firstNew() + edge / 2), found);
            }
        }
    }
}
