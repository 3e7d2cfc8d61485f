package org.mosaig.search.initial;

import java.util.Arrays;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Table;
import org.mosaig.util.Hashes;

/**
 * A function with several outputs, as truth tables.
 *
 * @param outputs a table for each
 * @param care the minterms that can occur; a method is free to build the tables as they are
 */
public record Specification(int variables, long[][] outputs, long[] care) {
    /** Whether a graph has few enough inputs for truth tables. */
    public static boolean fits(Aig aig) {
        return fits(aig.inputCount());
    }

    public static boolean fits(int inputs) {
        return inputs > 0 && inputs <= Table.MAX_VARIABLES;
    }

    /** The function of a graph that {@link #fits}. Takes memory for one word of each node. */
    public static Specification of(Aig aig) {
        Specification function = blank(aig.inputCount(), aig.outputCount());
        Arrays.fill(function.care, -1L);
        long[] values = new long[aig.nodeCount()];
        for (int word = 0; word < function.care.length; word++) {
            for (int input = 0; input < aig.inputCount(); input++) {
                values[input + 1] = Table.variableWord(input, word);
            }
            for (int node = aig.firstGate(); node < values.length; node++) {
                values[node] = value(values, aig.fanin0(node)) & value(values, aig.fanin1(node));
            }
            for (int output = 0; output < aig.outputCount(); output++) {
                function.outputs[output][word] = value(values, aig.output(output));
            }
        }
        return function;
    }

    private static long value(long[] values, int literal) {
        return values[Literal.node(literal)] ^ Literal.mask(literal);
    }

    /** A function that is false everywhere and matters nowhere, to be filled by {@link #copyRow}. */
    static Specification blank(int variables, int outputCount) {
        int words = Table.words(variables);
        return new Specification(variables, new long[outputCount][words], new long[words]);
    }

    /** Gives a minterm of a blank function the outputs that another function has at one of its own. */
    void copyRow(int minterm, Specification source, int sourceMinterm, boolean matters) {
        for (int at = minterm; at < Long.SIZE * care.length; at += minterms()) {
            for (int output = 0; output < outputs.length; output++) {
                outputs[output][at / Long.SIZE] |= (long) source.bit(output, sourceMinterm) << at;
            }
            care[at / Long.SIZE] |= (matters ? 1L : 0L) << at;
        }
    }

    int minterms() {
        return 1 << variables;
    }

    int bit(int output, int minterm) {
        return (int) (outputs[output][minterm / Long.SIZE] >>> minterm & 1);
    }

    boolean matters(int minterm) {
        return (care[minterm / Long.SIZE] >>> minterm & 1) != 0;
    }

    /** For each minterm, a hash of all outputs, which is exact for up to 64 of them. */
    long[] rows() {
        long[] rows = new long[minterms()];
        for (int output = 0; output < outputs.length; output++) {
            long weight = output < Long.SIZE ? 1L << output : Hashes.mix(output);
            for (int minterm = 0; minterm < rows.length; minterm++) {
                rows[minterm] += bit(output, minterm) * weight;
            }
        }
        return rows;
    }

    /** Whether a graph has these very tables. */
    public boolean isMetBy(Aig aig) {
        return Arrays.deepEquals(outputs, of(aig).outputs);
    }
}
