package org.mosaig.sta.design;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mosaig.library.CellLibrary;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.sta.sdc.SdcReader;
import org.mosaig.testing.Liberties;
import org.mosaig.testing.OpenSta;
import org.mosaig.testing.Oracles;
import org.mosaig.testing.Seeds;
import org.mosaig.util.text.TextSource;

/**
 * Random designs under random constraints have the endpoints, and at each the slack, that OpenSTA finds. About one design
 * in sixty, beyond these seeds, meets one of the differences that {@code docs/timing.md} lists.
 */
class OpenStaAgreementTest {
    /** In ns, on paths of up to 8 ns. Both programs stop their searches for a waveform's crossings early. */
    private static final float TOLERANCE = 0.005f;

    private static final Pattern ENDPOINT = Pattern.compile("(?m)^(\\S+) \\(\\S+\\) +\\S+ +\\S+ +(\\S+) \\(");

    /** OpenSTA first times a net with several drivers before it knows all their slews, so it gets further passes. */
    static final String REPORT = """
            foreach pass {1 2 3} { sta::worst_slack -max; set_delay_calculator dmp_ceff_elmore }
            report_checks -format end -group_count 1000 -digits 4
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"balanced_tree, 40", "worst_case_tree, 8", "best_case_tree, 4"})
    void everyEndpointHasOpenStasSlack(String tree, int designs) throws IOException {
        Path file = Files.writeString(folder.resolve("cells.lib"), usedCells().replace("balanced_tree", tree));
        CellLibrary library = Liberties.read(List.of(file)).library();
        LongAdder endpoints = new LongAdder();
        Seeds.forEach(designs, seed -> {
            Random random = new Random(7919L * seed + tree.length());
            FlatDesign design = RandomDesign.of(random, library);
            String constraints = RandomConstraints.of(random, design);
            Map<String, Float> found = slacks(design, library, constraints);
            Map<String, Float> expected = slacksByOpenSta(design, file, constraints);
            assertThat(found.keySet()).containsExactlyInAnyOrderElementsOf(expected.keySet());
            expected.forEach((pin, slack) -> assertThat(found.get(pin)).as(pin).isCloseTo(slack, within(TOLERANCE)));
            endpoints.add(expected.size());
        });
        assertThat(endpoints.sum()).isGreaterThan(10L * designs);
    }

    private Map<String, Float> slacksByOpenSta(FlatDesign design, Path library, String constraints) {
        try {
            Path netlist = Files.writeString(folder.resolve("top.v"), RandomDesign.verilog(design));
            return ENDPOINT.matcher(OpenSta.run(List.of(library), netlist, "top", constraints + REPORT))
                    .results()
                    .collect(Collectors.toMap(row -> row.group(1), row -> Float.valueOf(row.group(2)), Math::min));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, Float> slacks(FlatDesign design, CellLibrary library, String constraints) {
        DesignTimer timer = new DesignTimer(
                design,
                library,
                SdcReader.read(TextSource.of(constraints, "random.sdc"), design, library, warning -> {}));
        Map<String, Float> slacks = new TreeMap<>();
        timer.ends().forEach(end -> slacks.merge(design.pinName(end.pin()), end.slack(), Math::min));
        return slacks;
    }

    /** The whole library would take longer to read than all designs take to time. */
    static String usedCells() throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(Oracles.shared("libraries/sky130hd.lib.gz")))) {
            String text = new String(in.readAllBytes(), UTF_8);
            String[] parts = text.substring(0, text.lastIndexOf('}')).split("\n {4}cell \\(\"");
            return Arrays.stream(parts, 1, parts.length)
                    .filter(cell -> RandomDesign.mayUse(cell.substring(0, cell.indexOf('"'))))
                    .map(cell -> "\ncell (\"" + cell)
                    .collect(Collectors.joining("", parts[0], "}\n"));
        }
    }
}
