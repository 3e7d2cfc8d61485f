package org.mosaig.map.lut;

import java.util.Arrays;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.map.choice.ChoiceCone;
import org.mosaig.map.cover.Covering;
import org.mosaig.network.cover.MappingState;
import org.mosaig.network.lut.LutBuilder;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.util.IntList;

/** Turns a cover with look-up tables, whose signals are nodes, into a network. */
public final class LutInstances {
    private LutInstances() {}

    /** A table loses any input that its function ignores, and a table that only such inputs read is left out. */
    public static LutNetwork of(Covering covering) {
        Aig aig = covering.graph().aig();
        MappingState cover = covering.cover();
        ChoiceCone cones = new ChoiceCone(covering.graph());
        LutBuilder builder = new LutBuilder(aig.inputCount());
        int[] images = new int[aig.nodeCount()];
        Arrays.setAll(images, Literal::of);
        IntList leaves = new IntList();
        for (int node = aig.firstGate(); node < images.length; node++) {
            if (cover.isHeld(node)) {
                leaves.clear();
                for (int i = 0; i < cover.inputCount(node); i++) {
                    leaves.add(Literal.of(cover.input(node, i)));
                }
                images[node] =
                        builder.add(Literal.mapAll(images, leaves.toArray()), cones.of(Literal.of(node), leaves));
            }
        }
        return builder.build(Literal.mapAll(images, aig.outputs()));
    }
}
