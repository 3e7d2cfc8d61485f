package org.mosaig.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Timing;
import org.mosaig.map.lut.LutChoices;
import org.mosaig.map.lut.LutGoal;
import org.mosaig.map.lut.repack.Repacking;
import org.mosaig.map.lut.resub.LutResubstitution;
import org.mosaig.network.cell.Unmapped;
import org.mosaig.network.cover.Choices;
import org.mosaig.network.lut.LutCells;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.network.lut.LutObjective;
import org.mosaig.network.lut.LutStructures;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.Libraries;
import org.mosaig.testing.RandomAigs;
import org.mosaig.testing.Schedules;

class ParallelMappingTest {
    private static final LutGoal GOAL = new LutGoal(4, false, 1);

    @Test
    void aCoverOfChoicesWithTablesIsTheSameOnAllSchedules() {
        Aig wide = wide(60);
        Timing timing = Timing.within(wide, 0);

        assertSameAndEquivalent(
                wide, () -> GOAL.cover(LutChoices.of(wide, timing, LutChoices.Kinds.QUICK, GOAL), timing));
    }

    @Test
    void aCoverWithCellsIsTheSameOnAllSchedules() {
        Aig aig = wide(20);

        Aig logic = Schedules.assertSameOnAll(() -> Unmapped.of(
                        Mapper.toCells(Libraries.read(Libraries.BASIC)).mapQuickly(aig, MappingObjective.AREA, 0, 1))
                .aig());

        assertThat(Exhaustive.outputs(logic)).isEqualTo(Exhaustive.outputs(aig));
    }

    @ParameterizedTest
    @EnumSource(LutObjective.class)
    void thePassesOnTablesAreTheSameOnAllSchedules(LutObjective objective) {
        Aig aig = RandomAigs.of(2, 12, 1000);
        LutNetwork start = GOAL.cover(Choices.of(aig), Timing.within(aig, 0));
        Timing timing = Timing.within(aig, objective == LutObjective.EARLIER ? start.depth() / 2 : start.depth());

        assertSameAndEquivalent(aig, () -> traverse(start, timing, objective, 1));
    }

    /** Random logic is full of don't-cares, and its lanes read each other everywhere, so many moves of a batch clash. */
    @Test
    void movesThatClashAreNotBothMade() {
        for (long seed = 0; seed < 12; seed++) {
            Aig aig = RandomAigs.of(seed, 10, 2000);
            LutNetwork start = GOAL.cover(Choices.of(aig), Timing.within(aig, 0));

            LutNetwork result = traverse(start, Timing.within(aig, start.depth()), LutObjective.DIFFERENT, seed);

            assertEquivalent(aig, result);
            assertThat(result.depth()).isLessThanOrEqualTo(start.depth());
        }
    }

    /** So many small graphs side by side, each of which adds a few gates to every level. */
    private static Aig wide(int graphs) {
        AigBuilder builder = new AigBuilder(12);
        for (long seed = 0; seed < graphs; seed++) {
            Arrays.stream(builder.copy(RandomAigs.of(seed, 12, 80), builder.inputs()))
                    .forEach(builder::addOutput);
        }
        return builder.build();
    }

    private static LutNetwork traverse(LutNetwork start, Timing timing, LutObjective objective, long seed) {
        LutResubstitution.Options options = new LutResubstitution.Options(GOAL.tableInputs(), 12, 6, objective);
        LutNetwork resubstituted = LutResubstitution.run(start, timing, options, new LutStructures(), seed);
        return Repacking.run(resubstituted, timing, GOAL.library(), objective);
    }

    private static void assertSameAndEquivalent(Aig source, Supplier<LutNetwork> work) {
        int[] packed = Schedules.assertSameOnAll(
                        () -> Arrays.stream(work.get().pack()).boxed().toList())
                .stream()
                .mapToInt(Integer::intValue)
                .toArray();
        assertEquivalent(source, LutNetwork.unpack(packed));
    }

    private static void assertEquivalent(Aig source, LutNetwork network) {
        assertThat(Exhaustive.outputs(Unmapped.of(LutCells.of(network)).aig())).isEqualTo(Exhaustive.outputs(source));
    }
}
