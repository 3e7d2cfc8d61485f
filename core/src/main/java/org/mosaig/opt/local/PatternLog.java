package org.mosaig.opt.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;
import org.mosaig.util.LongIntMap;

/**
 * The latest counterexamples that the moves have met in one range of a graph's gates. Passes keep the inputs and about the
 * order of the gates, so the next pass on that range would else pay the solver for the same patterns again.
 *
 * <p>A counterexample sets few inputs, so it shares a pattern with the earlier ones that it agrees with. When a word of
 * patterns has no room, the next takes its turn, round and round: a traversal moves on, and the oldest are the least use.
 * Only the inputs that some counterexample has set take memory.
 */
public final class PatternLog {
    /** More words make fewer false guesses, and every comparison slower. */
    public static final int WORDS = 15;

    // An input's row holds the patterns in which it is set, its values there, and the patterns of the current word in
    // which it has been set during this turn.
    private static final int VALUES = WORDS;
    private static final int CLAIMED = 2 * WORDS;
    private static final int ROW = CLAIMED + 1;
    private static final int NO_ROW = -1;

    private final IntList inputs = new IntList();
    private final LongIntMap starts = new LongIntMap();
    private long[] rows = {};
    private int word;

    /** The word to which the last counterexample went. */
    public int word() {
        return word;
    }

    /** Adds a counterexample, given as the literals of inputs that it makes true, and returns its bit in the word. */
    public long add(int[] literals) {
        int[] own = Arrays.stream(literals).map(it -> ownRow(Literal.node(it))).toArray();
        long fitting = -1L;
        for (int i = 0; i < own.length; i++) {
            fitting &= (rows[own[i] + VALUES + word] ^ Literal.mask(literals[i])) | ~rows[own[i] + CLAIMED];
        }
        if (fitting == 0) {
            nextWord();
        }
        long pattern = fitting == 0 ? 1 : Long.lowestOneBit(fitting);
        for (int i = 0; i < own.length; i++) {
            int value = own[i] + VALUES + word;
            rows[value] = (rows[value] & ~pattern) | (pattern & ~Literal.mask(literals[i]));
            rows[own[i] + word] |= pattern;
            rows[own[i] + CLAIMED] |= pattern;
        }
        return pattern;
    }

    /** Writes the values that counterexamples give to the node of an input into the first words of its row. */
    public void overwrite(int node, long[] row) {
        int start = starts.get(node, NO_ROW);
        for (int w = 0; start != NO_ROW && w < WORDS; w++) {
            row[w] = (row[w] & ~rows[start + w]) | rows[start + VALUES + w];
        }
    }

    /** The logs for another number of ranges. Each is a copy of the one in whose range its own middle lies. */
    static List<PatternLog> redivide(List<PatternLog> logs, int ranges) {
        List<PatternLog> divided = new ArrayList<>();
        for (int range = 0; range < ranges; range++) {
            divided.add(
                    logs.isEmpty()
                            ? new PatternLog()
                            : logs.get((2 * range + 1) * logs.size() / (2 * ranges))
                                    .copy());
        }
        return divided;
    }

    private PatternLog copy() {
        PatternLog copy = new PatternLog();
        copy.rows = Arrays.copyOf(rows, ROW * inputs.size());
        copy.word = word;
        for (int i = 0; i < inputs.size(); i++) {
            copy.ownRow(inputs.get(i));
        }
        return copy;
    }

    private void nextWord() {
        word = (word + 1) % WORDS;
        for (int start = 0; start < rows.length; start += ROW) {
            rows[start + CLAIMED] = 0;
        }
    }

    private int ownRow(int node) {
        int start = starts.get(node, NO_ROW);
        if (start == NO_ROW) {
            start = ROW * inputs.size();
            inputs.add(node);
            starts.put(node, start);
            rows = start < rows.length ? rows : Arrays.copyOf(rows, 2 * start + ROW);
        }
        return start;
    }
}
