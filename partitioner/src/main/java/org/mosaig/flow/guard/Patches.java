package org.mosaig.flow.guard;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Cones;
import org.mosaig.logic.aig.Literal;
import org.mosaig.proof.ternary.Decision;

/**
 * Gates to put behind a result, which change none of its functions. A patch reads the result's inputs and then its
 * outputs, and gives the new outputs.
 */
final class Patches {
    private Patches() {}

    /**
     * Makes the patch.
     *
     * @param copied the outputs that get the source's own gates back
     * @param lost what the source decides and the result does not; each other such output gets a gate that its causes control
     */
    static Aig of(Aig source, BitSet copied, List<Decision> lost) {
        AigBuilder builder = new AigBuilder(source.inputCount() + source.outputCount());
        int[] forcedLow = new int[source.outputCount()];
        int[] forcedHigh = new int[source.outputCount()];
        for (Decision decision : lost) {
            for (int output : decision.outputs()) {
                int[] forced = Literal.isComplemented(output) ? forcedLow : forcedHigh;
                forced[Literal.node(output)] = builder.or(forced[Literal.node(output)], decision.cause());
            }
        }
        int[] outputs = new int[source.outputCount()];
        for (int position = 0; position < outputs.length; position++) {
            int old = Aig.input(source.inputCount() + position);
            outputs[position] = builder.or(builder.and(old, Literal.not(forcedLow[position])), forcedHigh[position]);
        }
        if (!copied.isEmpty()) {
            int[] positions = copied.stream().toArray();
            Aig cones = Cones.extract(
                    source, Arrays.stream(positions).map(source::output).toArray());
            int[] copies = builder.copy(cones, builder.inputs());
            for (int i = 0; i < positions.length; i++) {
                outputs[positions[i]] = copies[i];
            }
        }
        return Cones.extract(builder, outputs);
    }
}
