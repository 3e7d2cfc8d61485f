package org.mosaig.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.network.gen.Generators;
import org.mosaig.opt.script.Script;
import org.mosaig.proof.cec.StructuralNames;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;
import org.mosaig.testing.Schedules;

class PartitionTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 40, 1000})
    void windowsFitTheCapMeetTheirLevelsAndStitchToTheSameCircuit(int maxGates) {
        RandomAigs.forEach(60, (aig, seed) -> {
            Aig stitched = stitch(AcyclicWindows.of(aig, maxGates, (int) seed), window -> {
                assertThat(window.logic().gateCount()).isLessThanOrEqualTo(maxGates);
                assertThat(window.boundary().lateness(window.logic())).isNotPositive();
                return window.logic();
            });
            assertThat(stitched.gateCount()).isEqualTo(aig.gateCount());
            assertThat(Exhaustive.outputs(stitched)).isEqualTo(Exhaustive.outputs(aig));
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.6, 1, 1.3})
    void windowsThatAllUseUpTheirSlackKeepTheDepth(double aim) {
        Script script = Script.parse("improve -y -l -N 3 -W 1 -I 3");
        RandomAigs.forEach(80, (aig, seed) -> {
            int depth = (int) (aim * Levels.depth(aig));
            Aig stitched = stitch(
                    new Partition(aig, Blocks.of(aig, 25, (int) seed), depth, (int) seed),
                    window -> script.run(window.logic(), window.boundary(), seed, Script.Observer.NONE));
            assertThat(Levels.depth(stitched)).isLessThanOrEqualTo(Math.max(depth, Levels.depth(aig)));
            assertThat(Exhaustive.outputs(stitched)).isEqualTo(Exhaustive.outputs(aig));
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1000})
    void windowsThatReadEachOtherBothWaysCloseNoLoop(int slack) {
        Script script = Script.parse("improve -y -l -d -N 3 -W 1 -I 2; extract -l; simresub -y -l; b");
        RandomAigs.forEach(80, (aig, seed) -> {
            int depth = Levels.depth(aig) + slack;
            Assignment scattered = new Assignment(new SplittableRandom(seed)
                    .ints(aig.gateCount(), Assignment.NONE, 3)
                    .toArray());
            for (Assignment windows : List.of(scattered, Blocks.of(aig, 30, (int) seed))) {
                Aig stitched = stitch(
                        new Partition(aig, windows, depth, (int) seed),
                        window -> script.run(window.logic(), window.boundary(), seed, Script.Observer.NONE));
                assertThat(Levels.depth(stitched)).isLessThanOrEqualTo(depth);
                assertThat(Exhaustive.outputs(stitched)).isEqualTo(Exhaustive.outputs(aig));
            }
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 40})
    void blocksFitTheCapAndLeaveNoGateOut(int maxGates) {
        RandomAigs.forEach(40, (aig, seed) -> {
            Partition partition = new Partition(aig, Blocks.of(aig, maxGates, (int) seed), Levels.depth(aig), 0);
            assertThat(partition.weight()).isEqualTo(aig.gateCount());
            assertThat(IntStream.range(0, partition.size()).map(partition::gates))
                    .allMatch(gates -> gates <= maxGates);
        });
    }

    @Test
    void twoRoundsOfCuttingAndStitchingGiveOneCircuitOnAllSchedules() {
        Aig aig = AigBuilder.strash(Generators.generate("gen:multiplier:72").logic());

        Aig stitched = Schedules.assertSameOnAll(() -> {
            BitSet near = Blocks.of(aig, 8000, 0).nearSeams(aig);
            return stitch(new Partition(aig, Blocks.of(aig, near, 2000), Levels.depth(aig), 1), Window::logic);
        });

        assertThat(StructuralNames.isSame(aig, stitched)).isTrue();
    }

    @Test
    void gatesThatAConstantAtASeamLeavesUnreadAreDropped() {
        // The gate 5 reads the gate 3 from the window, and the gate 4.
        Aig aig = new Aig(2, new int[] {2, 4, 3, 5, 6, 9}, new int[] {10});
        Partition partition = new Partition(aig, new Assignment(new int[] {0, Assignment.NONE, Assignment.NONE}), 2, 0);

        assertThat(stitch(partition, window -> new Aig(2, new int[0], new int[] {Literal.FALSE})))
                .isEqualTo(new Aig(2, new int[0], new int[] {Literal.FALSE}));
    }

    @Test
    void theStitcherRefusesALoop() {
        // The first window has the gates 3 and 5, and the second the gate 4 between them.
        Aig chain = new Aig(2, new int[] {2, 4, 7, 2, 9, 4}, new int[] {10});
        Partition partition = new Partition(chain, new Assignment(new int[] {0, 1, 0}), 3, 0);
        Aig looping = new Aig(3, new int[] {2, 6}, new int[] {8, 8});

        assertThatThrownBy(() -> stitch(partition, window -> window.index() == 0 ? looping : window.logic()))
                .hasMessageContaining("loop");
    }

    private static Aig stitch(Partition partition, Function<Window<Aig, Timing>, Aig> work) {
        Stitcher stitcher = new Stitcher(partition);
        for (int i = 0; i < partition.size(); i++) {
            stitcher.add(work.apply(partition.window(i)));
        }
        return stitcher.finish();
    }
}
