package org.mosaig.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mosaig.api.CellTarget;
import org.mosaig.api.Circuit;
import org.mosaig.api.Netlist;
import org.mosaig.api.Synthesizer;
import org.mosaig.api.Timing;
import org.mosaig.testing.Liberties;

/** Every delay is a constant here, so each slack can be worked out by hand. */
class TimingCommandTest {
    private static final String LIBRARY = "library (fixed) { delay_model : table_lookup; time_unit : \"1ns\";"
            + " capacitive_load_unit (1, pf);\n"
            + "cell (DLY) { area : 1; " + input("A", "") + output("Y", "A", delay("A", "combinational", 1)) + "}\n"
            + "cell (FF) { area : 5; ff (IQ, IQN) { clocked_on : \"CK\"; next_state : \"D\"; }" + input("CK", "")
            + input("D", setup("CK")) + output("Q", "IQ", delay("CK", "rising_edge", 0.3)) + "}\n"
            + "cell (LATCH) { area : 4; latch (IQ, IQN) { enable : \"!GN\"; data_in : \"D\"; }" + input("GN", "")
            + input("D", setup("GN"))
            + output("Q", "IQ", delay("GN", "falling_edge", 0.3) + delay("D", "combinational", 0.2)) + "}\n}\n";

    private static final String TWO_DOMAINS = """
            FF first (.CK(a), .D(i), .Q(n1)); DLY d1 (.A(n1), .Y(n2)); DLY d2 (.A(n2), .Y(n3));
            FF \\<b>late (.CK(b), .D(n3), .Q(o)); FF early (.CK(a), .D(n2), .Q());
            """;
    private static final String TWO_CLOCKS = "create_clock -period 4 a\ncreate_clock -period 6 b\n";

    @TempDir
    Path folder;

    @Test
    void relatedClocksMeetAtTheirClosestEdges() throws IOException {
        Cli run = timing(LIBRARY, TWO_DOMAINS, TWO_CLOCKS);
        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out().replaceAll(" +", " "))
                .containsSubsequence(
                        "slack -0.4000 ns\ntns -0.4000 ns, from 1 of 2 endpoints\n",
                        "clock a, period 4.0000: worst slack 2.6000, tns 0.0000 ns, from 0 of 1 endpoints\n",
                        "clock b, period 6.0000: worst slack -0.4000, tns -0.4000 ns, from 1 of 1 endpoints\n",
                        "Startpoint: first/CK (clocked by a)\nEndpoint: <b>late/D (clocked by b)",
                        "4.0000 4.0000 clock a (rise edge)",
                        "0.3000 4.3000 ^ first/Q (FF)",
                        "6.3000 data arrival time\n 6.0000 6.0000 clock b (rise edge)",
                        "-0.1000 5.9000 library setup time",
                        "-0.4000 slack (VIOLATED)",
                        "Endpoint: early/D");
    }

    @Test
    void aLatchLendsTimeAndTheNextPathPaysItBack() throws IOException {
        String cells = """
                FF first (.CK(a), .D(i), .Q(n1)); DLY d1 (.A(n1), .Y(n2)); DLY d2 (.A(n2), .Y(n3));
                LATCH lender (.GN(a), .D(n3), .Q(n4)); DLY d3 (.A(n4), .Y(n5)); FF last (.CK(a), .D(n5), .Q(o));
                """;
        assertThat(timing(LIBRARY, cells, "create_clock -period 3 a", "--paths", 2)
                        .out()
                        .replaceAll(" +", " "))
                .containsSubsequence(
                        "slack -0.6000 ns",
                        "Startpoint: lender/D",
                        "0.8000 2.3000 time given to startpoint",
                        "Endpoint: lender/D",
                        "0.8000 2.3000 time borrowed from endpoint",
                        "0.0000 slack (MET)");
    }

    @Test
    void aSourceThatBothEndsShareIsNotLateAndEarlyAtOnce() throws IOException {
        String constraints = TWO_CLOCKS + "set_clock_latency -source -late 0.5 [get_clocks a]";
        assertThat(timing(LIBRARY, TWO_DOMAINS, constraints).out())
                .contains("clock   a, period 4.0000: worst slack 2.6000", "worst slack -0.9000")
                .containsOnlyOnce("clock reconvergence pessimism");
    }

    @Test
    void aLaterMaximumDelayReplacesATighterOneWhereBothApply() throws IOException {
        String delays = "set_max_delay 1 -to {<b>late/D early/D}\nset_max_delay 5 -to <b>late/D\n";
        assertThat(timing(LIBRARY, TWO_DOMAINS, TWO_CLOCKS + delays).out())
                .contains("clock   a, period 4.0000: worst slack -0.4000", "b, period 6.0000: worst slack 2.6000");
    }

    @Test
    void aTreeTypeCountsOnceItsOperatingConditionsAreChosen() throws IOException {
        String wired = LIBRARY.replaceFirst("cell \\(", """
                pulling_resistance_unit : "1kohm"; default_wire_load : long; default_operating_conditions : hot;
                wire_load (long) { resistance : 1; capacitance : 1; slope : 1; fanout_length (1, 1); }
                operating_conditions (hot) { tree_type : best_case_tree; }
                cell (""");
        Cli unchosen = timing(wired, TWO_DOMAINS, TWO_CLOCKS);
        assertThat(unchosen.err()).contains("wires count as balanced trees", "chooses 'hot'");
        assertThat(unchosen.out()).doesNotContain("slack   -0.4000");
        Cli chosen = timing(wired, TWO_DOMAINS, TWO_CLOCKS + "set_operating_conditions hot");
        assertThat(chosen.err()).doesNotContain("balanced");
        assertThat(chosen.out()).contains("slack   -0.4000");
    }

    @Test
    void timesAreInTheLibrarysUnit() throws IOException {
        assertThat(timing(LIBRARY.replace("1ns", "1ps"), TWO_DOMAINS, TWO_CLOCKS)
                        .out())
                .contains("slack   -0.4000 ps", "times in ps");
    }

    @Test
    void whatIsNotTimedGetsOneWarningEach() throws IOException {
        String cells = """
                DLY d1 (.A(n2), .Y(n1)); DLY d2 (.A(n1), .Y(n2)); FF p (.CK(b), .D(n1), .Q(n3)); FF q (.CK(b), .D(n3), .Q(n4));
                assign o = n4 & i;
                """;
        Cli run = timing(LIBRARY, cells, "create_clock -period 4 a");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("slack   none, since no path is timed");
        assertThat(run.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("are no cells, and are timed with no delay"),
                        line -> assertThat(line).contains("no clock reaches 'p/CK'", "1 more pin"),
                        line -> assertThat(line).contains("a combinational loop is cut at 'd"));
    }

    @Test
    void badOptionsAreRefused() throws IOException {
        assertThat(Stream.of(
                        timing(LIBRARY, TWO_DOMAINS, TWO_CLOCKS, "--wire-load", "huge"),
                        timing(LIBRARY, TWO_DOMAINS, TWO_CLOCKS, "--paths", -1),
                        timing("GATE DLY 1 Y=A; PIN * NONINV 1 999 1 0 1 0", TWO_DOMAINS, TWO_CLOCKS)))
                .allMatch(run -> run.status() == 2)
                .satisfiesExactly(
                        run -> assertThat(run.err()).contains("cells.lib has no wire-load model 'huge'"),
                        run -> assertThat(run.err()).contains("--paths needs a number from 0"),
                        run -> assertThat(run.err()).contains("timing needs a Liberty library"));
    }

    @Test
    void thePageAndTheJsonShowTheSame() throws IOException {
        Path page = folder.resolve("timing.html");
        Path json = folder.resolve("timing.json");
        timing(LIBRARY, TWO_DOMAINS, TWO_CLOCKS, "--report", page, "--report", json);
        JsonNode checks = new ObjectMapper().readTree(json.toFile()).path("checks");
        assertThat(checks.at("/all/worstSlack").asDouble()).isCloseTo(-0.4, within(1e-5));
        assertThat(checks.at("/clocks/1/totals/failing").asInt()).isOne();
        assertThat(checks.at("/paths/0/pins/1/name").asText()).isEqualTo("first/Q");
        assertThat(page)
                .content()
                .contains("Slack by clock", "-0.4000", "to &lt;b&gt;late/D")
                .doesNotContain("<b>");
    }

    @Test
    void theApiGivesWhatTheCommandPrints() throws IOException {
        String printed = timing(LIBRARY, TWO_DOMAINS, TWO_CLOCKS).out();
        CellTarget cells = CellTarget.of(file("cells.lib"));
        assertThatIllegalArgumentException().isThrownBy(() -> Timing.of(file("top.v"), cells));
        Timing timing = Timing.of(file("top.v"), cells.constraints(file("top.sdc")));
        assertThat(timing.worstSlack()).hasValueCloseTo(-0.4, within(1e-5));
        assertThat(timing.totalNegativeSlack()).isCloseTo(-0.4, within(1e-5));
        assertThat(timing.clocks()).extracting(Timing.ClockSlack::clock).containsExactly("a", "b");
        assertThat(timing.paths(1).get(1).pins())
                .extracting(Timing.Pin::name)
                .containsExactly("first/CK", "first/Q", "d1/A", "d1/Y", "early/D");
        assertThat(printed.lines()).containsSubsequence(timing.report(1).lines().toList());
    }

    @Test
    void aResultOfSynthesisHasTheSlackOfItsWrittenNetlist() throws IOException {
        Files.writeString(folder.resolve("small.lib"), Liberties.SMALL);
        Files.writeString(folder.resolve("top.sdc"), """
                create_clock -name board -period 2
                set_input_delay 0.2 -clock board [all_inputs]
                set_output_delay 0.1 -clock board [all_outputs]
                set_clock_uncertainty 0.3 [get_clocks board]
                """);
        CellTarget cells = CellTarget.of(file("small.lib")).constraints(file("top.sdc"));
        Netlist netlist = Synthesizer.forCells(cells).synthesize(Circuit.read("gen:adder:3"));
        netlist.write(file("top.v"));
        assertThat(netlist.timing().orElseThrow().worstSlack())
                .hasValueCloseTo(Timing.of(file("top.v"), cells).worstSlack().orElseThrow(), within(1e-5))
                .hasValueCloseTo(2 - netlist.delay(), within(1e-4));
    }

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    private Cli timing(String library, String cells, String constraints, Object... options) throws IOException {
        String module = "module top (a, b, i, o); input a, b, i; output o; wire n1, n2, n3, n4, n5;\n";
        Stream<Object> files = Stream.of(
                "timing",
                Files.writeString(folder.resolve("top.v"), module + cells + "endmodule\n"),
                "--library",
                Files.writeString(folder.resolve("cells.lib"), library),
                "--constraints",
                Files.writeString(folder.resolve("top.sdc"), constraints));
        return Cli.run(Stream.concat(files, Stream.of(options)).toArray());
    }

    private static String input(String name, String timing) {
        return "pin (" + name + ") { direction : input; capacitance : 0.01; " + timing + "}\n";
    }

    private static String output(String name, String function, String timing) {
        return "pin (" + name + ") { direction : output; function : \"" + function + "\"; " + timing + "}\n";
    }

    private static String setup(String clock) {
        return group(clock, "setup_rising", scalar("rise_constraint", 0.1) + scalar("fall_constraint", 0.1));
    }

    private static String delay(String from, String type, double time) {
        String sense = type.equals("combinational") ? "timing_sense : positive_unate; " : "";
        return group(from, type, sense + scalar("cell_rise", time) + scalar("cell_fall", time));
    }

    private static String group(String related, String type, String body) {
        return "timing () { related_pin : \"" + related + "\"; timing_type : " + type + "; " + body + "}\n";
    }

    private static String scalar(String table, double value) {
        return table + " (scalar) { values (\"" + value + "\"); } ";
    }
}
