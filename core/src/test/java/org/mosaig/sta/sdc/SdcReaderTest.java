package org.mosaig.sta.sdc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mosaig.library.TimedLibrary;
import org.mosaig.network.design.Ports;
import org.mosaig.sta.Constraints;
import org.mosaig.testing.Liberties;
import org.mosaig.testing.Seeds;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSource;

class SdcReaderTest {
    private static final TimedLibrary LIBRARY = Liberties.small();
    private static final Ports PORTS = Ports.of("m", List.of("clk", "a[0]", "a[1]", "b"), List.of("y", "z"));
    private static final String SDC = """
            # A comment.
            set period 2.0
            create_clock -name c -period $period [get_ports clk]
            set_input_delay [expr $period * 0.25] -clock c [all_inputs -no_clocks]
            set_input_delay -min 9 -clock c [get_ports b]
            set_input_delay 0.75 -clock c \\
                [get_ports {a[1]}]
            set_output_delay 0.5 -clock [get_clocks c] [get_ports z*]
            set_driving_cell -lib_cell buf_2 -input_transition_rise 0.1 [get_ports a]
            set_load 0.03 [all_outputs]
            set_max_fanout 8 [current_design]; set_max_transition 0.4 [current_design]
            """;

    private final List<String> warnings = new ArrayList<>();

    @Test
    void eachCommandReachesItsPorts() {
        Constraints read = read(SDC);
        assertThat(read.period()).isEqualTo(2);
        assertThat(read.inputs()).extracting(Constraints.Source::arrival).containsExactly(0f, 0.5f, 0.75f, 0.5f);
        assertThat(read.inputs()).extracting(Constraints.Source::slew).containsExactly(0f, 0.1f, 0.1f, 0f);
        assertThat(LIBRARY.get(read.inputs()[1].driver())).hasToString("buf_2");
        assertThat(read.inputs()[3].driver()).isEqualTo(Constraints.NO_CELL);
        assertThat(read.outputs()).extracting(Constraints.Sink::required).containsExactly(2f, 1.5f);
        assertThat(read.outputs()).extracting(Constraints.Sink::load).containsOnly(0.03f);
        assertThat(List.of(read.maxFanout(), read.maxTransition())).containsExactly(8f, 0.4f);
        assertThat(warnings).isEmpty();
    }

    @Test
    void abcsTwoLinesHoldForAllPortsAndCountFemtofarads() {
        Constraints read = read("set_driving_cell buf_1\r\nset_load 5");
        assertThat(read.inputs())
                .allMatch(source -> LIBRARY.get(source.driver()).toString().equals("buf_1"));
        assertThat(read.outputs()[1].load()).isCloseTo(0.005f, within(1e-8f));
        assertThat(read.hasPeriod()).isFalse();
    }

    @Test
    void anyOtherCommandGetsOneWarningThatNamesIt() {
        read("set_false_path -from b\nset_false_path -to y\nset_clock_uncertainty 0.1 c\n");
        assertThat(warnings)
                .satisfiesExactly(
                        first -> assertThat(first).contains("t.sdc", "1", "set_false_path"),
                        second -> assertThat(second).contains("3", "set_clock_uncertainty"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "create_clock -period fast | needs a number",
                "create_clock -period -1 | above 0",
                "set_driving_cell -lib_cell nothing [all_inputs] | no combinational cell",
                "set_load 1 [all_outputs | never closed",
                "set_input_delay $late b | is not set"
            })
    void anErrorNamesTheFileAndTheLine(String line, String cause) {
        assertThatThrownBy(() -> read("\n\n" + line))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("t.sdc", "3", cause);
    }

    @Test
    void damagedFilesLoadOrAreRefusedByName() {
        Seeds.forEach(500, seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            StringBuilder text = new StringBuilder(SDC);
            for (int i = 0; i < 3; i++) {
                text.setCharAt(random.nextInt(text.length()), "[]{}\"$\\-;*( \n0e".charAt(random.nextInt(15)));
            }
            try {
                assertThat(read(text.toString()).inputs()).hasSize(4);
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining("t.sdc");
            }
        });
    }

    private Constraints read(String text) {
        return SdcReader.read(TextSource.of(text, "t.sdc"), PORTS, LIBRARY, warnings::add);
    }
}
