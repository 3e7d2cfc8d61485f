package org.mosaig.opt.sopbalance;

import java.util.Arrays;
import org.mosaig.logic.truth.Word;

/**
 * The level and the gates of each shape of a cut. Ranking cuts is most of the pass's time, and they repeat a few
 * functions and patterns of arrival, so the answers are remembered.
 */
final class CostCache {
    /** A leaf earlier than the latest by more counts as only this much earlier: never too hopeful, and seldom wrong. */
    private static final int HORIZON = 7;

    private static final int LEVEL_BITS = 3;
    private static final int MEMO_BITS = 15;
    private static final byte USELESS = -1;

    private final Shapes shapes;
    private final Estimate estimate = new Estimate();
    private final long[] functions = new long[1 << MEMO_BITS];
    private final int[] patterns = new int[1 << MEMO_BITS];
    private final int[] firstShapes = new int[1 << MEMO_BITS];
    private final byte[] levels = new byte[Shapes.KINDS << MEMO_BITS];
    private final byte[] gates = new byte[Shapes.KINDS << MEMO_BITS];
    private int slot;
    private int baseLevel;

    CostCache(Shapes shapes) {
        this.shapes = shapes;
        Arrays.fill(patterns, -1);
    }

    /** Makes this the cut that the other methods speak of. */
    void open(long function, int[] leafLevels, int size) {
        int latest = 0;
        for (int i = 0; i < size; i++) {
            latest = Math.max(latest, leafLevels[i]);
        }
        baseLevel = Math.max(0, latest - HORIZON);
        int pattern = size << (LEVEL_BITS * Word.VARIABLES);
        for (int i = 0; i < size; i++) {
            pattern |= Math.max(0, leafLevels[i] - baseLevel) << (LEVEL_BITS * i);
        }
        slot = (int) (((function + pattern * 0xC2B2AE3D27D4EB4FL) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - MEMO_BITS));
        if (patterns[slot] != pattern || functions[slot] != function) {
            fill(function, pattern, size);
        }
    }

    private void fill(long function, int pattern, int size) {
        functions[slot] = function;
        patterns[slot] = pattern;
        shapes.load(function);
        for (int i = 0; i < size; i++) {
            shapes.setLeaf(i, Estimate.signal(pattern >> (LEVEL_BITS * i) & HORIZON));
        }
        firstShapes[slot] = shapes.firstShape(size, estimate);
        for (int kind = 0; kind < Shapes.KINDS; kind++) {
            estimate.reset();
            boolean useful = shapes.isUseful(shape(kind));
            levels[entry(kind)] = useful ? (byte) estimate.level(shapes.build(shape(kind), estimate)) : USELESS;
            gates[entry(kind)] = (byte) estimate.gates();
        }
    }

    boolean has(int kind) {
        return levels[entry(kind)] != USELESS;
    }

    int shape(int kind) {
        return firstShapes[slot] + kind;
    }

    int level(int kind) {
        return baseLevel + levels[entry(kind)];
    }

    int gates(int kind) {
        return gates[entry(kind)];
    }

    private int entry(int kind) {
        return slot * Shapes.KINDS + kind;
    }
}
