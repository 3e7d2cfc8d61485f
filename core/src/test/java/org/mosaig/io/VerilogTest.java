package org.mosaig.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mosaig.io.Reading.assertComputes;
import static org.mosaig.io.Reading.assertRefused;
import static org.mosaig.io.Reading.assertSameFunction;
import static org.mosaig.io.Reading.clean;
import static org.mosaig.io.Reading.written;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Latch;
import org.mosaig.network.design.Latch.Reset;

class VerilogTest {
    @Test
    void modulesGatesAndFlipFlopsAreRead() {
        Circuit circuit = clean(Samples.VERILOG);
        assertThat(circuit.ports().inputs()).containsExactly("clk", "v[0]", "v[1]", "odd.name");
        assertThat(circuit.ports().outputs()).containsExactly("y[0]", "y[1]", "y[2]", "q");
        assertThat(circuit.ports().latches()).extracting(Latch::reset).containsExactly(Reset.ONE);
        assertComputes(circuit, 0, in -> in[1] != !(in[2] || in[4]));
        assertComputes(circuit, 1, in -> in[1] && !(in[2] || in[4]));
    }

    @Test
    void portsAreInTheHeadersOrderLowestIndexFirst() {
        Circuit circuit = clean("""
                module m (y, up, s);
                  input s;
                  input wire [0:1] up;
                  output [5:4] y;
                  assign y = up;
                endmodule""");
        assertThat(circuit.ports().inputs()).containsExactly("up[0]", "up[1]", "s");
        assertThat(circuit.ports().outputs()).containsExactly("y[4]", "y[5]");
        assertThat(circuit.logic().outputs()).containsExactly(4, 2);
    }

    @Test
    void theIscasStyleIsRead() {
        Circuit circuit = clean("""
                module dff (CK, Q, D); input CK, D; output Q; reg Q; always @ (posedge CK) Q <= #1 D; endmodule
                module s (CK, G0, G1, G2);
                  input CK, G0; output G1, G2; supply1 VDD;
                  dff DFF_0 (CK, G5, G3);
                  xnor #(0.1, 0.2) (G3, G0, G5, VDD);
                  not NOT_0 (G1, G2, G3);
                  specify (G0 => G1) = 1; endspecify
                endmodule""");
        assertThat(circuit.ports().latches()).extracting(Latch::name).containsExactly("G5");
        assertComputes(circuit, 0, in -> in[1] == in[2]);
        assertComputes(circuit, 1, in -> in[1] == in[2]);
    }

    @Test
    void anUnknownBitReadsAsZeroWithAWarning() {
        Reading reading = Reading.of("module m (output [2:0] y); assign y = {1'bx, 2'b 1x}; endmodule");
        assertThat(reading.circuit().logic().outputs()).containsExactly(0, 1, 0);
        assertThat(reading.warnings()).singleElement().asString().contains("x is read as 0");
    }

    @Test
    void neighbouringBitsAreWrittenAsAVector() {
        Circuit circuit = clean("""
                .inputs a[1] a[2] b[1] b[0] c[0] c
                .outputs q[0] q[1] r[0] r[1]
                .latch a[1] q[0] 0
                .latch a[2] q[1] 1
                .latch c r[0] 0
                .conn b[0] r[1]
                .end""");
        String file = written(circuit, Format.VERILOG);
        assertThat(file)
                .contains("input [2:1] a;", "input [0:1] b;", "input \\c[0] ;", "reg [1:0] q;", "output [1:0] r;");
        assertThat(clean(file).ports().inputs()).containsExactly("a[1]", "a[2]", "b[0]", "b[1]", "c[0]", "c");
    }

    @Test
    void behaviourIsRefusedWithTheWayToANetlist() {
        for (String item : List.of(
                "assign y = a + 1;",
                "always @(*) y = a;",
                "always @* case (a) 0: y = 1; endcase",
                "always @* if (a) y = v[0]; else y = v[1];",
                "always_comb y = a;",
                "always @(posedge a) y = v[0];",
                "generate if (1) assign y = a; endgenerate",
                "function f(input x); f = x; endfunction",
                "reg m [0:3];",
                "always @(posedge a) v[y] <= a;",
                "`include \"more.v\"")) {
            assertRefused(inModule(item), "line 2", "yosys -p");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "assign y = t & a, t = ~y;      | cycle runs through 'y', 't'",
                "assign y = a; not (y, a);      | 'y' is driven twice",
                "assign y = v[2];               | 'v[2]' is no part of 'v[1:0]'",
                "assign y = a[0];               | not declared as a vector",
                "wire [3:0] v;                  | another width",
                "assign y = 1'bz;               | three-state",
                "assign y = 1'b2;               | no whole number",
                "inout p;                       | inout",
                "input p;                       | not in the module's list",
                "and (y, v, a);                 | one bit",
                "assign 1'b0 = a;               | only a net",
                "NAND2X1 u (.A(a), .Y(y));      | 'NAND2X1' is not defined",
                "\\$not u (.A(a), .Y(y));      | read_verilog -icells",
                "not g[1:0] (y, a);             | driven twice",
                "and g[2:0] (y, v, a); | one for each of the 3 gates",
                "trireg held, kept; | 'trireg' starts a net with a charge",
                "nmos pass (y, a, a); | 'nmos' starts a transistor",
                "bufif1 (y, a, a); | three-state driver",
                "wire [N-1:0] w; | 'N' is no parameter",
                "wire [1/0:0] w; | divided by zero",
                "assign y = 2000'd1 * 2; | limit of 1024 bits",
                "assign y = `NOWHERE; | is not defined",
                "initial u.Q = 1;               | hierarchical name",
                "assign (weak1, weak0) y = a;   | drive strength",
                "buf (strong1, pull0) g (y, a); | drive strength",
                "assign y = '1;                 | takes its width",
                "initial #10 $finish;           | --top",
                "defparam u.P = 1; | no instance",
                "always @(posedge a or negedge v[0]) y <= 0; | must first test",
                "wire [99999999:0] w;           | limit",
                "assign y = &{9999{{9999{a}}}}; | limit",
                "/* never closed                | truncated"
            })
    void faultsAreNamedWithTheirLine(String item, String cause) {
        assertRefused(inModule(item), "line 2", cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wire p q;", "wier p;", "asign y = a;", "assign y = a &;", "and (y a);", "assign y = (a;"})
    void aSlipOfThePenIsNotCalledBehaviour(String item) {
        assertThatThrownBy(() -> clean(inModule(item)))
                .hasMessageContaining("line 2")
                .hasMessageNotContaining("ehavioural");
    }

    @Test
    void portsKeepTheirOrderRangesAndSigns() {
        Circuit circuit = clean("""
                module m (output [0:2] y, input signed [1:-1] \\a.b , input \\c[0] , output [0:0] z, input logic,);
                  assign y = \\a.b , z = \\c[0]  & logic;
                endmodule""");
        String file = written(circuit, Format.VERILOG);
        assertThat(file)
                .containsSubsequence(
                        "output [0:2] y;", "input signed [1:-1] \\a.b ;", "input \\c[0] ;", "output [0:0] z;");
        assertThat(clean(file).ports()).isEqualTo(circuit.ports());
        assertSameFunction(clean(file), circuit);
    }

    @Test
    void aVectorStaysWholeWhenOnlySomeBitsAreRegistersOrTwoPortsShareOne() {
        Circuit circuit = clean("""
                .inputs clk a
                .outputs y[0] y[1] z[0] z[1]
                .latch a y[1] re clk 1
                .latch y[1] z[0] re clk 0
                .names y[0]
                .conn y[1] z[1]
                .end""");
        String file = written(circuit, Format.VERILOG);
        assertThat(file).contains("output [1:0] y;", "output [1:0] z;");
        assertThat(clean(file).ports().latches()).isEqualTo(circuit.ports().latches());
        assertSameFunction(clean(file), circuit);
    }

    @Test
    void macrosAndConditionalsAreObeyed() {
        Circuit circuit = clean("""
                `define TOP 1 // the highest index
                `define GATE v[`TOP] & \\
                   a
                module m (
                `ifdef POWER
                  inout vdd, `ifndef X inout x, `else `UNKNOWN `endif
                `elsif TOP
                  input a,
                `else
                  input b,
                `endif
                  input [`TOP:0] v, output y);
                  assign y = `GATE;
                endmodule : m""");
        assertThat(circuit.ports().inputs()).containsExactly("a", "v[0]", "v[1]");
        assertComputes(circuit, 0, in -> in[0] && in[2]);
    }

    private static String inModule(String item) {
        return "module m (input a, input [1:0] v, output y);\n" + item + "\nendmodule\n";
    }
}
