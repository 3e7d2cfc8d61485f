package org.mosaig.bench.micro;

import java.util.ArrayDeque;
import java.util.Deque;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;

/** Shapes of logic on which an algorithm that is linear on real circuits may turn out quadratic. */
public enum Extreme {
    /** One AND after another, each with an input of its own. */
    CHAIN,
    /** A balanced tree of ANDs. */
    WIDE_AND,
    /** One select signal that every multiplexer of a bus reads. */
    BUSY_SIGNAL,
    /** A chain of ANDs and ORs in which every gate is an output. */
    MANY_OUTPUTS;

    /** A graph of this shape with about so many gates. */
    public Aig build(int gates) {
        AigBuilder builder = new AigBuilder(gates + 1, gates);
        switch (this) {
            case CHAIN -> chain(builder, gates);
            case WIDE_AND -> tree(builder, gates);
            case BUSY_SIGNAL -> bus(builder, gates);
            case MANY_OUTPUTS -> tappedChain(builder, gates);
        }
        return builder.build();
    }

    private static void chain(AigBuilder builder, int gates) {
        int last = Aig.input(0);
        for (int i = 1; i <= gates; i++) {
            last = builder.and(last, Aig.input(i));
        }
        builder.addOutput(last);
    }

    private static void tree(AigBuilder builder, int gates) {
        Deque<Integer> operands = new ArrayDeque<>();
        for (int i = 0; i <= gates; i++) {
            operands.add(Aig.input(i));
        }
        while (operands.size() > 1) {
            operands.add(builder.and(operands.remove(), operands.remove()));
        }
        builder.addOutput(operands.remove());
    }

    private static void bus(AigBuilder builder, int gates) {
        int select = Aig.input(0);
        for (int i = 1; i + 2 <= gates; i += 3) {
            builder.addOutput(
                    builder.or(builder.and(select, Aig.input(i)), builder.and(Literal.not(select), Aig.input(i + 1))));
        }
    }

    private static void tappedChain(AigBuilder builder, int gates) {
        int last = Aig.input(0);
        for (int i = 1; i <= gates; i++) {
            last = builder.and(Literal.not(last), Aig.input(i));
            builder.addOutput(last);
        }
    }
}
