package org.mosaig.sta.sdc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mosaig.testing.Liberties;
import org.mosaig.testing.OpenSta;
import org.mosaig.util.BadInputException;
import org.mosaig.util.Wildcards;

class QueriesTest {
    private static final String START = """
            create_clock -name main -period 4 clk
            create_generated_clock -name half -source clk -divide_by 2 div/Q
            proc names {objects} { set all {}; foreach o $objects { lappend all [get_full_name $o] }; join [lsort $all] }
            """;

    private final SdcSample sample = new SdcSample();

    @Test
    void queriesFindWhatOpenStaFinds(@TempDir Path folder) throws IOException {
        List<String> queries = List.of(
                "all_inputs",
                "all_outputs",
                "all_clocks",
                "get_ports a",
                "get_ports {a[*] b}",
                "get_ports -regexp {[yz]}",
                "get_ports * -filter {direction == output}",
                "get_cells *",
                "get_cells */r",
                "get_cells -hierarchical r",
                "get_cells out_?",
                "get_cells -hier * -filter {ref_name == dff}",
                "get_pins */Q",
                "get_pins slow/g/*",
                "get_pins */*/D",
                "get_pins -of_objects [get_cells flip]",
                "get_pins fast/q",
                "get_pins -of_objects [get_nets nhalf]",
                "get_cells -of_objects [get_pins div/D]",
                "get_nets n*",
                "get_nets slow/n",
                "get_clocks h*",
                "all_registers",
                "all_registers -clock half -data_pins",
                "all_registers -clock_pins",
                "all_registers -output_pins");
        Path library = Files.writeString(folder.resolve("small.lib"), Liberties.SMALL);
        String commands = queries.stream()
                .map(query -> "puts \"= [names [" + query + "]]\"\n")
                .collect(Collectors.joining());
        List<String> theirs = OpenSta.run(
                        List.of(library),
                        Files.writeString(folder.resolve("t.v"), SdcSample.NETLIST),
                        "top",
                        START + commands)
                .lines()
                .filter(line -> line.startsWith("= "))
                .map(line -> line.substring(2))
                .toList();
        assertThat(queries.stream().map(this::names)).containsExactlyElementsOf(theirs);
        assertThat(theirs).doesNotContain("");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "get_ports {a[2:1]}; a[1] a[2]",
                "get_ports a[3]; a[3]",
                "get_ports {a\\[1\\]}; a[1]",
                "all_registers -async_pins; div/RN",
                "get_ports -nocase B; b",
                "get_ports -regexp {a\\[[01]\\]}; a[0] a[1]",
                "all_inputs -no_clocks; a[0] a[1] a[2] a[3] b rst",
                "remove_from_collection [all_inputs] {a clk}; b rst",
                "get_pins slow.r/D; slow/r/D",
                "get_pins -hier r/D; fast/r/D slow/r/D",
                "get_pins -of [all_registers -fall_clock main] -filter {direction == in && !is_clock}; fast/r/D",
                "get_cells -hier -filter {is_sequential && (name =~ d* || full_name =~ s*)}; div slow/r",
                "get_clocks -of_objects slow/r/CK; half",
                "get_clocks -include_generated_clocks main; half main",
                "get_clocks -filter {period > 5}; half",
                "get_nets -of_objects toggle/Y; nhalf",
                "get_lib_cells small/dff?; dffr dffs",
                "get_lib_pins */dff/Q; dff/Q",
                "get_cells -hsc @ slow@g; slow/g",
                "get_cells [current_instance fast]g; fast/g"
            })
    void aQueryFinds(String query, String names) {
        assertThat(names(query)).isEqualTo(names);
        assertThat(sample.warnings).isEmpty();
    }

    @Test
    void aPatternWithoutAMatchGetsOneWarningUnlessItIsQuiet() {
        assertThat(names("concat [get_pins no/D] [get_pins no/D] [get_cells -quiet none]"))
                .isEmpty();
        assertThat(sample.warnings).containsExactly("t.sdc: line 4: no pin matches 'no/D'");
    }

    @Test
    void theIndexFindsWhatTheWildcardsMatch() {
        SplittableRandom random = new SplittableRandom(1);
        List<String> names =
                IntStream.range(0, 500).mapToObj(i -> word(random, "abc/")).toList();
        NameIndex index = new NameIndex(names, tried -> {});
        for (int i = 0; i < 500; i++) {
            String pattern = word(random, "abcabc/**?");
            assertThat(index.matching(pattern).toArray())
                    .as(pattern)
                    .isEqualTo(IntStream.range(0, names.size())
                            .filter(id -> Wildcards.matches(pattern, names.get(id)))
                            .toArray());
        }
    }

    @Test
    void aPatternIsTriedOnFewNames() {
        int count = 10_000;
        AtomicLong tried = new AtomicLong();
        NameIndex index = new NameIndex(
                IntStream.range(0, count)
                        .mapToObj(i -> "bus_" + i + "_in[" + i + "]")
                        .toList(),
                tried::addAndGet);
        for (int i = 1000; i < count; i += 10) {
            for (String pattern : Arrays.asList("bus_" + i + "_*", "*[" + i + "]", "b*_" + i + "_*")) {
                assertThat(index.matching(pattern)).containsExactly(i);
            }
        }
        assertThat(tried.get()).isLessThan(3 * count);
    }

    private static String word(SplittableRandom random, String letters) {
        return random.ints(1 + random.nextInt(7), 0, letters.length())
                .mapToObj(i -> letters.substring(i, i + 1))
                .collect(Collectors.joining());
    }

    /** The script hands its result over as an error. */
    private String names(String query) {
        String[] said = new String[1];
        assertThatThrownBy(() -> sample.read(START + "error =[names [" + query + "]]"))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("t.sdc: line 4: =")
                .satisfies(error -> said[0] = error.getMessage());
        return said[0].substring(said[0].indexOf('=') + 1);
    }
}
