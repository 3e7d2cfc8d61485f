package org.mosaig.opt.extract;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Timing;
import org.mosaig.teach.explain.Subject;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;

class ExtractionTest {
    @Test
    void sharesAKernelBetweenOutputs() {
        assertThat(extracted("ac + bc + e", "ad + bd + f").gateCount()).isEqualTo(5);
    }

    @Test
    void sharesACubeWithItsComplement() {
        assertThat(extracted("acb", "a' + d + b'").gateCount()).isEqualTo(3);
    }

    @Test
    void sharesAMultiplexerWithItsComplement() {
        assertThat(extracted("dab + da'c", "eab' + ea'c'").gateCount()).isEqualTo(5);
    }

    @Test
    void keepsTheFunctionAndTheLimitsHoweverMuchIsCollapsed() {
        RandomAigs.forEach(200, (aig, seed) -> {
            Timing timing = Timing.within(aig, Levels.depth(aig) + (int) seed % 4);
            Extraction.Options options = new Extraction.Options(3 + (int) seed % 9, 1 + (int) seed % 5, seed % 3 > 0);

            Aig result = new Extraction(options, seed).run(aig, timing);

            assertThat(Exhaustive.outputs(result)).isEqualTo(Exhaustive.outputs(aig));
            assertThat(timing.lateness(result)).isNotPositive();
            assertThat(options.acceptsLarger() || result.gateCount() <= aig.gateCount())
                    .isTrue();
            assertThat(result).isEqualTo(new Extraction(options, seed).run(aig, timing));
        });
    }

    /** One output for each expression over the variables a to f. */
    private static Aig extracted(String... expressions) {
        AigBuilder builder = new AigBuilder(6);
        for (String expression : expressions) {
            Subject subject = Subject.parse(expression);
            int[] inputs = subject.names().stream()
                    .mapToInt(name -> Aig.input(name.charAt(0) - 'a'))
                    .toArray();
            builder.addOutput(builder.copy(subject.aig(), inputs)[0]);
        }
        Aig aig = builder.build();
        Aig result = new Extraction(new Extraction.Options(8, 1, false), 1).run(aig, Timing.within(aig, 10));
        assertThat(Exhaustive.outputs(result)).isEqualTo(Exhaustive.outputs(aig));
        return result;
    }
}
