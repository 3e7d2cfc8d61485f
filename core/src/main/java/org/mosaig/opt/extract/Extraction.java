package org.mosaig.opt.extract;

import java.util.stream.IntStream;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Timing;
import org.mosaig.opt.Pass;
import org.mosaig.opt.sopbalance.SopBalancing;

/**
 * Forgets how the logic was factored, and factors it anew with an eye on all gates at once: wide cuts are collapsed to
 * covers, and the cubes and kernels that these share are extracted.
 *
 * <p>Extraction sees levels only dimly. Paths that come out late are balanced, and if that is not enough the graph stays
 * as it was.
 */
public final class Extraction implements Pass {
    /**
     * How much structure is given up.
     *
     * @param leaves most inputs of a cover
     * @param readers a gate with up to this many readers is collapsed into each of them
     * @param acceptsLarger whether a result with more gates is kept, as a fresh start for other passes
     */
    public record Options(int leaves, int readers, boolean acceptsLarger) {}

    /** Balancing many late gates adds at least one gate for so many of them, and takes far longer than the extraction. */
    private static final int LATE_GATES_FOR_ONE_ADDED = 30;

    /** So few are balanced in a moment, and often at no cost. */
    private static final int FEW_LATE_GATES = 1_000;

    private final Options options;
    private final long seed;

    /** The seed decides between divisors that are equally good. */
    public Extraction(Options options, long seed) {
        this.options = options;
        this.seed = seed;
    }

    @Override
    public Aig run(Aig aig, Timing timing) {
        Timing limits = timing.relaxedFor(aig);
        Network network = Collapse.of(aig, limits, options);
        FastExtract.extractAll(network, seed);
        Aig result = network.build(limits.inputLevels());
        if (limits.lateness(result) > 0 && (options.acceptsLarger() || mayRepay(aig, result, limits))) {
            result = new SopBalancing(SopBalancing.Options.DEFAULT).run(result, limits);
        }
        boolean isSmallEnough = options.acceptsLarger() || result.gateCount() <= aig.gateCount();
        return isSmallEnough && limits.lateness(result) <= 0 ? result : aig;
    }

    /** Whether the result could still be smaller than the start once its late gates are balanced. */
    private static boolean mayRepay(Aig start, Aig result, Timing limits) {
        int[] arrival = limits.arrival(result);
        int[] required = Levels.required(result, limits.outputLimits());
        long late = IntStream.range(result.firstGate(), result.nodeCount())
                .filter(node -> arrival[node] > required[node])
                .count();
        long saved = Math.max(0, start.gateCount() - result.gateCount());
        return late <= FEW_LATE_GATES + LATE_GATES_FOR_ONE_ADDED * saved;
    }
}
