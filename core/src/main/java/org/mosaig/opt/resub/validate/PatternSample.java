package org.mosaig.opt.resub.validate;

import java.util.SplittableRandom;
import org.mosaig.logic.aig.Graph;
import org.mosaig.logic.aig.Literal;
import org.mosaig.opt.local.PatternLog;
import org.mosaig.proof.sim.AllPatterns;
import org.mosaig.proof.sim.LazySimulator;
import org.mosaig.proof.sim.Patterns;
import org.mosaig.proof.sim.RandomPatterns;

/**
 * The values of a changing graph's nodes under a sample of input patterns, which counterexamples keep sharpening.
 *
 * <p>The sample is random patterns with those of a {@link PatternLog} laid over them, and one word of {@link Variations}.
 * With few inputs it is all patterns there are.
 */
public final class PatternSample {
    /** Up to here, simulating every pattern is cheaper than a proof. */
    private static final int EXHAUSTIVE_INPUTS = 12;

    private final int inputCount;
    private final int words;
    private final LazySimulator simulator;
    private final Variations variations;
    private PatternLog log = new PatternLog();

    PatternSample(Graph graph, long seed) {
        inputCount = graph.inputCount();
        words = isExhaustive() ? Math.max(1, (1 << inputCount) / Long.SIZE) : PatternLog.WORDS + 1;
        simulator = new LazySimulator(graph, words, isExhaustive() ? minterms(seed) : sampled(seed));
        variations = new Variations(simulator);
    }

    private Patterns sampled(long seed) {
        Patterns random = new RandomPatterns(seed, 0);
        return (input, row) -> {
            random.fill(input, row);
            log.overwrite(input + 1, row);
        };
    }

    private Patterns minterms(long seed) {
        long[][] minterms = AllPatterns.shuffled(inputCount, words, new SplittableRandom(seed));
        return (input, row) -> System.arraycopy(minterms[input], 0, row, 0, words);
    }

    /** Goes on with the same patterns in another graph over the same inputs. */
    void moveTo(Graph next) {
        simulator.moveTo(next);
    }

    /** Keeps no counterexamples but those of a log, to which it adds from now on. */
    void restart(PatternLog patterns) {
        log = patterns;
        simulator.restart(log.word());
        variations.restart();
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
        long pattern = log.add(literals);
        simulator.turnTo(log.word());
        for (int literal : literals) {
            simulator.set(Literal.node(literal), pattern, ~Literal.mask(literal));
        }
        variations.add(literals);
    }

    /** Makes room for so many nodes. */
    void reserve(int nodes) {
        simulator.reserve(nodes);
    }
}
