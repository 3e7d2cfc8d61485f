package org.mosaig.flow.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.junit.jupiter.api.Test;
import org.mosaig.engine.ForwardingEngine;
import org.mosaig.engine.Job;
import org.mosaig.flow.proof.SideBySide;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.proof.sim.FecGroups;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;
import org.mosaig.testing.Seeds;
import org.mosaig.testing.Variants;
import org.mosaig.util.RunFailedException;

/** Grouping and the final check on engines of few cores and of many. */
class SpreadTest {
    private static final Aig WIDE = blocks(400);

    @Test
    void theGroupsAreThoseOfTruthTables() {
        Seeds.forEach(40, seed -> {
            Aig aig = Variants.doubled(RandomAigs.of(seed, 5, 80), seed);
            BigInteger[] tables = Exhaustive.literals(aig);
            List<int[]> groups = Grouping.find(new Cores(1), aig, 16, seed).toList();

            for (int[] group : groups) {
                assertThat(Arrays.stream(group).mapToObj(literal -> tables[literal]))
                        .containsOnly(tables[group[0]]);
            }
            int merges = groups.stream().mapToInt(group -> group.length - 1).sum();
            assertThat(Arrays.stream(tables).distinct()).hasSize(2 * (aig.nodeCount() - merges));
        });
    }

    @Test
    void moreCoresGetMoreTasksAndTheSameGroups() {
        Cores few = new Cores(2);
        Cores many = new Cores(24);
        FecGroups expected = Grouping.find(few, WIDE, 4, 1);
        FecGroups groups = Grouping.find(many, WIDE, 4, 1);

        assertThat(expected.groupCount()).isGreaterThan(1000);
        assertThat(Arrays.mismatch(groups.members(), expected.members())).isEqualTo(-1);
        assertThat(Arrays.mismatch(groups.leaders(), expected.leaders())).isEqualTo(-1);
        assertThat(few.mostTasks).isEqualTo(Map.of("simulate", 2, "group", 2));
        assertThat(many.mostTasks).containsEntry("simulate", 24);
        assertThat(many.mostTasks.get("group")).isGreaterThanOrEqualTo(12);
    }

    @Test
    void aCheckInSlicesNamesTheOutputThatDiffers() {
        Cores many = new Cores(24);
        SideBySide.check(many, WIDE, AigBuilder.strash(WIDE), 1);
        assertThat(many.mostTasks).containsEntry("check", 24);

        for (int output : new int[] {0, WIDE.outputCount() / 2, WIDE.outputCount() - 1}) {
            int[] outputs = WIDE.outputs().clone();
            outputs[output] = Literal.not(outputs[output]);

            assertThatThrownBy(() -> SideBySide.check(many, WIDE, WIDE.withOutputs(outputs), 1))
                    .isInstanceOf(RunFailedException.class)
                    .hasMessageContaining("at output " + output + " in");
        }
    }

    @Test
    void tenMillionGatesFillHundredsOfCoresAndTheLargestGraphNoMessage() {
        Aig large = new Aig(10_000_000, new int[0], new int[0]);
        Spread largest = Spread.of(large, Aig.MAX_NODES, 2, Long.MAX_VALUE);

        assertThat(Spread.of(large, 1_000_000, 512, Long.MAX_VALUE).tasks()).isEqualTo(512);
        assertThat(largest.to(largest.tasks() - 1)).isEqualTo(Aig.MAX_NODES);
        assertThat((long) Long.BYTES * largest.to(0)).isLessThan(Integer.MAX_VALUE / 2);
    }

    /** Random blocks side by side, each of which shares half of its inputs with the next. */
    private static Aig blocks(int count) {
        AigBuilder builder = new AigBuilder(10 * count + 10);
        int[] inputs = builder.inputs();
        for (int block = 0; block < count; block++) {
            Aig logic = RandomAigs.of(block, 20, 1500);
            Arrays.stream(builder.copy(logic, Arrays.copyOfRange(inputs, 10 * block, 10 * block + 20)))
                    .forEach(builder::addOutput);
        }
        return builder.build();
    }

    /** Claims some cores, runs the tasks in the calling thread, and notes the largest job of each name. */
    private static final class Cores extends ForwardingEngine {
        private final Map<String, Integer> mostTasks = new HashMap<>();
        private final int cores;

        Cores(int cores) {
            this.cores = cores;
        }

        @Override
        public int cores() {
            return cores;
        }

        @Override
        public <I, O> void run(Job<I, O> job, ObjIntConsumer<O> results) {
            mostTasks.merge(job.name(), job.size(), Math::max);
            super.run(job, results);
        }
    }
}
