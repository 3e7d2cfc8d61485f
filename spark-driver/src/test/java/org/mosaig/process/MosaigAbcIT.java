package org.mosaig.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.mosaig.cli.Cli;
import org.mosaig.testing.Liberties;
import org.mosaig.testing.Oracles;

/** {@code mosaig-abc} as a process: inside Yosys, and talking to a peer that behaves as Yosys 0.58 to 0.61 does. */
@Timeout(600)
class MosaigAbcIT {
    private static final Path LAUNCHER = Oracles.root().resolve("mosaig-abc");

    @TempDir
    Path folder;

    @Test
    void theManualsCommandsMakeAndProveBothNetlists() throws IOException {
        Oracles.yosys("");
        Files.writeString(folder.resolve("counter.v"), YosysManual.block("verilog", "module counter"));
        Files.writeString(folder.resolve("cells.lib"), Liberties.SMALL);
        Path links = Files.createDirectory(folder.resolve("my tools"));
        Files.createSymbolicLink(links.resolve("mosaig-abc"), LAUNCHER);
        Map<String, String> path = Map.of("PATH", links + File.pathSeparator + System.getenv("PATH"));

        String said = new Child(
                        folder,
                        path,
                        "bash",
                        "-ec",
                        YosysManual.block("sh", "abc -lut") + YosysManual.block("sh", "abc -liberty"))
                .endsWith(0);

        assertThat(said).contains("ABC: mosaig: running 'synth --lut 4", "Equivalence successfully proven");
        assertThat(said).contains("ABC: mosaig: running 'synth --library", "proved equivalent");
        assertThat(folder.resolve("cells.v")).content().contains("dff", "xor2").doesNotContain(" & ", " + ");
        assertThat(folder.resolve("reports").toFile().list()).hasSize(2);
    }

    @Test
    void oneProcessServesSeveralModulesAndEndsAtAFailure() throws IOException, InterruptedException {
        Process abc = new ProcessBuilder(LAUNCHER.toString(), "-s")
                .redirectErrorStream(true)
                .start();
        try (Writer commands = abc.outputWriter(UTF_8);
                BufferedReader answers = abc.inputReader(UTF_8)) {
            for (String circuit : List.of("gen:adder:2", "gen:multiplier:3")) {
                Path output = folder.resolve("output.blif");
                assertThat(ask(commands, answers, "read " + circuit + ";\nif -K 4;\nwrite_blif " + output))
                        .isTrue();
                assertThat(Cli.run("cec", circuit, output).status()).isZero();
            }
            // Yosys would wait for ever if the process went on.
            assertThat(ask(commands, answers, "dc2")).isFalse();
            assertThat(abc.waitFor()).isEqualTo(2);
        } finally {
            abc.destroyForcibly();
        }
    }

    /** Whether the script's last echo comes before the end of the output. */
    private boolean ask(Writer commands, BufferedReader answers, String script) throws IOException {
        Path file = Files.writeString(folder.resolve("abc.script"), script + ";\necho \"YOSYS_ABC_DONE\"\n");
        commands.write("empty\nsource " + file + "\n");
        commands.flush();
        return answers.lines().anyMatch(line -> line.startsWith("YOSYS_ABC_DONE"));
    }
}
