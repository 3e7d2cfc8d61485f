package org.mosaig.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mosaig.io.Reading.assertComputes;
import static org.mosaig.io.Reading.assertRefused;
import static org.mosaig.io.Reading.clean;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Latch;
import org.mosaig.network.design.Latch.Reset;
import org.mosaig.testing.Exhaustive;

class BenchTest {
    private static final String PORTS = "INPUT(a)\ninput ( b )\nINPUT(c(0))\nOUTPUT(y)\n";

    @Test
    void aGateMayGoOnInTheNextLineAfterAComma() {
        assertThat(clean(PORTS + "y = AND(a, # more below\n  b)\n").logic())
                .isEqualTo(clean(PORTS + "y = AND(a, b)\n").logic());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "AND(a, b, c(0))  | 80",
                "nand(a,b,c(0))   | 7f",
                "OR(a, b, c(0))   | fe",
                "NOR(a, b)        | 11",
                "XOR(a, b, c(0))  | 96",
                "XNOR(a, b, c(0)) | 69",
                "NOT(a)           | 55",
                "BUFF(b)          | cc",
                "AND(b, vdd)      | cc",
                "MUX(a, b, c(0))  | d8",
                "LUT 0x2 ( a, b ) | 22",
                "vdd              | ff",
                "gnd # low        | 0"
            })
    void gatesComputeTheirTables(String gate, String table) {
        assertThat(Exhaustive.outputs(clean(PORTS + "y = " + gate).logic())).containsExactly(new BigInteger(table, 16));
    }

    @Test
    void aWideTableIsSplit() {
        BigInteger table = new BigInteger(1 << 10, new Random(1));
        List<String> names = IntStream.range(0, 10).mapToObj(i -> "x" + i).toList();
        Circuit circuit = clean("INPUT(" + String.join(")\nINPUT(", names) + ")\nOUTPUT(y)\ny = LUT 0x"
                + table.toString(16) + " (" + String.join(", ", names) + ")");
        assertThat(Exhaustive.outputs(circuit.logic())).containsExactly(table);
    }

    @Test
    void flipFlopsHaveAResetValueOnlyInAbcsSpelling() {
        Circuit circuit = clean(PORTS + "y = DFF(a)\np = DFF0(a)\nq = DFF1(y)\nr = DFFRSE(b, gnd, gnd, gnd, gnd)");
        assertThat(circuit.ports().latches())
                .extracting(Latch::reset)
                .containsExactly(Reset.UNKNOWN, Reset.ZERO, Reset.ONE, Reset.UNKNOWN);
        assertComputes(circuit, 3, in -> in[3]);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "y = AND(a, t)/t = NOT(y)        | line 5 | cycle runs through 'y', 't'",
                "y = NOT(a)/y = NOT(b)           | line 6 | driven twice",
                "y = MAJ(a, b, a)                | line 5 | 'MAJ' is unknown",
                "y = NOT(a, b)                   | line 5 | takes 1 input",
                "y = AND(a b)                    | line 5 | expected",
                "y = AND(a,                      | line 5 | truncated",
                "t = AND(a, b)                   | line 4 | truncated",
                "y = LUT 0x1FF (a, b)            | line 5 | 4 bits",
                "y = DFFRSE(a, b, gnd, gnd, gnd) | line 5 | controls"
            })
    void faultsAreNamedWithTheirLine(String body, String line, String cause) {
        assertRefused(PORTS + body.replace('/', '\n'), line, cause);
    }
}
