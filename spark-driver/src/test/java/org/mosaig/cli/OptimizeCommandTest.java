package org.mosaig.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mosaig.cli.summary.RunSummary;
import org.mosaig.flow.Options;
import org.mosaig.flow.gates.GateDomain;
import org.mosaig.flow.gates.Objective;
import org.mosaig.testing.Oracles;

class OptimizeCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"epfl/i2c", "epfl/priority", "epfl/max", "iwls/c3540", "iwls/sasc"})
    void abcProvesTheResultEqual(String name) {
        Path in = Oracles.shared("circuits/" + name + ".aig");
        Path out = folder.resolve("out.aig");

        assertThat(Cli.run("optimize", in, "-o", out, "--window-size", 600).status())
                .isZero();

        assertThat(Oracles.abc("cec -n " + in + " " + out)).contains("Networks are equivalent");
    }

    @Test
    void sparkAndTheCallingThreadGiveTheSameBytes() throws IOException {
        Path here = folder.resolve("here.aig");
        Path there = folder.resolve("there.aig");

        Cli run = Cli.run("optimize", "gen:hypotenuse:8", "-o", here, "--window-size", 300);
        Cli.run("optimize", "gen:hypotenuse:8", "-o", there, "--window-size", 300, "--master", "local[2]");

        assertThat(there).hasBinaryContent(Files.readAllBytes(here));
        assertThat(run.out()).contains("gates", "levels", "rounds", "windows", "FEC groups", "merges", "time");
    }

    @Test
    void theOptionsThatASummaryGivesRepeatASearchOnSpark() {
        Path here = folder.resolve("here.aig");
        Path there = folder.resolve("there.aig");
        Objective objective = new Objective(1, 2.5, Objective.ANY_DEPTH);
        Options stopped = new Options(Options.Effort.HIGH, 0, 0, 2, false, Duration.ofSeconds(9), 5);

        String line = RunSummary.repeat(new GateDomain(objective, null).toCommandLine(stopped.afterSearching(3)))
                .strip();

        assertThat(line)
                .isEqualTo(
                        "repeat  --effort high --weights 1.0,2.5 --max-depth any --rounds 3 --candidates 2 --seed 5");
        String command = line.replaceFirst("repeat +", "optimize gen:multiplier:3 ");
        for (String output : List.of(" -o " + here, " --master local[2] -o " + there)) {
            assertThat(Cli.run((Object[]) (command + output).split(" ")).status())
                    .isZero();
        }
        assertThat(there).hasSameBinaryContentAs(here);
    }

    @Test
    void aTimeLimitEndsASearchThatWouldGoOnForEver() {
        Path out = folder.resolve("out.aig");

        Cli run = Cli.run("optimize", "gen:multiplier:6", "-o", out, "--effort", "high", "--time-limit", 0.5);

        assertThat(run.out()).contains("stopped early");
        assertThat(Cli.run("cec", "gen:multiplier:6", out).status()).isZero();
    }

    @Test
    void aScriptThatOnlyAddsGatesLeavesTheInputAndSaysSo() {
        Cli run = Cli.run("optimize", "gen:adder:16", "-o", folder.resolve("out.aig"), "--script", "sopbalance");

        assertThat(run.out()).containsPattern("gates +(\\d+) -> \\1 ");
        assertThat(run.err()).contains("the script added gates");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--script      | rewrit | rewrite",
                "--window-size | 0      | 1 or more",
                "--rounds      | -1     | 1 or more",
                "--candidates  | 4      | --effort high",
                "--max-depth   | deep   | 'any'",
                "--weights     | 1      | two numbers",
                "--weights     | 0,0    | nothing to minimise",
                "--time-limit  | 0      | more than 0"
            })
    void aBadOptionIsNamedAndNothingIsWritten(String option, String value, String said) {
        Path out = folder.resolve("out.aig");

        Cli run = Cli.run("optimize", "gen:adder:4", "-o", out, option, value);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(option, said);
        assertThat(out).doesNotExist();
    }
}
