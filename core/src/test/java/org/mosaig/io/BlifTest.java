package org.mosaig.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mosaig.io.Reading.assertComputes;
import static org.mosaig.io.Reading.assertRefused;
import static org.mosaig.io.Reading.assertSameFunction;
import static org.mosaig.io.Reading.clean;
import static org.mosaig.io.Reading.written;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Latch;
import org.mosaig.testing.Seeds;

class BlifTest {
    private static final String CLOCKS = """
            .model clocks
            .inputs a clk
            .outputs q0
            .clock outer
            .latch a q0 re clk 0
            .latch a q1 fe buffered 1
            .latch a q2 re gated 2
            .latch a q3 re outer 3
            .latch a q4 fe NIL 1
            .latch a q5 re q0
            .latch a q6 0
            .names clk buffered
            1 1
            .names a clk gated
            11 1
            .end
            """;

    @Test
    void hierarchyIsFlattened() {
        Circuit circuit = clean(Samples.BLIF);
        assertThat(circuit.ports().inputs()).containsExactly("clk", "a", "b");
        assertComputes(circuit, 0, in -> !((in[1] != in[3] && !in[1]) || (in[2] && in[1])));
        assertComputes(circuit, 1, in -> in[3]);
        assertComputes(circuit, 2, in -> in[1] != in[3]);
    }

    @Test
    void aRowMayHaveSpacesBetweenItsInputs() {
        String inner = ".model s\n.inputs p\n.outputs q\n.names p q\n01\n.end\n";
        Circuit circuit =
                clean(".model m\n.inputs a b\n.outputs y\n.names a n y\n1 1 1\n.subckt s p=b q=n\n.end\n" + inner);
        assertComputes(circuit, 0, in -> in[0] && !in[1]);
    }

    @Test
    void randomCoversComputeTheirRows() {
        Seeds.forEach(100, seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            int width = random.nextInt(1, 12);
            boolean onSet = random.nextBoolean();
            String names = String.join(
                    " ", IntStream.range(0, width).mapToObj(i -> "x" + i).toList());
            StringBuilder file = new StringBuilder(".inputs " + names + "\n.outputs y\n.names " + names + " y\n");
            List<int[]> rows = new ArrayList<>();
            for (int count = random.nextInt(1, 9); count > 0; count--) {
                int[] row = random.ints(width, 0, 3).toArray();
                rows.add(row);
                IntStream.of(row).forEach(column -> file.append("01-".charAt(column)));
                file.append(onSet ? " 1\n" : " 0\n");
            }
            assertComputes(
                    clean(file + ".end"),
                    0,
                    in -> onSet
                            == rows.stream()
                                    .anyMatch(row ->
                                            IntStream.range(0, width).noneMatch(i -> row[i] == (in[i] ? 0 : 1))));
        });
    }

    @Test
    void aTableOfMintermsIsFactored() {
        String rows = "001 1\n010 1\n011 1\n100 1\n101 1\n110 1\n111 1\n";
        Circuit or = clean(".inputs a b c\n.outputs y\n.names a b c y\n" + rows + ".end");
        assertThat(or.logic().gateCount()).isEqualTo(2);
    }

    @Test
    void constantsAndWiresOfEveryTool() {
        Circuit circuit = clean("""
                .model m
                .inputs a
                .outputs zero one abc_zero yosys_one wire bar a
                .names zero
                .names one
                1
                .names abc_zero
                 0
                .conn $true yosys_one
                .conn a wire
                .barbuf a bar
                .names optimised_away unused
                1 1
                .end
                """);
        assertThat(circuit.logic().outputs()).containsExactly(0, 1, 0, 1, 2, 2, 2);
    }

    @Test
    void clocksAndInitialValuesAreKept() {
        Circuit circuit = clean(CLOCKS);
        assertComputes(circuit, circuit.ports().firstGatedClock(), in -> in[0] && in[1]);
        String file = written(circuit, Format.BLIF);
        assertThat(file)
                .contains(".clock outer\n", " q0 re clk 0\n", " q1 fe clk 1\n", " q2 re gated 2\n", " q3 re outer 3\n")
                .contains(" q4 fe NIL 1\n", " q5 re q0 3\n", " q6 0\n");
        assertThat(clean(file).ports()).isEqualTo(circuit.ports());
        assertSameFunction(clean(file), circuit);
    }

    @Test
    void clocksSurviveVerilog() {
        String file = written(clean(written(clean(CLOCKS), Format.VERILOG)), Format.BLIF);
        assertThat(file)
                .contains(" q1 fe clk 1\n", " q2 re gated 3\n", " q3 re outer 3\n", " q4 fe NIL 1\n", " q6 0\n");
    }

    @Test
    void clocksThatAFormatCannotHoldAreRefusedOrReported() {
        assertThatThrownBy(() -> written(clean(CLOCKS), Format.AIGER)).hasMessageContainingAll("AIGER", "'gated'");
        assertThatThrownBy(() -> written(clean(CLOCKS.replace("fe NIL", "as clk")), Format.VERILOG))
                .hasMessageContainingAll("Verilog", "'q4'");
        List<String> warnings = new ArrayList<>();
        written(clean(Samples.BLIF), Format.AIGER, warnings::add);
        assertThat(warnings).isEmpty();
        written(clean(CLOCKS.replace("re gated", "re clk")), Format.AIGER, warnings::add);
        assertThat(warnings).singleElement().asString().contains("re 'clk'", "fe 'clk'", "re 'outer'");
    }

    @Test
    void latchesOfInstancesAreNamedByTheirOutermostNet() {
        Circuit circuit = clean("""
                .model two
                .inputs d c
                .outputs q
                .latch d m re c 0
                .latch m q re c 1
                .end
                .model top
                .inputs clk a
                .outputs y
                .subckt two d=a c=clk q=y
                .end
                """);
        assertThat(circuit.ports().latches()).extracting(Latch::name).containsExactly("two_0.m", "y");
        assertThat(written(circuit, Format.BLIF)).contains(" y re clk 1\n");
    }

    @Test
    void whatIsLeftOutIsReported() {
        Reading reading = Reading.of("""
                .model m
                .inputs a
                .outputs y
                .default_input_arrival 0 0
                .names a loose y
                10 1
                .exdc
                .names a y
                0 1
                .end
                .model spare
                .end
                """);
        assertComputes(reading.circuit(), 0, in -> in[0]);
        assertThat(String.join("\n", reading.warnings())).contains("line 4", ".exdc", "'spare'", "'loose'");
        assertThat(Reading.of(".inputs a\n.outputs a\n").warnings())
                .singleElement()
                .asString()
                .contains(".end");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                ".names a t y/11 1/.names y t/0 1/.end         | line 4 | cycle runs through 'y', 't'",
                ".names a y/1 1/.names a y/0 1/.end            | line 6 | 'y' is driven twice",
                ".names a y/11 1/.end                          | line 5 | a row of this table",
                ".names a y/1 1/0 0/.end                       | line 6 | all end in 1",
                ".names a t y/11 1                             | line 4 | truncated",
                "1 1/.end                                      | line 4 | outside any .names",
                ".latch a y 4/.end                             | line 4 | 0, 1, 2 or 3",
                ".latch a y up a 0/.end                        | line 4 | re, fe",
                ".subckt ram d=a q=y/.end                      | line 4 | 'ram' is not defined",
                ".subckt $_DFFE_P0_ D=a Q=y/.end | line 4 | run 'synth'",
                ".subckt $_TBUF_ A=a E=a Y=y/.end | line 4 | three-state",
                ".subckt $lut Y=y/.param WIDTH 10001/.end | line 4 | limit of 16",
                ".subckt s/.param P x); bad(/.end | line 5 | a .param has",
                ".names a x y/1 10/.end | line 5 | one output",
                ".names a x y/1 1 1/.end                       | line 5 | one output",
                ".names x y/11/.end                            | line 5 | one output",
                ".gate inv a=a O=y/.end                        | line 4 | mapped BLIF",
                ".subckt s x=a/.end/.model s/.end              | line 4 | 'x' of 's' does not exist",
                ".subckt m a=a y=y/.end                        | line 4 | contains itself",
                ".end/.model m/.end                            | line 5 | defined twice",
                ".search more.blif/.end                        | line 4 | .search",
                ".table a y/.end                               | line 4 | no directive"
            })
    void faultsAreNamedWithTheirLine(String body, String line, String cause) {
        assertRefused(".model m\n.inputs a\n.outputs y\n" + body.replace('/', '\n'), line, cause);
    }
}
