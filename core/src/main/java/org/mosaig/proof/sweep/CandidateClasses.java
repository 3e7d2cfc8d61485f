package org.mosaig.proof.sweep;

import org.mosaig.logic.aig.Literal;
import org.mosaig.proof.sim.FecGroups;
import org.mosaig.proof.sim.NodeIndex;
import org.mosaig.proof.sim.Patterns;
import org.mosaig.proof.sim.Simulator;

/** FEC groups as a sweep sees them: which of the earlier, unmerged nodes may this one equal? */
final class CandidateClasses {
    private final ReducedGraph graph;
    private FecGroups groups;
    private NodeIndex positions;

    /** For each member but a leader, the position of an earlier one in its group, with only merged ones between them. */
    private int[] previous;

    /** The positions of the node last asked about, and of the partner that was last offered for it. */
    private int asked;

    private int offered;

    CandidateClasses(ReducedGraph graph, FecGroups groups) {
        this.graph = graph;
        this.groups = groups;
        positions = new NodeIndex(groups.members(), graph.nodeCount());
        previous = link(groups.leaders());
    }

    boolean has(int node) {
        return positions.has(node);
    }

    /** The literal of the node's leader that may equal it, or {@link Literal#NONE} if no member comes before it. */
    int firstPartner(int node) {
        if (!has(node)) {
            return Literal.NONE;
        }
        asked = positions.first(node);
        offered = leader();
        return offered == asked ? Literal.NONE : partner();
    }

    /** The next literal that may equal the same node, nearest first, or {@link Literal#NONE}. */
    int nextPartner() {
        offered = unmergedBefore(offered == leader() ? asked : offered);
        return offered == leader() ? Literal.NONE : partner();
    }

    /** Whether the node last asked about, which has a partner, has no other before it. */
    boolean hasOnePartner() {
        return unmergedBefore(asked) == leader();
    }

    /** Splits the groups by more patterns. */
    void refine(Simulator simulator, Patterns patterns) {
        groups = groups.retain(node -> !graph.isMerged(node)).refine(simulator, patterns);
        positions = new NodeIndex(groups.members(), graph.nodeCount());
        previous = link(groups.leaders());
    }

    private int leader() {
        return groups.leaders()[asked];
    }

    private int partner() {
        return Literal.substitute(groups.members()[asked], groups.members()[offered]);
    }

    private int unmergedBefore(int position) {
        while (previous[position] != leader() && graph.isMerged(Literal.node(groups.members()[previous[position]]))) {
            previous[position] = previous[previous[position]];
        }
        return previous[position];
    }

    private static int[] link(int[] leaders) {
        // A leader's own entry holds the last member so far.
        int[] previous = new int[leaders.length];
        for (int i = 0; i < leaders.length; i++) {
            previous[i] = previous[leaders[i]];
            previous[leaders[i]] = i;
        }
        return previous;
    }
}
