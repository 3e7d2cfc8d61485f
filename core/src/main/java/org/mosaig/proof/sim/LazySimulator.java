package org.mosaig.proof.sim;

import java.util.Arrays;
import org.mosaig.logic.aig.Graph;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;

/**
 * Simulates a node only when it is asked for, and only in the words whose patterns have changed since.
 *
 * <p>It exists for counterexamples: they come one at a time, and each is followed by a look at a few cones, where a
 * {@link Simulator} would pass over the whole graph. The caller changes the inputs' rows, one word at a time. A node gets
 * its row when it is first needed, so a thread that works on a part of a graph has rows for the cones of that part alone.
 */
public final class LazySimulator {
    /** A version counts the turns of words in its high bits, and the changes of this turn in the low ones. */
    private static final int TURN_SHIFT = 32;

    private static final int FIRST_ROWS = 1024;
    private static final int SPARE_NODES = 64;

    /** In a deep graph a cone is most of the graph, and smaller steps would leave as much garbage as there are rows. */
    private static final long GROWTH = 4;

    /** The start of a node that has no row. The constant's row starts there. */
    private static final int NO_ROW = 0;

    private static final long NEVER = -1L << 48;

    /** The version of the constant, and of an input that has its row. */
    private static final long ALWAYS = Long.MAX_VALUE;

    private final int inputCount;
    private final int words;
    private final Patterns patterns;
    private final long[] inputRow;
    private final IntList stack = new IntList();
    private Graph graph;
    private long[] values;
    private int wordsUsed;
    private int[] starts = {NO_ROW};
    private long[] versions = {ALWAYS};
    private long version;
    private int currentWord;
    private long gatesSimulated;
    private long wordsSimulated;

    /** A simulator with rows of so many words, whose inputs have some patterns until the caller changes them. */
    public LazySimulator(Graph graph, int words, Patterns patterns) {
        this.graph = graph;
        this.words = words;
        this.patterns = patterns;
        inputCount = graph.inputCount();
        inputRow = new long[words];
        values = new long[Math.min(FIRST_ROWS, graph.nodeCount()) * words];
        wordsUsed = words;
        reserve(graph.nodeCount());
    }

    /** Goes on with the same patterns in another graph over the same inputs. */
    public void moveTo(Graph next) {
        graph = next;
        Arrays.fill(versions, inputCount + 1, versions.length, NEVER);
        reserve(next.nodeCount());
    }

    /** Forgets all rows, and so all changes to the inputs. The first word becomes the current one. */
    public void restart() {
        Arrays.fill(starts, NO_ROW);
        Arrays.fill(versions, 1, versions.length, NEVER);
        wordsUsed = words;
        version = 0;
        currentWord = 0;
    }

    /** Makes room for so many nodes. */
    public void reserve(int nodes) {
        if (nodes > versions.length) {
            int old = versions.length;
            versions = Arrays.copyOf(versions, nodes + (old == 1 ? nodes / 32 : nodes / 8) + SPARE_NODES);
            Arrays.fill(versions, old, versions.length, NEVER);
            starts = Arrays.copyOf(starts, versions.length);
        }
    }

    public Graph graph() {
        return graph;
    }

    /** All rows, one after the other. The array lasts until the next call of {@link #row} or {@link #simulate}. */
    public long[] values() {
        return values;
    }

    /** For each node that has a row, where that starts. The array lasts until more room is made. */
    public int[] starts() {
        return starts;
    }

    /** Where a node's row starts among the values, once it is up to date. */
    public int row(int node) {
        if (isStale(node)) {
            update(node);
        }
        return starts[node];
    }

    /** The current word of a literal's row. */
    public long current(int literal) {
        int row = row(Literal.node(literal));
        return values[row + currentWord] ^ Literal.mask(literal);
    }

    /** Makes the literal of an input true under some patterns of the current word. */
    public void set(int literal, long chosen) {
        int at = row(Literal.node(literal)) + currentWord;
        values[at] = (values[at] & ~chosen) | (chosen & ~Literal.mask(literal));
        version++;
    }

    /** Makes the next word the current one, round and round. */
    public void nextWord() {
        version = (turn(version) + 1) << TURN_SHIFT;
        currentWord = (currentWord + 1) % words;
    }

    /** Fills the row of a gate that is not in the graph, from rows that are up to date. */
    public void simulate(int gate, int a, int b) {
        simulate(gate, a, b, 0, words);
    }

    public long gatesSimulated() {
        return gatesSimulated;
    }

    public long wordsSimulated() {
        return wordsSimulated;
    }

    private static long turn(long version) {
        return version >> TURN_SHIFT;
    }

    private boolean isStale(int node) {
        return versions[node] < version;
    }

    private void update(int root) {
        stack.add(root);
        while (!stack.isEmpty()) {
            int gate = stack.last();
            if (gate <= inputCount) {
                fillInput(stack.pop());
                continue;
            }
            int a = graph.fanin0(gate);
            int b = graph.fanin1(gate);
            if (isStale(Literal.node(a))) {
                stack.add(Literal.node(a));
            } else if (isStale(Literal.node(b))) {
                stack.add(Literal.node(b));
            } else {
                long turnsMissed = turn(version) - turn(versions[gate]);
                if (turnsMissed > currentWord) {
                    simulate(gate, a, b, 0, words);
                } else {
                    simulate(gate, a, b, currentWord - (int) turnsMissed, currentWord + 1);
                }
                versions[stack.pop()] = version;
            }
        }
    }

    private void fillInput(int node) {
        int to = ownRow(node);
        patterns.fill(node - 1, inputRow);
        System.arraycopy(inputRow, 0, values, to, words);
        versions[node] = ALWAYS;
    }

    private int ownRow(int node) {
        if (starts[node] == NO_ROW) {
            if (wordsUsed == values.length) {
                int rows = (int) Math.min(versions.length, GROWTH * wordsUsed / words);
                values = Arrays.copyOf(values, Math.multiplyExact(rows, words));
            }
            starts[node] = wordsUsed;
            wordsUsed += words;
        }
        return starts[node];
    }

    private void simulate(int gate, int a, int b, int fromWord, int toWord) {
        int to = ownRow(gate);
        long[] rows = values;
        int first = starts[Literal.node(a)];
        int second = starts[Literal.node(b)];
        for (int w = fromWord; w < toWord; w++) {
            rows[to + w] = (rows[first + w] ^ Literal.mask(a)) & (rows[second + w] ^ Literal.mask(b));
        }
        gatesSimulated++;
        wordsSimulated += toWord - fromWord;
    }
}
