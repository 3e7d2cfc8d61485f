package org.mosaig.sat;

import java.util.Arrays;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;

/**
 * The solver's assignments in the order in which they were made, each with its decision level and its reason.
 *
 * <p>The solver numbers its variables densely as it meets them, and packs their literals as {@link Literal} does. A
 * reason is a learned clause, from zero up, or one of a gate's three clauses, below zero.
 */
final class Trail {
    static final byte FALSE = -1;
    static final byte OPEN = 0;
    static final byte TRUE = 1;

    /** The reason of a decision, and the answer of a propagation that met no conflict. */
    static final int NO_CLAUSE = Integer.MIN_VALUE;

    private final IntList levelStarts = new IntList();
    private byte[] values = new byte[0];
    private int[] levels = new int[0];
    private int[] reasons = new int[0];
    private int[] literals = new int[0];
    private int size;
    private int propagated;

    void reserve(int variables) {
        values = Arrays.copyOf(values, 2 * variables);
        levels = Arrays.copyOf(levels, variables);
        reasons = Arrays.copyOf(reasons, variables);
        literals = Arrays.copyOf(literals, variables);
    }

    byte value(int literal) {
        return values[literal];
    }

    int levelOf(int variable) {
        return levels[variable];
    }

    int reasonOf(int variable) {
        return reasons[variable];
    }

    int level() {
        return levelStarts.size();
    }

    int size() {
        return size;
    }

    /** The position of the decision that opened a level above 0. */
    int startOf(int level) {
        return levelStarts.get(level - 1);
    }

    /** Every literal's value, for an inner loop. The array lasts until more room is reserved. */
    byte[] values() {
        return values;
    }

    int literalAt(int position) {
        return literals[position];
    }

    /** Makes an open literal true. */
    void assign(int literal, int reason) {
        values[literal] = TRUE;
        values[Literal.not(literal)] = FALSE;
        levels[Literal.node(literal)] = levelStarts.size();
        reasons[Literal.node(literal)] = reason;
        literals[size++] = literal;
    }

    /** Makes a literal true, unless it is false: then its reason is a conflict, and is returned. */
    int imply(int literal, int reason) {
        byte value = values[literal];
        if (value == OPEN) {
            assign(literal, reason);
        }
        return value == FALSE ? reason : NO_CLAUSE;
    }

    boolean hasUnpropagated() {
        return propagated < size;
    }

    int nextUnpropagated() {
        return literals[propagated++];
    }

    void openLevel() {
        levelStarts.add(size);
    }

    /** Undoes every level above the given one. */
    void backtrack(int level) {
        if (level < level()) {
            truncate(levelStarts.get(level));
            levelStarts.truncate(level);
        }
    }

    void clear() {
        truncate(0);
        levelStarts.clear();
    }

    private void truncate(int newSize) {
        for (int position = newSize; position < size; position++) {
            values[literals[position]] = OPEN;
            values[Literal.not(literals[position])] = OPEN;
        }
        size = newSize;
        propagated = newSize;
    }
}
