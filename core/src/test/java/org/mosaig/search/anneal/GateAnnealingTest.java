package org.mosaig.search.anneal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Timing;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;

class GateAnnealingTest {
    @Test
    void theResultIsEquivalentNoWorseAndRepeatable() {
        RandomAigs.forEach(60, (given, seed) -> {
            Aig aig = AigBuilder.strash(given);
            Timing timing = Timing.within(aig, seed % 2 == 0 ? Levels.depth(aig) : Levels.UNBOUNDED);
            Aig result = new GateAnnealing(aig, timing, seed).cool(0.8, 4_000_000);

            assertThat(Exhaustive.outputs(result)).isEqualTo(Exhaustive.outputs(aig));
            assertThat(result.gateCount()).isLessThanOrEqualTo(aig.gateCount());
            assertThat(timing.lateness(result)).isLessThanOrEqualTo(0);
            assertThat(new GateAnnealing(aig, timing, seed).cool(0.8, 4_000_000))
                    .isEqualTo(result);
        });
    }

    @Test
    void aMintermThatTheSampleLacksIsKept() {
        AigBuilder builder = new AigBuilder(16);
        int all = Aig.input(0);
        for (int input = 1; input < 16; input++) {
            all = builder.and(all, builder.and(all, Aig.input(input)));
        }
        builder.addOutput(all);
        Aig aig = builder.build();
        Aig result = new GateAnnealing(aig, Timing.within(aig, Levels.UNBOUNDED), 1).cool(0.3, 30_000_000);

        assertThat(Exhaustive.outputs(result)).isEqualTo(Exhaustive.outputs(aig));
        assertThat(result.gateCount()).isEqualTo(15);
    }
}
