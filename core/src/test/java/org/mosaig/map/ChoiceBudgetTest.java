package org.mosaig.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.map.choice.StructuralChoices;
import org.mosaig.network.gen.Generators;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;

class ChoiceBudgetTest {
    @Test
    void oneMoreGateTakesAtMostOneGatesChoicesAway() {
        assertThat(IntStream.of(500, 100_000, 100_001, 150_000, 300_000).map(Mapper::gatesWithChoices))
                .containsExactly(500, 100_000, 99_999, 50_000, 0);
    }

    @Test
    void choicesForAPartOfAGraphKeepItsFunction() {
        Aig aig = AigBuilder.strash(RandomAigs.of(1, 12, 30_000));
        Aig product = AigBuilder.strash(Generators.generate("gen:hypotenuse:24").logic());

        assertThat(Exhaustive.outputs(
                        StructuralChoices.within(aig, aig.gateCount() / 2).aig()))
                .isEqualTo(Exhaustive.outputs(aig));
        assertThat(StructuralChoices.within(product, 4000).alternatives().length)
                .isStrictlyBetween(0, StructuralChoices.of(product).alternatives().length);
    }
}
