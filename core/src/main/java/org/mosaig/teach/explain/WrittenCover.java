package org.mosaig.teach.explain;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.sop.Cover;
import org.mosaig.logic.sop.Cube;

/**
 * Multiplies an expression out. Kernels belong to a cover, not to a function, so those of a textbook's sum of products
 * must come from its own cubes, redundant ones included.
 */
final class WrittenCover {
    private WrittenCover() {}

    /** The cubes of the first output, without those that lie within another; null if a gate takes too many. */
    static @Nullable Cover of(Aig aig, int maxCubes) {
        if (aig.inputCount() > Cube.MAX_VARIABLES) {
            return null;
        }
        Map<Integer, long[]> covers = new HashMap<>();
        covers.put(Literal.FALSE, new long[0]);
        covers.put(Literal.TRUE, new long[] {Cube.ONE});
        for (int variable = 0; variable < aig.inputCount(); variable++) {
            covers.put(Aig.input(variable), new long[] {Cube.literal(variable, false)});
            covers.put(Literal.not(Aig.input(variable)), new long[] {Cube.literal(variable, true)});
        }
        for (int node = aig.firstGate(); node < aig.nodeCount(); node++) {
            long[] a = covers.get(aig.fanin0(node));
            long[] b = covers.get(aig.fanin1(node));
            if (a != null && b != null && a.length * b.length <= maxCubes) {
                covers.put(Literal.of(node), minimal(product(a, b)));
            }
            long[] notA = covers.get(Literal.not(aig.fanin0(node)));
            long[] notB = covers.get(Literal.not(aig.fanin1(node)));
            if (notA != null && notB != null && notA.length + notB.length <= maxCubes) {
                covers.put(
                        Literal.of(node, true), minimal(LongStream.concat(Arrays.stream(notA), Arrays.stream(notB))));
            }
        }
        long[] cubes = covers.get(aig.output(0));
        return cubes == null ? null : Cover.of(cubes);
    }

    private static LongStream product(long[] a, long[] b) {
        return Arrays.stream(a)
                .flatMap(first -> Arrays.stream(b).map(second -> first | second))
                .filter(cube -> (cube & Cube.opposite(cube)) == 0);
    }

    private static long[] minimal(LongStream stream) {
        long[] cubes = stream.distinct().toArray();
        return Arrays.stream(cubes)
                .filter(cube -> Arrays.stream(cubes).noneMatch(other -> other != cube && Cube.divides(other, cube)))
                .toArray();
    }
}
