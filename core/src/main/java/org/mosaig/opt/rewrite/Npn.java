package org.mosaig.opt.rewrite;

import java.util.Arrays;
import org.mosaig.logic.truth.Word;

/**
 * The 222 classes of four-input functions under negation and permutation of inputs and negation of the output.
 *
 * <p>A function is a truth table of 16 bits. A class is represented by its lowest member.
 */
final class Npn {
    static final int VARIABLES = 4;
    static final int FUNCTIONS = 1 << 16;
    static final int ALL = FUNCTIONS - 1;
    static final int CLASSES = 222;

    // An entry has, from its lowest bit: the variable that each leaf feeds, the leaves' phases, the output's, the
    // class.
    private static final int PHASES = 8;
    private static final int OUTPUT = 12;
    private static final int CLASS = 13;
    private static final int IDENTITY = 0b11_10_01_00;
    private static final int[] REPRESENTATIVES = new int[CLASSES];
    private static final int[] ENTRIES = classify();

    private Npn() {}

    static int representative(int npnClass) {
        return REPRESENTATIVES[npnClass];
    }

    static int classOf(int function) {
        return ENTRIES[function] >> CLASS;
    }

    /** The variable of the class's representative that a leaf must feed, for it to compute {@code function}. */
    static int variableFedBy(int function, int leaf) {
        return ENTRIES[function] >> (2 * leaf) & 3;
    }

    static boolean negatesLeaf(int function, int leaf) {
        return (ENTRIES[function] >> (PHASES + leaf) & 1) != 0;
    }

    static boolean negatesOutput(int function) {
        return (ENTRIES[function] >> OUTPUT & 1) != 0;
    }

    private static int[] classify() {
        int[] entries = new int[FUNCTIONS];
        Arrays.fill(entries, -1);
        int classes = 0;
        for (int function = 0; function < FUNCTIONS; function++) {
            if (entries[function] < 0) {
                REPRESENTATIVES[classes] = function;
                permute(entries, function, classes++ << CLASS | IDENTITY, 0);
            }
        }
        return entries;
    }

    private static void permute(int[] entries, long table, int entry, int leaf) {
        if (leaf == VARIABLES - 1) {
            negate(entries, table, entry);
            return;
        }
        for (int other = leaf; other < VARIABLES; other++) {
            int difference = (entry >> (2 * leaf) ^ entry >> (2 * other)) & 3;
            int swapped = entry ^ difference << (2 * leaf) ^ difference << (2 * other);
            permute(entries, Word.swap(table, leaf, other), swapped, leaf + 1);
        }
    }

    /** Steps through the phases of the leaves in Gray code. */
    private static void negate(int[] entries, long permuted, int permutation) {
        long table = permuted;
        int entry = permutation;
        for (int step = 1; step <= 1 << VARIABLES; step++) {
            if (entries[(int) table] < 0) {
                entries[(int) table] = entry;
                entries[(int) table ^ ALL] = entry | 1 << OUTPUT;
            }
            int leaf = Integer.numberOfTrailingZeros(step) % VARIABLES;
            table = Word.flip(table, leaf);
            entry ^= 1 << (PHASES + leaf);
        }
    }
}
