package org.mosaig.flow.gates;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mosaig.engine.InlineEngine;
import org.mosaig.flow.Flow;
import org.mosaig.flow.Options;
import org.mosaig.flow.RunListener;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.network.gen.Generators;
import org.mosaig.partition.Designs;
import org.mosaig.testing.Oracles;

/** Pins the gates and levels of real circuits within 1%. A change that wins more than that renews the figure. */
class QualityTest {
    @ParameterizedTest
    @CsvSource({
        "epfl/i2c, 0, 770, 10",
        "epfl/cavlc, 0, 494, 11",
        "epfl/router, 0, 103, 12",
        "epfl/priority, 0, 391, 15",
        "epfl/arbiter, 0, 922, 36",
        "iwls/spi, 0, 2439, 23",
        "iwls/spi, 1000, 2761, 25"
    })
    void theDefaultRunKeepsItsQuality(String circuit, int windowSize, int gates, int levels) {
        Options usual = Options.of(Options.Effort.DEFAULT);
        Options options = windowSize == 0 ? usual : usual.withWindowSize(windowSize);

        Aig result = optimize(Oracles.circuit(circuit), options);

        assertThat((double) result.gateCount()).isCloseTo(gates, Percentage.withPercentage(1));
        assertThat((double) Levels.depth(result)).isCloseTo(levels, Percentage.withPercentage(1));
    }

    @Test
    void aBlockEndsAboutAsItWouldAloneWhateverElseIsInTheFile() {
        Aig block = Oracles.circuit("designs/wb_dma");
        Aig other = AigBuilder.strash(Generators.generate("gen:multiplier:24").logic());
        Aig design = Designs.shuffled(Designs.joined(List.of(other, block, other)), 1);
        Options options = Options.of(Options.Effort.DEFAULT).withWindowSize(10_000);

        int alone = optimize(block, options).gateCount();
        int among = optimize(design, options).gateCount()
                - 2 * optimize(other, options).gateCount();

        assertThat(among).isCloseTo(alone, Percentage.withPercentage(2));
    }

    private static Aig optimize(Aig aig, Options options) {
        return new Flow<>(GateDomain.AREA, aig, options, new InlineEngine(), RunListener.none())
                .run()
                .network();
    }
}
