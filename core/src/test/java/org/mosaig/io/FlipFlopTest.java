package org.mosaig.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mosaig.io.Reading.assertEquivalent;
import static org.mosaig.io.Reading.clean;
import static org.mosaig.io.Reading.difference;
import static org.mosaig.io.Reading.throughYosys;
import static org.mosaig.io.Reading.written;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Latch;
import org.mosaig.testing.Oracles;

class FlipFlopTest {
    private static final String HEADER = "module m (input c, k, r, s, e, d, output reg q);\n";

    @TempDir
    Path folder;

    /** Yosys's own models of its cells are always blocks, so this checks both of our readers against each other. */
    @Test
    void everyCellOfYosysIsItsSimulationModel() throws IOException {
        String cells = "DFF_N:CD DFF_PN1:CDR DFFE_PN:CDE DFFE_NP0N:CDER DFFSR_PNP:CDSR DFFSRE_NPNP:CDESR SDFF_PN1:CDR"
                + " SDFFE_PP0N:CDER SDFFCE_NN1P:CDER ALDFF_PN:CDLA ALDFFE_NPN:CDELA DLATCH_N:ED DLATCH_PN1:EDR DLATCHSR_NPN:EDSR";
        for (String cell : cells.split(" ", -1)) {
            String type = "$_" + cell.substring(0, cell.indexOf(':')) + "_";
            String pins = cell.substring(cell.indexOf(':') + 1)
                    .replaceAll(".", ".$0($0), ")
                    .replace(".A(", ".AD(");
            String user =
                    "module m (input C, D, E, R, S, L, A, output Q); \\" + type + " u (" + pins + ".Q(Q)); endmodule\n";
            Circuit builtIn = clean(user);
            assertEquivalent(
                    builtIn,
                    Reading.of("(* top *) " + user + simulationModels()).circuit());
            assertEquivalent(clean(written(builtIn, Format.VERILOG)), builtIn);
            assertEquivalent(clean(written(builtIn, Format.BLIF)), builtIn);
        }
    }

    private String simulationModels() throws IOException {
        Path copy = folder.resolve("simcells.v");
        if (!Files.exists(copy)) {
            Oracles.yosys("write_file " + copy + " +/simcells.v");
        }
        return Files.readString(copy);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "always @(negedge c) if (r) q <= 0; else if (!e) q <= d;",
                "always_ff @(posedge c) begin q <= d; if (e) begin if (s) q <= 1; end else if (r) q <= k; end",
                "always @(negedge r or posedge c) begin : b if (r == 1'b0) begin q <= 1; end else begin if (e) q <= d; end end",
                "always @(posedge c, posedge r, negedge s) if (r) q <= 0; else if (~s) q <= 1; else q <= d;",
                "wire g = c & k, x = r | s; always @(posedge g or posedge x) if (x) q <= 0; else q <= d;",
                "always @(e or d) if (!e) q = d;"
            })
    void aBlockMeansWhatItMeansToYosysInAllItsNetlists(String block) throws IOException {
        String verilog = HEADER + block + "\nendmodule\n";
        for (String writer : List.of("write_blif", "write_verilog", "write_verilog -noexpr")) {
            assertEquivalent(
                    clean(verilog),
                    Reading.of(throughYosys(folder, verilog, "proc; opt; techmap; opt_clean; " + writer))
                            .circuit());
        }
    }

    /** Yosys 0.23 lets the reset win here, so the right answer is spelt out. */
    @Test
    void aSetThatIsTestedFirstWinsOverTheReset() {
        assertEquivalent(
                flop("always @(posedge c, posedge r, negedge s) if (~s) q <= 1; else if (r) q <= 0; else q <= d;"),
                flop("\\$_DFFSR_PNP_ u (.C(c), .S(s), .R(r & s), .D(d), .Q(q));"));
    }

    @Test
    void anAsynchronousResetKeepsItsPolarityAndInitialValue() {
        Circuit circuit = clean(
                HEADER + "initial q = 1; always @(posedge c or negedge r) if (!r) q <= 0; else q <= d; endmodule");
        assertThat(written(circuit, Format.VERILOG))
                .contains("always @(posedge c or negedge r) if (!r) q <= 1'b0; else");
        String blif = written(circuit, Format.BLIF);
        assertThat(blif).contains(".subckt $_DFF_PN0_ R=r C=c");
        assertThat(clean(blif).ports().latches()).isEqualTo(circuit.ports().latches());
        assertThatThrownBy(() -> written(circuit, Format.AIGER)).hasMessageContainingAll("asynchronous", "'q'");
    }

    @Test
    void aCellTakesItsInitialValueFromItsNet() {
        assertThat(clean(Samples.CHIP).ports().latches())
                .filteredOn(latch -> latch.name().equals("held"))
                .extracting(Latch::reset)
                .containsExactly(Latch.Reset.ONE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "always @(negedge c) q <= d;                                    | falling edge of 'c'",
                "always @(posedge k) q <= d;                                    | rising edge of 'k'",
                "always @* if (c) q <= d;                                       | while 'c' is high",
                "wire g = c & k; always @(posedge g) q <= d;                    | q_clock",
                "always @(posedge c or posedge r) if (r) q <= 0; else q <= d;   | q_next"
            })
    void anotherClockOrControlIsADifference(String block, String difference) {
        assertThat(difference(flop("always @(posedge c) q <= d;"), flop(block))).contains(difference);
    }

    @Test
    void aSynchronousResetIsNoAsynchronousOne() {
        String block = "always @(posedge c%s) if (r) q <= 0; else q <= d;";
        assertThat(difference(flop(block.formatted("")), flop(block.formatted(" or posedge r"))))
                .isEqualTo("q_clear");
    }

    @Test
    void aClockIsComparedByItsFunctionUnlessAFileRecordsNone() {
        Circuit falling = flop("always @(negedge c) q <= d;");
        assertEquivalent(falling, flop("wire n = ~c; always @(posedge n) q <= d;"));
        assertEquivalent(falling, clean(written(falling, Format.AIGER)));
    }

    private static Circuit flop(String block) {
        return clean(HEADER + block + " endmodule");
    }
}
