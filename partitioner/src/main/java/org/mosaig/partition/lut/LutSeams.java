package org.mosaig.partition.lut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.network.lut.LutBuilder;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.partition.OrderedStitcher;
import org.mosaig.partition.Partition;
import org.mosaig.util.IntArrays;

/**
 * How windows of look-up tables are wired together: agrees on the levels at their seams, and stitches them. A window
 * reads only earlier windows.
 *
 * @param nodeCount the range of the nodes that the seams name, which begins with the constant and the inputs
 * @param outputs literals of such nodes
 */
public record LutSeams(int inputCount, int nodeCount, List<Partition.Seam> seams, int[] outputs) {

    public static LutSeams of(Partition partition) {
        Aig graph = partition.graph();
        List<Partition.Seam> seams =
                IntStream.range(0, partition.size()).mapToObj(partition::seam).toList();
        return new LutSeams(graph.inputCount(), graph.nodeCount(), seams, graph.outputs());
    }

    public static long tables(List<LutNetwork> windows) {
        return windows.stream().mapToLong(LutNetwork::tableCount).sum();
    }

    /** What decides between a shallower network and a smaller one; see {@code --depth-weight}. */
    public double price(List<LutNetwork> windows, double depthWeight) {
        return tables(windows) * StrictMath.pow(depth(windows), depthWeight);
    }

    /** The most tables on any path through the windows. */
    public int depth(List<LutNetwork> windows) {
        int[] arrival = arrival(windows);
        return Arrays.stream(outputs)
                .map(output -> arrival[Literal.node(output)])
                .max()
                .orElse(0);
    }

    /**
     * For each window, a timing that keeps the whole within a depth, if these networks are.
     *
     * <p>A signal's agreed level divides the depth as the signal divides the longest path through it. So each window on a
     * path gets its share of the slack, and none spends another's. A signal that is late is promised at its present
     * level, and asked for at its agreed one.
     */
    public List<Timing> agree(List<LutNetwork> windows, int depth) {
        if (depth == Levels.UNBOUNDED) {
            return unbounded();
        }
        int[] arrival = arrival(windows);
        int[] required = required(windows, depth);
        int[] wanted = new int[nodeCount];
        Arrays.fill(wanted, depth);
        List<int[]> promised = new ArrayList<>();
        for (Partition.Seam seam : seams) {
            for (int node : seam.inputs()) {
                int path = arrival[node] + depth - required[node];
                // No table can be made at level 0, however late its path is.
                wanted[node] =
                        Math.max(Math.min(arrival[node], 1), (int) ((long) arrival[node] * depth / Math.max(1, path)));
            }
            promised.add(Arrays.stream(seam.inputs())
                    .map(node -> Math.max(arrival[node], wanted[node]))
                    .toArray());
        }
        return IntStream.range(0, seams.size())
                .mapToObj(i -> new Timing(
                        promised.get(i), IntArrays.select(wanted, seams.get(i).outputs())))
                .toList();
    }

    /** For each window, a timing that allows any depth. */
    List<Timing> unbounded() {
        return seams.stream()
                .map(seam -> new Timing(new int[seam.inputs().length], new int[seam.outputs().length]))
                .map(timing -> timing.withLimit(Levels.UNBOUNDED))
                .toList();
    }

    /** The whole network, hashed across the seams. */
    public LutNetwork stitch(List<LutNetwork> windows) {
        LutBuilder builder = new LutBuilder(inputCount, (int) tables(windows));
        OrderedStitcher<LutNetwork> stitcher = new OrderedStitcher<>(inputCount, nodeCount, builder::copy);
        for (int i = 0; i < seams.size(); i++) {
            stitcher.add(windows.get(i), seams.get(i));
        }
        return builder.build(stitcher.imagesOf(outputs));
    }

    private int[] arrival(List<LutNetwork> windows) {
        int[] levels = new int[nodeCount];
        for (int i = 0; i < seams.size(); i++) {
            Partition.Seam seam = seams.get(i);
            IntArrays.scatter(
                    windows.get(i).outputLevels(IntArrays.select(levels, seam.inputs())), seam.outputs(), levels);
        }
        return levels;
    }

    private int[] required(List<LutNetwork> windows, int depth) {
        int[] levels = new int[nodeCount];
        Arrays.fill(levels, depth);
        for (int i = seams.size() - 1; i >= 0; i--) {
            int[] inputs = seams.get(i).inputs();
            int[] inside = windows.get(i)
                    .required(IntArrays.select(levels, seams.get(i).outputs()));
            for (int input = 0; input < inputs.length; input++) {
                levels[inputs[input]] = Math.min(levels[inputs[input]], inside[input + 1]);
            }
        }
        return levels;
    }
}
