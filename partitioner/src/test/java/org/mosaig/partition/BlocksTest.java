package org.mosaig.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.gen.Generators;
import org.mosaig.testing.Schedules;

class BlocksTest {
    private static final Aig MULTIPLIER =
            AigBuilder.strash(Generators.generate("gen:multiplier:24").logic());
    private static final Aig DESIGN = Designs.joined(Collections.nCopies(6, MULTIPLIER));

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theBlocksOfADesignAreFoundInAnyOrder(long seed) {
        Aig shuffled = Designs.shuffled(DESIGN, seed);

        Partition partition = new Partition(shuffled, Blocks.of(shuffled, 3 * MULTIPLIER.gateCount(), 0), 1000, 0);

        assertThat(partition.size()).isEqualTo(6);
        assertThat(partition.seamSignals()).isLessThanOrEqualTo(2 * 5);
    }

    @Test
    void aCircuitThatFitsOneWindowIsPartedOnlyIfItHasSeparateBlocks() {
        assertThat(Blocks.apart(DESIGN, DESIGN.gateCount(), 0).range()).isEqualTo(6);
        assertThat(Blocks.apart(MULTIPLIER, DESIGN.gateCount(), 0).largest()).isEqualTo(MULTIPLIER.gateCount());
    }

    @Test
    void theBlocksOfALargeDesignStayWholeOnAllSchedules() {
        Aig large = Designs.joined(Collections.nCopies(16, MULTIPLIER));
        for (Aig design : List.of(large, Designs.shuffled(large, 1))) {
            int[] windows = Schedules.assertSameOnAll(
                    () -> Blocks.of(design, 3 * MULTIPLIER.gateCount(), 0).windows());

            assertThat(new Assignment(windows).sizes()).hasSizeBetween(14, 16);
            assertThat(new Partition(design, new Assignment(windows), 1000, 0).seamSignals())
                    .isLessThanOrEqualTo(2 * 15);
        }
    }

    @Test
    void smallBlocksShareWindows() {
        Aig adder = AigBuilder.strash(Generators.generate("gen:adder:8").logic());
        Aig crowd = Designs.shuffled(Designs.joined(Collections.nCopies(300, adder)), 1);

        Partition partition = new Partition(crowd, Blocks.of(crowd, 10_000, 0), 1000, 0);

        assertThat(partition.size()).isBetween(3, 12);
    }

    @Test
    void theNextRoundHasTheSeamsInsideItsWindows() {
        Assignment first = Blocks.of(MULTIPLIER, MULTIPLIER.gateCount() * 3 / 4, 0);
        BitSet near = first.nearSeams(MULTIPLIER);

        int[] second =
                Blocks.of(MULTIPLIER, near, MULTIPLIER.gateCount() * 3 / 4).windows();

        assertThat(near.cardinality()).isBetween(1, MULTIPLIER.gateCount() / 2);
        int cut = 0;
        int healed = 0;
        for (int edge = 0; edge < 2 * MULTIPLIER.gateCount(); edge++) {
            int fanin = Literal.node(MULTIPLIER.fanins()[edge]) - MULTIPLIER.firstGate();
            if (fanin >= 0 && first.windows()[fanin] != first.windows()[edge / 2]) {
                cut++;
                healed += second[fanin] != Assignment.NONE && second[fanin] == second[edge / 2] ? 1 : 0;
            }
        }
        assertThat(healed).isGreaterThan(cut * 9 / 10);
    }
}
