package org.mosaig.flow.gates;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mosaig.engine.InlineEngine;
import org.mosaig.engine.JobListener;
import org.mosaig.engine.Ledger;
import org.mosaig.flow.Cancellation;
import org.mosaig.flow.Flow;
import org.mosaig.flow.Options.Effort;
import org.mosaig.flow.RunListener;
import org.mosaig.flow.State;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.network.gen.Generators;
import org.mosaig.search.initial.InitialStructure;
import org.mosaig.search.initial.Specification;
import org.mosaig.testing.Exhaustive;

class SearchTest {
    private static final Aig CIRCUIT = Generators.generate("gen:hypotenuse:3").logic();
    private static final Objective ANY_DEPTH = new Objective(1, 0, Objective.ANY_DEPTH);

    @ParameterizedTest
    @ValueSource(ints = {0, 20})
    void theSearchBeatsTheDefaultResultWithinTheInputsDepthAndIsProved(int windowSize) {
        GateJob options = GateJob.of(Effort.HIGH, Objective.AREA, null, windowSize, 3, 2, true);
        Flow.Result<Aig> result = run(CIRCUIT, options);

        assertThat(result.isProved()).isTrue();
        assertThat(Exhaustive.outputs(result.network())).isEqualTo(Exhaustive.outputs(CIRCUIT));
        assertThat(Levels.depth(result.network())).isLessThanOrEqualTo(Levels.depth(CIRCUIT));
        assertThat(result.network().gateCount())
                .isLessThan(run(CIRCUIT, options.afterSearching(0)).network().gateCount());
    }

    @Test
    void noObjectiveEndsWorseThanAtDefaultEffort() {
        for (Objective objective : List.of(
                new Objective(0, 1, Objective.INPUT_DEPTH),
                new Objective(1, 6, Objective.INPUT_DEPTH),
                new Objective(1, 0, 2))) {
            GateJob options = options(objective, 6);
            Aig searched = run(CIRCUIT, options).network();
            Aig usual = run(CIRCUIT, options.afterSearching(0)).network();

            assertThat(Exhaustive.outputs(searched)).isEqualTo(Exhaustive.outputs(CIRCUIT));
            assertThat(objective.prefers(searched, usual, objective.depthLimit(Levels.depth(CIRCUIT))))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void aSearchStoppedInMidRoundIsRepeatedByTheOptionsThatItGives(int wholeRounds) {
        GateJob options = options(ANY_DEPTH, 0);
        Cancellation cancellation = new Cancellation(null);
        JobListener impatient = new JobListener() {
            @Override
            public void jobStarted(String name, int size) {
                if (name.startsWith("search " + (wholeRounds + 1) + ", best ")) {
                    cancellation.cancel();
                }
            }
        };
        Flow.Result<Aig> stopped = options.on(CIRCUIT, new InlineEngine(impatient), RunListener.none(), cancellation)
                .run();

        assertThat(Thread.interrupted()).isFalse();
        assertThat(stopped.isCutShort()).isTrue();
        assertThat(stopped.searchRounds()).isEqualTo(wholeRounds);
        assertThat(run(CIRCUIT, options.afterSearching(wholeRounds)).network()).isEqualTo(stopped.network());
    }

    @Test
    void aSearchResumesToTheSameGraph() {
        GateJob options = options(ANY_DEPTH, 3);
        List<State<Aig>> states = new ArrayList<>();
        Flow.Result<Aig> whole =
                options.on(CIRCUIT, new InlineEngine(), keeper(states)).run();

        State<Aig> afterOneRound = states.get(states.size() - 3);
        assertThat(options.on(CIRCUIT, new InlineEngine(), RunListener.none()).resume(afterOneRound))
                .isEqualTo(whole);
    }

    @Test
    void aCircuitWithManyInputsGetsAProvedPopulationOnceItIsStuck() {
        Aig wide = Generators.generate("gen:adder:9").logic();
        GateJob options = GateJob.of(Effort.HIGH, ANY_DEPTH, null, 0, 4, 2, true);
        List<State<Aig>> states = new ArrayList<>();
        Flow.Result<Aig> whole =
                options.on(wide, new InlineEngine(), keeper(states)).run();

        State<Aig> lastButOne = states.get(states.size() - 2);
        assertThat(lastButOne.networks())
                .hasSizeGreaterThan(1)
                .allSatisfy(graph -> assertThat(Exhaustive.outputs(graph)).isEqualTo(Exhaustive.outputs(wide)));
        assertThat(whole.totals().unprovedWindows()).isZero();
        assertThat(options.on(wide, new InlineEngine(), RunListener.none()).resume(lastButOne))
                .isEqualTo(whole);
    }

    @Test
    void aRoundHasAsManyWalksAsCandidatesEvenIfTheWindowsDoNotDivideThem() {
        Ledger ledger = new Ledger();
        GateJob options = GateJob.of(Effort.HIGH, ANY_DEPTH, null, 6, 1, 8, false);

        options.on(Generators.generate("gen:adder:4").logic(), new InlineEngine(ledger), RunListener.none())
                .run();

        assertThat(ledger.jobs())
                .filteredOn(job -> job.name().startsWith("search"))
                .singleElement()
                .satisfies(job -> assertThat(job.tasks()).hasSize(8));
    }

    @Test
    void withoutALimitTheSearchEndsByItself() {
        Flow.Result<Aig> result = run(Generators.generate("gen:adder:2").logic(), options(ANY_DEPTH, 0));

        assertThat(result.isCutShort()).isFalse();
        assertThat(result.searchRounds()).isGreaterThanOrEqualTo(12);
        // A half adder of three gates, and a full adder of seven.
        assertThat(result.network().gateCount()).isLessThanOrEqualTo(10);
    }

    @Test
    void aProductThatComesAsMultiplexersEndsAsAddersAtEitherEffort() {
        Aig adders = Generators.generate("gen:multiplier:5").logic();
        Aig diagram =
                requireNonNull(InitialStructure.DECISION_DIAGRAM.bestOfTries(Specification.of(adders), 50_000_000, 1));
        GateJob options = options(ANY_DEPTH, 1);

        assertThat(diagram.gateCount()).isGreaterThan(3 * adders.gateCount());
        for (GateJob effort : List.of(options, options.afterSearching(0))) {
            Aig result = run(diagram, effort).network();

            assertThat(Exhaustive.outputs(result)).isEqualTo(Exhaustive.outputs(adders));
            assertThat(result.gateCount()).isLessThanOrEqualTo(adders.gateCount());
        }
    }

    private static RunListener<Aig> keeper(List<State<Aig>> states) {
        return new RunListener<>() {
            @Override
            public void stepEnded(String phase, State<Aig> state) {
                states.add(state);
            }
        };
    }

    private static GateJob options(Objective objective, int rounds) {
        return GateJob.of(Effort.HIGH, objective, null, 0, rounds, 1, false);
    }

    private static Flow.Result<Aig> run(Aig aig, GateJob options) {
        return options.on(aig, new InlineEngine(), RunListener.none()).run();
    }
}
