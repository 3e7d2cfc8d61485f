package org.mosaig.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mosaig.testing.Liberties;

/** Liberty, Verilog, BLIF and scripts as chip flows write them. */
class ChipFilesTest {
    private static final String NAND = "module m (input a, b, output y); assign y = ~(a & b); endmodule";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static String gate(String name, int area, String pins, String function, String output) {
        return "cell (%s) { area : %d; pin (%s) { direction : input; } pin (Y) { direction : output; function : \"%s\"; %s } }\n"
                .formatted(name, area, pins, function, output);
    }

    private static String delay(String pins, double intrinsic) {
        return "timing () { related_pin : \"%s\"; intrinsic_rise : %s; intrinsic_fall : %2$s; rise_resistance : 2; fall_resistance : 2; }"
                .formatted(pins, intrinsic);
    }

    private static String linear(String header, String nandPin, String more) {
        return "library (l) { " + header + gate("inv", 1, "A", "!A", delay("A", 0.1))
                + gate("buf1", 2, "A", "A", delay("A", 0.1))
                + gate("nd", 2, "A, B", "!(A B)", nandPin + delay("A B", 0.2)) + more + "}";
    }

    private static String small(String more) {
        return Liberties.SMALL.replaceFirst("}\n$", more + "}");
    }

    /** The netlist, and then the summary. */
    private String synth(String design, String library, Object... more) throws IOException {
        Object[] usual = {
            "synth",
            file("in.v", design),
            "-o",
            folder.resolve("out.v"),
            "--library",
            file("c.lib", library),
            "--objective",
            "area",
            "--effort",
            "fast",
            "--verify"
        };
        Cli run = Cli.run(Stream.concat(Stream.of(usual), Stream.of(more)).toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return Files.readString(folder.resolve("out.v")) + run.out() + run.err();
    }

    private int cec(String first, String second, String library) throws IOException {
        return Cli.run("cec", file("a.v", first), file("b.v", second), "--library", file("c.lib", library))
                .status();
    }

    private void assertResultIsEquivalent() {
        Cli run = Cli.run("cec", folder.resolve("in.v"), folder.resolve("out.v"), "--library", folder.resolve("c.lib"));
        assertThat(run.status()).as(run.out() + run.err()).isZero();
    }

    @Test
    void aLibraryWithoutTimingOrTieCellsMaps() throws IOException {
        String bare = "library (l) {" + gate("inv", 1, "A", "!A", "") + gate("nd", 2, "A, B", "!(A B)", "") + "}";
        assertThat(synth("module m (input a, b, output y, z); assign y = a & b, z = 1; endmodule", bare))
                .contains("delay   2.0000", "one unit of time", "assign z = 1'b1");
        assertThat(synth("module m (output z); assign z = 0; endmodule", Liberties.SMALL, "--dont-use", "t[a-j][!x]"))
                .contains("assign z = 1'b0");
    }

    @Test
    void aLinearDelayCountsTheOutputsOwnCapacitanceInTheFilesUnits() throws IOException {
        String units = "time_unit : \"1.0e+00ns\"; capacitive_load_unit (1e3, ff); default_max_capacitance : 1e+30;";
        assertThat(synth(NAND, linear(units, "capacitance : 0.25;", ""))).contains("delay   0.7000");
    }

    @Test
    void anIncludedFileIsReadButNotForEver() throws IOException {
        file("more.inc", gate("tiny", 1, "A, B", "!(A B)", delay("A B", 0.3)));
        assertThat(synth(NAND, linear("", "", "include_file (more.inc);"))).contains("tiny ");
        file("more.inc", "include_file (\"more.inc\");");
        assertThat(Cli.run("stats", folder.resolve("in.v"), "--library", folder.resolve("c.lib"))
                        .err())
                .contains("more.inc: line 1", "itself");
    }

    @Test
    void aLimitOnFanoutCountsFanoutLoads() throws IOException {
        String six = "module m (input a, b, input [5:0] c, output [5:0] y); assign y = ~(c & {6{~(a & b)}}); endmodule";
        assertThat(synth(six, linear("default_fanout_load : 0.1; default_max_fanout : 1;", "", "")))
                .contains("area    14.00", "of fanout 0");
    }

    /** 0.2 and 2 * 0.1 to the carry, and from there 0.3 and 2 * 0.1 to the sum. */
    @Test
    void anArcBetweenOutputsIsTimedWithBothLoads() throws IOException {
        String half = "cell (half) { area : 3; pin (A, B) { direction : input; }"
                + "pin (C) { direction : output; function : \"!(A B)\"; " + delay("A B", 0.2) + "}"
                + "pin (S) { direction : output; function : \"!(A^B)\"; " + delay("A B", 0.25) + delay("C", 0.3)
                + "} }";
        String adder = "module m (input a, b, output c, s); assign c = ~(a & b), s = ~(a ^ b); endmodule";
        assertThat(synth(adder, linear("", "", half), "--constraints", file("c.sdc", "set_load 100")))
                .contains("half ", "delay   0.9000");
    }

    @Test
    void aDrivingCellMayNameItsPinOrBeMissing() throws IOException {
        String plain = synth(NAND, Liberties.SMALL, "--constraints", file("c.sdc", "set_driving_cell inv_1"))
                .replaceAll("time .*", "");
        assertThat(synth(NAND, Liberties.SMALL, "--constraints", file("c.sdc", "set_driving_cell inv_1/Y"))
                        .replaceAll("time .*", ""))
                .isEqualTo(plain);
        assertThat(synth(NAND, Liberties.SMALL, "--constraints", file("c.sdc", "set_driving_cell absent")))
                .contains("'absent', so the inputs stay ideal");
    }

    @Test
    void readLibTakesAbcsFlags() throws IOException {
        String script = "read_lib -w -S 60 -G 250 -X nand2_1 -X nand2_2 " + file("c.lib", Liberties.SMALL) + "\nread "
                + file("in.v", NAND) + "\nmap\nprint_stats\n";
        Cli run = Cli.run("shell", "-f", file("s.abc", script));
        assertThat(run.out()).as(run.err()).contains("18 gates");
    }

    @Test
    void suppliesAndPhysicalCellsAreNoLogic() throws IOException {
        String library = small("cell (diode) { pg_pin (KAPWR) { } pin (D) { direction : input; } }");
        String routed =
                "module m (inout VPWR, input VGND, a, b, output y); nand2_1 g (.A(a), .B(b), .Y(y), .VPWR(VPWR), .VGND(VGND));"
                        + "diode d (.D(a), .KAPWR(VPWR)); tap t (.VGND(VGND)); fill f (); endmodule";
        assertThat(cec(routed, NAND, library)).isZero();
        assertThat(synth(routed, library))
                .contains("inout VPWR;", "input VGND;", "diode d (.D(a));", "power and ground");
        assertThat(cec(routed.replace(".A(a)", ".A(VPWR)"), NAND, library)).isEqualTo(2);
    }

    @Test
    void threeStateCellsShareANetInAnyOrder() throws IOException {
        String library = small(gate("tbuf", 3, "A, E", "A", "three_state : \"!E\";"));
        String left = "tbuf left (.A(a), .E(s), .Y(n));";
        String right = "tbuf right (.A(b), .E(~s), .Y(n));";
        String module = "module m (input a, b, s, output y); assign y = ~n; %s %s endmodule";
        assertThat(synth(module.formatted(left, right), library))
                .containsPattern("(?s)left .*\\.Y\\(n\\).*right .*\\.Y\\(n\\)")
                .containsOnlyOnce("wire n;")
                .doesNotContain("assign");
        assertResultIsEquivalent();
        assertThat(cec(module.formatted(left, right), module.formatted(right, left), library))
                .isZero();
        assertThat(cec(module.formatted(left, right), module.formatted(left, right.replace("(n)", "(o)")), library))
                .isOne();
        assertThat(cec(module.formatted(left, "inv_1 i (.A(a), .Y(n));"), NAND, library))
                .isEqualTo(2);
    }

    @Test
    void aWireLoadIsChosenByName() throws IOException {
        String model = "wire_load (long) { capacitance : 0.5; resistance : 0; slope : 1; fanout_length (1, 1); }";
        String library = linear("capacitive_load_unit (1, pf); " + model, "", "");
        Path sdc = file("c.sdc", "create_clock -name c -period 5\nset_wire_load_model -name long");
        assertThat(synth(NAND, library, "--period", "5", "--wire-load", "long")).containsPattern("slack +3\\.80");
        assertThat(synth(NAND, library, "--constraints", sdc)).containsPattern("slack +3\\.80");
        assertThat(synth(NAND, library, "--constraints", sdc, "--wire-load", "none"))
                .containsPattern("slack +4\\.80");
    }

    @Test
    void anInoutPortStaysOnTheCellsThatDriveIt() throws IOException {
        String library = small(gate("tbuf", 3, "A, E", "A", "three_state : \"!E\"; " + delay("A E", 0.1)));
        String design = """
                module m (input a, s, inout one, inout [2:1] bus, output y, z);
                  tbuf t1 (.A(~a), .E(s), .Y(one)), t2 (.A(a), .E(s), .Y(bus[2])), t3 (.A(s), .E(a), .Y(bus[2]));
                  tbuf t4 (.A(a), .E(s), .Y(z));
                  assign y = ~(one & bus[2]);
                endmodule""";
        Path sdc = file("c.sdc", """
                create_clock -name c -period 5
                set_input_delay 4 -clock c one
                set_output_delay 0 -clock c y
                set_load 0.5 z""");
        assertThat(synth(design, library, "--constraints", sdc))
                .contains("inout one;", "inout [2:1] bus;", ".Y(one)", ".Y(z)")
                .containsPattern("(?s)t2 [^;]*\\.Y\\(bus\\[2]\\).*t3 [^;]*\\.Y\\(bus\\[2]\\)")
                .containsPattern("slack +0\\.9")
                .doesNotContain("wire one", "assign", "matches");
        assertResultIsEquivalent();
        Cli blif = Cli.run(
                "convert",
                folder.resolve("in.v"),
                "-o",
                folder.resolve("o.blif"),
                "--library",
                folder.resolve("c.lib"));
        assertThat(blif.err()).contains("cannot hold the inout port 'one'");
    }

    @Test
    void aRegisterThatIsSetComesFromAFlipFlopThatOnlyClears() throws IOException {
        String design =
                "module m (input c, r, d, output reg q, p); always @(posedge c, negedge r) if (!r) q <= 1; else q <= d ^ q;"
                        + "always @(posedge q) p <= d; endmodule";
        assertThat(synth(design, Liberties.SMALL, "--dont-use", "dffs"))
                .contains("dffr ", ".Q(q_n)")
                .doesNotContain("always");
        assertResultIsEquivalent();
    }

    @Test
    void portsMayBeConcatenationsAndATestBenchIsNotTheCircuit() throws IOException {
        String design = "module m (.pins({a, b}), y); input a, b; output signed y; assign y = a & ~b; endmodule\n"
                + "module bench; wire y; m it (.y(y)); initial begin #5 $finish; end endmodule";
        assertThat(cec(
                        design,
                        "module m (input [1:0] pins, output y); assign y = pins == 2; endmodule",
                        Liberties.SMALL))
                .isZero();
        assertThat(synth(design, Liberties.SMALL)).contains("input [1:0] pins;").doesNotContain("signed");
    }

    @Test
    void aKeptNetStaysDrivenWhereTheFormatHasNets() throws IOException {
        String design = "module m (input a, b, output y); (* keep *) wire probe = a ^ b; assign y = ~a; endmodule";
        assertThat(synth(design, Liberties.SMALL)).contains("(* keep *) wire probe;", ".Y(probe)");
        assertResultIsEquivalent();
        Cli graph = Cli.run("convert", folder.resolve("in.v"), "-o", "-", "--format", "aag");
        assertThat(graph.out()).startsWith("aag 2 2 0 1 0");
        assertThat(graph.err()).contains("'probe'");
    }

    @Test
    void blifMayLeaveItsPortsToBeInferred() throws IOException {
        Path blif = file("in.blif", ".model m\n.names a b t\n11 1\n.names t y\n0 1\n.end\n");
        assertThat(Cli.run("cec", blif, file("in.v", NAND)).status()).isZero();
    }

    private static String setAndClear(String first, String second) {
        return small(
                "cell (both) { ff (S, N) { clocked_on : CK; next_state : D; clear : R; preset : P; clear_preset_var1 : %s; clear_preset_var2 : %s; }"
                                .formatted(first, second)
                        + "pin (CK, D, R, P) { direction : input; } pin (QN) { direction : output; function : N; }"
                        + "pin (Q) { direction : output; function : S; timing () { related_pin : CK; timing_type : rising_edge; cell_rise (scalar) { values (1); } } } }");
    }

    @Test
    void anInvertedOutputIsNoComplementWhileBothControlsAct() throws IOException {
        String module = "module m (input c, d, r, p, output y); both f (.CK(c), .D(d), .R(r), .P(p), %s endmodule";
        String fromQ = module.formatted(".Q(q)); assign y = ~q;");
        assertThat(cec(fromQ, module.formatted(".QN(y));"), setAndClear("L", "L")))
                .isOne();
        assertThat(cec(fromQ, module.formatted(".QN(y));"), setAndClear("L", "H")))
                .isZero();
    }

    @Test
    void aSetThatWinsNeedsNoGateUnlessTheCellDisagrees() throws IOException {
        String design =
                "module m (input c, s, r, d, output reg q); always @(posedge c, posedge s, posedge r) if (s) q <= 1; else if (r) q <= 0; else q <= d; endmodule";
        assertThat(synth(design, setAndClear("H", "L"))).contains(".R(r), .P(s)");
        assertResultIsEquivalent();
        assertThat(synth(design, setAndClear("L", "L"))).contains(".P(s)").doesNotContain(".R(r)");
        assertResultIsEquivalent();
        assertThat(Cli.run("convert", folder.resolve("in.v"), "-o", "-", "--format", "v")
                        .out())
                .contains("if (s) q <= 1'b1; else if (r) q <= 1'b0;");
        Cli.run("convert", folder.resolve("in.v"), "-o", folder.resolve("out.blif"));
        assertThat(Cli.run("cec", folder.resolve("in.v"), folder.resolve("out.blif"))
                        .status())
                .isZero();
    }
}
