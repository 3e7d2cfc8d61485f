package org.mosaig.opt.resub.validate;

import org.mosaig.logic.aig.Gates;
import org.mosaig.logic.aig.Graph;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;
import org.mosaig.util.Numbering;

/** A candidate, and on top of it a second copy of the gates that its change ripples through, to compare with the first. */
final class FanoutMiter implements Graph, Gates {
    private final IntList fanins = new IntList();
    private final Numbering copied = new Numbering();
    private final IntList copies = new IntList();
    private Graph candidate;
    private int firstOwn;

    FanoutMiter(Graph graph) {
        candidate = graph;
    }

    /** Builds anew, and returns a literal that is true where the border changes if {@code literal} is the root. */
    int build(Graph next, FanoutSimulation fanouts, int literal) {
        candidate = next;
        firstOwn = next.nodeCount();
        fanins.clear();
        copied.reset(firstOwn);
        copies.clear();
        IntList gates = fanouts.gates();
        int differs = Literal.FALSE;
        for (int i = 0; i < gates.size(); i++) {
            int gate = gates.get(i);
            int copy = i == 0 ? literal : and(copyOf(candidate.fanin0(gate)), copyOf(candidate.fanin1(gate)));
            if (fanouts.isPassed(gate)) {
                copied.add(gate);
                copies.add(copy);
            } else {
                differs = or(differs, i == 0 ? Literal.TRUE : xor(Literal.of(gate), copy));
            }
        }
        return differs;
    }

    private int copyOf(int literal) {
        int number = copied.numberOf(Literal.node(literal));
        return number < 0 ? literal : Literal.substitute(literal, copies.get(number));
    }

    @Override
    public int and(int a, int b) {
        int trivial = Literal.trivialAnd(a, b);
        if (trivial != Literal.NONE) {
            return trivial;
        }
        fanins.add(a);
        fanins.add(b);
        return Literal.of(nodeCount() - 1);
    }

    @Override
    public int nodeCount() {
        return firstOwn + fanins.size() / 2;
    }

    @Override
    public int inputCount() {
        return candidate.inputCount();
    }

    @Override
    public boolean isGate(int node) {
        return node >= firstOwn || candidate.isGate(node);
    }

    @Override
    public int fanin0(int node) {
        return node < firstOwn ? candidate.fanin0(node) : fanins.get(2 * (node - firstOwn));
    }

    @Override
    public int fanin1(int node) {
        return node < firstOwn ? candidate.fanin1(node) : fanins.get(2 * (node - firstOwn) + 1);
    }
}
