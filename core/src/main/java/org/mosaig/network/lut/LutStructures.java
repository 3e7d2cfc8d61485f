package org.mosaig.network.lut;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Cones;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.decompose.Decomposer;
import org.mosaig.logic.sop.Factorizer;
import org.mosaig.parallel.Scratch;
import org.mosaig.util.IntArrays;

/**
 * Gates for the functions of look-up tables. Multiplexers and XORs stay what they are wherever a factored sum of
 * products is no smaller. An instance remembers its answers, and serves many threads.
 */
public final class LutStructures {
    /** Larger bound sets are rare in a table, and dear to search for. */
    private static final int LARGEST_BOUND_SET = 2;

    /** What one thread works with. */
    private record Tools(Factorizer factorizer, Decomposer decomposer) {}

    private final Scratch<Tools> tools = new Scratch<>(
            () -> new Tools(new Factorizer(Integer.MAX_VALUE), new Decomposer(Integer.MAX_VALUE, LARGEST_BOUND_SET)));
    private final Map<LongBuffer, Aig> known = new ConcurrentHashMap<>();

    /** A graph of one output, for a function that depends on each of so many variables. */
    public Aig of(long[] function, int variables) {
        return known.computeIfAbsent(
                LongBuffer.wrap(function), key -> tools.with(own -> smallest(function, variables, own)));
    }

    /** The network as a hashed graph. */
    public Aig toGraph(LutNetwork network) {
        AigBuilder builder = new AigBuilder(network.inputCount(), network.nodeCount());
        int[] images = new int[network.nodeCount()];
        Arrays.setAll(images, Literal::of);
        for (int node = network.firstTable(); node < images.length; node++) {
            int[] fanins = network.faninsOf(node);
            images[node] =
                    builder.copy(of(network.functionOf(node), fanins.length), IntArrays.select(images, fanins))[0];
        }
        return Cones.extract(builder, Literal.mapAll(images, network.outputs()));
    }

    private static Aig smallest(long[] function, int variables, Tools tools) {
        int[] levels = new int[variables];
        Aig best = Objects.requireNonNull(tools.factorizer().factor(function, function, levels));
        int binate = best.gateCount() < variables ? -1 : Decomposer.mostBinate(function, variables);
        if (binate >= 0) {
            best = unlessLarger(tools.decomposer().shannon(function, levels, binate), best);
            best = unlessLarger(tools.decomposer().ashenhurst(function, levels), best);
        }
        return best;
    }

    private static Aig unlessLarger(@Nullable Aig preferred, Aig other) {
        return preferred != null && preferred.gateCount() <= other.gateCount() ? preferred : other;
    }
}
