package org.mosaig.flow.proof;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.mosaig.engine.Engine;
import org.mosaig.engine.Job;
import org.mosaig.engine.Pages;
import org.mosaig.engine.Task;
import org.mosaig.flow.sweep.Spread;
import org.mosaig.logic.aig.Aig;
import org.mosaig.proof.sim.Patterns;
import org.mosaig.proof.sim.RandomPatterns;
import org.mosaig.proof.sweep.Sweeper;
import org.mosaig.util.RunFailedException;

/** The check before anything is written: the input and the result, simulated on the same random patterns. */
public final class SideBySide {
    /** The same outputs in both graphs, and the block of patterns on which they are compared. */
    public record Outputs(int[] first, int[] second, int block) {}

    private static final double MICROS_A_NODE = 0.05;

    private SideBySide() {}

    /** Throws a {@link RunFailedException} if some pattern tells the graphs apart. */
    public static void check(Engine engine, Aig input, Aig result, long seed) {
        if (input.inputCount() != result.inputCount() || input.outputCount() != result.outputCount()) {
            throw Faults.found("the result does not have the input's ports");
        }
        Spread spread = Spread.of(input, input.outputCount(), engine.cores(), engine.largestInputBytes() / 2);
        long micros = (long) (MICROS_A_NODE * Spread.BLOCKS * ((long) input.nodeCount() + result.nodeCount()));
        IntFunction<Outputs> slices = task -> new Outputs(
                Arrays.copyOfRange(input.outputs(), spread.from(task), spread.to(task)),
                Arrays.copyOfRange(result.outputs(), spread.from(task), spread.to(task)),
                spread.block(task));
        try (Pages first = spread.share(engine, input);
                Pages second = spread.share(engine, result)) {
            // The complement of the seed gives patterns that no pass has been guided by.
            CompareTask compare = new CompareTask(first, second, spread, ~seed);
            engine.run(new Job<>("check", spread.tasks(), slices, compare, micros), (differing, task) -> {
                if (differing.length > 0) {
                    throw Faults.found("the result differs from the input at output "
                            + (spread.from(task) + differing[0]) + " in simulation");
                }
            });
        }
    }

    /** From some outputs to the position of the first that differs, if any does. */
    private record CompareTask(Pages first, Pages second, Spread spread, long seed) implements Task<Outputs, int[]> {
        @Override
        public int[] run(Outputs outputs) {
            Patterns patterns = new RandomPatterns(seed, outputs.block());
            int position = spread.probe(first, outputs.first())
                    .firstDifference(spread.probe(second, outputs.second()), Sweeper.RANDOM_WORDS, patterns);
            return position < 0 ? new int[0] : new int[] {position};
        }
    }
}
