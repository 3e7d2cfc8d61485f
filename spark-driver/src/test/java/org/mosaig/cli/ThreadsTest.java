package org.mosaig.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mosaig.testing.Liberties;

class ThreadsTest {
    /** Large enough for the passes to fork, in one window. */
    private static final String CIRCUIT = "gen:hypotenuse:14";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "aig, optimize",
        "aig, optimize --script rewrite;extract;simresub;refactor",
        "blif, synth --lut 6",
        "v, synth --library LIBRARY"
    })
    void anyNumberOfThreadsGivesTheSameBytes(String format, String command) throws IOException {
        Path library = Files.writeString(folder.resolve("small.lib"), Liberties.SMALL);
        Path output = folder.resolve("out." + format);
        Path report = folder.resolve("report.json");
        Set<String> results = new HashSet<>();

        for (int threads : new int[] {1, 2, 7, 16}) {
            Stream<Object> words = Stream.of(command.split(" ")).map(word -> word.equals("LIBRARY") ? library : word);
            Cli run = Cli.run(
                    Stream.concat(words, Stream.of(CIRCUIT, "-o", output, "--report", report, "--threads", threads))
                            .toArray());
            assertThat(run.status()).as(run.err()).isZero();
            results.add(Files.readString(output, StandardCharsets.ISO_8859_1));
        }

        assertThat(results).hasSize(1);
        assertThat(new ObjectMapper().readTree(report.toFile()).findValues("forks"))
                .anyMatch(forks -> forks.asLong() > 0);
    }

    @Test
    void noThreadIsRefused() {
        Cli run = Cli.run("optimize", CIRCUIT, "-o", folder.resolve("out.aig"), "--threads", 0);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--threads");
    }
}
