package org.mosaig.proof.sweep;

import java.util.Arrays;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.proof.sim.LazySimulator;
import org.mosaig.proof.sim.Patterns;
import org.mosaig.proof.sim.RandomPatterns;
import org.mosaig.util.Hashes;

/**
 * Up to a word of patterns from the solver that the groups have not been split by yet.
 *
 * <p>Simulating the whole graph for each would cost far more than finding it. So they wait, and meanwhile only
 * the cones of the pairs that come up for proof are evaluated.
 *
 * <p>As {@link Patterns}, the first word is the patterns themselves. The others vary them, in the inputs that they
 * leave free and in a few that they fix: near a pattern that moved one quiet signal lie those that move its neighbours.
 */
public final class Counterexamples implements Patterns {
    /** Words simulated for each word of counterexamples: itself and its variations. */
    public static final int WORDS = 8;

    /** Evaluations of a gate that take as long as simulating and regrouping one node, and as a step of the solver. */
    private static final int EVALUATIONS_A_NODE = 8;

    private static final int EVALUATIONS_A_STEP = 6;

    private final long[] fixed;
    private final int nodeCount;
    private final LazySimulator simulator;
    private long key;
    private int count;
    private long literalsAsked;
    private long evaluationsAtClear;
    private long stepsTaken;

    public Counterexamples(Aig aig, long seed) {
        fixed = new long[aig.firstGate()];
        nodeCount = aig.nodeCount();
        simulator = new LazySimulator(aig, 1, (input, row) -> row[0] = 0);
        key = seed;
        clear();
    }

    boolean isEmpty() {
        return count == 0;
    }

    boolean isFull() {
        return count == Long.SIZE;
    }

    /** Whether it is time to simulate them: the word is full, or waiting has cost as much as that would. */
    boolean areDue() {
        return isFull() || evaluations() - evaluationsAtClear > (long) EVALUATIONS_A_NODE * nodeCount;
    }

    /** The work of evaluating cones since the last call, in the solver's steps. */
    long takeSteps() {
        long steps = evaluations() / EVALUATIONS_A_STEP - stepsTaken;
        stepsTaken += steps;
        return steps;
    }

    /** Adds a pattern, given as the literals of inputs that are true in it. */
    public void add(int[] inputs) {
        long bit = 1L << count++;
        for (int input : inputs) {
            fixed[Literal.node(input)] |= bit;
            simulator.set(Literal.node(input), bit, ~Literal.mask(input));
        }
    }

    /** Whether one of the patterns tells the literals apart. */
    boolean distinguish(int a, int b) {
        return count > 0 && evaluate(a) != evaluate(b);
    }

    void clear() {
        count = 0;
        evaluationsAtClear = evaluations();
        key = Hashes.mix(key);
        Arrays.fill(fixed, 0);
        for (int node = 1; node < fixed.length; node++) {
            simulator.set(node, -1L, Hashes.mix(key + node));
        }
    }

    @Override
    public void fill(int input, long[] row) {
        int node = input + 1;
        row[0] = simulator.current(Literal.of(node));
        long noise = row[0] + key;
        for (int word = 1; word < row.length; word++) {
            noise = Hashes.mix(noise + node);
            long flips = fixed[node] == 0 ? 0 : RandomPatterns.sparse(noise, 3 + word % 4);
            row[word] = row[0] ^ ((noise & ~fixed[node]) | flips);
        }
    }

    private long evaluations() {
        return literalsAsked + simulator.gatesSimulated();
    }

    private long evaluate(int literal) {
        literalsAsked++;
        return simulator.current(literal);
    }
}
