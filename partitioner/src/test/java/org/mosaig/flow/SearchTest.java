package org.mosaig.flow;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mosaig.aig.Aig;
import org.mosaig.aig.Levels;
import org.mosaig.engine.InlineEngine;
import org.mosaig.engine.JobListener;
import org.mosaig.engine.Ledger;
import org.mosaig.flow.Options.Effort;
import org.mosaig.gen.Generators;
import org.mosaig.start.Specification;
import org.mosaig.start.StartMethod;
import org.mosaig.testing.Exhaustive;

class SearchTest {
    private static final Aig CIRCUIT = Generators.generate("gen:hypotenuse:3").logic();
    private static final Objective ANY_DEPTH = new Objective(1, 0, Objective.ANY_DEPTH);

    @ParameterizedTest
    @ValueSource(ints = {0, 20})
    void theSearchBeatsTheDefaultResultWithinTheInputsDepthAndIsProved(int windowSize) {
        Options options = new Options(Effort.HIGH, Objective.AREA, null, windowSize, 3, 2, true, null, 1);
        Optimization.Result result = run(CIRCUIT, options);

        assertThat(result.isProved()).isTrue();
        assertThat(Exhaustive.outputs(result.aig())).isEqualTo(Exhaustive.outputs(CIRCUIT));
        assertThat(Levels.depth(result.aig())).isLessThanOrEqualTo(Levels.depth(CIRCUIT));
        assertThat(result.aig().gateCount())
                .isLessThan(run(CIRCUIT, options.afterSearching(0)).aig().gateCount());
    }

    @Test
    void noObjectiveEndsWorseThanAtDefaultEffort() {
        for (Objective objective : List.of(
                new Objective(0, 1, Objective.INPUT_DEPTH),
                new Objective(1, 6, Objective.INPUT_DEPTH),
                new Objective(1, 0, 2))) {
            Options options = options(objective, 6);
            Aig searched = run(CIRCUIT, options).aig();
            Aig usual = run(CIRCUIT, options.afterSearching(0)).aig();

            assertThat(Exhaustive.outputs(searched)).isEqualTo(Exhaustive.outputs(CIRCUIT));
            assertThat(objective.prefers(searched, usual, objective.depthLimit(Levels.depth(CIRCUIT))))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void aSearchStoppedInMidRoundIsRepeatedByTheOptionsThatItGives(int wholeRounds) {
        Options options = options(ANY_DEPTH, 0);
        Cancellation cancellation = new Cancellation(null);
        JobListener impatient = new JobListener() {
            @Override
            public void jobStarted(String name, int size) {
                if (name.startsWith("search " + (wholeRounds + 1) + ", best ")) {
                    cancellation.cancel();
                }
            }
        };
        Optimization.Result stopped =
                new Optimization(CIRCUIT, options, new InlineEngine(impatient), RunListener.NONE, cancellation).run();

        assertThat(Thread.interrupted()).isFalse();
        assertThat(stopped.isCutShort()).isTrue();
        assertThat(stopped.searchRounds()).isEqualTo(wholeRounds);
        assertThat(run(CIRCUIT, options.afterSearching(wholeRounds)).aig()).isEqualTo(stopped.aig());
    }

    @Test
    void aSearchResumesToTheSameGraph() {
        Options options = options(ANY_DEPTH, 3);
        List<State> states = new ArrayList<>();
        Optimization.Result whole = new Optimization(CIRCUIT, options, new InlineEngine(), keeper(states)).run();

        State afterOneRound = states.get(states.size() - 3);
        assertThat(new Optimization(CIRCUIT, options, new InlineEngine(), RunListener.NONE).resume(afterOneRound))
                .isEqualTo(whole);
    }

    @Test
    void aCircuitWithManyInputsGetsAProvedPopulationOnceItIsStuck() {
        Aig wide = Generators.generate("gen:adder:9").logic();
        Options options = new Options(Effort.HIGH, ANY_DEPTH, null, 0, 4, 2, true, null, 1);
        List<State> states = new ArrayList<>();
        Optimization.Result whole = new Optimization(wide, options, new InlineEngine(), keeper(states)).run();

        State lastButOne = states.get(states.size() - 2);
        assertThat(lastButOne.graphs())
                .hasSizeGreaterThan(1)
                .allSatisfy(graph -> assertThat(Exhaustive.outputs(graph)).isEqualTo(Exhaustive.outputs(wide)));
        assertThat(whole.totals().unprovedWindows()).isZero();
        assertThat(new Optimization(wide, options, new InlineEngine(), RunListener.NONE).resume(lastButOne))
                .isEqualTo(whole);
    }

    @Test
    void aRoundHasAsManyWalksAsCandidatesEvenIfTheWindowsDoNotDivideThem() {
        Ledger ledger = new Ledger();
        Options options = new Options(Effort.HIGH, ANY_DEPTH, null, 6, 1, 8, false, null, 1);

        new Optimization(
                        Generators.generate("gen:adder:4").logic(), options, new InlineEngine(ledger), RunListener.NONE)
                .run();

        assertThat(ledger.jobs())
                .filteredOn(job -> job.name().startsWith("search"))
                .singleElement()
                .satisfies(job -> assertThat(job.tasks()).hasSize(8));
    }

    @Test
    void withoutALimitTheSearchEndsByItself() {
        Optimization.Result result = run(Generators.generate("gen:adder:2").logic(), options(ANY_DEPTH, 0));

        assertThat(result.isCutShort()).isFalse();
        assertThat(result.searchRounds()).isGreaterThanOrEqualTo(12);
        // A half adder of three gates, and a full adder of seven.
        assertThat(result.aig().gateCount()).isLessThanOrEqualTo(10);
    }

    @Test
    void aProductThatComesAsMultiplexersEndsAsAddersAtEitherEffort() {
        Aig adders = Generators.generate("gen:multiplier:5").logic();
        Aig diagram = requireNonNull(StartMethod.DECISION_DIAGRAM.bestOfTries(Specification.of(adders), 50_000_000, 1));
        Options options = options(ANY_DEPTH, 1);

        assertThat(diagram.gateCount()).isGreaterThan(3 * adders.gateCount());
        for (Options effort : List.of(options, options.afterSearching(0))) {
            Aig result = run(diagram, effort).aig();

            assertThat(Exhaustive.outputs(result)).isEqualTo(Exhaustive.outputs(adders));
            assertThat(result.gateCount()).isLessThanOrEqualTo(adders.gateCount());
        }
    }

    private static RunListener keeper(List<State> states) {
        return new RunListener() {
            @Override
            public void stepEnded(String phase, State state) {
                states.add(state);
            }
        };
    }

    private static Options options(Objective objective, int rounds) {
        return new Options(Effort.HIGH, objective, null, 0, rounds, 1, false, null, 1);
    }

    private static Optimization.Result run(Aig aig, Options options) {
        return new Optimization(aig, options, new InlineEngine(), RunListener.NONE).run();
    }
}
