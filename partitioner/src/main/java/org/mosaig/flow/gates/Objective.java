package org.mosaig.flow.gates;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.util.BadInputException;

/**
 * What a run minimises: {@code sizeWeight}·literals + {@code depthWeight}·levels, at two literals a gate.
 *
 * @param maxDepth the most levels allowed, {@link #INPUT_DEPTH} or {@link #ANY_DEPTH}
 */
public record Objective(double sizeWeight, double depthWeight, int maxDepth) {
    public static final int INPUT_DEPTH = -1;

    /** Deeper than any graph, with room left for adding levels. */
    public static final int ANY_DEPTH = 1 << 29;

    /** The fewest gates, and never deeper. */
    public static final Objective AREA = new Objective(1, 0, INPUT_DEPTH);

    /** The same limit on depth, with other weights. Throws a {@link BadInputException} if they minimise nothing. */
    public Objective withWeights(double size, double depth) {
        if (!Double.isFinite(size + depth) || size < 0 || depth < 0) {
            throw new BadInputException("--weights needs two numbers, neither negative: not " + size + "," + depth);
        }
        if (size + depth == 0) {
            throw new BadInputException("--weights 0,0 leaves nothing to minimise");
        }
        return new Objective(size, depth, maxDepth);
    }

    /** The same weights, with another limit on depth. Throws a {@link BadInputException} if that is negative. */
    public Objective withMaxDepth(long levels) {
        if (levels < 0) {
            throw new BadInputException("--max-depth needs 0 or more, not " + levels);
        }
        return new Objective(sizeWeight, depthWeight, (int) Math.min(levels, ANY_DEPTH));
    }

    /** The value of {@code --max-depth}, or null if the limit is the input's depth. */
    public @Nullable String maxDepthText() {
        return maxDepth == INPUT_DEPTH ? null : maxDepth == ANY_DEPTH ? "any" : Integer.toString(maxDepth);
    }

    /** Whether only gates count, within the limit on depth. */
    public boolean isArea() {
        return depthWeight == 0;
    }

    double cost(int gates, int levels) {
        return sizeWeight * 2 * gates + depthWeight * levels;
    }

    /** Whether one circuit is better than another: less far past the limit, else cheaper, else smaller. */
    boolean prefers(Aig aig, Aig other, int depthLimit) {
        Comparator<Aig> order = Comparator.<Aig>comparingInt(it -> Math.max(depthLimit, Levels.depth(it)))
                .thenComparingDouble(it -> cost(it.gateCount(), Levels.depth(it)))
                .thenComparingInt(Aig::gateCount);
        return order.compare(aig, other) < 0;
    }

    /** The most levels allowed, for an input of this depth. */
    public int depthLimit(int inputDepth) {
        return maxDepth == INPUT_DEPTH ? inputDepth : maxDepth;
    }
}
