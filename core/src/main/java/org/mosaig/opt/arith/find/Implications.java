package org.mosaig.opt.arith.find;

import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;
import org.mosaig.util.LongIntMap;

/** What follows for the gates above, in three-valued logic, if some literals are true. It stops after a bounded number. */
final class Implications {
    /** A column of a prefix adder decides about as many gates as the adder has bits. */
    private static final int MOST_LITERALS = 600;

    private final IntList literals = new IntList();
    private final LongIntMap known = new LongIntMap();
    private final int assumptions;

    Implications(Aig aig, Readers readers, int... assumed) {
        for (int literal : assumed) {
            add(literal);
        }
        assumptions = literals.size();
        for (int i = 0; i < literals.size() && literals.size() < MOST_LITERALS; i++) {
            int node = Literal.node(literals.get(i));
            for (int k = 0; k < readers.visited(node); k++) {
                int gate = readers.gate(node, k);
                if (holds(Literal.not(aig.fanin0(gate))) || holds(Literal.not(aig.fanin1(gate)))) {
                    add(Literal.of(gate, true));
                } else if (holds(aig.fanin0(gate)) && holds(aig.fanin1(gate))) {
                    add(Literal.of(gate));
                }
            }
        }
    }

    /** The literals that are true if both operands are and false if neither is, as the carry out of their column is. */
    static int[] decidedBy(Aig aig, Readers readers, Adders adders, int a, int b) {
        Adder half = adders.on(Adder.falling(Literal.node(a), Literal.node(b)));
        Implications generating = new Implications(aig, readers, withOutputs(half, a, b));
        Implications killing = new Implications(aig, readers, withOutputs(half, Literal.not(a), Literal.not(b)));
        IntList decided = new IntList();
        for (int literal : generating.literals()) {
            int node = Literal.node(literal);
            if (killing.holds(Literal.not(literal)) && !isOneOf(literal, a, b) && !generating.isAssumed(literal)) {
                boolean readsBoth = isOneOf(aig.fanin0(node), a, b) && isOneOf(aig.fanin1(node), a, b);
                if (!readsBoth) {
                    decided.add(literal);
                }
            }
        }
        return decided.toArray();
    }

    /** Two literals, and what they make of the outputs of their half adder, whose gates may read past them. */
    private static int[] withOutputs(@Nullable Adder half, int a, int b) {
        IntList literals = new IntList();
        literals.add(Math.max(a, b));
        literals.add(Math.min(a, b));
        if (half != null && half.isLoose()) {
            int complemented = (literals.get(0) & 1) | (literals.get(1) & 1) << 1;
            for (int sum : half.sums()) {
                literals.add(Literal.notIf(sum, Integer.bitCount(complemented) != 1));
            }
            half.carries()
                    .forEach(carry ->
                            literals.add(Literal.notIf(carry.literal(), carry.complemented() != complemented)));
        }
        return literals.toArray();
    }

    private boolean isAssumed(int literal) {
        return literals.indexOf(literal) < assumptions;
    }

    private static boolean isOneOf(int literal, int a, int b) {
        return Literal.node(literal) == Literal.node(a) || Literal.node(literal) == Literal.node(b);
    }

    private void add(int literal) {
        if (known.get(Literal.node(literal), Literal.NONE) == Literal.NONE) {
            known.put(Literal.node(literal), literal);
            literals.add(literal);
        }
    }

    boolean holds(int literal) {
        return known.get(Literal.node(literal), Literal.NONE) == literal;
    }

    /** The true literals, the assumed ones first. */
    int[] literals() {
        return literals.toArray();
    }
}
