package org.mosaig.flow.synth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mosaig.aig.Aig;
import org.mosaig.cells.synth.CellDesign;
import org.mosaig.engine.InlineEngine;
import org.mosaig.engine.JobListener;
import org.mosaig.flow.Cancellation;
import org.mosaig.flow.Options.Effort;
import org.mosaig.gen.Generators;
import org.mosaig.lut.LutNetwork;
import org.mosaig.map.MappingObjective;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.Liberties;
import org.mosaig.timing.Constraints;

class SynthSearchTest {
    private static final Aig CIRCUIT = Generators.generate("gen:hypotenuse:3").logic();

    @Test
    void theSearchSavesTablesAndCanBeStoppedAndResumed() {
        check(new LutSynthesis(4, LutSynthesis.ANY_DEPTH));
    }

    @Test
    void theSearchSavesCellAreaAndCanBeStoppedAndResumed() {
        Constraints constraints = Constraints.plain(CIRCUIT.inputCount(), CIRCUIT.outputCount(), 0);
        check(new CellSynthesis(Liberties.small(), new CellDesign(CIRCUIT, constraints, List.of())));
    }

    @Test
    void theWindowsOfACutDesignAreSearchedToo() {
        Constraints constraints = Constraints.plain(CIRCUIT.inputCount(), CIRCUIT.outputCount(), 0);
        CellSynthesis target = new CellSynthesis(Liberties.small(), new CellDesign(CIRCUIT, constraints, List.of()));
        List<Integer> walks = new ArrayList<>();
        JobListener counter = new JobListener() {
            @Override
            public void jobStarted(String name, int size) {
                if (name.equals("search")) {
                    walks.add(size);
                }
            }
        };
        SynthOptions options =
                new SynthOptions(MappingObjective.AREA, Effort.HIGH, true, null, 1, 60).withCandidates(1);
        Aig logic = new Synthesis<>(target, options, new InlineEngine(counter), warning -> {})
                .run(CIRCUIT)
                .logic();

        assertThat(walks).isNotEmpty().allMatch(windows -> windows > 1);
        assertThat(Exhaustive.outputs(logic)).isEqualTo(Exhaustive.outputs(CIRCUIT));
    }

    @ParameterizedTest
    @EnumSource(MappingObjective.class)
    void aNetworkWithManyInputsHasAPopulationWhoseBestKeepsItsDepth(MappingObjective objective) {
        Aig wide = Generators.generate("gen:adder:9").logic();
        LutSynthesis target = new LutSynthesis(4, 6);
        SynthOptions options = new SynthOptions(objective, Effort.HIGH, true, null, 1, 0).withRounds(5);
        States<LutNetwork> states = new States<>();
        new Synthesis<>(target, options, new InlineEngine(), states).run(wide);

        assertThat(states.all).hasSize(5);
        assertThat(states.last().population().members()).hasSizeGreaterThan(1);
        assertThat(states.last().population().circuits())
                .allSatisfy(network ->
                        assertThat(Exhaustive.outputs(target.logic(network))).isEqualTo(Exhaustive.outputs(wide)));
        int usualDepth = states.all.get(1).netlist().depth();
        assertThat(states.last().netlist().depth())
                .isLessThanOrEqualTo(objective == MappingObjective.DELAY ? usualDepth : 6);
    }

    @Test
    void aStateOfVersionOneOpensAsAPopulationOfOneAndANewerOneIsRefused() {
        LutSynthesis target = new LutSynthesis(4, LutSynthesis.ANY_DEPTH);
        int[] packed = usual(target).netlist().pack();
        int[] stored = IntStream.concat(IntStream.of(7), IntStream.of(packed)).toArray();

        SynthState<LutNetwork> state = SynthState.fromInts(stored, target);

        assertThat(state.rounds()).isEqualTo(7);
        assertThat(state.population().circuits()).map(LutNetwork::pack).containsExactly(packed);
        assertThatThrownBy(() -> SynthState.fromInts(new int[] {-3}, target)).hasMessageContaining("a newer mosaig");
    }

    /** Searches without end, and stops in mid-round once three rounds have followed those of the default effort. */
    private static <N> void check(SynthTarget<N> target) {
        Synthesis.Result<N> usual = usual(target);
        SynthOptions endless = new SynthOptions(MappingObjective.AREA, Effort.HIGH, true, Duration.ofDays(1), 1, 0);
        States<N> states = new States<>();
        Cancellation cancellation = new Cancellation(null);
        JobListener impatient = new JobListener() {
            @Override
            public void jobStarted(String name, int size) {
                if (name.equals("search") && states.all.size() > usual.rounds() + 2) {
                    cancellation.cancel();
                }
            }
        };
        Synthesis.Result<N> stopped =
                new Synthesis<>(target, endless, new InlineEngine(impatient), states, cancellation).run(CIRCUIT);

        assertThat(stopped.isCutShort()).isTrue();
        assertThat(target.area(stopped.netlist())).isLessThan(target.area(usual.netlist()));
        assertThat(states.last().population().circuits())
                .hasSizeGreaterThan(2)
                .allSatisfy(netlist ->
                        assertThat(Exhaustive.outputs(target.logic(netlist))).isEqualTo(Exhaustive.outputs(CIRCUIT)));

        SynthOptions counted =
                new SynthOptions(MappingObjective.AREA, Effort.HIGH, true, null, 1, 0).withRounds(stopped.rounds());
        States<N> again = new States<>();
        int[] stored = states.all.get(usual.rounds()).toInts(target);
        new Synthesis<>(target, counted, new InlineEngine(), again)
                .resume(CIRCUIT, SynthState.fromInts(stored, target));
        assertThat(again.last().toInts(target)).isEqualTo(states.last().toInts(target));
    }

    private static <N> Synthesis.Result<N> usual(SynthTarget<N> target) {
        return new Synthesis<>(target, SynthOptions.of(MappingObjective.AREA), new InlineEngine(), warning -> {})
                .run(CIRCUIT);
    }

    /** Keeps the state after each round, and allows no warning. */
    private static final class States<N> implements SynthListener<N> {
        final List<SynthState<N>> all = new ArrayList<>();

        @Override
        public void warn(String message) {
            throw new AssertionError(message);
        }

        @Override
        public void roundEnded(SynthState<N> state) {
            all.add(state);
        }

        SynthState<N> last() {
            return all.get(all.size() - 1);
        }
    }
}
