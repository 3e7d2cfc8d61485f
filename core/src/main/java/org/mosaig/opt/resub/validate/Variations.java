package org.mosaig.opt.resub.validate;

import java.util.Arrays;
import org.mosaig.logic.aig.Literal;
import org.mosaig.proof.sim.LazySimulator;
import org.mosaig.util.Hashes;

/**
 * Keeps the last word of a sample filled with patterns near the latest counterexamples.
 *
 * <p>One counterexample refutes few of the guesses at a gate, and each further one costs a call of the solver. Its
 * neighbours refute many more, for nothing: the cones have to be simulated again anyway. Each has the other inputs at
 * random, and most have one of its own inputs flipped.
 */
final class Variations {
    /** So many counterexamples share the word. */
    private static final int SLOTS = 8;

    private static final int PATTERNS_A_SLOT = Long.SIZE / SLOTS;
    private static final int FLIPPED_A_SLOT = 6;
    private static final int[] NONE = {};

    private final LazySimulator simulator;
    private final int[][] slots = new int[SLOTS][];
    private int slot;
    private long noise;

    Variations(LazySimulator simulator) {
        this.simulator = simulator;
        restart();
    }

    /** Forgets all counterexamples, as the simulator has. */
    void restart() {
        Arrays.fill(slots, NONE);
        slot = 0;
        noise = 0;
    }

    /** Puts the neighbours of a counterexample, given as literals of inputs, in the place of the oldest. */
    void add(int[] literals) {
        int first = PATTERNS_A_SLOT * slot;
        long patterns = -1L >>> (Long.SIZE - PATTERNS_A_SLOT) << first;
        for (int literal : slots[slot]) {
            simulator.setLast(Literal.node(literal), patterns, draw());
        }
        for (int literal : literals) {
            simulator.setLast(Literal.node(literal), patterns, ~Literal.mask(literal));
        }
        for (int i = 0; i < Math.min(FLIPPED_A_SLOT, literals.length); i++) {
            int literal = literals[Math.floorMod(draw(), literals.length)];
            simulator.setLast(Literal.node(literal), 1L << (first + i), Literal.mask(literal));
        }
        slots[slot] = literals;
        slot = (slot + 1) % SLOTS;
    }

    private long draw() {
        noise = Hashes.mix(noise + 1);
        return noise;
    }
}
