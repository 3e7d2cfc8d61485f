package org.mosaig.flow.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.mosaig.engine.Engine;
import org.mosaig.engine.InlineEngine;
import org.mosaig.flow.proof.MergeProof;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.network.gen.Generators;
import org.mosaig.proof.sweep.SweepBudget;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;
import org.mosaig.testing.Seeds;
import org.mosaig.testing.Variants;

class SweepTest {
    private final Engine engine = new InlineEngine();

    @Test
    void anySplitIntoRegionsIsEquivalentNoWorseRepeatableAndProvable() {
        Seeds.forEach(120, seed -> {
            Aig aig = Variants.doubled(RandomAigs.small(seed), seed);
            int section = 5 + (int) seed;
            Sweep.Sizes sizes = new Sweep.Sizes(0, section, section / 2, seed % 3 == 0 ? 0 : Integer.MAX_VALUE);
            SweepResult swept = sweep(aig, sizes);

            assertThat(Exhaustive.outputs(swept.aig())).isEqualTo(Exhaustive.outputs(aig));
            assertThat(swept.aig().gateCount()).isLessThanOrEqualTo(aig.gateCount());
            assertThat(Levels.depth(swept.aig())).isLessThanOrEqualTo(Levels.depth(aig));
            assertThat(sweep(aig, sizes).aig()).isEqualTo(swept.aig());
            assertThat(MergeProof.holds(engine, aig, swept, seed)).isTrue();
        });
    }

    @Test
    void theDriverFinishesWhatRegionsAreTooSmallFor() {
        Aig aig = Variants.doubled(Generators.generate("gen:multiplier:5").logic(), 1);

        Aig swept = sweep(aig, new Sweep.Sizes(0, 40, 60, Integer.MAX_VALUE)).aig();

        assertThat(Exhaustive.literals(swept)).doesNotHaveDuplicates();
    }

    @Test
    void aDoubledCircuitShowsRedundancyAndTheEarlySweepRemovesIt() {
        Aig single = Generators.generate("gen:hypotenuse:16").logic();
        Aig doubled = Variants.doubled(single, 1);

        assertThat(Redundancy.isHigh(single, 1)).isFalse();
        assertThat(Redundancy.isHigh(doubled, 1)).isTrue();
        assertThat(Sweep.early(engine, doubled, 1).aig().gateCount()).isLessThan(doubled.gateCount() * 6 / 10);
    }

    @Test
    void aGraphWithoutGatesOrPortsIsLeftAsItIs() {
        for (Aig aig : new Aig[] {new Aig(0, new int[0], new int[0]), new Aig(2, new int[0], new int[] {1, 5})}) {
            assertThat(Redundancy.isHigh(aig, 1)).isFalse();
            assertThat(Sweep.light(engine, aig, 1).aig()).isEqualTo(aig);
        }
    }

    private SweepResult sweep(Aig aig, Sweep.Sizes sizes) {
        return new Sweep(engine, aig, SweepBudget.thorough(1000), sizes, 1).run();
    }
}
