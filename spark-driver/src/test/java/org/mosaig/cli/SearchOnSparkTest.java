package org.mosaig.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mosaig.testing.Libraries;

class SearchOnSparkTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"optimize --rounds 2", "synth --lut 4", "synth --objective area --library LIBRARY"})
    void sparkGivesTheSameBytes(String command) {
        Object[] words = Stream.of(command.split(" "))
                .map(word -> word.equals("LIBRARY") ? Libraries.BASIC : word)
                .toArray();
        Path here = folder.resolve("here.blif");
        Path there = folder.resolve("there.blif");

        assertThat(search(words, "-o", here).status()).isZero();
        assertThat(search(words, "-o", there, "--master", "local[2]").status()).isZero();
        assertThat(there).hasSameBinaryContentAs(here);
    }

    @Test
    void synthTakesCandidatesAndRoundsOnlyForASearch() {
        Object[] words = {"synth", "gen:adder:2", "--lut", 4, "-o", folder.resolve("out.blif")};

        assertThat(run(words, "--candidates", 4).err()).contains("add --effort high");
        assertThat(run(words, "--candidates", 0, "--effort", "high").err()).contains("--candidates needs 1 or more");
        assertThat(run(words, "--rounds", 4).err()).contains("--rounds is for the search");
        assertThat(run(words, "--rounds", 0, "--effort", "high").err()).contains("--rounds needs 1 or more");
    }

    @Test
    void theRepeatLineOfSynthGivesTheSameBytesWithoutAClock() {
        Path timed = folder.resolve("timed.blif");
        Path counted = folder.resolve("counted.blif");
        Object[] words = {"synth", "gen:adder:3", "--lut", 3};

        String summary = run(words, "-o", timed, "--effort", "high", "--time-limit", 600, "--rounds", 4)
                .out();
        String repeat = summary.substring(summary.indexOf("repeat") + "repeat".length());

        assertThat(repeat).contains("--rounds 4").doesNotContain("--time-limit");
        assertThat(run(join(words, repeat.strip().split(" ")), "-o", counted).status())
                .isZero();
        assertThat(counted).hasSameBinaryContentAs(timed);
    }

    private static Cli search(Object[] words, Object... more) {
        return run(join(words, more), "gen:adder:2", "--effort", "high", "--candidates", 3);
    }

    private static Cli run(Object[] words, Object... more) {
        return Cli.run(join(words, more));
    }

    private static Object[] join(Object[] first, Object[] second) {
        return Stream.concat(Stream.of(first), Stream.of(second)).toArray();
    }
}
