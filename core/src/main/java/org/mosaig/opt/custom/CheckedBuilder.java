package org.mosaig.opt.custom;

import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.sop.TimedBuilder;
import org.mosaig.spi.Builder;
import org.mosaig.util.Interrupts;

/** The builder of a user's pass. It refuses a literal that it does not have, so what it builds is always a graph. */
final class CheckedBuilder implements Builder {
    private final TimedBuilder builder;
    private final int inputCount;

    CheckedBuilder(int[] inputLevels, int expectedGates) {
        builder = new TimedBuilder(inputLevels, expectedGates);
        inputCount = inputLevels.length;
    }

    @Override
    public int and(int a, int b) {
        Interrupts.check();
        return builder.and(require(a), require(b));
    }

    @Override
    public int level(int literal) {
        return builder.level(require(literal));
    }

    boolean has(int literal) {
        return literal >= 0 && Literal.node(literal) <= inputCount + builder.gateCount();
    }

    Aig build(int[] outputs) {
        return builder.build(outputs);
    }

    private int require(int literal) {
        if (!has(literal)) {
            throw new IllegalArgumentException(literal + " is no literal of the builder");
        }
        return literal;
    }
}
