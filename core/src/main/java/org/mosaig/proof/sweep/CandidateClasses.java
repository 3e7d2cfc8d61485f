package org.mosaig.proof.sweep;

import java.util.Arrays;
import java.util.BitSet;
import org.mosaig.logic.aig.Literal;
import org.mosaig.proof.sim.FecGroups;
import org.mosaig.proof.sim.Patterns;
import org.mosaig.proof.sim.Simulator;

/** FEC groups as a sweep sees them, node by rising node: which of the earlier, unmerged nodes may this one equal? */
final class CandidateClasses {
    private static final int END = -1;

    private final BitSet merged = new BitSet();
    private FecGroups groups;

    /** For each group, a list that starts at its leader: the members passed so far, latest first. */
    private int[] next = new int[0];

    /** The position of the first member not yet passed. */
    private int cursor;

    /** The position of the partner that was last offered. */
    private int offered = END;

    CandidateClasses(FecGroups groups) {
        this.groups = groups;
        rewind();
    }

    /** The literal of the node's leader that may equal it, or {@link Literal#NONE} if no member comes before it. */
    int firstPartner(int node) {
        int[] members = groups.members();
        int[] leaders = groups.leaders();
        for (; cursor < members.length && Literal.node(members[cursor]) < node; cursor++) {
            if (leaders[cursor] != cursor && !merged.get(Literal.node(members[cursor]))) {
                next[cursor] = next[leaders[cursor]];
                next[leaders[cursor]] = cursor;
            }
        }
        boolean isCandidate = cursor < members.length && Literal.node(members[cursor]) == node;
        offered = isCandidate && leaders[cursor] != cursor ? leaders[cursor] : END;
        return partner();
    }

    /** The next literal that may equal the same node, nearest first, or {@link Literal#NONE}. */
    int nextPartner() {
        offered = next[offered];
        return partner();
    }

    /** Whether the node last asked about, which has a partner, has no other before it. */
    boolean hasOnePartner() {
        return next[groups.leaders()[cursor]] == END;
    }

    void markMerged(int node) {
        merged.set(node);
    }

    /** Splits the groups by more patterns. */
    void refine(Simulator simulator, Patterns patterns) {
        groups = groups.retain(node -> !merged.get(node)).refine(simulator, patterns);
        rewind();
    }

    private int partner() {
        return offered == END ? Literal.NONE : Literal.substitute(groups.members()[cursor], groups.members()[offered]);
    }

    private void rewind() {
        next = new int[groups.size()];
        Arrays.fill(next, END);
        cursor = 0;
    }
}
