package org.mosaig.proof.sim;

import java.util.Arrays;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;

/**
 * Evaluates a whole graph on a block of patterns, one row of words for each gate. This is the simulator for bulk work:
 * grouping candidates, checking a result, and measuring activity.
 *
 * <p>A row is an array of its own, because the JIT vectorises a loop only when all of its arrays share one index. A
 * node holds a row only from its first use to its last, so memory is four bytes a node and a row for each signal that
 * crosses the graph's widest point. A simulator serves one thread.
 */
public final class Simulator {
    /** Rows get shorter until they fit in this many words together, or are as short as is worth a pass. */
    private static final int MEMORY_WORDS = 4 << 20;

    private static final int SHORTEST_ROW = 4;

    /** Receives the values of nodes. */
    @FunctionalInterface
    public interface Observer {
        /** The row is valid only during the call. */
        void accept(int node, long[] row);
    }

    private final Aig aig;
    private final int[] slots;
    private final int[] firstReaders;
    private final long[][] rows;

    /** A simulator with rows of up to that many words: fewer if the graph is very wide. */
    public Simulator(Aig aig, int mostWords) {
        this.aig = aig;
        slots = new int[aig.nodeCount()];
        firstReaders = new int[aig.firstGate()];
        for (int node = aig.nodeCount() - 1; node >= aig.firstGate(); node--) {
            noteReader(Literal.node(aig.fanin0(node)), node);
            noteReader(Literal.node(aig.fanin1(node)), node);
        }
        int slotCount = assignSlots();
        rows = new long[slotCount][Math.min(mostWords, Math.max(SHORTEST_ROW, MEMORY_WORDS / slotCount))];
    }

    private Simulator(Simulator other, int words) {
        aig = other.aig;
        slots = other.slots;
        firstReaders = other.firstReaders;
        rows = new long[other.rows.length][words];
    }

    /** The simulator for one piece of a fork: this one for the first, and for any other a copy with rows of its own. */
    public Simulator forPiece(int piece) {
        return piece == 0 ? this : new Simulator(this, words());
    }

    /** A simulator of the same graph whose rows have just that length. */
    Simulator withWords(int words) {
        return words == words() ? this : new Simulator(this, words);
    }

    /** The values of the outputs for one pattern. */
    public static boolean[] evaluate(Aig aig, boolean[] pattern) {
        long[][] rows = new Simulator(aig, 1).outputs((input, row) -> row[0] = pattern[input] ? 1 : 0);
        boolean[] values = new boolean[rows.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = Patterns.bit(rows[i], 0);
        }
        return values;
    }

    public Aig aig() {
        return aig;
    }

    /** The length of a row: a block has 64 patterns for each word. */
    public int words() {
        return rows[0].length;
    }

    /** Shows the values of every node to the observer. Gates come in order, and an input before its first reader. */
    public void run(Patterns patterns, Observer observer) {
        for (int node = 0; node < aig.firstGate(); node++) {
            if (firstReaders[node] == 0) {
                load(node, patterns, observer);
            }
        }
        for (int node = aig.firstGate(); node < slots.length; node++) {
            int a = aig.fanin0(node);
            int b = aig.fanin1(node);
            if (isFirstReader(node, Literal.node(a))) {
                load(Literal.node(a), patterns, observer);
            }
            if (isFirstReader(node, Literal.node(b)) && Literal.node(b) != Literal.node(a)) {
                load(Literal.node(b), patterns, observer);
            }
            long[] row = rows[slots[node]];
            and(row, rows[slots[Literal.node(a)]], Literal.mask(a), rows[slots[Literal.node(b)]], Literal.mask(b));
            observer.accept(node, row);
        }
    }

    /** One row for each output. */
    public long[][] outputs(Patterns patterns) {
        long[][] outputs = new long[aig.outputCount()][words()];
        NodeIndex drivers = new NodeIndex(aig.outputs(), aig.nodeCount());
        run(patterns, (node, row) -> {
            if (drivers.has(node)) {
                System.arraycopy(row, 0, outputs[drivers.first(node)], 0, row.length);
            }
        });
        for (int i = outputs.length - 1; i >= 0; i--) {
            long[] source = outputs[drivers.first(Literal.node(aig.output(i)))];
            long mask = Literal.mask(aig.output(i));
            Arrays.setAll(outputs[i], word -> source[word] ^ mask);
        }
        return outputs;
    }

    private static void and(long[] row, long[] a, long maskA, long[] b, long maskB) {
        for (int word = 0; word < row.length; word++) {
            row[word] = (a[word] ^ maskA) & (b[word] ^ maskB);
        }
    }

    private void load(int node, Patterns patterns, Observer observer) {
        long[] row = rows[slots[node]];
        if (node == 0) {
            Arrays.fill(row, 0);
        } else {
            patterns.fill(node - 1, row);
        }
        observer.accept(node, row);
    }

    private void noteReader(int fanin, int gate) {
        if (fanin < firstReaders.length) {
            firstReaders[fanin] = gate;
        }
    }

    private boolean isFirstReader(int gate, int fanin) {
        return fanin < firstReaders.length && firstReaders[fanin] == gate;
    }

    /** Going backwards, a node takes a slot at its last reader and frees it where it is computed. Unread ones use 0. */
    private int assignSlots() {
        IntList free = new IntList();
        int count = 1;
        for (int node = slots.length - 1; node >= aig.firstGate(); node--) {
            int a = Literal.node(aig.fanin0(node));
            int b = Literal.node(aig.fanin1(node));
            if (slots[node] != 0) {
                free.add(slots[node]);
            }
            if (slots[a] == 0) {
                slots[a] = free.isEmpty() ? count++ : free.pop();
            }
            if (slots[b] == 0) {
                slots[b] = free.isEmpty() ? count++ : free.pop();
            }
            if (isFirstReader(node, a)) {
                free.add(slots[a]);
            }
            if (isFirstReader(node, b) && b != a) {
                free.add(slots[b]);
            }
        }
        return count;
    }
}
