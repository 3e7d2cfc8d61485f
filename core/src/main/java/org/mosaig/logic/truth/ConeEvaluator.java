package org.mosaig.logic.truth;

import java.util.Arrays;
import org.mosaig.logic.aig.Graph;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.Numbering;

/**
 * Turns a cone into truth tables: the caller names the leaves, and then each gate after its fanins. An instance keeps
 * its scratch space from cone to cone. Each step is linear in the words of a table.
 */
public final class ConeEvaluator {
    private final Numbering rows = new Numbering();
    private long[] values = new long[256];
    private int words;

    /** Forgets the last cone, and starts one with so many variables among so many nodes. */
    public void start(int variables, int nodeCount) {
        words = Table.words(variables);
        rows.reset(nodeCount);
    }

    /** Makes a literal equal to a variable. */
    public void addLeaf(int literal, int variable) {
        int to = addRow(literal);
        for (int word = 0; word < words; word++) {
            values[to + word] = Table.variableWord(variable, word) ^ Literal.mask(literal);
        }
    }

    /** Makes a node false everywhere. */
    public void addFalse(int node) {
        int to = addRow(Literal.of(node));
        Arrays.fill(values, to, to + words, 0);
    }

    /** Evaluates a gate of a graph. */
    public void addGate(Graph graph, int gate) {
        addAnd(Literal.of(gate), graph.fanin0(gate), graph.fanin1(gate));
    }

    /** Makes a literal equal to the AND of two that are known. */
    public void addAnd(int literal, int a, int b) {
        int to = addRow(literal);
        int first = offset(a);
        int second = offset(b);
        for (int word = 0; word < words; word++) {
            long product = (values[first + word] ^ Literal.mask(a)) & (values[second + word] ^ Literal.mask(b));
            values[to + word] = product ^ Literal.mask(literal);
        }
    }

    /** Whether the literal's node is a leaf or has been evaluated. */
    public boolean isKnown(int literal) {
        return rows.has(Literal.node(literal));
    }

    /** A new array with the table of a known literal. */
    public long[] table(int literal) {
        long[] table = new long[words];
        int from = offset(literal);
        for (int word = 0; word < words; word++) {
            table[word] = values[from + word] ^ Literal.mask(literal);
        }
        return table;
    }

    /** Whether two known literals have the same table. */
    public boolean areEqual(int a, int b) {
        int first = offset(a);
        int second = offset(b);
        long difference = 0;
        for (int word = 0; word < words && difference == 0; word++) {
            difference = values[first + word] ^ values[second + word] ^ Literal.mask(a) ^ Literal.mask(b);
        }
        return difference == 0;
    }

    private int offset(int literal) {
        return rows.numberOf(Literal.node(literal)) * words;
    }

    private int addRow(int literal) {
        int to = rows.add(Literal.node(literal)) * words;
        if (to + words > values.length) {
            values = Arrays.copyOf(values, 2 * (to + words));
        }
        return to;
    }
}
