package org.mosaig.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mosaig.testing.Liberties;
import org.mosaig.testing.OpenSta;
import org.mosaig.testing.Oracles;

class SynthCellsTest {
    private static final String REGISTERS = """
            module regs (clk, rn, s, a, b, c, y, z, one);
              input clk, rn, s, a, b, c; output y, z, one; reg p, q, r, f;
              always @(posedge clk) p <= a ^ b ^ q;
              always @(posedge clk or negedge rn) if (!rn) q <= 1'b0; else q <= (p & c) | r;
              always @(posedge clk or posedge s) if (s) r <= 1'b1; else r <= p ^ q ^ r ^ c;
              always @(negedge clk) f <= a;
              assign y = p & q; assign z = r | f; assign one = 1'b1;
            endmodule
            """;

    @TempDir
    Path folder;

    private Path library;

    @BeforeEach
    void writeLibrary() throws IOException {
        library = Files.writeString(folder.resolve("small.lib"), Liberties.SMALL);
    }

    @Test
    void theSummaryHasWhatADesignerLooksAt() {
        Path out = folder.resolve("adder.blif");
        Cli run = Cli.run(
                "synth",
                "gen:adder:8",
                "-o",
                out,
                "--library",
                library,
                "--objective",
                "area",
                "--period",
                10,
                "--verify",
                "-v");
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .containsPattern("slack   \\d\\.\\d+ ns\ntns .*\nclock .*\npower   \\S+ mW at 10.00 ns: switching")
                .contains("violations of capacitance 0, of transition 0, of fanout 0", "proved equivalent")
                .containsPattern("126.00 +7  fa\n")
                .containsPattern("Endpoint: sum\\[7](?s).*Fanout +Cap +Slew +Delay +Time");
        assertThat(out).content().containsPattern("\\.gate fa A=\\S+ B=\\S+ C=\\S+ CO=\\S+ S=\\S+\n");
    }

    @Test
    void mapAndTheShellTakeLibertyToo() {
        Path out = folder.resolve("adder.blif");
        Cli run = Cli.run("map", "gen:adder:4", "-o", out, "--library", library, "--dont-use", "xor*", "--verify");
        assertThat(number(run.out(), "delay +(\\S+)")).isBetween(0.1, 1.0);
        assertThat(out).content().contains(".gate nand2_1").doesNotContain("xor2");
        assertThat(Cli.run("cec", "gen:adder:4", out, "--library", library).status())
                .isZero();
        assertThat(Cli.run("shell", "-c", "read_lib " + library + "; read gen:adder:4; map; print_stats")
                        .out())
                .containsPattern("delay = *0\\.[1-9]");
    }

    @Test
    void theShellSynthesisesForTheLibraryThatItHasRead() {
        Path out = folder.resolve("adder.blif");
        Cli run = Cli.run(
                "shell", "-c", "read_lib " + library + "; read gen:adder:4; synth --dont-use xor*; write " + out);
        assertThat(run.out()).contains("violations of capacitance 0");
        assertThat(out).content().contains(".gate nand2_").doesNotContain("xor2");
    }

    @Test
    void theReportHasAHistogramOfSlackOverAllEndpoints() throws IOException {
        Path json = folder.resolve("run.json");
        Path page = folder.resolve("run.html");
        Cli.run(
                "synth",
                "gen:adder:8",
                "-o",
                folder.resolve("out.v"),
                "--library",
                library,
                "--period",
                0.2,
                "--report",
                json,
                "--report",
                page);
        JsonNode netlist = new ObjectMapper().readTree(json.toFile()).get("netlist");
        JsonNode slacks = netlist.at("/timing/slacks");
        assertThat(slacks.findValues("endpoints").stream()
                        .mapToInt(JsonNode::asInt)
                        .sum())
                .isEqualTo(9);
        assertThat(0.2 - netlist.get("delay").asDouble())
                .isBetween(slacks.at("/0/from").asDouble(), slacks.at("/0/to").asDouble());
        assertThat(page)
                .content()
                .contains("Slack against a period of 0.2 ns", "Slack by clock", " to sum", "class=\"loss\"", "leakage");
    }

    @Test
    void aMissedPeriodIsAWarningAndBannedCellsStayOut() {
        Cli run = Cli.run(
                "synth",
                "gen:adder:4",
                "-o",
                "-",
                "--format",
                "blif",
                "--library",
                library,
                "--period",
                0.01,
                "--dont-use",
                "xor*",
                "--dont-use",
                "*_2");
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("warning: the period of 0.01000 ns is not met", "slack of -");
        assertThat(run.out()).contains(".gate nand2_").doesNotContain("xor2", "_2 A=");
    }

    @Test
    void flipFlopsBecomeCellsThatYosysProvesAndOpenStaTimes() throws IOException {
        Path in = Files.writeString(folder.resolve("regs.v"), REGISTERS);
        Path out = folder.resolve("out.v");
        Cli run = Cli.run("synth", in, "-o", out, "--library", library, "--period", 2, "--objective", "area");
        assertThat(out)
                .content()
                .contains("  dff ", "  dffr ", "  dffs ", "  tie ")
                .doesNotContain("always", " reg ");
        String proof = Oracles.yosys(
                "read_verilog " + in + "; proc; rename regs source; read_liberty " + library + "; read_verilog " + out
                        + "; miter -equiv -flatten -make_assert source regs both; hierarchy -top both; flatten; clk2fflogic;"
                        + " sat -verify -prove-asserts -seq 8 -set-init-zero both");
        assertThat(proof).contains("SUCCESS");
        String timing = OpenSta.run(List.of(library), out, "regs", """
                create_clock -name clk -period 2 [get_ports clk]
                report_checks -from [all_registers -clock_pins] -format end -digits 4""");
        assertThat(number(run.out(), "slack +(\\S+) ns"))
                .isCloseTo(number(timing, "(\\S+) \\(MET\\)"), withinPercentage(1));
    }

    @Test
    void aCheckpointResumesOnlyUnderTheSameConstraints() {
        List<Object> command = List.of(
                "synth",
                "gen:adder:8",
                "-o",
                "-",
                "--format",
                "blif",
                "--library",
                library,
                "--window-size",
                30,
                "--checkpoint",
                folder.resolve("saved"),
                "--period");
        Function<Integer, Cli> withPeriod = period ->
                Cli.run(Stream.concat(command.stream(), Stream.of(period)).toArray());
        Cli first = withPeriod.apply(1);
        Cli again = withPeriod.apply(1);
        assertThat(again.err()).contains("resumed after round");
        assertThat(again.out()).contains(".gate").isEqualTo(first.out());
        assertThat(withPeriod.apply(2).err()).doesNotContain("resumed after round");
    }

    @ParameterizedTest
    @CsvSource({
        "--period 0, above 0",
        "--max-depth 3, give --period",
        "--lut 4 --period 1, not for --lut",
        "--dont-use inv*, no inverter"
    })
    void badRequestsAreRefusedAndNothingIsWritten(String options, String cause) {
        Path out = folder.resolve("out.v");
        Cli run = Cli.run(Stream.concat(
                        Stream.of("synth", "gen:adder:4", "-o", out, "--library", library),
                        Arrays.stream(options.split(" ")))
                .toArray());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
        assertThat(out).doesNotExist();
    }

    private static double number(String text, String pattern) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        assertThat(matcher.find()).as(text).isTrue();
        return Double.parseDouble(matcher.group(1));
    }
}
