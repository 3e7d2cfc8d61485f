package org.mosaig.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mosaig.io.Reading.assertComputes;
import static org.mosaig.io.Reading.assertRefused;
import static org.mosaig.io.Reading.clean;

import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mosaig.network.design.Circuit;
import org.mosaig.testing.Seeds;

class TableFormatsTest {
    @Test
    void aPlaIsTheSumOfItsRows() {
        Circuit circuit = clean(Samples.PLA);
        assertThat(circuit.ports().outputs()).containsExactly("x", "y");
        assertComputes(circuit, 0, in -> in[0] && (in[1] || !in[2]));
        assertComputes(circuit, 1, in -> !in[1] && (in[2] || in[0]));
    }

    @Test
    void thePlasTypeSaysWhatItsRowsMean() {
        assertComputes(clean(".i 2\n.o 1\n.type r\n11 0\n00 ~\n"), 0, in -> !(in[0] && in[1]));
        assertComputes(clean(".i 2\n.o 1\n.type esop\n1- 1\n21 4\n.end\n"), 0, in -> in[0] != in[1]);
        Reading withDontCare = Reading.of(".i 1\n.o 1\n1 1\n0 -\n");
        assertComputes(withDontCare.circuit(), 0, in -> in[0]);
        assertThat(withDontCare.warnings()).singleElement().asString().contains("line 4", "don't-cares");
    }

    @Test
    void aTruthTableStartsWithItsLastMinterm() {
        Seeds.forEach(30, seed -> {
            int inputs = (int) seed % 10;
            int[] digits = new SplittableRandom(seed).ints(1 << inputs, 0, 2).toArray();
            Circuit circuit =
                    clean(IntStream.of(digits).mapToObj(Integer::toString).collect(Collectors.joining()));
            assertComputes(
                    circuit,
                    0,
                    in -> digits[
                                    digits.length
                                            - 1
                                            - IntStream.range(0, inputs)
                                                    .map(i -> in[i] ? 1 << i : 0)
                                                    .sum()]
                            == 1);
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ".i 2/.o 1/11 11/.e      | line 3 | 4 columns",
                ".i 2/.o 1/1 1/.e        | line 4 | 2 columns",
                ".i 2/.o 1/1x 1/.e       | line 3 | no value",
                ".i 2/11 1/.e            | line 2 | .i and .o",
                ".i 2/.o 1/.p 2/11 1     | line 4 | truncated",
                ".i 2/.o 1/.ilb a/.e     | line 4 | 1 names for 2",
                ".mv 3 0 2 2 4/.e        | line 1 | multiple-valued",
                "011/                    | line 1 | power of two",
                "0110/01/0110            | line 2 | the first has 4",
                "0110/01-0               | line 2 | column 3"
            })
    void faultsAreNamedWithTheirLine(String file, String line, String cause) {
        assertRefused(file.replace('/', '\n'), line, cause);
    }
}
