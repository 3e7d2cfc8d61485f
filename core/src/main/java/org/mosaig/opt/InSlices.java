package org.mosaig.opt;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Cones;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.network.edit.GateRange;
import org.mosaig.parallel.Forks;
import org.mosaig.util.IntArrays;

/**
 * Forks a pass that rebuilds a whole graph: each piece runs it on a slice of consecutive gates, and the results are hashed
 * together. The borders move with the seed, so what one run could not see lies within a slice of the next.
 *
 * @param pass gives a new pass for a seed
 *
 */
public record InSlices(LongFunction<Pass> pass, long seed) implements Pass {
    /** Smaller slices keep more cores busy, and share less. At this size extraction gains about as much as in one piece. */
    private static final int SLICE_GATES = 4096;

    private static final int MOST_SLICES = 16;

    /** A slice with its ports as nodes of the whole graph. */
    private record Slice(int[] imports, int[] exports, Aig logic, boolean isChanged) {}

    @Override
    public Aig run(Aig aig, Timing timing) {
        int count = Math.min(MOST_SLICES, aig.gateCount() / SLICE_GATES);
        if (count <= 1) {
            return pass.apply(seed).run(aig, timing);
        }
        int size = (aig.gateCount() - 1) / count + 1;
        int first = aig.firstGate() - new SplittableRandom(seed).nextInt(size);
        int[] lastReaders = lastReaders(aig);
        int[] levels = agreedLevels(aig, timing);
        List<Slice> slices = Forks.map(count + 1, i -> {
            int from = Math.min(aig.nodeCount(), Math.max(aig.firstGate(), first + i * size));
            GateRange gates = new GateRange(from, Math.min(aig.nodeCount(), first + (i + 1) * size));
            int[] imports = gates.imports(aig);
            int[] exports = IntStream.range(from, gates.to())
                    .filter(node -> lastReaders[node] >= gates.to())
                    .toArray();
            Aig logic = gates.logic(aig, exports);
            Aig rebuilt = pass.apply(seed + i)
                    .run(logic, new Timing(IntArrays.select(levels, imports), IntArrays.select(levels, exports)));
            return new Slice(imports, exports, rebuilt, !rebuilt.equals(logic));
        });
        return slices.stream().anyMatch(Slice::isChanged) ? stitch(aig, slices) : aig;
    }

    /** For each node its last reader, which for one that drives an output lies past all gates. */
    private static int[] lastReaders(Aig aig) {
        int[] readers = new int[aig.nodeCount()];
        int[] fanins = aig.fanins();
        for (int edge = 0; edge < fanins.length; edge++) {
            readers[Literal.node(fanins[edge])] = aig.firstGate() + edge / 2;
        }
        for (int output : aig.outputs()) {
            readers[Literal.node(output)] = Integer.MAX_VALUE;
        }
        return readers;
    }

    /** For each node, the level that its slice meets and its readers assume. A gate that only outputs read gets all its slack. */
    private static int[] agreedLevels(Aig aig, Timing timing) {
        int[] arrival = timing.arrival(aig);
        int[] levels = Levels.required(aig, timing.relaxedFor(aig).outputLimits());
        System.arraycopy(arrival, 0, levels, 0, aig.firstGate());
        BitSet isRead = new BitSet(levels.length);
        for (int literal : aig.fanins()) {
            isRead.set(Literal.node(literal));
        }
        for (int node = isRead.nextSetBit(aig.firstGate()); node >= 0; node = isRead.nextSetBit(node + 1)) {
            levels[node] = arrival[node] + (levels[node] - arrival[node]) / 2;
        }
        return levels;
    }

    private static Aig stitch(Aig aig, List<Slice> slices) {
        AigBuilder builder = new AigBuilder(aig.inputCount(), aig.gateCount());
        int[] images = new int[aig.nodeCount()];
        System.arraycopy(builder.inputs(), 0, images, 1, aig.inputCount());
        for (Slice slice : slices) {
            IntArrays.scatter(
                    builder.copy(slice.logic(), IntArrays.select(images, slice.imports())), slice.exports(), images);
        }
        return Cones.extract(builder, Literal.mapAll(images, aig.outputs()));
    }
}
