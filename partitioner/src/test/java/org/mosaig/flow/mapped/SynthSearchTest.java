package org.mosaig.flow.mapped;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mosaig.engine.InlineEngine;
import org.mosaig.engine.JobListener;
import org.mosaig.flow.Cancellation;
import org.mosaig.flow.Flow;
import org.mosaig.flow.Options;
import org.mosaig.flow.Options.Effort;
import org.mosaig.flow.RunListener;
import org.mosaig.flow.State;
import org.mosaig.flow.cell.CellDomain;
import org.mosaig.flow.lut.LutDomain;
import org.mosaig.logic.aig.Aig;
import org.mosaig.map.MappingObjective;
import org.mosaig.map.cell.CellDesign;
import org.mosaig.network.gen.Generators;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.sta.Constraints;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.Liberties;

class SynthSearchTest {
    private static final Aig CIRCUIT = Generators.generate("gen:hypotenuse:3").logic();

    @Test
    void theSearchSavesTablesAndCanBeStoppedAndResumed() {
        check(new LutDomain(MappingObjective.AREA, 4, LutDomain.ANY_DEPTH));
    }

    @Test
    void theSearchSavesCellAreaAndCanBeStoppedAndResumed() {
        Constraints constraints = Constraints.plain(CIRCUIT.inputCount(), CIRCUIT.outputCount(), 0);
        check(new CellDomain(
                MappingObjective.AREA, Liberties.small(), new CellDesign(CIRCUIT, constraints, List.of())));
    }

    @Test
    void theWindowsOfACutDesignAreSearchedToo() {
        Constraints constraints = Constraints.plain(CIRCUIT.inputCount(), CIRCUIT.outputCount(), 0);
        CellDomain target = new CellDomain(
                MappingObjective.AREA, Liberties.small(), new CellDesign(CIRCUIT, constraints, List.of()));
        List<Integer> trajectories = new ArrayList<>();
        JobListener counter = new JobListener() {
            @Override
            public void jobStarted(String name, int size) {
                if (name.equals("search")) {
                    trajectories.add(size);
                }
            }
        };
        Options options = new Options(Effort.HIGH, 60, 0, 0, true, null, 1).withCandidates(1);
        Aig logic = new Flow<>(target, CIRCUIT, options, new InlineEngine(counter), RunListener.none())
                .run()
                .logic();

        assertThat(trajectories).isNotEmpty().allMatch(windows -> windows > 1);
        assertThat(Exhaustive.outputs(logic)).isEqualTo(Exhaustive.outputs(CIRCUIT));
    }

    @ParameterizedTest
    @EnumSource(MappingObjective.class)
    void aNetworkWithManyInputsHasAPopulationWhoseBestKeepsItsDepth(MappingObjective objective) {
        Aig wide = Generators.generate("gen:adder:9").logic();
        LutDomain target = new LutDomain(objective, 4, 6);
        Options options = new Options(Effort.HIGH, 0, 0, 0, true, null, 1).withRounds(5);
        States<LutNetwork> states = new States<>();
        new Flow<>(target, wide, options, new InlineEngine(), states).run();

        assertThat(states.all).hasSize(5);
        assertThat(states.last().networks()).hasSizeGreaterThan(1);
        assertThat(states.last().networks())
                .allSatisfy(network ->
                        assertThat(Exhaustive.outputs(target.logic(network))).isEqualTo(Exhaustive.outputs(wide)));
        int usualDepth = states.all.get(1).network().depth();
        assertThat(states.last().network().depth())
                .isLessThanOrEqualTo(objective == MappingObjective.DELAY ? usualDepth : 6);
    }

    @Test
    void aStateOfVersionOneOpensAsAPopulationOfOneAndANewerOneIsRefused() {
        LutDomain target = new LutDomain(MappingObjective.AREA, 4, LutDomain.ANY_DEPTH);
        int[] packed = usual(target).network().pack();
        int[] stored = IntStream.concat(IntStream.of(7), IntStream.of(packed)).toArray();

        State<LutNetwork> state = StoredNetlists.fromInts(stored, target);

        assertThat(state.totals().rounds()).isEqualTo(7);
        assertThat(state.networks()).map(LutNetwork::pack).containsExactly(packed);
        assertThatThrownBy(() -> StoredNetlists.fromInts(new int[] {-3}, target))
                .hasMessageContaining("a newer mosaig");
    }

    /** Searches without end, and stops in mid-round once three rounds have followed those of the default effort. */
    private static <N> void check(MappedDomain<N> target) {
        Flow.Result<N> usual = usual(target);
        Options endless = new Options(Effort.HIGH, 0, 0, 0, true, Duration.ofDays(1), 1);
        States<N> states = new States<>();
        Cancellation cancellation = new Cancellation(null);
        JobListener impatient = new JobListener() {
            @Override
            public void jobStarted(String name, int size) {
                if (name.equals("search") && states.all.size() > usual.totals().rounds() + 2) {
                    cancellation.cancel();
                }
            }
        };
        Flow.Result<N> stopped =
                new Flow<>(target, CIRCUIT, endless, new InlineEngine(impatient), states, cancellation).run();

        assertThat(stopped.isCutShort()).isTrue();
        assertThat(target.cost(stopped.network()).size())
                .isLessThan(target.cost(usual.network()).size());
        assertThat(states.last().networks())
                .hasSizeGreaterThan(2)
                .allSatisfy(netlist ->
                        assertThat(Exhaustive.outputs(target.logic(netlist))).isEqualTo(Exhaustive.outputs(CIRCUIT)));

        Options counted = new Options(Effort.HIGH, 0, 0, 0, true, null, 1)
                .withRounds(stopped.totals().rounds());
        States<N> again = new States<>();
        int[] stored = StoredNetlists.toInts(states.all.get(usual.totals().rounds()), target);
        new Flow<>(target, CIRCUIT, counted, new InlineEngine(), again).resume(StoredNetlists.fromInts(stored, target));
        assertThat(StoredNetlists.toInts(again.last(), target)).isEqualTo(StoredNetlists.toInts(states.last(), target));
    }

    private static <N> Flow.Result<N> usual(MappedDomain<N> target) {
        return new Flow<>(target, CIRCUIT, Options.of(Effort.DEFAULT), new InlineEngine(), RunListener.none()).run();
    }

    /** Keeps the state after each round, and allows no warning. */
    private static final class States<N> implements RunListener<N> {
        final List<State<N>> all = new ArrayList<>();

        @Override
        public void warn(String message) {
            throw new AssertionError(message);
        }

        @Override
        public void stepEnded(String phase, State<N> state) {
            if (state.totals().rounds() > (all.isEmpty() ? 0 : last().totals().rounds())) {
                all.add(state);
            }
        }

        State<N> last() {
            return all.get(all.size() - 1);
        }
    }
}
