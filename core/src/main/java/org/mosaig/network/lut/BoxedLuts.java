package org.mosaig.network.lut;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Aig;
import org.mosaig.network.box.BoxedLogic;

/** A network of look-up tables in the place of a design's logic, without what only unused boxes and flip-flops read. */
public record BoxedLuts(BoxedLogic design, LutNetwork network) {
    /** Finds again what is unused, since resynthesis may have freed a white box of its last reader. */
    public static BoxedLuts of(BoxedLogic design, LutNetwork network) {
        Aig shape = network.skeleton();
        BoxedLogic marked = design.with(shape.withOutputs(Arrays.copyOf(shape.outputs(), network.outputs().length)))
                .withUnusedMarked();
        LutBuilder builder = new LutBuilder(network.inputCount(), network.tableCount());
        int[] inputs = IntStream.range(0, network.inputCount()).map(Aig::input).toArray();
        return new BoxedLuts(
                marked.with(design.logic()), builder.build(marked.withoutUnused(builder.copy(network, inputs))));
    }
}
