package org.mosaig.opt.local;

import org.mosaig.logic.aig.Gates;
import org.mosaig.logic.aig.Graph;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.edit.EditableAig;
import org.mosaig.util.IntList;

/**
 * A replacement for a gate, built on paper. A gate that the graph has is found and shared; any other gets the number
 * that it would get there. What a candidate reads is settled, or has just had its level refreshed.
 */
public final class Candidate implements Gates, Graph {
    /** A signal with this many readers will stay, so more make no difference. */
    private static final int BUSY = 8;

    private final EditableAig aig;
    private final Mffc mffc;
    private final IntList fanins = new IntList();
    private final IntList levels = new IntList();
    private int root;
    private int kept;
    private boolean readsRoot;

    Candidate(EditableAig aig, Mffc mffc) {
        this.aig = aig;
        this.mffc = mffc;
    }

    void start(int node) {
        root = node;
        kept = 0;
        readsRoot = false;
        fanins.clear();
        levels.clear();
    }

    @Override
    public int and(int a, int b) {
        int found = isNew(a) || isNew(b) ? findNew(a, b) : findOld(a, b);
        if (found != Literal.NONE) {
            return found;
        }
        kept |= keptBy(a) | keptBy(b);
        fanins.add(a);
        fanins.add(b);
        levels.add(1 + Math.max(level(a), level(b)));
        return Literal.of(aig.nodeCount() + levels.size() - 1);
    }

    @Override
    public int nodeCount() {
        return aig.nodeCount() + levels.size();
    }

    @Override
    public int inputCount() {
        return aig.inputCount();
    }

    @Override
    public boolean isGate(int node) {
        return node >= aig.nodeCount() || aig.isGate(node);
    }

    @Override
    public int fanin0(int node) {
        return node < aig.nodeCount() ? aig.fanin0(node) : fanins.get(2 * (node - aig.nodeCount()));
    }

    @Override
    public int fanin1(int node) {
        return node < aig.nodeCount() ? aig.fanin1(node) : fanins.get(2 * (node - aig.nodeCount()) + 1);
    }

    /** The level of a literal of the graph or of this candidate. */
    public int level(int literal) {
        int node = Literal.node(literal);
        return isNew(literal)
                ? levels.get(node - aig.nodeCount())
                : aig.levels().arrival(node);
    }

    /** Whether the candidate has run into the gate that it should replace, which makes it pointless. */
    boolean readsRoot() {
        return readsRoot;
    }

    /** The gates saved if {@code literal} replaces the root. */
    int gain(int literal) {
        return mffc.size() - Integer.bitCount(kept | keptBy(literal)) - levels.size();
    }

    /** The references that the nodes read by new gates have already. */
    int sharing() {
        int sum = 0;
        for (int i = 0; i < fanins.size(); i++) {
            sum += isNew(fanins.get(i)) ? 0 : Math.min(aig.references(Literal.node(fanins.get(i))), BUSY);
        }
        return sum;
    }

    /** Makes the gates that {@code literal} needs, and returns it as a literal of the graph. */
    int make(int literal) {
        return make(literal, aig.nodeCount(), new int[levels.size()]);
    }

    /** The recursion is as deep as the candidate, not the circuit. */
    private int make(int literal, int firstNew, int[] made) {
        int gate = Literal.node(literal) - firstNew;
        if (gate < 0) {
            return literal;
        }
        if (made[gate] == Literal.FALSE) {
            made[gate] =
                    aig.and(make(fanins.get(2 * gate), firstNew, made), make(fanins.get(2 * gate + 1), firstNew, made));
        }
        return Literal.substitute(literal, made[gate]);
    }

    private int findOld(int a, int b) {
        int found = aig.find(a, b);
        if (found != Literal.NONE && aig.isGate(Literal.node(found))) {
            aig.levels().refresh(Literal.node(found));
            readsRoot |= Literal.node(found) == root;
        }
        return found;
    }

    private int findNew(int a, int b) {
        for (int i = 0; i < fanins.size(); i += 2) {
            if (Math.min(a, b) == Math.min(fanins.get(i), fanins.get(i + 1))
                    && Math.max(a, b) == Math.max(fanins.get(i), fanins.get(i + 1))) {
                return Literal.of(aig.nodeCount() + i / 2);
            }
        }
        return Literal.trivialAnd(a, b);
    }

    private boolean isNew(int literal) {
        return Literal.node(literal) >= aig.nodeCount();
    }

    private int keptBy(int literal) {
        return isNew(literal) ? 0 : mffc.keptBy(Literal.node(literal));
    }
}
