package org.mosaig.search.initial;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.truth.Table;

/**
 * Expands a function by the number of inputs that are true: a counter selects among parts, each of which has to be right
 * for one count only. This suits functions that are nearly symmetric, or whose decision diagrams are large in every
 * order, such as the hidden weighted bit.
 */
final class WeightCofactors {
    private WeightCofactors() {}

    /** The graph, or null if it takes too much work. */
    static @Nullable Aig of(Specification function, SynthesisBudget budget) {
        int variables = function.variables();
        BiDecomposition gates = new BiDecomposition(variables, budget);
        int[] count = AdderTree.count(
                gates, IntStream.range(0, variables).map(Aig::input).toArray(), budget);
        int[] order = budget.random().nextBoolean()
                ? budget.shuffled(count.length)
                : IntStream.range(0, count.length).toArray();
        int[] outputs = new int[function.outputs().length];
        for (int output = 0; output < outputs.length; output++) {
            outputs[output] = select(gates, function.outputs()[output], function.care(), count, order, 0);
        }
        return gates.finish(outputs);
    }

    /** A multiplexer on each bit of the count in turn, until a signal that is already there will do. */
    private static int select(BiDecomposition gates, long[] table, long[] care, int[] count, int[] order, int place) {
        if (place == order.length || gates.isKnown(table, care)) {
            return gates.within(table, care);
        }
        int bit = count[order[place]];
        long[] high = Table.and(care, gates.table(bit));
        long[] low = Table.xor(care, high);
        if (Table.isFalse(high) || Table.isFalse(low)) {
            return select(gates, table, care, count, order, place + 1);
        }
        int ifLow = select(gates, table, low, count, order, place + 1);
        return gates.mux(bit, select(gates, table, high, count, order, place + 1), ifLow);
    }
}
