package org.mosaig.map.lut;

import java.util.Arrays;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.map.choice.ChoiceCone;
import org.mosaig.map.cover.Covering;
import org.mosaig.network.cover.MappingState;
import org.mosaig.network.lut.LutBuilder;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.parallel.Forks;
import org.mosaig.parallel.Scratch;
import org.mosaig.util.IntList;

/** Turns a cover with look-up tables, whose signals are nodes, into a network. */
public final class LutInstances {
    /** The nodes of one piece, of which a fifth or so have a table. */
    private static final int GRAIN = 2048;

    private LutInstances() {}

    /** A table loses any input that its function ignores, and a table that only such inputs read is left out. */
    public static LutNetwork of(Covering covering) {
        Aig aig = covering.graph().aig();
        MappingState cover = covering.cover();
        long[][] functions = functions(covering);
        LutBuilder builder = new LutBuilder(aig.inputCount());
        int[] images = new int[aig.nodeCount()];
        Arrays.setAll(images, Literal::of);
        for (int node = aig.firstGate(); node < images.length; node++) {
            if (cover.isHeld(node)) {
                images[node] =
                        builder.add(Literal.mapAll(images, leaves(cover, node).toArray()), functions[node]);
            }
        }
        return builder.build(Literal.mapAll(images, aig.outputs()));
    }

    /** For each gate that the cover holds, its function of its leaves. */
    private static long[][] functions(Covering covering) {
        Aig aig = covering.graph().aig();
        MappingState cover = covering.cover();
        long[][] functions = new long[aig.nodeCount()][];
        Scratch<ChoiceCone> cones = new Scratch<>(() -> new ChoiceCone(covering.graph()));
        Forks.forRanges(
                aig.gateCount(),
                GRAIN,
                (from, to) -> cones.with(cone -> {
                    for (int node = aig.firstGate() + from; node < aig.firstGate() + to; node++) {
                        if (cover.isHeld(node)) {
                            functions[node] = cone.of(Literal.of(node), leaves(cover, node));
                        }
                    }
                    return cone;
                }));
        return functions;
    }

    /** In rising order, whereas the cover may have them in the order of their pins. */
    private static IntList leaves(MappingState cover, int node) {
        IntList leaves = new IntList(cover.inputCount(node));
        for (int i = 0; i < cover.inputCount(node); i++) {
            leaves.add(Literal.of(cover.input(node, i)));
        }
        leaves.sort();
        return leaves;
    }
}
