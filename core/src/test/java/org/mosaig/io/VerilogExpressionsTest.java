package org.mosaig.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mosaig.io.Reading.assertComputes;
import static org.mosaig.io.Reading.assertEquivalent;
import static org.mosaig.io.Reading.assertSameFunction;
import static org.mosaig.io.Reading.clean;
import static org.mosaig.io.Reading.throughYosys;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mosaig.network.design.Circuit;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.Oracles;

/** Widths, signs, parameters and arrays, with Yosys and Icarus Verilog as the judges of what they mean. */
class VerilogExpressionsTest {
    private static final String PORTS = "input signed [2:0] a, input [2:1] b, input signed c, input signed [0:1] d";

    @TempDir
    Path folder;

    @Test
    void randomExpressions() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        int count = 250;
        StringBuilder module = new StringBuilder("module m (%s, output [%d:0] y);\n".formatted(PORTS, 6 * count - 1));
        for (int i = 0; i < count; i++) {
            module.append("assign y[%d:%d] = %s;\n".formatted(6 * i + 5, 6 * i, expression(random, 1 + i % 3)));
        }
        assertMeansTheSameToYosys(module + "endmodule\n");
        assertMeansTheSameToIcarus(module + "endmodule\n");
    }

    @Test
    void randomConnections() throws IOException {
        SplittableRandom random = new SplittableRandom(2);
        int count = 60;
        StringBuilder modules = new StringBuilder();
        StringBuilder top = new StringBuilder("module m (%s, output [%d:0] y);\n".formatted(PORTS, 5 * count - 1));
        for (int i = 0; i < count; i++) {
            modules.append("module s%d (input %s [%d:0] p, output %s [%d:0] q); assign q = ~p; endmodule\n"
                    .formatted(
                            i,
                            pick(random, "", "signed"),
                            random.nextInt(5),
                            pick(random, "", "signed"),
                            random.nextInt(7)));
            String actual = pick(random, "a", "b", "c", "d", "a[2:1]", "a ^ d", "a ^ b", "{c, d}", "2'sb10");
            top.append("s%d u%1$d (%s, y[%d:%d]);\n".formatted(i, actual, 5 * i + 4, 5 * i));
        }
        assertMeansTheSameToYosys(modules.toString() + top + "endmodule\n");
        assertMeansTheSameToIcarus(modules.toString() + top + "endmodule\n");
    }

    @Test
    void parametersArraysAndTables() throws IOException {
        assertMeansTheSameToYosys(Samples.PARAMETERS);
    }

    @Test
    void anArrayOfGatesSplitsVectorsAndSharesSingleBits() {
        String header = "module m (input [1:0] a, input b, output [0:1] y); ";
        assertSameFunction(
                clean(header + "nand g[1:0] (y, a, b); endmodule"),
                clean(header + "assign y = ~(a & {2{b}}); endmodule"));
    }

    @Test
    void aTableIsFactored() {
        Circuit or = clean("module m (input a, b, c, output y); assign y = 8'hfe >> {c, b, a}; endmodule");
        assertThat(or.logic().gateCount()).isEqualTo(2);
    }

    @Test
    void aSignalMaySelectABitAsInTheTablesOfAbc() throws IOException {
        Circuit table = clean("""
                module lut #(parameter TT = 4'h0) (input [1:0] in, output out); assign out = TT[in]; endmodule
                module m (input a, b, output y); lut #(4'h2) u ({a, b, }, y); endmodule""");
        assertComputes(table, 0, in -> !in[0] && in[1]);
        assertMeansTheSameToYosys(
                "module m (input [3:0] v, input [1:0] s, output y); assign y = ~v[s ^ v[1]]; endmodule");
    }

    @Test
    void everyGateCellOfYosys() throws IOException {
        String cells =
                "BUF:A NOT:A AND:AB NAND:AB OR:AB NOR:AB XOR:AB XNOR:AB ANDNOT:AB ORNOT:AB MUX:ABS NMUX:ABS AOI3:ABC"
                        + " OAI3:ABC AOI4:ABCD OAI4:ABCD MUX4:ABCDST MUX8:ABCDEFGHSTU MUX16:ABCDEFGHIJKLMNOPSTUV";
        StringBuilder module = new StringBuilder("module m (input [11:0] x, output [18:0] y);\n");
        int output = 0;
        for (String cell : cells.split(" ", -1)) {
            String pins = cell.substring(cell.indexOf(':') + 1);
            module.append("\\$_%s_ u%d (".formatted(cell.substring(0, cell.indexOf(':')), output));
            pins.chars()
                    .forEach(pin -> module.append(".%c(%sx[%d]), "
                            .formatted(pin, pin > 'H' ? "~" : "", pin < 'S' ? (pin - 'A') % 8 : pin - 'S' + 8)));
            module.append(".Y(y[%d]));\n".formatted(output++));
        }
        module.append("endmodule\n");
        String script =
                "read_verilog +/simcells.v; hierarchy -top m; proc; flatten; techmap; opt_clean; write_blif -top m";
        assertSameFunction(
                clean(module.toString()),
                Reading.of(throughYosys(folder, module.toString(), script)).circuit());
    }

    private void assertMeansTheSameToYosys(String verilog) throws IOException {
        Circuit theirs = Reading.of(throughYosys(
                        folder, verilog, "hierarchy -top m; proc; flatten; techmap; opt_clean; write_blif"))
                .circuit();
        assertEquivalent(clean(verilog), theirs);
    }

    /** Simulates a module with {@link #PORTS} on all 256 patterns. */
    private void assertMeansTheSameToIcarus(String verilog) throws IOException {
        var tables = Exhaustive.outputs(clean(verilog).logic());
        Path source = Files.writeString(folder.resolve("bench.v"), verilog + """
                module bench; reg [8:0] x; wire [%d:0] y;
                  m u (x[2:0], x[4:3], x[5], {x[6], x[7]}, y);
                  initial for (x = 0; x < 256; x = x + 1) #1 $display("%%b", y);
                endmodule
                """.formatted(tables.size() - 1));
        Path program = folder.resolve("bench.vvp");
        Oracles.run("iverilog", "-gstrict-expr-width", "-o", program.toString(), source.toString());
        List<String> rows = Oracles.run("vvp", program.toString()).lines().toList();
        assertThat(rows).hasSize(256);
        for (int row = 0; row < rows.size(); row++) {
            StringBuilder ours = new StringBuilder();
            for (var table : tables) {
                ours.append(table.testBit(row) ? '1' : '0');
            }
            assertThat(ours.reverse().toString()).as("pattern %d", row).isEqualTo(rows.get(row));
        }
    }

    private static String expression(SplittableRandom random, int depth) {
        if (depth == 0) {
            return pick(
                    random,
                    "a",
                    "a",
                    "b",
                    "c",
                    "d",
                    "a[1]",
                    "a[2:1]",
                    "d[0+:2]",
                    "2'b10",
                    "3'sd5",
                    "2'sb10",
                    "1'b1",
                    "{2{c}}",
                    "(3'sd2 - 3'sd3)");
        }
        String left = expression(random, depth - 1);
        String right = expression(random, random.nextInt(depth));
        return switch (random.nextInt(10)) {
            case 0 -> pick(random, "~", "!", "&", "|", "^", "~&", "~|", "~^") + "(" + left + ")";
            case 1 -> pick(random, "~", "$signed", "$unsigned") + "(" + left + ")";
            case 2 -> "{" + left + ", " + right + "}";
            case 3 -> left + " ? " + right + " : " + expression(random, depth - 1);
            case 4, 5 ->
                "((" + left + ") " + pick(random, "<<", ">>", ">>>", "<<<") + " " + pick(random, "b", "1", "c", "2'd2")
                        + ")";
            case 6 -> left + " " + pick(random, "&&", "||", "==", "!=", "<", "<=", ">", ">=") + " " + right;
            default -> left + " " + pick(random, "&", "|", "^", "~^", "^~") + " " + right;
        };
    }

    private static String pick(SplittableRandom random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
