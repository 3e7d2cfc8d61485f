package org.mosaig.partition;

import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntArrays;

/**
 * Puts together windows that each read only earlier ones. Each is hashed in as it arrives, while the later ones still
 * run, and nothing is sorted.
 */
public final class OrderedStitcher<N> {
    private final BiFunction<N, int[], int[]> copier;

    /** For each input and each node that leaves its window, its new literal. */
    private final int[] images;

    /**
     * Starts on a network whose seams name so many nodes.
     *
     * @param copier copies a window onto the literals of its inputs, and gives those of its outputs
     */
    public OrderedStitcher(int inputCount, int nodeCount, BiFunction<N, int[], int[]> copier) {
        this.copier = copier;
        images = new int[nodeCount];
        IntStream.rangeClosed(0, inputCount).forEach(node -> images[node] = Literal.of(node));
    }

    public void add(N logic, Partition.Seam seam) {
        int[] outputs = copier.apply(logic, IntArrays.select(images, seam.inputs()));
        IntArrays.scatter(outputs, seam.outputs(), images);
    }

    /** What some literals of the old network have become. */
    public int[] imagesOf(int[] literals) {
        return Literal.mapAll(images, literals);
    }
}
