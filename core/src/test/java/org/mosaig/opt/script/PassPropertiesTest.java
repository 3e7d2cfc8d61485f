package org.mosaig.opt.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Timing;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;

class PassPropertiesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "balance",
                "rewrite",
                "rewrite -z",
                "rewrite -y -d -I 3",
                "refactor",
                "refactor -z -N 6",
                "resub -N 0",
                "resub -K 6",
                "resub -K 10 -N 2 -z",
                "resub -N 3 -d -y -I 3",
                "resub -K 14 -N 8 -d",
                "improve -s",
                "improve -y -d -N 3 -W 1 -F 2 -I 3",
                "resyn2rs"
            })
    void aPassIsEquivalentNoWorseInTimeAndRepeatable(String text) {
        Script script = Script.parse(text);
        RandomAigs.forEach(150, (aig, seed) -> {
            Timing timing = randomTiming(aig, seed);

            Aig result = script.run(aig, timing, seed, Script.Observer.NONE);

            assertThat(Exhaustive.outputs(result)).isEqualTo(Exhaustive.outputs(aig));
            assertThat(result.gateCount()).isLessThanOrEqualTo(aig.gateCount());
            assertThat(AigBuilder.strash(result).gateCount()).isEqualTo(result.gateCount());
            assertThat(timing.relaxedFor(aig).lateness(result)).isNotPositive();
            assertThat(script.run(aig, timing, seed, Script.Observer.NONE)).isEqualTo(result);
        });
    }

    /** Some outputs are late, some just in time, and some have slack. */
    private static Timing randomTiming(Aig aig, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return new Timing(
                random.ints(aig.inputCount(), 0, 5).toArray(),
                random.ints(aig.outputCount(), 0, 25).toArray());
    }
}
