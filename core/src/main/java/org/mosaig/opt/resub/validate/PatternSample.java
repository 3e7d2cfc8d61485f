package org.mosaig.opt.resub.validate;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.mosaig.logic.aig.Graph;
import org.mosaig.logic.aig.Literal;
import org.mosaig.proof.sim.AllPatterns;
import org.mosaig.proof.sim.LazySimulator;
import org.mosaig.proof.sim.Patterns;
import org.mosaig.proof.sim.RandomPatterns;

/**
 * The values of a changing graph's nodes under a sample of input patterns, which counterexamples keep sharpening.
 *
 * <p>A counterexample sets few inputs, so it shares a pattern with the earlier ones that it agrees with. When a word
 * has no room, the next takes its turn, round and round: a traversal moves on, and the oldest are the least use. With
 * few inputs the sample is all patterns there are.
 */
public final class PatternSample {
    /** Up to here, simulating every pattern is cheaper than a proof. */
    private static final int EXHAUSTIVE_INPUTS = 12;

    /** More words make fewer false guesses, and every comparison slower. */
    private static final int SAMPLED_WORDS = 16;

    private final int inputCount;
    private final int words;
    private final LazySimulator simulator;

    /** For each input, the patterns of the current word in which a counterexample has set it. */
    private final long[] claimed;

    PatternSample(Graph graph, long seed) {
        inputCount = graph.inputCount();
        words = isExhaustive() ? Math.max(1, (1 << inputCount) / Long.SIZE) : SAMPLED_WORDS;
        claimed = new long[inputCount + 1];
        simulator = new LazySimulator(graph, words, isExhaustive() ? minterms(seed) : new RandomPatterns(seed, 0));
    }

    private Patterns minterms(long seed) {
        long[][] minterms = AllPatterns.shuffled(inputCount, words, new SplittableRandom(seed));
        return (input, row) -> System.arraycopy(minterms[input], 0, row, 0, words);
    }

    /** Goes on with the same patterns in another graph over the same inputs. */
    void moveTo(Graph next) {
        simulator.moveTo(next);
    }

    /** Forgets all counterexamples. It takes a {@link #moveTo} before the next use. */
    void restart() {
        simulator.restart();
        Arrays.fill(claimed, 0);
    }

    /** Whether what holds in the sample holds always. */
    boolean isExhaustive() {
        return inputCount <= EXHAUSTIVE_INPUTS;
    }

    public int words() {
        return words;
    }

    /** All rows, one after the other. The array lasts until another row is asked for. */
    public long[] values() {
        return simulator.values();
    }

    /** For each node whose row has been asked for, where that starts. The array lasts until the graph grows. */
    public int[] starts() {
        return simulator.starts();
    }

    /** The words simulated so far. */
    long work() {
        return Work.NODE * simulator.gatesSimulated() + simulator.wordsSimulated();
    }

    /** Where a node's row starts among the values, once it is up to date. */
    public int row(int node) {
        return simulator.row(node);
    }

    /** Where the row of a candidate's node starts. The candidate's own gates are simulated anew. */
    int row(Graph candidate, int node) {
        Graph graph = simulator.graph();
        reserve(candidate.nodeCount());
        for (int gate = graph.nodeCount(); gate <= node; gate++) {
            for (int fanin : new int[] {candidate.fanin0(gate), candidate.fanin1(gate)}) {
                if (Literal.node(fanin) < graph.nodeCount()) {
                    row(Literal.node(fanin));
                }
            }
            simulator.simulate(gate, candidate.fanin0(gate), candidate.fanin1(gate));
        }
        return node < graph.nodeCount() ? row(node) : starts()[node];
    }

    /** Puts in a pattern that makes these literals of inputs true. */
    void add(int[] literals) {
        long fitting = fitting(literals);
        if (fitting == 0) {
            simulator.nextWord();
            Arrays.fill(claimed, 0);
            fitting = -1L;
        }
        long pattern = Long.lowestOneBit(fitting);
        for (int literal : literals) {
            simulator.set(literal, pattern);
            claimed[Literal.node(literal)] |= pattern;
        }
    }

    /** The patterns of the current word in which no earlier counterexample contradicts these literals. */
    private long fitting(int[] literals) {
        long fitting = -1L;
        for (int i = 0; i < literals.length && fitting != 0; i++) {
            long taken = claimed[Literal.node(literals[i])];
            fitting &= taken == 0 ? -1L : simulator.current(literals[i]) | ~taken;
        }
        return fitting;
    }

    /** Makes room for so many nodes. */
    void reserve(int nodes) {
        simulator.reserve(nodes);
    }
}
