package org.mosaig.proof.sim;

import java.util.Arrays;
import org.mosaig.logic.aig.Graph;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;

/**
 * Simulates a node only when it is asked for, and only in the words whose patterns have changed since.
 *
 * <p>It exists for counterexamples: they come one at a time, and each is followed by a look at a few cones, where a
 * {@link Simulator} would pass over the whole graph. The caller changes the inputs' rows in two words: the current one,
 * and the last. A node gets its row when it is first needed, so a thread that works on a part of a graph has rows for the
 * cones of that part alone.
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
    /** The nodes that have rows. */
    private final IntList owners = new IntList();

    private int[] stack = new int[SPARE_NODES];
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
        for (int i = 0; i < owners.size(); i++) {
            versions[owners.get(i)] = owners.get(i) <= inputCount ? ALWAYS : NEVER;
        }
        reserve(next.nodeCount());
    }

    /** Forgets all rows, and so all changes to the inputs. Some word becomes the current one. */
    public void restart(int word) {
        while (!owners.isEmpty()) {
            starts[owners.last()] = NO_ROW;
            versions[owners.pop()] = NEVER;
        }
        wordsUsed = words;
        version = 0;
        currentWord = word;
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

    /** Gives the node of an input some values, under the chosen patterns of the current word. */
    public void set(int node, long chosen, long bits) {
        set(node, currentWord, chosen, bits);
    }

    /** The same in the last word. */
    public void setLast(int node, long chosen, long bits) {
        set(node, words - 1, chosen, bits);
    }

    /** Makes a word the current one. It is the current one, the next, or the first. */
    public void turnTo(int word) {
        if (word != currentWord) {
            version = (turn(version) + 1) << TURN_SHIFT;
            currentWord = word;
        }
    }

    /** Fills the row of a gate that is not in the graph, from rows that are up to date. */
    public void simulate(int gate, int a, int b) {
        simulate(gate, a, b, 0);
        gatesSimulated++;
    }

    public long gatesSimulated() {
        return gatesSimulated;
    }

    public long wordsSimulated() {
        return wordsSimulated;
    }

    private void set(int node, int word, long chosen, long bits) {
        int at = row(node) + word;
        values[at] = (values[at] & ~chosen) | (chosen & bits);
        version++;
    }

    private static long turn(long version) {
        return version >> TURN_SHIFT;
    }

    private boolean isStale(int node) {
        return versions[node] < version;
    }

    /** A gate that waits for a fanin lies on the stack with its two literals, as asking the graph is the dearest step. */
    private void update(int root) {
        if (root <= inputCount) {
            fillInput(root);
            return;
        }
        int gate = root;
        int a = graph.fanin0(gate);
        int b = graph.fanin1(gate);
        for (int top = 0; ; ) {
            int stale = isStale(Literal.node(a)) ? Literal.node(a) : isStale(Literal.node(b)) ? Literal.node(b) : 0;
            if (stale > inputCount) {
                stack = top + 3 > stack.length ? Arrays.copyOf(stack, 2 * stack.length) : stack;
                stack[top++] = gate;
                stack[top++] = a;
                stack[top++] = b;
                gate = stale;
                a = graph.fanin0(gate);
                b = graph.fanin1(gate);
            } else if (stale != 0) {
                fillInput(stale);
            } else {
                refresh(gate, a, b);
                if (top == 0) {
                    return;
                }
                b = stack[--top];
                a = stack[--top];
                gate = stack[--top];
            }
        }
    }

    private void refresh(int gate, int a, int b) {
        long turnsMissed = turn(version) - turn(versions[gate]);
        if (turnsMissed == 0) {
            simulateChanging(gate, a, b);
        } else {
            simulate(gate, a, b, turnsMissed > currentWord ? 0 : currentWord - (int) turnsMissed);
        }
        gatesSimulated++;
        versions[gate] = version;
    }

    /** The usual case, without a loop: only the current word and the last are out of date. */
    private void simulateChanging(int gate, int a, int b) {
        long[] rows = values;
        int to = starts[gate];
        int first = starts[Literal.node(a)];
        int second = starts[Literal.node(b)];
        long flipA = Literal.mask(a);
        long flipB = Literal.mask(b);
        int last = words - 1;
        rows[to + currentWord] = (rows[first + currentWord] ^ flipA) & (rows[second + currentWord] ^ flipB);
        rows[to + last] = (rows[first + last] ^ flipA) & (rows[second + last] ^ flipB);
        wordsSimulated += 2;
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
            owners.add(node);
            starts[node] = wordsUsed;
            wordsUsed += words;
        }
        return starts[node];
    }

    private void simulate(int gate, int a, int b, int fromWord) {
        int to = ownRow(gate);
        long[] rows = values;
        int first = starts[Literal.node(a)];
        int second = starts[Literal.node(b)];
        for (int w = fromWord; w < words; w++) {
            rows[to + w] = (rows[first + w] ^ Literal.mask(a)) & (rows[second + w] ^ Literal.mask(b));
        }
        wordsSimulated += words - fromWord;
    }
}
