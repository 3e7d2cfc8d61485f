package org.mosaig.opt.sopbalance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Timing;
import org.mosaig.network.gen.Generators;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;
import org.mosaig.testing.Schedules;

class SopBalancingTest {
    private final SopBalancing pass = new SopBalancing(SopBalancing.Options.DEFAULT);

    @Test
    void takesTheTextbookExampleFromFourLevelsToThree() {
        AigBuilder builder = new AigBuilder(6);
        int[] x = builder.inputs();
        builder.addOutput(builder.or(
                builder.and(x[0], x[1]), builder.and(x[2], builder.or(x[3], builder.and(x[4], x[5])))));
        Aig aig = builder.build();

        Aig result = pass.run(aig, Timing.within(aig, 4));

        assertThat(Levels.depth(aig)).isEqualTo(4);
        assertThat(Levels.depth(result)).isEqualTo(3);
        assertThat(Exhaustive.outputs(result)).isEqualTo(Exhaustive.outputs(aig));
    }

    @Test
    void keepsTheFunctionAndMakesNoOutputLate() {
        RandomAigs.forEach(300, (aig, seed) -> {
            SplittableRandom random = new SplittableRandom(seed);
            Timing timing = new Timing(
                    random.ints(aig.inputCount(), 0, 8).toArray(),
                    random.ints(aig.outputCount(), 0, Levels.depth(aig) + 12).toArray());

            Aig result = pass.run(aig, timing);

            assertThat(Exhaustive.outputs(result)).isEqualTo(Exhaustive.outputs(aig));
            assertThat(timing.relaxedFor(aig).lateness(result)).isNotPositive();
            assertThat(result).isEqualTo(AigBuilder.strash(result));
            assertThat(result).isEqualTo(new SopBalancing(SopBalancing.Options.DEFAULT).run(aig, timing));
        });
    }

    @Test
    void everyScheduleGivesTheSameEquivalentGraph() {
        Aig wide = AigBuilder.strash(Generators.generate("gen:multiplier:8").logic());

        Aig result = Schedules.assertSameOnAll(() -> pass.run(wide, Timing.within(wide, 0)));

        assertThat(Levels.depth(result)).isLessThan(Levels.depth(wide));
        assertThat(Exhaustive.outputs(result)).isEqualTo(Exhaustive.outputs(wide));
    }

    @Test
    void spendsGatesOnlyOnTheLevelsAskedFor() {
        Aig chain = carryChain(64);

        Aig modest = pass.run(chain, Timing.within(chain, 120));
        Aig utmost = pass.run(chain, Timing.within(chain, 0));

        assertThat(Levels.depth(modest)).isLessThanOrEqualTo(120);
        assertThat(modest.gateCount()).isLessThanOrEqualTo(chain.gateCount() + 8);
        assertThat(Levels.depth(utmost)).isLessThanOrEqualTo(66);
    }

    @Test
    void handlesUnboundedLimitsAndLongChains() {
        Aig chain = carryChain(20_000);

        Aig result = pass.run(chain, Timing.within(chain, Levels.UNBOUNDED));

        assertThat(Levels.depth(result)).isLessThan(Levels.depth(chain) * 51 / 100);
    }

    private static Aig carryChain(int stages) {
        AigBuilder builder = new AigBuilder(2 * stages + 1);
        int carry = Aig.input(2 * stages);
        for (int i = 0; i < stages; i++) {
            carry = builder.or(Aig.input(2 * i), builder.and(Aig.input(2 * i + 1), carry));
        }
        builder.addOutput(carry);
        return builder.build();
    }
}
