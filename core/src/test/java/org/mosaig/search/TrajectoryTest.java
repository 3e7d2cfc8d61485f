package org.mosaig.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Timing;
import org.mosaig.network.gen.Generators;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;
import org.mosaig.testing.Seeds;

class TrajectoryTest {
    private static final Rewards NOTHING_KNOWN = Rewards.none(Operator.COUNT);

    /** Fourteen inputs are too many for a sample to hold every pattern, so half of the graphs need the solver. */
    private static Aig graph(long seed) {
        return AigBuilder.strash(RandomAigs.of(seed, seed % 2 == 0 ? 8 : 14, 120));
    }

    @ParameterizedTest
    @EnumSource(Operator.class)
    void everyTacticKeepsTheFunctionAtAnyHeat(Operator operator) {
        Seeds.forEach(12, seed -> {
            Aig start = graph(seed);
            Moves moves = new Moves(Timing.within(start, Levels.UNBOUNDED), new SplittableRandom(seed));
            Aig aig = moves.kick(operator, start);
            for (double heat : new double[] {1, 0.5, 0}) {
                aig = moves.step(operator, aig, heat);
                assertThat(Exhaustive.outputs(aig)).isEqualTo(Exhaustive.outputs(start));
            }
        });
    }

    @Test
    void aWalkIsEquivalentNoWorseAndRepeatable() {
        Seeds.forEach(12, seed -> {
            Aig start = graph(seed);
            Timing timing = Timing.within(start, Levels.depth(start));
            Aig end = Trajectory.run(start, timing, NOTHING_KNOWN, 20_000_000, seed)
                    .logic();

            assertThat(Exhaustive.outputs(end)).isEqualTo(Exhaustive.outputs(start));
            assertThat(end.gateCount()).isLessThanOrEqualTo(start.gateCount());
            assertThat(Levels.depth(end)).isLessThanOrEqualTo(Levels.depth(start));
            assertThat(Trajectory.run(start, timing, NOTHING_KNOWN, 20_000_000, seed)
                            .logic())
                    .isEqualTo(end);
        });
    }

    @Test
    void lateOutputsAreMadeEarlier() {
        Aig adder = AigBuilder.strash(Generators.generate("gen:adder:8").logic());
        int depth = Levels.depth(adder) - 3;

        Aig end = Trajectory.run(adder, Timing.within(adder, depth), NOTHING_KNOWN, 50_000_000, 1)
                .logic();

        assertThat(Levels.depth(end)).isLessThanOrEqualTo(depth);
    }

    @Test
    void whatHasPaidIsDrawnMoreOftenButNothingUsableIsForgotten() {
        Rewards rewards = Rewards.none(3).plus(0, 50, 100).plus(1, 0, 100);
        SplittableRandom random = new SplittableRandom(1);
        int[] draws = new int[3];
        for (int i = 0; i < 1000; i++) {
            draws[rewards.draw(new double[] {1, 1, 0}, random)]++;
        }

        assertThat(draws[0]).isGreaterThan(900);
        assertThat(draws[1]).isPositive();
        assertThat(draws[2]).isZero();
    }
}
