package org.mosaig.logic.truth;

import java.util.Arrays;
import org.mosaig.logic.aig.Aig;

/**
 * Truth tables of up to 16 variables, each a {@code long[]}. The first six variables lie within a {@link Word}, and
 * the others number the words. Only {@link #repeat} changes its argument; each is linear in the words.
 */
public final class Table {
    public static final int MAX_VARIABLES = 16;

    private Table() {}

    /** The length of a table of that many variables. */
    public static int words(int variables) {
        return variables <= Word.VARIABLES ? 1 : 1 << (variables - Word.VARIABLES);
    }

    /** One word of a variable's table. */
    public static long variableWord(int variable, int word) {
        return variable < Word.VARIABLES ? Word.variable(variable) : -(word >> (variable - Word.VARIABLES) & 1);
    }

    /** The function that is one of that many variables. */
    public static long[] variable(int variable, int variables) {
        long[] table = new long[words(variables)];
        Arrays.setAll(table, word -> variableWord(variable, word));
        return table;
    }

    /** The function of a graph's first output. */
    public static long[] of(Aig aig) {
        ConeEvaluator cone = new ConeEvaluator();
        cone.start(aig.inputCount(), aig.nodeCount());
        cone.addFalse(0);
        for (int input = 0; input < aig.inputCount(); input++) {
            cone.addLeaf(Aig.input(input), input);
        }
        for (int node = aig.firstGate(); node < aig.nodeCount(); node++) {
            cone.addGate(aig, node);
        }
        return cone.table(aig.output(0));
    }

    /** Makes a table of fewer than six variables, of which only the lowest bits are set, fill its word. In place. */
    public static void repeat(long[] table, int variables) {
        for (int variable = variables; variable < Word.VARIABLES; variable++) {
            table[0] |= table[0] << (1 << variable);
        }
    }

    public static long[] not(long[] table) {
        long[] result = new long[table.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = ~table[i];
        }
        return result;
    }

    public static long[] and(long[] a, long[] b) {
        long[] result = new long[a.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = a[i] & b[i];
        }
        return result;
    }

    public static long[] or(long[] a, long[] b) {
        long[] result = new long[a.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = a[i] | b[i];
        }
        return result;
    }

    public static long[] xor(long[] a, long[] b) {
        long[] result = new long[a.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = a[i] ^ b[i];
        }
        return result;
    }

    /** Whether {@code b} is true wherever {@code a} is. */
    public static boolean implies(long[] a, long[] b) {
        for (int i = 0; i < a.length; i++) {
            if ((a[i] & ~b[i]) != 0) {
                return false;
            }
        }
        return true;
    }

    /** The function with the variable fixed, as a table of the same variables. */
    public static long[] cofactor(long[] table, int variable, boolean value) {
        long[] result = new long[table.length];
        if (variable < Word.VARIABLES) {
            for (int i = 0; i < result.length; i++) {
                result[i] = value ? Word.cofactor1(table[i], variable) : Word.cofactor0(table[i], variable);
            }
        } else {
            int stride = words(variable);
            for (int i = 0; i < result.length; i++) {
                result[i] = table[value ? i | stride : i & ~stride];
            }
        }
        return result;
    }

    /** True wherever the function is true for either value of the variable. */
    public static long[] exists(long[] table, int variable) {
        long[] result = new long[table.length];
        for (int i = 0; i < result.length; i++) {
            result[i] =
                    table[i] | (variable < Word.VARIABLES ? Word.flip(table[i], variable) : table[i ^ words(variable)]);
        }
        return result;
    }

    public static boolean isFalse(long[] table) {
        for (long word : table) {
            if (word != 0) {
                return false;
            }
        }
        return true;
    }

    public static boolean dependsOn(long[] table, int variable) {
        if (variable < Word.VARIABLES) {
            for (long word : table) {
                if (Word.dependsOn(word, variable)) {
                    return true;
                }
            }
            return false;
        }
        int stride = words(variable);
        for (int i = 0; i < table.length; i += 2 * stride) {
            if (!Arrays.equals(table, i, i + stride, table, i + stride, i + 2 * stride)) {
                return true;
            }
        }
        return false;
    }

    /** The variables that the function depends on, one bit each. */
    public static int support(long[] table, int variables) {
        int support = 0;
        for (int variable = 0; variable < variables; variable++) {
            support |= dependsOn(table, variable) ? 1 << variable : 0;
        }
        return support;
    }
}
