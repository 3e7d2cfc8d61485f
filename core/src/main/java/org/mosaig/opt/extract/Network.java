package org.mosaig.opt.extract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.sop.TimedBuilder;
import org.mosaig.util.IntList;

/**
 * A graph whose nodes are sums of products. It keeps the numbers of the AIG that it comes from, and new nodes follow.
 *
 * <p>A cube is an array of literals in rising order. Literals mean what they do in the AIG, so a node whose complement
 * has the smaller cover holds that one, and is marked.
 */
final class Network {
    private final Aig source;
    private final List<List<int[]>> covers = new ArrayList<>();
    private final BitSet complemented = new BitSet();
    private final IntList levels = new IntList();

    Network(Aig source, int[] arrival) {
        this.source = source;
        for (int level : arrival) {
            covers.add(List.of());
            levels.add(level);
        }
    }

    int nodeCount() {
        return covers.size();
    }

    /** A node's own list, which extraction changes in place. */
    List<int[]> cubes(int node) {
        return covers.get(node);
    }

    /** About when a literal arrives: as in the source, however the covers have changed. */
    int level(int literal) {
        return levels.get(Literal.node(literal));
    }

    void define(int node, List<int[]> cubes, boolean ofComplement) {
        covers.set(node, cubes);
        complemented.set(node, ofComplement);
    }

    /** Returns the new node. */
    int add(List<int[]> cubes, int level) {
        covers.add(cubes);
        levels.add(level);
        return covers.size() - 1;
    }

    /** The gates of every cover as it stands, balanced by arrival. */
    Aig build(int[] inputLevels) {
        TimedBuilder builder = new TimedBuilder(inputLevels, source.gateCount());
        int[] images = new int[nodeCount()];
        Arrays.setAll(images, node -> node < source.firstGate() ? Literal.of(node) : Literal.NONE);
        IntList stack = new IntList();
        for (int output : source.outputs()) {
            stack.add(Literal.node(output));
            while (!stack.isEmpty()) {
                int node = stack.last();
                if (images[node] != Literal.NONE) {
                    stack.pop();
                } else if (!pushUnbuiltFanins(node, images, stack)) {
                    images[node] = build(node, builder, images);
                }
            }
        }
        return builder.build(Arrays.stream(source.outputs())
                .map(output -> Literal.map(images, output))
                .toArray());
    }

    private boolean pushUnbuiltFanins(int node, int[] images, IntList stack) {
        int before = stack.size();
        for (int[] cube : cubes(node)) {
            for (int literal : cube) {
                if (images[Literal.node(literal)] == Literal.NONE) {
                    stack.add(Literal.node(literal));
                }
            }
        }
        return stack.size() > before;
    }

    private int build(int node, TimedBuilder builder, int[] images) {
        int sum = builder.mark();
        for (int[] cube : cubes(node)) {
            int product = builder.mark();
            for (int literal : cube) {
                builder.push(Literal.map(images, literal));
            }
            builder.push(Literal.not(builder.andSince(product)));
        }
        return Literal.notIf(builder.andSince(sum), !complemented.get(node));
    }
}
