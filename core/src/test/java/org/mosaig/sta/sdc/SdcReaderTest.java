package org.mosaig.sta.sdc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mosaig.io.Circuits;
import org.mosaig.io.mapped.ConstrainedNetlist;
import org.mosaig.io.wiring.ReadOptions;
import org.mosaig.library.CellLibrary;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.sta.constraint.DefaultClock;
import org.mosaig.sta.constraint.EdgeValues;
import org.mosaig.sta.constraint.Edges;
import org.mosaig.sta.constraint.Environment.DrivingCell;
import org.mosaig.sta.constraint.PathException;
import org.mosaig.sta.constraint.PortDelay;
import org.mosaig.sta.constraint.Sdc;
import org.mosaig.sta.constraint.SdcClock;
import org.mosaig.testing.Seeds;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSource;

class SdcReaderTest {
    private static final String SDC = """
            # A comment.
            set period 2.0
            create_clock -name c -per $period [get_ports clk]
            create_generated_clock -name h -source [get_pins div/CK] -divide_by 2 [get_pins div/Q]
            set_clock_groups -asynchronous -group c -group {h}
            set_clock_latency -source -late 0.25 c
            set_clock_uncertainty -setup 0.125 [all_clocks]
            set_input_delay [expr $period * 0.25] -clock c [all_inputs]
            set_input_delay -min 9 -clock c [get_ports b]
            set_input_delay 0.75 -clock c \\
                [get_ports {a[1]}]
            set_output_delay -0.5 -clock [get_clocks c] [get_ports z*]
            set_driving_cell -lib_cell buf_2 -input_transition_rise 0.1 [get_ports a]
            set_load 0.03 [all_outputs]
            set_multicycle_path 2 -from [get_cells slow/r] -rise_through [get_nets p] -to y
            set_multicycle_path 1 -hold -from [get_cells slow/r]
            set_case_analysis 1 rst
            set_disable_timing -from A -to Y out_z
            set_timing_derate -late 1.5
            set_dont_use [get_lib_cells */xor2_*]
            set_dont_touch [get_cells -hier g -filter {full_name =~ s*}]
            set_max_fanout 8 [current_design]; set_max_transition 0.4 [current_design]
            """;

    private final SdcSample sample = new SdcSample();

    @Test
    void eachCommandReachesItsObjects() {
        ConstrainedNetlist read = sample.read(SDC);
        Sdc sdc = read.sdc();
        assertThat(sdc.clocks())
                .extracting(
                        SdcClock::name,
                        SdcClock::period,
                        SdcClock::fall,
                        SdcClock::uncertainty,
                        clock -> names(read, clock.sources()))
                .containsExactly(tuple("c", 2f, 1f, 0.125f, "[clk]"), tuple("h", 4f, 2f, 0.125f, "[div/Q]"));
        assertThat(sdc.clocks().get(0).sourceLatency()).isEqualTo(new EdgeValues(Float.NaN, Float.NaN, 0.25f, 0.25f));
        assertThat(sdc.clocking().areRelated(0, 1)).isFalse();
        assertThat(sdc.inputDelays())
                .extracting(
                        delay -> read.design().pinName(delay.pin()),
                        delay -> delay.delay().maxRise())
                .containsExactlyInAnyOrder(
                        tuple("rst", 0.5f),
                        tuple("a[0]", 0.5f),
                        tuple("a[1]", 0.75f),
                        tuple("a[2]", 0.5f),
                        tuple("a[3]", 0.5f),
                        tuple("b", 0.5f));
        assertThat(sdc.outputDelays()).extracting(PortDelay::delay).containsExactly(EdgeValues.all(-0.5f));
        assertThat(sdc.environment().drives().values())
                .hasSize(4)
                .allMatch(drive -> drive.cell().equals(new DrivingCell("buf_2", "", "Y", 0.1f, 0)));
        assertThat(sdc.exceptions()).hasSize(1);
        PathException path = sdc.exceptions().get(0);
        assertThat(List.of(path.from(), path.throughs().get(0), path.to()))
                .extracting(points -> names(read, points.pins()), PathException.Points::edges)
                .containsExactly(
                        tuple("[slow/r/CK]", Edges.BOTH), tuple("[slow/r/Q]", Edges.RISE), tuple("[y]", Edges.BOTH));
        assertThat(sdc.disabled().constants().values()).containsExactly(true);
        assertThat(sdc.disabled().arcs())
                .extracting(arc -> names(read, List.of(arc.from(), arc.to())))
                .containsExactly("[out_z/A, out_z/Y]");
        assertThat(sdc.derates().cells()).isEqualTo(new EdgeValues(1, 1, 1.5f, 1.5f));
        assertThat(sdc.rules().dontUse()).isNotEmpty().allMatch(cell -> cell.startsWith("xor2_"));
        assertThat(sdc.rules().dontTouch()).containsExactly("slow/g");
        assertThat(List.of(sdc.rules().maxFanout(), sdc.rules().maxTransition()))
                .containsExactly(8f, 0.4f);
        assertThat(sample.warnings).isEmpty();
    }

    @Test
    void aFileGivesTheSameHoweverItWasSaved() {
        String saved = (char) 0xFEFF
                + SDC.replace("\n", " \r\n")
                        .replace(" -clock ", "\t-clock" + (char) 0xA0)
                        .strip();
        assertThat(sample.read(saved).sdc()).isEqualTo(sample.read(SDC).sdc());
    }

    @ParameterizedTest
    @CsvSource({
        "-divide_by 2, 8, 1, 5",
        "-divide_by 3, 12, 3, 6",
        "-multiply_by 2, 2, 0.5, 1",
        "-edges {2 3 6}, 8, 2, 5",
        "-divide_by 1 -invert, 4, 2, 5"
    })
    void aGeneratedClockFollowsItsMaster(String how, float period, float rise, float fall) {
        SdcClock clock = sample.read("create_clock -period 4 -waveform {1 2} clk\ncreate_generated_clock -source clk "
                        + how + " div/Q")
                .sdc()
                .clocks()
                .get(1);
        assertThat(List.of(clock.period(), clock.rise(), clock.fall())).containsExactly(period, rise, fall);
    }

    @Test
    void aClockThatLosesItsPinGoesWithAllThatNamesIt() {
        Sdc sdc = sample.read("""
                create_clock -name old -period 1 clk
                set_output_delay 1 -clock old y
                set_false_path -from old
                create_clock -name new -period 2 clk
                create_clock -name also -period 3 -add clk
                set_output_delay 1 -clock also z
                """).sdc();
        assertThat(sdc.clocks()).extracting(SdcClock::name).containsExactly("new", "also");
        assertThat(sdc.outputDelays()).extracting(PortDelay::clock).containsExactly(1);
        assertThat(sdc.exceptions()).isEmpty();
    }

    @Test
    void abcsTwoLinesHoldForAllPortsAndCountFemtofarads() {
        Sdc sdc = sample.read("set_driving_cell buf_1/Y\r\nset_load 5").sdc();
        assertThat(sdc.environment().drives().values())
                .hasSize(7)
                .allMatch(drive -> drive.cell().cell().equals("buf_1"));
        assertThat(sdc.environment().portLoads().get(8).pins().maxFall()).isCloseTo(0.005f, within(1e-8f));
    }

    @Test
    void theTimerTakesLoopsSharedNetsAndInoutPorts() {
        String verilog = """
                module top (input s, r, inout io, inout [1:0] in, inout unused, output q);
                  (* keep *) wire n;
                  nand2_1 set (.A(s), .B(n), .Y(q));
                  nand2_1 reset (.A(r), .B(q), .Y(n));
                  buf_1 left (.A(in[0]), .Y(io));
                  buf_1 right (.A(in[1]), .Y(io));
                endmodule
                """;
        CellLibrary library = SdcSample.LIBRARY.library();
        ReadOptions options = new ReadOptions("", () -> Optional.of(library)).keepingCells();
        Circuit circuit = Circuits.read(TextSource.of(verilog, "t.v"), options, sample.warnings::add);
        ConstrainedNetlist read = ConstrainedNetlist.of(
                circuit, library, sample.script("set_load 1 io\nset_input_delay 1 in"), sample.warnings::add);
        FlatDesign design = read.design();
        int net = design.net(
                read.sdc().environment().portLoads().keySet().iterator().next());
        assertThat(IntStream.range(0, design.netPinCount(net)).mapToObj(i -> design.pinName(design.netPin(net, i))))
                .containsExactly("io", "left/Y", "right/Y", "io");
        assertThat(read.sdc().environment().portLoads()).hasSize(1);
        assertThat(read.sdc().inputDelays())
                .extracting(delay -> design.netPinCount(design.net(delay.pin())))
                .containsExactly(3, 3);
        assertThat(sample.warnings).isEmpty();
    }

    @Test
    void unitsScaleTheNumbersAfterThem() {
        Sdc sdc = sample.read(
                        "set_units -time 10ps -capacitance fF\ncreate_clock -period 500 clk\nset_max_capacitance 45 top")
                .sdc();
        assertThat(List.of(sdc.clocks().get(0).period(), sdc.rules().maxCapacitance()))
                .containsExactly(5f, 0.045f);
    }

    @Test
    void aBarePeriodClocksEveryRegisterAndTimesEveryPort() {
        ConstrainedNetlist read = sample.read("set_input_delay 1 b");
        Sdc sdc = DefaultClock.complete(read.sdc(), read.design(), 3, sample.warnings::add);
        assertThat(names(read, sdc.clocks().get(0).sources())).isEqualTo("[div/CK, slow/r/CK, fast/r/CK]");
        assertThat(sdc.inputDelays())
                .extracting(delay -> delay.delay().maxRise())
                .containsExactly(1f, 0f, 0f, 0f, 0f, 0f, 0f);
        assertThat(sdc.outputDelays()).extracting(PortDelay::clock).containsExactly(0, 0);
        Sdc scaled = DefaultClock.complete(sample.read(SDC).sdc(), read.design(), 3, sample.warnings::add);
        assertThat(scaled.clocks()).extracting(SdcClock::period).containsExactly(3f, 6f);
        assertThat(scaled.outputDelays()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "set_propagated_clock [all_clocks]; set_propagated_clock a | set_propagated_clock is not modelled: clocks stay ideal",
                "derive_pll_clocks | passed over the command 'derive_pll_clocks'",
                "set_load -lightly 1 y | passed over the option '-lightly'",
                "set_false_path -from [get_ports -quiet none] -to y | set_false_path has no effect",
                "set_false_path -from {b div/Q} | no path starts at 'div/Q'",
                "set_max_delay 1 -from div/Q -to y | it counts from the register's clock pin",
                "create_generated_clock -source b -divide_by 2 div/Q | no clock reaches the source"
            })
    void whatHasNoEffectGetsOneWarning(String line, String warning) {
        sample.read("set_load 1 z\n" + line);
        assertThat(sample.warnings)
                .singleElement()
                .asString()
                .startsWith("t.sdc: line 2: ")
                .contains(warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "create_clock -period fast | needs a number",
                "create_clock -period -1 | above 0",
                "set_driving_cell -lib_cell nothing [all_inputs] | no cell 'nothing'",
                "set_load 1 [all_outputs | never closed",
                "set_input_delay -m 1 b | may mean -min or -max",
                "set_units -time pF | expected a unit",
                "set_input_delay $late b | is not set"
            })
    void anErrorNamesTheFileAndTheLine(String line, String cause) {
        assertThatThrownBy(() -> sample.read("\n\n" + line))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("t.sdc: line 3", cause);
    }

    @Test
    void damagedFilesLoadOrAreRefusedByName() {
        String[] words = SDC.split("\\s+");
        Seeds.forEach(300, seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            String[] parts = SDC.split(" ");
            parts[random.nextInt(parts.length)] = random.nextBoolean() ? "{}" : words[random.nextInt(words.length)];
            StringBuilder text = new StringBuilder(String.join(" ", parts));
            text.setCharAt(random.nextInt(text.length()), "[]{}\"$\\-;*( \n0e".charAt(random.nextInt(15)));
            try {
                assertThat(sample.read(text.toString()).sdc().clocks()).allMatch(clock -> clock.period() > 0);
            } catch (BadInputException e) {
                assertThat(e).hasMessageStartingWith("t.sdc: line ");
            }
        });
    }

    private static String names(ConstrainedNetlist read, List<Integer> pins) {
        return pins.stream().map(read.design()::pinName).toList().toString();
    }
}
