package org.mosaig.opt.rewrite;

import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.cut.Cuts;
import org.mosaig.opt.local.Candidate;
import org.mosaig.opt.local.Pivot;

/** Lays a class's forest over a cut, finds which of its gates the circuit has, and offers the structures that pay. */
final class NpnMatcher {
    // For each node of the forest that the circuit has: its literal there, and what it keeps of the MFFC.
    private final int[] images = new int[Forest.MAX_NODES];
    private final int[] kept = new int[Forest.MAX_NODES];

    /** The forest's nodes that the circuit has, but for those that are the pivot's own gate. */
    private long present;

    /** The forest's gates that are the pivot's own. */
    private long atRoot;

    /** The present nodes that keep something of the MFFC. */
    private long keeping;

    void offer(Pivot pivot, Cuts cuts, int cut, int function) {
        Forest forest = NpnDatabase.forest(Npn.classOf(function));
        lookUpGates(pivot, forest, bindLeaves(pivot, forest, cuts, cut, function));
        int budget = pivot.budget();
        for (int output : forest.graph().outputs()) {
            long cone = forest.coneOf(output);
            int added = Long.bitCount(cone & ~present);
            if (added <= budget && (cone & atRoot) == 0 && added + keptBy(cone) <= budget) {
                pivot.offer(
                        Literal.notIf(build(pivot.candidate(), forest.graph(), output), Npn.negatesOutput(function)));
                budget = pivot.budget();
            }
        }
    }

    /** Returns the gates that read the leaves. */
    private long bindLeaves(Pivot pivot, Forest forest, Cuts cuts, int cut, int function) {
        present = 1;
        atRoot = 0;
        keeping = 0;
        long readers = 0;
        for (int leaf = 0; leaf < Npn.VARIABLES; leaf++) {
            int node = leaf < cuts.size(cut) ? cuts.leaf(cut, leaf) : 0;
            int input = Literal.node(Aig.input(Npn.variableFedBy(function, leaf)));
            bind(pivot, input, Literal.of(node, Npn.negatesLeaf(function, leaf)));
            readers |= forest.readersOf(input);
        }
        return readers;
    }

    /** Only a gate whose fanins the circuit has is looked up, which is a small part of a forest. */
    private void lookUpGates(Pivot pivot, Forest forest, long first) {
        Aig graph = forest.graph();
        for (long waiting = first; waiting != 0; waiting &= waiting - 1) {
            int gate = Long.numberOfTrailingZeros(waiting);
            int a = graph.fanin0(gate);
            int b = graph.fanin1(gate);
            if ((present >>> Literal.node(a) & present >>> Literal.node(b) & 1) != 0) {
                int found = pivot.aig().find(Literal.map(images, a), Literal.map(images, b));
                if (found != Literal.NONE && Literal.node(found) == pivot.node()) {
                    atRoot |= 1L << gate;
                } else if (found != Literal.NONE) {
                    bind(pivot, gate, found);
                    waiting |= forest.readersOf(gate);
                }
            }
        }
    }

    private void bind(Pivot pivot, int node, int literal) {
        images[node] = literal;
        kept[node] = pivot.mffc().keptBy(Literal.node(literal));
        present |= 1L << node;
        keeping |= kept[node] == 0 ? 0 : 1L << node;
    }

    /** How many members of the MFFC stay if a structure with this cone is taken. */
    private int keptBy(long cone) {
        int members = 0;
        for (long rest = cone & keeping; rest != 0; rest &= rest - 1) {
            members |= kept[Long.numberOfTrailingZeros(rest)];
        }
        return Integer.bitCount(members);
    }

    /** The recursion is as deep as the structure. */
    private int build(Candidate candidate, Aig forest, int literal) {
        int node = Literal.node(literal);
        int image = forest.isGate(node)
                ? candidate.and(
                        build(candidate, forest, forest.fanin0(node)), build(candidate, forest, forest.fanin1(node)))
                : images[node];
        return Literal.substitute(literal, image);
    }
}
