package org.mosaig.flow.gates;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mosaig.engine.InlineEngine;
import org.mosaig.engine.JobListener;
import org.mosaig.flow.Flow;
import org.mosaig.flow.Options.Effort;
import org.mosaig.flow.RunListener;
import org.mosaig.flow.State;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.network.gen.Generators;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;

class OptimizationTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 20, 100, 0})
    void theResultIsEquivalentAndNoWorseAtAnyWindowSize(int windowSize) {
        RandomAigs.forEach(20, (aig, seed) -> {
            Effort effort = seed % 2 == 0 ? Effort.DEFAULT : Effort.FAST;
            Aig result = optimizer(aig, options(effort, windowSize, 0), RunListener.none())
                    .run()
                    .network();
            assertThat(Exhaustive.outputs(result)).isEqualTo(Exhaustive.outputs(aig));
            assertThat(result.gateCount()).isLessThanOrEqualTo(aig.gateCount());
            assertThat(Levels.depth(result)).isLessThanOrEqualTo(Levels.depth(aig));
        });
    }

    @Test
    void aRunResumesFromEveryStepToTheSameGraph() {
        Aig aig = Generators.generate("gen:hypotenuse:5").logic();
        GateJob options = options(Effort.DEFAULT, 150, 0);
        List<State<Aig>> states = new ArrayList<>();
        RunListener<Aig> keeper = new RunListener<>() {
            @Override
            public void stepEnded(String phase, State<Aig> state) {
                states.add(state);
            }
        };
        Flow.Result<Aig> whole = optimizer(aig, options, keeper).run();

        assertThat(states)
                .hasSizeGreaterThan(3)
                .allSatisfy(state -> assertThat(
                                optimizer(aig, options, RunListener.none()).resume(state))
                        .isEqualTo(whole));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void asManyRoundsAreMadeAsWereAskedFor(int rounds) {
        Aig aig = Generators.generate("gen:multiplier:4").logic();
        Flow.Result<Aig> result = optimizer(aig, options(Effort.DEFAULT, 0, rounds), RunListener.none())
                .run();
        assertThat(result.totals().rounds()).isEqualTo(rounds);
    }

    @ParameterizedTest
    @CsvSource({
        "gen:adder:32,      DEFAULT, 0,   221",
        "gen:multiplier:12, DEFAULT, 0,   1025",
        "gen:hypotenuse:12, DEFAULT, 0,   1740",
        "gen:hypotenuse:12, DEFAULT, 500, 1775",
        "gen:hypotenuse:12, FAST,    0,   1770"
    })
    void qualityIsNotLost(String circuit, Effort effort, int windowSize, int gates) {
        Aig result = optimizer(Generators.generate(circuit).logic(), options(effort, windowSize, 0), RunListener.none())
                .run()
                .network();
        assertThat(result.gateCount()).isLessThanOrEqualTo(gates);
    }

    private static GateJob options(Effort effort, int windowSize, int rounds) {
        return GateJob.of(effort, Objective.AREA, null, windowSize, rounds, 0, false);
    }

    private static Flow<Aig> optimizer(Aig aig, GateJob options, RunListener<Aig> listener) {
        return options.on(aig, new InlineEngine(JobListener.NONE), listener);
    }
}
