package org.mosaig.search.lut;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Timing;
import org.mosaig.map.lut.LutGoal;
import org.mosaig.network.cover.Choices;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.network.lut.LutStructures;
import org.mosaig.search.anneal.LutAnnealing;
import org.mosaig.search.exact.ExactSynthesis;
import org.mosaig.search.exact.Slicing;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.Oracles;
import org.mosaig.testing.RandomAigs;

class LutTrajectoryTest {
    @Test
    void annealingSlicesAndExactSynthesisKeepFunctionSizeAndTiming() {
        RandomAigs.forEach(30, (aig, seed) -> {
            int inputs = 2 + (int) (seed % 5);
            LutNetwork start = cover(aig, inputs);
            Timing timing = Timing.within(aig, seed % 2 == 0 ? start.depth() : Levels.UNBOUNDED);
            LutNetwork sliced = new Slicing(start, 7, 20, new SplittableRandom(seed))
                    .rewrite(
                            timing,
                            (slice, limits) ->
                                    new LutAnnealing(slice.logic(), limits, inputs, seed).cool(0.3, 500_000));

            assertNoWorse(sliced, start, timing, inputs);
            assertNoWorse(new LutAnnealing(start, timing, inputs, seed).cool(0.5, 4_000_000), start, timing, inputs);
            assertNoWorse(ExactSynthesis.ofTables(inputs, seed).run(start, timing, 2_000_000), start, timing, inputs);
        });
    }

    @Test
    void aWalkIsNoWorseAndRepeatable() {
        Aig aig = RandomAigs.of(3, 15, 30);
        LutNetwork start = cover(aig, 4);
        Timing timing = Timing.within(aig, start.depth());
        LutNetwork result = LutTrajectory.run(start, timing, new LutGoal(4, false, 1));

        assertNoWorse(result, start, timing, 4);
        assertThat(LutTrajectory.run(start, timing, new LutGoal(4, false, 1)).pack())
                .isEqualTo(result.pack());
    }

    /** The default effort needs about 30 tables, and the fewest known are 17. */
    @Test
    void annealingComesNearTheRecordOfASmallCircuit() {
        Aig aig = Oracles.circuit("epfl/int2float");
        LutNetwork result =
                new LutAnnealing(cover(aig, 6), Timing.within(aig, Levels.UNBOUNDED), 6, 1).cool(0.2, 500_000_000);

        assertThat(result.tableCount()).isLessThanOrEqualTo(24);
    }

    private static LutNetwork cover(Aig aig, int inputs) {
        return new LutGoal(inputs, false, 1)
                .cover(Choices.of(AigBuilder.strash(aig)), Timing.within(aig, Levels.UNBOUNDED));
    }

    private static void assertNoWorse(LutNetwork result, LutNetwork start, Timing timing, int inputs) {
        LutStructures structures = new LutStructures();

        assertThat(Exhaustive.outputs(structures.toGraph(result)))
                .isEqualTo(Exhaustive.outputs(structures.toGraph(start)));
        assertThat(result.tableCount()).isLessThanOrEqualTo(start.tableCount());
        assertThat(result.depth()).isLessThanOrEqualTo(timing.outputLimits()[0]);
        assertThat(Arrays.stream(result.fanins())).allMatch(fanins -> fanins.length <= inputs);
    }
}
