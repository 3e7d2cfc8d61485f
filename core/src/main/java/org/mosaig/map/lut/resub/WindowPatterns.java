package org.mosaig.map.lut.resub;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.lut.EditableLuts;
import org.mosaig.opt.resub.SupportSearch;
import org.mosaig.util.IntList;
import org.mosaig.util.Marks;

/**
 * The values of a {@link LutWindow}'s members under some patterns of its leaves: random ones, then a word for each
 * counterexample. Signals that are nearly constant in the network are not so here, since every leaf is random.
 */
final class WindowPatterns implements SupportSearch.Patterns {
    /** The length of every row. */
    static final int MOST_WORDS = 20;

    private static final int RANDOM_WORDS = 6;

    private final EditableLuts network;
    private final LutWindow window;
    private final TableGates gates;
    private final long[] care = new long[MOST_WORDS];
    private final Marks flipped = new Marks(0);

    /** A row for each member, another for each member with the pivot flipped, then those of one table's gates. */
    private long[] values = new long[0];

    /** For each node of the structure that is being evaluated, where its row starts. */
    private int[] rows = new int[0];

    private int words;
    private SplittableRandom random = new SplittableRandom(0);

    WindowPatterns(EditableLuts network, LutWindow window, TableGates gates) {
        this.network = network;
        this.window = window;
        this.gates = gates;
    }

    /** Starts on the window as it was last collected. */
    void simulate(SplittableRandom newRandom) {
        random = newRandom;
        reserve(0);
        words = RANDOM_WORDS;
        randomise(0);
        propagate(0);
    }

    boolean isFull() {
        return words == MOST_WORDS;
    }

    /**
     * Adds a word of patterns that have these values, or all but one of them.
     *
     * @param assignment literals that are true, in which member {@code i} is input {@code i}
     */
    void add(IntList assignment) {
        int word = words++;
        randomise(word);
        for (int i = 0; i < assignment.size(); i++) {
            int literal = assignment.get(i);
            long exceptions = 1L << (1 + i % (Long.SIZE - 1)) | 1L << (1 + random.nextInt(Long.SIZE - 1));
            values[(Literal.node(literal) - 1) * MOST_WORDS + word] = ~Literal.mask(literal) ^ exceptions;
        }
        propagate(word);
    }

    @Override
    public int words() {
        return words;
    }

    @Override
    public long[] values() {
        return values;
    }

    @Override
    public int row(int node) {
        return window.member(node) * MOST_WORDS;
    }

    /** The patterns under which the pivot's value reaches a root; not to be changed. */
    @Override
    public long[] care() {
        return care;
    }

    private void randomise(int from) {
        for (int member = 0; member < window.size(); member++) {
            for (int word = from; window.isLeaf(member) && word < words; word++) {
                values[member * MOST_WORDS + word] = random.nextLong();
            }
        }
    }

    private void propagate(int from) {
        flipped.reset(network.nodeCount());
        for (int member = 0; member < window.size(); member++) {
            if (!window.isLeaf(member)) {
                evaluate(window.node(member), member * MOST_WORDS, from);
            }
        }
        int pivot = window.pivot();
        for (int word = from; word < words; word++) {
            values[flippedRow(pivot) + word] = ~values[row(pivot) + word];
            care[word] = 0;
        }
        flipped.add(pivot);
        for (int i = 1; i < window.fanoutCone().size(); i++) {
            int node = window.fanoutCone().get(i);
            evaluate(node, flippedRow(node), from);
            flipped.add(node);
        }
        for (int i = 0; i < window.roots().size(); i++) {
            int root = window.roots().get(i);
            for (int word = from; word < words; word++) {
                care[word] |= values[row(root) + word] ^ values[flippedRow(root) + word];
            }
        }
    }

    private int flippedRow(int node) {
        return row(node) + window.size() * MOST_WORDS;
    }

    private void evaluate(int node, int target, int from) {
        Aig structure = gates.of(node);
        int[] fanins = network.fanins(node);
        reserve(structure.nodeCount());
        for (int i = 0; i < fanins.length; i++) {
            rows[i + 1] = flipped.has(fanins[i]) ? flippedRow(fanins[i]) : row(fanins[i]);
        }
        for (int gate = structure.firstGate(); gate < structure.nodeCount(); gate++) {
            rows[gate] = (2 * window.size() + gate) * MOST_WORDS;
            and(rows[gate], structure.fanin0(gate), structure.fanin1(gate), from);
        }
        int output = structure.output(0);
        if (Literal.isConstant(output)) {
            Arrays.fill(values, target + from, target + words, Literal.mask(output));
        } else {
            and(target, output, output, from);
        }
    }

    private void and(int target, int a, int b, int from) {
        int first = rows[Literal.node(a)];
        int second = rows[Literal.node(b)];
        for (int word = from; word < words; word++) {
            values[target + word] =
                    (values[first + word] ^ Literal.mask(a)) & (values[second + word] ^ Literal.mask(b));
        }
    }

    private void reserve(int structureNodes) {
        int length = (2 * window.size() + structureNodes) * MOST_WORDS;
        if (length > values.length) {
            values = Arrays.copyOf(values, 2 * length);
        }
        if (structureNodes > rows.length) {
            rows = new int[2 * structureNodes];
        }
    }
}
