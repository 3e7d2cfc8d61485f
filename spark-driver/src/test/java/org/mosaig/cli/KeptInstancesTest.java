package org.mosaig.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mosaig.testing.Liberties;
import org.mosaig.testing.OpenSta;

/** What stays in a result, and under which name. */
class KeptInstancesTest {
    private static final String DESIGN = """
            module stage (input clk, a, b, output q, output reg [1:0] own);
              wire n, m, k, both;
              inv_1 first (.A(a), .Y(n));
              inv_1 second (.A(n), .Y(m));
              (* dont_touch = "true" *) buf_4 marked (.A(m), .Y(k));
              dff r (.CK(clk), .D(k), .Q(q));
              assign both = a & b;
              always @(posedge clk) own <= {both & q, both ^ q};
            endmodule
            module top (input clk, a, b, output q, output y);
              wire [1:0] own;
              stage core (.clk(clk), .a(a), .b(b), .q(q), .own(own));
              assign y = own[0] | own[1];
            endmodule
            """;

    private static final String CLOCK =
            "create_clock -name c -period 5 [get_ports clk]\nset_input_delay 1 -clock c {a b}\n";

    @TempDir
    Path folder;

    private String design = DESIGN;
    private String warnings = "";

    @Test
    void withoutConstraintsFlipFlopsAndMarkedCellsStayUnderDottedPaths() throws IOException {
        assertThat(synth("out.v"))
                .contains("dff \\core.r ", "buf_4 \\core.marked ", "dff \\own_reg[1] ")
                .doesNotContain("first");
    }

    @Test
    void theSameConstraintsFitTheResultInOpenSta() throws IOException {
        String sdc = CLOCK + """
                set_multicycle_path 2 -to [get_pins core/r/D]
                set_false_path -through [get_pins core/second/A]
                set_false_path -through [get_nets core/both] -to [get_pins {own_reg[0]/D}]
                """;
        assertThat(synth("out.v", "--constraints", file("c.sdc", sdc)))
                .contains("dff \\core/r ", "inv_1 \\core/second ")
                .doesNotContain("first");
        assertThat(warnings).isEmpty();
        String said = OpenSta.run(
                List.of(folder.resolve("c.lib")),
                folder.resolve("out.v"),
                "top",
                sdc
                        + "report_checks -from [get_ports b] -to [get_pins {own_reg[0]/D}]\nreport_checks -from [get_ports b]\n");
        assertThat(said).containsOnlyOnce("No paths found").contains("Endpoint: own_reg[1]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"core/first", "core.f*"})
    void aPatternKeepsWithEitherDivider(String pattern) throws IOException {
        assertThat(synth("out.v", "--keep", pattern, "--keep", "core/both", "--keep", "absent"))
                .contains("inv_1 \\core.first ", "(\\core.both )");
        assertThat(warnings.lines()).singleElement().asString().contains("--keep 'absent'");
    }

    @Test
    void constraintsKeepAModulesCellsAndBanOthersFromAFileBesideThem() throws IOException {
        file("more.sdc", "set_dont_touch [get_cells core]\nset_dont_use [get_lib_cells */xor2*]");
        assertThat(synth("out.v", "--constraints", file("c.sdc", CLOCK + "source more.sdc")))
                .contains("core/first", "core/second")
                .doesNotContain("xor2");
        assertThat(warnings).contains("other logic is optimised in 'core'");
    }

    @Test
    void inBlifAFlipFlopIsALatchThatConstraintsStillFind() throws IOException {
        String blif =
                synth("out.blif", "--constraints", file("c.sdc", CLOCK + "set_false_path -to [get_pins core/r/D]"));
        assertThat(blif.lines().filter(line -> line.startsWith(".latch"))).hasSize(3);
        assertThat(blif).contains("buf_4");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aCellOnTheWayOfAClockStaysWithoutAMark() throws IOException {
        design = """
                module top (input clk, a, b, output q);
                  wire open, ticks;
                  inv_1 enable (.A(a), .Y(open));
                  nand2_1 gate (.A(clk), .B(open), .Y(ticks));
                  dff r (.CK(ticks), .D(b), .Q(q));
                endmodule
                """;
        assertThat(synth("out.v", "--constraints", file("c.sdc", CLOCK)))
                .contains("nand2_1 gate ")
                .doesNotContain("enable");
    }

    @Test
    void aScriptCannotNameAHost() throws IOException {
        Cli run = run("synth", "out.v", "--constraints", file("c.sdc", "source nosuchscheme://127.0.0.1/more.sdc"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("c.sdc: line 1: source finds no file");
    }

    @Test
    void otherCommandsKeepMarkedCellsOrSayThatTheyCannot() throws IOException {
        assertThat(run("optimize", "out.v").status()).isZero();
        assertThat(folder.resolve("out.v")).content().contains("(* keep *) buf_4 \\core.marked ");
        assertThat(run("convert", "out.aag").err()).contains("those marked keep become plain logic");
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Cli run(String command, String output, Object... more) throws IOException {
        Stream<Object> files = Stream.of(
                file("in.v", design), "-o", folder.resolve(output), "--library", file("c.lib", Liberties.SMALL));
        return Cli.run(Stream.of(Stream.of(command), files, Stream.of(more))
                .flatMap(words -> words)
                .toArray());
    }

    /** The result, which is also checked against its source. */
    private String synth(String output, Object... more) throws IOException {
        Cli run = run(
                "synth",
                output,
                Stream.concat(Stream.of("--objective", "area", "--effort", "fast", "--verify"), Stream.of(more))
                        .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        warnings = run.err();
        Cli check =
                Cli.run("cec", folder.resolve("in.v"), folder.resolve(output), "--library", folder.resolve("c.lib"));
        assertThat(check.status()).as(check.out() + check.err()).isZero();
        return Files.readString(folder.resolve(output));
    }
}
