package org.mosaig.map.lut;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mosaig.library.LutLibrary;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.map.choice.XorMuxBalancing;
import org.mosaig.map.lut.repack.CarrySelect;
import org.mosaig.map.lut.repack.Repacking;
import org.mosaig.map.lut.resub.LutResubstitution;
import org.mosaig.network.cell.Unmapped;
import org.mosaig.network.cover.Choices;
import org.mosaig.network.lut.LutBuilder;
import org.mosaig.network.lut.LutCells;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.network.lut.LutObjective;
import org.mosaig.network.lut.LutStructures;
import org.mosaig.opt.script.Script;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;

class LutResynthesisTest {
    @ParameterizedTest
    @EnumSource(LutObjective.class)
    void eachPassKeepsTheFunctionTheWidthAndTheLevels(LutObjective objective) {
        RandomAigs.forEach(60, (aig, seed) -> {
            int inputs = 2 + (int) (seed % 7);
            LutNetwork start = cover(aig, inputs);
            Timing timing = Timing.within(aig, objective == LutObjective.EARLIER ? start.depth() - 1 : start.depth());
            LutResubstitution.Options options = new LutResubstitution.Options(inputs, 12, 6, objective);

            for (LutNetwork result : List.of(
                    LutResubstitution.run(start, timing, options, new LutStructures(), seed),
                    Repacking.run(start, timing, LutLibrary.unit(inputs), objective))) {
                assertSound(aig, result, inputs);
                assertThat(result.depth()).isLessThanOrEqualTo(start.depth());
                assertThat(objective == LutObjective.EARLIER || result.tableCount() <= start.tableCount())
                        .isTrue();
            }
        });
    }

    @Test
    void choicesAndResynthesisKeepTheFunctionAndNeverAddATable() {
        RandomAigs.forEach(30, (aig, seed) -> {
            LutGoal goal = new LutGoal(3 + (int) (seed % 4), false, seed);
            Timing timing = Timing.within(aig, Levels.depth(aig));
            LutNetwork start = goal.cover(LutChoices.of(aig, timing, LutChoices.Kinds.SHALLOW, goal), timing);
            LutNetwork result = LutResynthesis.shrink(start, timing, goal);

            assertSound(aig, result, goal.tableInputs());
            assertThat(result.tableCount()).isLessThanOrEqualTo(start.tableCount());
            assertThat(LutNetwork.unpack(result.pack()))
                    .usingRecursiveComparison()
                    .isEqualTo(result);
        });
    }

    @Test
    void repackingPutsAMultiplexerOfFourIntoTwoTablesOfFour() {
        AigBuilder builder = new AigBuilder(6);
        int[] in = builder.inputs();
        builder.addOutput(builder.mux(in[0], builder.mux(in[1], in[2], in[3]), builder.mux(in[1], in[4], in[5])));
        Aig aig = builder.build();
        LutNetwork covered = cover(aig, 4);
        LutNetwork packed = Repacking.run(covered, Timing.within(aig, 2), LutLibrary.unit(4), LutObjective.SMALLER);

        assertThat(covered.tableCount()).isEqualTo(3);
        assertThat(packed.tableCount()).isEqualTo(2);
        assertSound(aig, packed, 4);
    }

    @Test
    void aRandomFunctionOfEightInputsTakesFiveTablesOfSix() {
        AigBuilder builder = new AigBuilder(8);
        SplittableRandom random = new SplittableRandom(1);
        int sum = Literal.FALSE;
        for (int minterm = 0; minterm < 256; minterm++) {
            int product = random.nextBoolean() ? Literal.TRUE : Literal.FALSE;
            for (int input = 0; input < 8; input++) {
                product = builder.and(product, Literal.notIf(Aig.input(input), (minterm >> input & 1) != 0));
            }
            sum = builder.or(sum, product);
        }
        builder.addOutput(sum);
        Aig aig = Script.parse("balance").run(builder.build(), 1);
        LutGoal goal = new LutGoal(6, false, 1);
        Timing timing = Timing.within(aig, Levels.UNBOUNDED);
        LutNetwork tables = goal.cover(LutChoices.of(aig, timing, LutChoices.Kinds.QUICK, goal), timing);

        assertThat(tables.tableCount()).isEqualTo(5);
        assertSound(aig, tables, 6);
    }

    @Test
    void aSumOfEighteenProductsTakesThreeOfThemToATable() {
        AigBuilder builder = new AigBuilder(36);
        builder.addOutput(IntStream.range(0, 18)
                .map(i -> builder.and(Aig.input(2 * i), Aig.input(2 * i + 1)))
                .reduce(builder::or)
                .orElseThrow());
        LutNetwork tables = cover(XorMuxBalancing.packed(builder.build(), new int[36], 6), 6);

        assertThat(tables.tableCount()).isEqualTo(7);
        assertThat(tables.depth()).isEqualTo(2);
    }

    @Test
    void aLateInputEntersTheLastTable() {
        AigBuilder builder = new AigBuilder(7);
        builder.addOutput(Arrays.stream(builder.inputs()).reduce(builder::xor).orElseThrow());
        Aig aig = builder.build();
        LutGoal goal = new LutGoal(4, false, 1);
        Timing timing = new Timing(new int[] {5, 0, 0, 0, 0, 0, 0}, new int[] {6});
        LutNetwork tables = goal.cover(LutChoices.of(aig, timing, LutChoices.Kinds.QUICK, goal), timing);

        assertThat(tables.outputLevels(timing.inputLevels())).containsExactly(6);
    }

    @Test
    void theConeOfALateOutputIsRebuiltBesideTheOtherTables() {
        AigBuilder builder = new AigBuilder(13);
        builder.addOutput(Arrays.stream(builder.inputs()).reduce(builder::and).orElseThrow());
        for (int i = 0; i < 13; i++) {
            builder.addOutput(builder.xor(Aig.input(i), Aig.input((i + 1) % 13)));
        }
        Aig aig = builder.build();
        LutNetwork chain = cover(aig, 4);
        LutNetwork tree =
                LateCones.rebuild(chain, Timing.within(aig, 2), new LutStructures(), new LutGoal(4, false, 1));

        assertThat(chain.depth()).isEqualTo(4);
        assertThat(tree.depth()).isEqualTo(2);
        assertSound(aig, tree, 4);
    }

    @Test
    void goingFurtherLeavesNoOutputLaterThanTheUsualReductionDoes() {
        RandomAigs.forEach(60, (aig, seed) -> {
            LutGoal goal = new LutGoal(3 + (int) (seed % 4), false, seed);
            LutNetwork start = cover(aig, goal.tableInputs());
            Timing timing = Timing.within(aig, start.depth() - 2);

            int[] usual = goal.outputArrivals(LutResynthesis.reduceDelay(start, timing, goal), timing);
            int[] further = goal.outputArrivals(LutResynthesis.reduceDelayFurther(start, timing, goal), timing);

            for (int output = 0; output < usual.length; output++) {
                assertThat(further[output]).isLessThanOrEqualTo(Math.max(usual[output], timing.outputLimits()[output]));
            }
        });
    }

    @Test
    void hasteningKeepsTheFunctionAndAddsNoLevel() {
        RandomAigs.forEach(30, (aig, seed) -> {
            LutGoal goal = new LutGoal(3 + (int) (seed % 4), false, seed);
            LutNetwork start = cover(aig, goal.tableInputs());
            Timing timing = Timing.within(aig, start.depth() - 1);
            LutNetwork result = LutResynthesis.reduceDelay(start, timing, goal);
            LutNetwork selected = CarrySelect.run(start, timing, goal.library());

            assertSound(aig, result, goal.tableInputs());
            assertSound(aig, selected, goal.tableInputs());
            assertThat(Math.max(result.depth(), selected.depth())).isLessThanOrEqualTo(start.depth());
        });
    }

    @Test
    void carrySelectShortensAChainOfFullTablesThatNoRepackingDoes() {
        SplittableRandom random = new SplittableRandom(1);
        LutBuilder builder = new LutBuilder(14);
        int carry = Aig.input(13);
        for (int link = 0; link < 8; link++) {
            int first = 5 * link;
            int[] sides = IntStream.range(first, first + 5)
                    .map(i -> Aig.input(i % 13))
                    .toArray();
            int[] literals =
                    IntStream.concat(IntStream.of(carry), Arrays.stream(sides)).toArray();
            carry = builder.add(literals, new long[] {random.nextLong()});
        }
        LutNetwork chain = builder.build(new int[] {carry});
        Timing timing = new Timing(new int[14], new int[] {1});

        LutNetwork repacked = Repacking.run(chain, timing, LutLibrary.unit(6), LutObjective.EARLIER);
        LutNetwork selected = CarrySelect.run(chain, timing, LutLibrary.unit(6));

        assertThat(repacked.depth()).isEqualTo(8);
        assertThat(selected.depth()).isLessThanOrEqualTo(5);
        assertSound(Unmapped.of(LutCells.of(chain)).aig(), selected, 6);
    }

    private static LutNetwork cover(Aig aig, int inputs) {
        return new LutGoal(inputs, false, 1).cover(Choices.of(aig), Timing.within(aig, 0));
    }

    private static void assertSound(Aig source, LutNetwork network, int inputs) {
        assertThat(Exhaustive.outputs(Unmapped.of(LutCells.of(network)).aig())).isEqualTo(Exhaustive.outputs(source));
        assertThat(Arrays.stream(network.fanins())).allMatch(fanins -> fanins.length <= inputs);
    }
}
