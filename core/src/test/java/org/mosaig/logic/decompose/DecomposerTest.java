package org.mosaig.logic.decompose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Cones;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Table;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;
import org.mosaig.testing.Seeds;

class DecomposerTest {
    private final Decomposer decomposer = new Decomposer(100, 3);

    @Test
    void everyDecompositionKeepsTheFunction() {
        int[] found = new int[3];
        Seeds.forEach(300, seed -> {
            Aig aig = RandomAigs.of(seed, 3 + (int) seed % 6, 40);
            Aig function = aig.withOutputs(Literal.of(aig.nodeCount() - 1));
            long[] table = Table.of(function);
            int[] levels = new int[aig.inputCount()];
            Aig[] results = {
                decomposer.ashenhurst(table, levels),
                decomposer.curtis(table, levels),
                decomposer.shannon(table, levels, (int) seed % 3)
            };
            for (int i = 0; i < results.length; i++) {
                if (results[i] != null) {
                    found[i]++;
                    assertThat(Exhaustive.outputs(results[i])).isEqualTo(Exhaustive.outputs(function));
                }
            }
        });
        assertThat(Arrays.stream(found).min().orElseThrow()).isGreaterThan(20);
    }

    @Test
    void buildsParityAsABalancedTreeOfXors() {
        AigBuilder builder = new AigBuilder(8);
        builder.addOutput(Arrays.stream(builder.inputs()).reduce(Literal.FALSE, builder::xor));

        Aig result = decomposer.ashenhurst(Table.of(builder.build()), new int[8]);

        assertThat(result.gateCount()).isEqualTo(21);
        assertThat(Levels.depth(result)).isEqualTo(6);
    }

    @Test
    void countsTheDistinctColumns() {
        AigBuilder builder = new AigBuilder(4);
        int[] x = builder.inputs();
        long[] table = Table.of(Cones.extract(builder, new int[] {builder.mux(builder.xor(x[0], x[1]), x[2], x[3])}));

        assertThat(Chart.of(table, 4, 0b0011, 4).multiplicity()).isEqualTo(2);
        assertThat(Chart.of(table, 4, 0b1100, 4).multiplicity()).isEqualTo(4);
        assertThat(Chart.of(table, 4, 0b1100, 3)).isNull();
    }

    @Test
    void expansionPutsALateVariableTwoLevelsFromTheOutput() {
        Seeds.forEach(30, seed -> {
            Aig aig = RandomAigs.of(seed, 6, 40);
            int[] levels = {0, 0, 0, 50, 0, 0};
            long[] table = Table.of(aig.withOutputs(Literal.of(aig.nodeCount() - 1)));
            Aig result = decomposer.shannon(table, levels, Decomposer.latest(0b111111, levels));
            assertThat(Levels.depth(result, Levels.arrival(result, levels))).isLessThanOrEqualTo(52);
        });
    }
}
