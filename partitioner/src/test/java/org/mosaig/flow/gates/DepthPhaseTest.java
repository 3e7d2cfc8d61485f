package org.mosaig.flow.gates;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mosaig.engine.InlineEngine;
import org.mosaig.flow.Flow;
import org.mosaig.flow.Options;
import org.mosaig.flow.RunListener;
import org.mosaig.flow.State;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.network.gen.Generators;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;

class DepthPhaseTest {
    private static final Objective DEPTH = new Objective(0, 1, Objective.INPUT_DEPTH);

    private final Aig adder = Generators.generate("gen:adder:32").logic();
    private final List<String> warnings = new ArrayList<>();
    private final List<State<Aig>> states = new ArrayList<>();
    private final RunListener<Aig> listener = new RunListener<>() {
        @Override
        public void warn(String message) {
            warnings.add(message);
        }

        @Override
        public void stepEnded(String phase, State<Aig> state) {
            states.add(state);
        }
    };

    @ParameterizedTest
    @CsvSource({"gen:adder:32, 0, 12, 470", "gen:adder:32, 60, 16, 420", "gen:multiplier:8, 0, 41, 850"})
    void theDepthObjectiveKeepsItsQuality(String name, int windowSize, int levels, int gates) {
        Aig result = optimizer(Generators.generate(name).logic(), DEPTH, windowSize)
                .run()
                .network();

        assertThat(Levels.depth(result)).isLessThanOrEqualTo(levels);
        assertThat(result.gateCount()).isLessThanOrEqualTo(gates);
    }

    @Test
    void keepsTheFunctionAtEveryWindowSize() {
        RandomAigs.forEach(12, (aig, seed) -> {
            Aig result = optimizer(aig, DEPTH, 4 << seed % 6).run().network();

            assertThat(Exhaustive.outputs(result)).isEqualTo(Exhaustive.outputs(aig));
            assertThat(Levels.depth(result)).isLessThanOrEqualTo(Levels.depth(aig));
        });
    }

    @Test
    void aLimitBelowTheInputIsMetForFewerGatesThanTheLeastDepth() {
        Aig limited = run(new Objective(1, 0, 40));

        assertThat(Levels.depth(limited)).isLessThanOrEqualTo(40);
        assertThat(limited.gateCount()).isLessThan(run(DEPTH).gateCount());
        assertThat(warnings).isEmpty();
    }

    @Test
    void anUnreachableLimitGivesTheShallowestAndSaysSo() {
        int depth = Levels.depth(run(new Objective(1, 0, 3)));

        assertThat(depth).isLessThanOrEqualTo(13);
        assertThat(warnings).singleElement().asString().contains("--max-depth 3", depth + " levels");
    }

    @Test
    void dearerLevelsGiveShallowerAndLargerCircuits() {
        List<Aig> sweep = DoubleStream.of(0.1, 6, 1000)
                .mapToObj(beta -> run(new Objective(1, beta, Objective.INPUT_DEPTH)))
                .toList();

        assertThat(sweep).isSortedAccordingTo(Comparator.comparingInt(Aig::gateCount));
        assertThat(sweep).isSortedAccordingTo(Comparator.comparingInt(aig -> -Levels.depth(aig)));
        assertThat(sweep.stream().map(Levels::depth).distinct()).hasSizeGreaterThanOrEqualTo(3);
    }

    @Test
    void resumesFromTheMiddleOfTheDescentToTheSameGraph() {
        Objective objective = new Objective(1, 20, Objective.INPUT_DEPTH);
        Aig whole = run(objective);
        List<State<Aig>> descending =
                states.stream().filter(state -> state.networks().size() > 1).toList();

        assertThat(optimizer(adder, objective, 0)
                        .resume(descending.get(descending.size() / 2))
                        .network())
                .isEqualTo(whole);
    }

    private Aig run(Objective objective) {
        return optimizer(adder, objective, 0).run().network();
    }

    private Flow<Aig> optimizer(Aig aig, Objective objective, int windowSize) {
        GateJob options = GateJob.of(Options.Effort.DEFAULT, objective, null, windowSize, 0, 1, false);
        return options.on(aig, new InlineEngine(), listener);
    }
}
