package org.mosaig.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mosaig.logic.aig.Aig;
import org.mosaig.testing.Libraries;
import org.mosaig.testing.Oracles;

/** Pins area and delay on circuits of the EPFL suite within 1%. A change that wins more renews the figure. */
class MappingQualityTest {
    @ParameterizedTest
    @CsvSource({
        "i2c, mcnc, 1924, 9.8",
        "max, mcnc, 5188, 123.6",
        "bar, asap7, 172.74, 144.01",
        "cavlc, asap7, 34.87, 170.92",
        "priority, tables, 154, 5",
        "router, tables, 38, 4"
    })
    void aMappingKeepsItsQuality(String circuit, String target, double area, double delay) throws IOException {
        Mapper mapper = target.equals("tables")
                ? Mapper.toLuts(6)
                : Mapper.toCells(Libraries.read(Oracles.shared("libraries/" + target + ".genlib")));
        Aig aig = Oracles.circuit("epfl/" + circuit);
        Mapping mapping = Mapping.of(aig, mapper.map(aig, MappingObjective.DELAY));
        assertThat(mapping.area()).isCloseTo(area, Percentage.withPercentage(1));
        assertThat(mapping.delay()).isCloseTo(delay, Percentage.withPercentage(1));
    }
}
