package org.mosaig.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SynthCommandTest {
    private static final String INPUT = "gen:hypotenuse:6";

    @TempDir
    Path folder;

    @Test
    void theTablesEqualTheInput() {
        Path out = folder.resolve("out.blif");
        Cli run = synth(out, "--objective", "area", "--verify");

        assertThat(run.out()).contains("verify  proved equivalent");
        assertThat(Cli.run("cec", INPUT, out).status()).isZero();
    }

    @Test
    void theTablesAreNoMoreThanThoseOfMap() {
        Path out = folder.resolve("out.blif");

        assertThat(figure(synth(out), "tables"))
                .isLessThanOrEqualTo(figure(Cli.run("map", INPUT, "-o", out, "--lut", 4), "tables"));
    }

    @Test
    void theDepthWeightTradesTablesForLevels() {
        Path out = folder.resolve("out.blif");
        Cli light = synth(out, "--depth-weight", 0);
        Cli heavy = synth(out, "--depth-weight", 5);

        assertThat(figure(heavy, "depth")).isLessThan(figure(light, "depth"));
        assertThat(figure(heavy, "tables")).isGreaterThan(figure(light, "tables"));
    }

    @Test
    void maxDepthBindsTheObjectiveAreaAndWarnsIfItIsOutOfReach() {
        Path out = folder.resolve("out.blif");
        int least = figure(synth(out), "depth");
        assertThat(figure(synth(out, "--objective", "area"), "depth")).isGreaterThan(least + 1);

        Cli bound = synth(out, "--objective", "area", "--max-depth", least + 1);
        assertThat(figure(bound, "depth")).isLessThanOrEqualTo(least + 1);
        assertThat(bound.err()).isEmpty();
        assertThat(synth(out, "--max-depth", 1).err()).contains("warning: --max-depth 1 was not reached");
    }

    @Test
    void sparkGivesTheSameBytes() {
        Path here = folder.resolve("here.blif");
        Path there = folder.resolve("there.blif");
        synth(here, "--window-size", 150);
        synth(there, "--window-size", 150, "--master", "local[2]");

        assertThat(there).hasSameBinaryContentAs(here);
    }

    @Test
    void aRunResumesFromEitherCheckpointToTheSameBytes() throws IOException {
        Path whole = folder.resolve("whole.blif");
        Path resumed = folder.resolve("resumed.blif");
        Path saved = folder.resolve("saved");
        synth(whole, "--checkpoint", saved);

        assertThat(synth(resumed, "--checkpoint", saved).out()).startsWith("resumed after round 2");
        assertThat(resumed).hasSameBinaryContentAs(whole);
        Files.delete(saved.resolve("mosaig-000002.checkpoint"));
        assertThat(synth(resumed, "--checkpoint", saved).out()).startsWith("resumed after round 1");
        assertThat(resumed).hasSameBinaryContentAs(whole);
        assertThat(Cli.run("synth", INPUT, "-o", resumed, "--lut", 5, "--checkpoint", saved)
                        .err())
                .contains("made with other options: synth --lut 4");
    }

    @Test
    void aTimeLimitEndsASearchWithAWholeNetlist() {
        Path out = folder.resolve("out.blif");

        assertThat(synth(out, "--effort", "high", "--time-limit", 0.001).out()).contains("stopped early");
        assertThat(Cli.run("cec", INPUT, out).status()).isZero();
    }

    @Test
    void theReportAndItsPageShowTablesAndDepth() throws IOException {
        Path json = folder.resolve("run.json");
        Path page = folder.resolve("run.html");
        Cli run = synth(folder.resolve("<b>.blif"), "--report", json, "--report", page);

        JsonNode report = new ObjectMapper().readTree(json.toFile());
        assertThat(report.at("/netlist/area").asInt()).isEqualTo(figure(run, "tables"));
        assertThat(report.at("/netlist/delay").asInt()).isEqualTo(figure(run, "depth"));
        assertThat(report.at("/rounds/1/area")).isEqualTo(report.at("/netlist/area"));
        assertThat(report.at("/netlist/kinds").findValues("count").stream()
                        .mapToInt(JsonNode::asInt)
                        .sum())
                .isEqualTo(figure(run, "tables"));
        assertThat(report.at("/jobs").findValuesAsText("name")).contains("choices");
        assertThat(page)
                .content()
                .contains("<h2>Tables</h2><strong>" + figure(run, "tables") + "</strong>")
                .contains("<h2>Depth</h2><strong>" + figure(run, "depth") + "</strong>")
                .contains("&lt;b&gt;.blif");
    }

    @Test
    void latchesClocksAndBlackBoxesPassThrough() throws IOException {
        Path in = Files.writeString(folder.resolve("in.blif"), """
                .model top
                .inputs clk a b
                .outputs y
                .latch d q fe clk 1
                .names a q t
                11 1
                .subckt macro i=t o=u
                .names u b q d
                1-1 1
                -10 1
                .names d y
                0 1
                .end
                .model macro
                .inputs i
                .outputs o
                .blackbox
                .end
                """);
        Path out = folder.resolve("out.blif");

        assertThat(Cli.run("synth", in, "-o", out, "--lut", 4, "--verify").status())
                .isZero();
        assertThat(out).content().containsPattern("\\.latch \\S+ q fe clk 1").contains(".subckt macro", ".blackbox");
        assertThat(Cli.run("cec", in, out).status()).isZero();
    }

    @Test
    void theShellKeepsTheTablesAsItsCircuit() {
        Path direct = folder.resolve("direct.blif");
        Path kept = folder.resolve("kept.blif");
        Cli run = synth(direct);
        Cli shell = Cli.run("shell", "-c", "read " + INPUT + "; synth --lut 4; write " + kept + "; print_stats; cec");

        assertThat(shell.status()).as(shell.err()).isZero();
        assertThat(shell.out()).containsPattern("nd = +" + figure(shell, "tables"));
        assertThat(kept).hasSameBinaryContentAs(direct);
        assertThat(figure(shell, "depth")).isEqualTo(figure(run, "depth"));
    }

    @Test
    void badRequestsAreRefusedAndNothingIsWritten() {
        Path out = folder.resolve("out.blif");
        assertRefused("synth needs", Cli.run("synth", INPUT, "-o", out));
        assertRefused("2 to 8 inputs, not 9", Cli.run("synth", INPUT, "-o", out, "--lut", 9));
        assertRefused("--max-depth needs 1 or more", Cli.run("synth", INPUT, "-o", out, "--lut", 4, "--max-depth", 0));
        assertRefused("0 to 10, not -1", Cli.run("synth", INPUT, "-o", out, "--lut", 4, "--depth-weight", -1));
        assertRefused("cannot hold a mapped", Cli.run("synth", INPUT, "-o", folder.resolve("out.aig"), "--lut", 4));
        assertRefused(".json or .html", Cli.run("synth", INPUT, "-o", out, "--lut", 4, "--report", "run.txt"));
        assertThat(folder).isEmptyDirectory();
    }

    private static void assertRefused(String cause, Cli run) {
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    private static Cli synth(Path out, Object... options) {
        Cli run = Cli.run(Stream.concat(Stream.of("synth", INPUT, "-o", out, "--lut", 4), Stream.of(options))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private static int figure(Cli run, String label) {
        return Integer.parseInt(run.out().replaceFirst("(?s).*?" + label + " +(\\d+).*", "$1"));
    }
}
