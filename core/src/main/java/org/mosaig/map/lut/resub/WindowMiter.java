package org.mosaig.map.lut.resub;

import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.lut.EditableLuts;
import org.mosaig.sat.Budget;
import org.mosaig.sat.CircuitSolver;
import org.mosaig.sat.Outcome;
import org.mosaig.util.IntList;

/** A {@link LutWindow} as gates, on which the solver decides whether a new function may stand in for the pivot. */
final class WindowMiter {
    /** Nearly every proof needs a handful of conflicts, and a hard one is not worth one table. */
    private static final Budget BUDGET = new Budget(100, 20_000);

    private final EditableLuts network;
    private final LutWindow window;
    private final TableGates gates;
    private final AigBuilder builder;
    private final CircuitSolver solver;

    /** For each member, its literal; a leaf's is the input of its own number. */
    private final int[] images;

    private final int care;

    WindowMiter(EditableLuts network, LutWindow window, TableGates gates) {
        this.network = network;
        this.window = window;
        this.gates = gates;
        builder = new AigBuilder(window.size(), 4 * window.size());
        images = builder.inputs();
        for (int member = 0; member < images.length; member++) {
            if (!window.isLeaf(member)) {
                images[member] = copy(window.node(member), images);
            }
        }
        care = buildCare();
        solver = new CircuitSolver(builder);
    }

    /** Whether a graph over some divisors differs from the pivot under any pattern that matters. */
    Outcome differs(Aig candidate, int[] divisors) {
        int value = builder.copy(candidate, literals(divisors, images))[0];
        return solver.solve(BUDGET, care, builder.xor(value, images[window.member(window.pivot())]));
    }

    /** Such a pattern, for {@link WindowPatterns#add}. */
    IntList counterexample() {
        return solver.counterexample();
    }

    private int buildCare() {
        int[] flipped = images.clone();
        for (int i = 0; i < window.fanoutCone().size(); i++) {
            int node = window.fanoutCone().get(i);
            int member = window.member(node);
            flipped[member] = i == 0 ? Literal.not(images[member]) : copy(node, flipped);
        }
        int isSeen = Literal.FALSE;
        for (int i = 0; i < window.roots().size(); i++) {
            int member = window.member(window.roots().get(i));
            isSeen = builder.or(isSeen, builder.xor(images[member], flipped[member]));
        }
        return isSeen;
    }

    private int copy(int node, int[] memberLiterals) {
        return builder.copy(gates.of(node), literals(network.fanins(node), memberLiterals))[0];
    }

    private int[] literals(int[] nodes, int[] memberLiterals) {
        int[] literals = new int[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            literals[i] = memberLiterals[window.member(nodes[i])];
        }
        return literals;
    }
}
