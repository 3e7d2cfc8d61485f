package org.mosaig.opt.sopbalance;

import org.mosaig.logic.sop.WideGates;
import org.mosaig.network.cover.Implementation;

/**
 * A cut's function in one of its {@link Shapes}, as it was chosen when its leaves arrived at some levels.
 *
 * <p>A wide AND's tree depends on its operands' arrivals, so no leaf has a fixed distance to the root. To find the delays,
 * each leaf in turn is put off for as long as the root gets no later. Few candidates are ever asked for them.
 */
final class BalancedSop implements Implementation {
    private final Shapes shapes;
    private final long function;
    private final int shape;
    private final int gates;

    /** The level of each leaf, until its delay takes that place. */
    private final int[] levels;

    private boolean hasDelays;

    BalancedSop(Shapes shapes, long function, int shape, int gates, int[] leafLevels) {
        this.shapes = shapes;
        this.function = function;
        this.shape = shape;
        this.gates = gates;
        levels = leafLevels;
    }

    /** The same shape, for leaves that arrive at other levels, in the working space of the calling thread. */
    BalancedSop at(Shapes space, int[] leafLevels) {
        return new BalancedSop(space, function, shape, gates, leafLevels);
    }

    int gates() {
        return gates;
    }

    /** The root's level, if the leaves have these. */
    int level(int[] leafLevels) {
        return level(shapes, leafLevels);
    }

    private int level(Shapes space, int[] leafLevels) {
        space.load(function);
        for (int i = 0; i < levels.length; i++) {
            space.setLeaf(i, Estimate.signal(leafLevels[i]));
        }
        return space.level(shape);
    }

    /** The function's literal, made from the literals of the leaves. */
    int build(int[] leaves, WideGates builder) {
        shapes.load(function);
        for (int i = 0; i < levels.length; i++) {
            shapes.setLeaf(i, leaves[i]);
        }
        return shapes.build(shape, builder);
    }

    @Override
    public int inputCount() {
        return levels.length;
    }

    @Override
    public int delay(int input) {
        findDelays(shapes);
        return levels[input];
    }

    /** Finds the delays unless they are known, in the working space of the calling thread. */
    void findDelays(Shapes space) {
        if (hasDelays) {
            return;
        }
        hasDelays = true;
        int root = level(space, levels);
        for (int i = 0; i < levels.length; i++) {
            int level = levels[i];
            for (int step = Integer.highestOneBit(root - level); step > 0; step /= 2) {
                space.setLeaf(i, Estimate.signal(level + step));
                level += space.level(shape) <= root ? step : 0;
            }
            space.setLeaf(i, Estimate.signal(level));
            levels[i] = root - level;
        }
    }
}
