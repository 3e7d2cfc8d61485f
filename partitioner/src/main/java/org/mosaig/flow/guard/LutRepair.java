package org.mosaig.flow.guard;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mosaig.io.mapped.WrittenGates;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Gates;
import org.mosaig.logic.truth.Word;
import org.mosaig.network.lut.LutBuilder;
import org.mosaig.network.lut.LutCells;
import org.mosaig.network.lut.LutNetwork;

/** Each gate of a patch becomes a table of its own. */
final class LutRepair implements Repair<LutNetwork> {
    @Override
    public Aig simulated(LutNetwork network) {
        return WrittenGates.of(LutCells.of(network));
    }

    @Override
    public LutNetwork patched(LutNetwork network, Aig patch) {
        LutBuilder builder = new LutBuilder(network.inputCount());
        int[] inputs = IntStream.range(0, network.inputCount()).map(Aig::input).toArray();
        int[] signals = IntStream.concat(Arrays.stream(inputs), Arrays.stream(builder.copy(network, inputs)))
                .toArray();
        Gates tables = (a, b) -> builder.add(new int[] {a, b}, new long[] {Word.variable(0) & Word.variable(1)});
        return builder.build(tables.copy(patch, signals));
    }
}
