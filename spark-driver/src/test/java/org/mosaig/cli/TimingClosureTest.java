package org.mosaig.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mosaig.testing.Liberties;
import org.mosaig.testing.OpenSta;

/** What the optimiser makes of a whole design's constraints. OpenSTA judges whether they are met. */
class TimingClosureTest {
    private static final String CLOCK = "create_clock -name clk -period %s [get_ports clk]\n";

    /** With wires that have resistance, and a strong flip-flop. */
    private static final String LIBRARY = Liberties.SMALL.replaceFirst("}\\s*$", "") + """
            wire_load ("w") { capacitance : 0.0005; resistance : 0.8; slope : 1; fanout_length (1, 2); }
            default_wire_load : "w";
            cell (dff_4) { area : 22; ff (IQ, IQN) { clocked_on : "CK"; next_state : "D"; }
              pin (CK) { direction : input; clock : true; capacitance : 0.002; }
              pin (D) { direction : input; capacitance : 0.002;
                timing () { related_pin : "CK"; timing_type : setup_rising;
                  rise_constraint (scalar) { values ("0.05"); } fall_constraint (scalar) { values ("0.1"); } } }
              pin (Q) { direction : output; function : "IQ"; max_capacitance : 0.4;
                timing () { related_pin : "CK"; timing_type : rising_edge;
                  cell_rise (t) { values ("0.3, 0.45", "0.5, 0.65"); } cell_fall (t) { values ("0.3, 0.4", "0.5, 0.6"); }
                  rise_transition (t) { values ("0.02, 0.2", "0.2, 0.4"); }
                  fall_transition (t) { values ("0.02, 0.2", "0.2, 0.4"); } } } }
            }
            """;

    /** Two carry chains end at one register: a long one from the registers a, and a short one from b. */
    private static final String CHAINS = "module top (input clk, other, input [23:0] x, y, input [9:0] z, output q);\n"
            + "wire [23:0] a, c; wire [9:0] b, d; wire [24:0] long; wire [10:0] short; assign long[0] = 0, short[0] = 0;\n"
            + each(24, """
                    dff a@ (.CK(other), .D(x[@]), .Q(a[@])); dff c@ (.CK(other), .D(y[@]), .Q(c[@]));
                    assign long[#] = a[@] & c[@] | long[@] & (a[@] | c[@]);""")
            + each(10, """
                    dff b@ (.CK(clk), .D(z[@]), .Q(b[@])); dff d@ (.CK(clk), .D(x[@]), .Q(d[@]));
                    assign short[#] = b[@] & d[@] | short[@] & (b[@] | d[@]);""")
            + "dff last (.CK(clk), .D(long[24] ^ short[10]), .Q(q));\nendmodule\n";

    private static final String ONE_CLOCK = "create_clock -name clk -period 1.15 [get_ports {clk other}]\n";

    @TempDir
    Path folder;

    private String constraints = "";

    private static String each(int count, String text) {
        return IntStream.range(0, count)
                .mapToObj(i -> text.replace("@", "" + i).replace("#", "" + (i + 1)) + "\n")
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "set_false_path -from [get_cells {a* c*}]",
                "set_multicycle_path 5 -setup -from [get_cells {a* c*}]",
                "create_clock -name slow -period 9 [get_ports other]; set_clock_groups -asynchronous -group clk -group slow"
            })
    void aPathThatHasTimeGetsNoAreaAndHidesNoOther(String exception) throws IOException {
        double timed = area(synth(CHAINS, ONE_CLOCK.replace("1.15", "1.4")));
        double untimed = area(synth(CHAINS, ONE_CLOCK.replace("1.15", "20")));
        double spared =
                area(synth(CHAINS, (exception.contains("slow") ? CLOCK.formatted(1.15) : ONE_CLOCK) + exception));
        assertThat(spared).isStrictlyBetween(untimed, timed);
        assertThat(slackByOpenSta()).isNotNegative();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "40"})
    void marginsAndASecondClockAreMetInWindowsToo(String windowSize) throws IOException {
        String sdc = CLOCK.formatted(4) + """
                create_clock -name other -period 6 [get_ports other]
                set_clock_uncertainty 0.1 [all_clocks]
                set_timing_derate -late 1.1
                """;
        synth(CHAINS, sdc, windowSize.equals("0") ? new String[0] : new String[] {"--window-size", windowSize});
        assertThat(slackByOpenSta()).isNotNegative();
    }

    @Test
    void aLoadedFlipFlopGrowsUnlessItIsKept() throws IOException {
        String design = "module top (input clk, d, output q); dff r (.CK(clk), .D(d), .Q(q)); endmodule\n";
        String sdc = CLOCK.formatted(1.3) + "set_output_delay 0 -clock clk q\nset_load 0.15 [get_ports q]\n";
        synth(design, sdc);
        assertThat(netlist()).content().contains("dff_4 r (");
        synth(design, sdc, "--keep", "r");
        assertThat(netlist()).content().contains("dff r (", "buf_");
        assertThat(slackByOpenSta()).isPositive();
    }

    @Test
    void aResetGetsATreeAndTheClockDoesNot() throws IOException {
        String design = "module top (input clk, release_n, input [199:0] d, output [199:0] q); wire rn;\n"
                + "dff sync (.CK(clk), .D(release_n), .Q(rn));\n"
                + each(200, "dffr r@ (.CK(clk), .RN(rn), .D(d[@]), .Q(q[@]));")
                + "endmodule\n";
        assertThat(synth(design, CLOCK.formatted(2) + "set_max_fanout 20 [current_design]\n"))
                .contains("violations of capacitance 0, of transition 0, of fanout 0");
        String netlist = Files.readString(netlist());
        assertThat(Pattern.compile("\\.CK\\(clk\\)").matcher(netlist).results()).hasSize(201);
        assertThat(Pattern.compile("\\.RN\\((\\w+)\\)")
                        .matcher(netlist)
                        .results()
                        .map(pin -> pin.group(1))
                        .distinct())
                .hasSizeGreaterThanOrEqualTo(10);
    }

    @Test
    void aPathThroughAKeptCellIsMetAsAWhole() throws IOException {
        String design = CHAINS.replace("assign long[0] = 0, short[0] = 0;", """
                assign short[0] = 0; (* keep *) buf_1 between (.A(short[10]), .Y(long[0]));""");
        synth(design, ONE_CLOCK.replace("1.15", "2"));
        assertThat(netlist()).content().contains("buf_1 between (");
        assertThat(slackByOpenSta()).isNotNegative();
    }

    private String synth(String design, String sdc, String... options) throws IOException {
        constraints = sdc;
        Stream<Object> words = Stream.of(
                "synth",
                Files.writeString(folder.resolve("top.v"), design),
                "-o",
                netlist(),
                "--library",
                Files.writeString(folder.resolve("cells.lib"), LIBRARY),
                "--constraints",
                Files.writeString(folder.resolve("top.sdc"), sdc),
                "--objective",
                "area");
        Cli run = Cli.run(Stream.concat(words, Stream.of(options)).toArray());
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).doesNotContain("not met");
        return run.out();
    }

    private Path netlist() {
        return folder.resolve("out.v");
    }

    private double slackByOpenSta() throws IOException {
        String report = OpenSta.run(
                List.of(folder.resolve("cells.lib")), netlist(), "top", constraints + "\nreport_worst_slack -digits 3");
        return number(report, "worst slack (?:max )?(\\S+)");
    }

    private static double area(String summary) {
        return number(summary.replace(",", ""), "area +(\\S+)");
    }

    private static double number(String text, String pattern) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        assertThat(matcher.find()).as(text).isTrue();
        return Double.parseDouble(matcher.group(1));
    }
}
