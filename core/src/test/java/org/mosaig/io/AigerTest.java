package org.mosaig.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mosaig.io.Reading.assertComputes;
import static org.mosaig.io.Reading.assertRefused;
import static org.mosaig.io.Reading.clean;
import static org.mosaig.io.Reading.written;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Latch;
import org.mosaig.network.design.Latch.Reset;
import org.mosaig.testing.RandomAigs;

class AigerTest {
    private static final String BINARY_AND = "aig 3 2 0 1 1\n6\n\2\2";

    @Test
    void everySectionIsWrittenAsItWasRead() {
        Circuit circuit = clean(Samples.AIGER);
        assertThat(written(circuit, Format.ASCII_AIGER)).isEqualTo(Samples.AIGER);
        assertThat(clean(written(circuit, Format.AIGER))).isEqualTo(circuit);
    }

    @Test
    void theLogicHasOutputsThenNextStatesThenProperties() {
        Circuit circuit = clean(Samples.AIGER);
        assertThat(circuit.logic().outputs()).containsExactly(14, 13, 10, 5, 3, 10, 7, 9, 12);
        assertThat(IntStream.range(0, 9).mapToObj(circuit.ports()::outputName))
                .containsExactly(
                        "done", "l0_next", "state_next", "overflow", "quiet", "j0[0]", "j0[1]", "live[0]", "fair");
        assertThat(circuit.ports().latches()).extracting(Latch::reset).containsExactly(Reset.ONE, Reset.UNKNOWN);
    }

    @Test
    void binaryDifferencesTakeSevenBitsAByte() {
        Circuit circuit = clean("aag 131 130 0 1 1\n"
                + String.join(
                        "",
                        IntStream.rangeClosed(1, 130)
                                .mapToObj(v -> 2 * v + "\n")
                                .toList())
                + "262\n262 2 260\n");
        assertThat(written(circuit, Format.AIGER)).isEqualTo("aig 131 130 0 1 1\n262\n\2\202\2");
    }

    @Test
    void aGraphLargerThanTheFirstArrayIsReadWhole() {
        Circuit circuit = Circuit.of(RandomAigs.of(1, 100, 400_000));
        assertThat(circuit.logic().gateCount()).isGreaterThan(1 << 16);
        assertThat(clean(written(circuit, Format.AIGER))).isEqualTo(circuit);
    }

    @Test
    void gatesMayComeInAnyOrderWithAnyGaps() {
        Circuit circuit = clean("aag 1000000000 2 0 1 2\n2000000000\n6\n9\n8 91 6\n90 2000000000 6\n");
        assertComputes(circuit, 0, in -> !(in[1] && !in[0]));
    }

    @Test
    void danglingTrivialAndDuplicateGatesAreKept() {
        assertThat(clean("aag 5 2 0 0 3\n2\n4\n6 2 4\n8 2 4\n10 2 1\n").logic().gateCount())
                .isEqualTo(3);
    }

    @Test
    void anUndefinedVariableReadsAsZeroWithAWarning() {
        Reading reading = Reading.of("aag 3 1 0 1 1\n2\n6\n6 2 5\n");
        assertComputes(reading.circuit(), 0, in -> in[0]);
        assertThat(reading.warnings()).singleElement().asString().contains("the-file: line 4", "variable 2");
    }

    @Test
    void aToolsBinaryExtensionIsDropped() {
        assertThat(clean(BINARY_AND + "cn\0\0\0\4top\0\nwritten by a tool\n")).isEqualTo(clean(BINARY_AND));
    }

    @Test
    void spacesAroundANameCountUnlessTheWholeFileHasThem() {
        assertThat(clean("aag 1 1 0 0 0\n2\ni0  a b \n").ports().inputs()).containsExactly(" a b ");
        assertThat(clean("aag 1 1 0 0 0 \n2 \ni0  a b \n").ports().inputs()).containsExactly("a b");
    }

    @Test
    void aBinaryFileWithConvertedLineEndsIsReadOnlyIfItsGatesEscaped() {
        assertThat(clean(BINARY_AND.replace("\n", "\r\n"))).isEqualTo(clean(BINARY_AND));
        assertRefused("aig 7 6 0 1 1\n14\n\n\2".replace("\n", "\r\n"), "CRLF");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "aag 1 1 0                               | line 1 | M I L O A",
                "aag 3 1 0 1 2/2/4/4 2 6/6 4 2           | line 4 | cycle runs through the gates 4, 6",
                "aag 2 1 0 1 1/2/4/4 2 4                 | line 4 | cycle",
                "aag 2 1 0 1 2/2/4/4 2 2/4 3 3           | line 5 | defined twice",
                "aag 1 1 0 1 0/2/4                       | line 3 | above the header",
                "aag 1 1 0 0 0/3                         | line 2 | odd",
                "aag 1 1 0 0 0/0                         | line 2 | constant",
                "aag 2 1 1 0 0/2/4 2 2                   | line 3 | reset",
                "aag 1 1 0 1 0/2/-2                      | line 3 | expected an output",
                "aag 2 1 0 1 1/2/4 2 2                   | line 3 | too many numbers",
                "aag 90000002 2 0 1 90000000/2/4/6/6 2 4 | line 5 | truncated",
                "aag 2 1 0 1 0/2/2/4 2 2                 | line 4 | too few gates",
                "aag 1 1 0 0 0/2/i1 a                    | line 3 | names nothing",
                "aag 1 1 0 0 0/2/i0 a/i0 b               | line 4 | twice",
                "aag 1 1 0 0 0 0 0 1/2/400000000/2       | line 4 | truncated",
                "aig 9 2 0 1 1/6                         | line 1 | maximum variable",
                "aig 400000002 2 0 1 400000000/6/        | byte   | truncated",
                "aig 400000000 400000000 0 0 0           | line 1 | limit",
                "aig 1 1 0 99999999999999999999999 0     | line 1 | limit",
                "aig 3 2 0 1 1/6/zz                      | byte   | negative"
            })
    void faultsAreNamedWithTheirPlace(String lines, String place, String cause) {
        assertRefused(lines.replace('/', '\n'), place, cause);
    }
}
