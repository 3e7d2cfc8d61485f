package org.mosaig.flow.mapped;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.data.Percentage.withPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mosaig.engine.InlineEngine;
import org.mosaig.flow.Flow;
import org.mosaig.flow.Options;
import org.mosaig.flow.RunListener;
import org.mosaig.flow.cell.CellDomain;
import org.mosaig.flow.lut.LutDomain;
import org.mosaig.logic.aig.Aig;
import org.mosaig.map.MappingObjective;
import org.mosaig.map.cell.CellDesign;
import org.mosaig.network.gen.Generators;
import org.mosaig.sta.Constraints;
import org.mosaig.testing.Liberties;

/** Pins the results for tables and cells within 2%. A change that wins more than that renews the figure. */
class MappedQualityTest {
    @ParameterizedTest
    @CsvSource({
        "gen:adder:32, 6, DELAY, 0, 50, 18",
        "gen:multiplier:12, 6, DELAY, 0, 230, 7",
        "gen:multiplier:12, 4, AREA, 0, 275, 52",
        "gen:hypotenuse:12, 6, DELAY, 700, 357, 60"
    })
    void tablesKeepTheirQuality(
            String circuit, int inputs, MappingObjective objective, int windowSize, int tables, int depth) {
        Aig aig = Generators.generate(circuit).logic();
        check(new LutDomain(objective, inputs, LutDomain.ANY_DEPTH), aig, windowSize, tables, depth);
    }

    @ParameterizedTest
    @CsvSource({
        "gen:adder:32, DELAY, 0, 1351, 0.7827",
        "gen:multiplier:8, DELAY, 0, 1915, 1.159",
        "gen:multiplier:8, AREA, 0, 1437, 3.098",
        "gen:hypotenuse:8, DELAY, 400, 3650, 4.650"
    })
    void cellsKeepTheirQuality(String circuit, MappingObjective objective, int windowSize, double area, double delay) {
        Aig aig = Generators.generate(circuit).logic();
        Constraints loads = Constraints.plain(aig.inputCount(), aig.outputCount(), 0);
        Arrays.fill(loads.outputs(), Constraints.Sink.of(0, 0.005f, true));
        CellDomain target = new CellDomain(objective, Liberties.small(), new CellDesign(aig, loads, List.of()));
        check(target, aig, windowSize, area, delay);
    }

    private static <N> void check(MappedDomain<N> target, Aig aig, int windowSize, double area, double delay) {
        Options options = new Options(Options.Effort.DEFAULT, windowSize, 0, 0, false, null, 1);
        N netlist = new Flow<>(target, aig, options, new InlineEngine(), RunListener.none())
                .run()
                .network();
        assertThat(target.cost(netlist).size()).isCloseTo(area, withPercentage(2));
        assertThat(target.cost(netlist).depth()).isCloseTo(delay, withPercentage(2));
    }
}
