package org.mosaig.opt.effort;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Timing;
import org.mosaig.network.gen.Generators;
import org.mosaig.opt.local.Acceptance;
import org.mosaig.opt.local.LocalSearch;
import org.mosaig.opt.local.Move;
import org.mosaig.opt.local.PatternLogs;
import org.mosaig.opt.local.Throttle;
import org.mosaig.opt.script.Script;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.Oracles;
import org.mosaig.testing.RandomAigs;

class PassSchedulerTest {
    private static final long PRICE = 2_000_000;

    @Test
    void theResultIsEquivalentNoWorseInTimeAndRepeatable() {
        RandomAigs.forEach(30, (aig, seed) -> {
            SplittableRandom random = new SplittableRandom(seed);
            Timing timing = new Timing(
                    random.ints(aig.inputCount(), 0, 5).toArray(),
                    random.ints(aig.outputCount(), 0, 25).toArray());

            Aig result = PassScheduler.run(aig, timing, PRICE, seed, Script.Observer.NONE, done -> {});

            assertThat(Exhaustive.outputs(result)).isEqualTo(Exhaustive.outputs(aig));
            assertThat(result.gateCount()).isLessThanOrEqualTo(aig.gateCount());
            assertThat(timing.relaxedFor(aig).lateness(result)).isNotPositive();
            assertThat(PassScheduler.run(aig, timing, PRICE, seed, Script.Observer.NONE, done -> {}))
                    .isEqualTo(result);
        });
    }

    @Test
    void controlLogicGetsMorePassesThanArithmeticAndMoreAtAHigherPrice() {
        Aig control = Oracles.circuit("epfl/i2c");
        Aig arithmetic = Script.parse("resyn2rs")
                .run(AigBuilder.strash(Generators.generate("gen:multiplier:24").logic()), 1);

        assertThat(passes(control, PRICE)).isGreaterThan(2 * passes(arithmetic, PRICE));
        assertThat(passes(control, PRICE)).isGreaterThan(passes(control, PRICE / 10));
    }

    @Test
    void aThrottledPassOnlySamplesLogicThatGivesNothing() {
        Aig aig = AigBuilder.strash(Generators.generate("gen:multiplier:40").logic());
        int[] visits = {0};
        Move futile = pivot -> visits[0]++;

        new LocalSearch(List.of(futile), Acceptance.GAIN, 1, 1)
                .run(aig, Timing.within(aig, 1000), new Throttle(PRICE, 20_000, 0), new PatternLogs());

        assertThat(visits[0]).isBetween(aig.gateCount() / 100, aig.gateCount() / 5);
    }

    @Test
    void aPassLearnsTheShapesAtWhichItFindsNothingAndKeepsItsGain() {
        Aig aig = AigBuilder.strash(Generators.generate("gen:multiplier:40").logic());
        Timing timing = Timing.within(aig, 1000);
        int[] visits = {0};
        Move futile = pivot -> visits[0]++;
        LocalSearch rewriting =
                (LocalSearch) Script.parse("improve").steps().get(0).create(1);

        new LocalSearch(List.of(futile), Acceptance.GAIN, 1, 1)
                .skippingIdleShapes(PRICE / 10)
                .run(aig, timing);
        int gain = aig.gateCount() - rewriting.run(aig, timing).gateCount();
        Aig filtered = rewriting.skippingIdleShapes(PRICE / 10).run(aig, timing);

        assertThat(visits[0]).isBetween(aig.gateCount() / 50, aig.gateCount() / 5);
        assertThat(aig.gateCount() - filtered.gateCount()).isGreaterThan(gain * 9 / 10);
    }

    private static int passes(Aig aig, long price) {
        List<Double> progress = new ArrayList<>();
        PassScheduler.run(aig, Timing.within(aig, Levels.depth(aig)), price, 1, Script.Observer.NONE, progress::add);
        assertThat(progress).isSorted().allMatch(done -> done > 0 && done < 1);
        return progress.size();
    }
}
