package org.mosaig.search;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Timing;
import org.mosaig.network.gen.Generators;
import org.mosaig.search.initial.InitialStructure;
import org.mosaig.search.initial.Specification;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;

class RebuildingTest {
    private static final Aig PRODUCT = Generators.generate("gen:multiplier:4").logic();
    private static final Aig DIAGRAM =
            requireNonNull(InitialStructure.DECISION_DIAGRAM.bestOfTries(Specification.of(PRODUCT), 10_000_000, 1));

    @Test
    void theResultIsEquivalentNoWorseAndRepeatable() {
        RandomAigs.forEach(30, (given, seed) -> {
            Aig aig = AigBuilder.strash(given);
            Timing timing = Timing.within(aig, seed % 2 == 0 ? Levels.depth(aig) : Levels.UNBOUNDED);
            Aig result = new Rebuilding(seed).run(aig, timing);

            assertThat(Exhaustive.outputs(result)).isEqualTo(Exhaustive.outputs(aig));
            assertThat(result.gateCount()).isLessThanOrEqualTo(aig.gateCount());
            assertThat(timing.lateness(result)).isLessThanOrEqualTo(0);
            assertThat(new Rebuilding(seed).run(aig, timing)).isEqualTo(result);
        });
    }

    @Test
    void blocksAreRebuiltInAGraphWithTooManyInputsForTruthTables() {
        Aig aig = threeDiagrams();
        Rebuilding rebuilding = new Rebuilding(1);
        for (int turn = 0; turn < 25; turn++) {
            aig = rebuilding.run(aig, Timing.within(aig, Levels.UNBOUNDED));
        }

        assertThat(aig.gateCount()).isLessThan(3 * DIAGRAM.gateCount() / 2);
    }

    @Test
    void aQuickStartIsSmallerAndInTimeOrThereIsNone() {
        Timing timing = Timing.within(DIAGRAM, Levels.depth(DIAGRAM));
        Aig start = requireNonNull(QuickResynthesis.smallerThan(DIAGRAM, timing, 4_000_000, 1));

        assertThat(Exhaustive.outputs(start)).isEqualTo(Exhaustive.outputs(PRODUCT));
        assertThat(start.gateCount()).isLessThan(DIAGRAM.gateCount() / 2);
        assertThat(timing.lateness(start)).isLessThanOrEqualTo(0);
        assertThat(QuickResynthesis.smallerThan(DIAGRAM, timing, 1000, 1)).isNull();
    }

    @Test
    void blocksSideBySideGetTheQuickStartOfOneAlone() {
        Aig crowd = threeDiagrams();
        Aig one = requireNonNull(
                QuickResynthesis.smallerThan(DIAGRAM, Timing.within(DIAGRAM, Levels.UNBOUNDED), 4_000_000, 1));
        Aig three = requireNonNull(
                QuickResynthesis.smallerThan(crowd, Timing.within(crowd, Levels.UNBOUNDED), 4_000_000, 1));

        assertThat(three.gateCount()).isEqualTo(3 * one.gateCount());
        assertThat(Component.of(three, 8, 1))
                .hasSize(3)
                .allSatisfy(
                        part -> assertThat(Exhaustive.outputs(part.logic())).isEqualTo(Exhaustive.outputs(PRODUCT)));
    }

    private static Aig threeDiagrams() {
        AigBuilder builder = new AigBuilder(3 * DIAGRAM.inputCount());
        for (int first = 0; first < builder.inputs().length; first += DIAGRAM.inputCount()) {
            int[] inputs = Arrays.copyOfRange(builder.inputs(), first, first + DIAGRAM.inputCount());
            Arrays.stream(builder.copy(DIAGRAM, inputs)).forEach(builder::addOutput);
        }
        return builder.build();
    }
}
