package org.mosaig.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mosaig.cli.Cli;
import org.mosaig.logic.aig.Aig;
import org.mosaig.storage.Sha256;
import org.mosaig.testing.Oracles;
import org.mosaig.util.BadInputException;

class ReportTest {
    private static final String CIRCUIT = "gen:hypotenuse:8";

    @TempDir
    Path folder;

    @Test
    void windowsPassesAndTasksAccountForTheSameWork() throws IOException {
        Report report = optimize(CIRCUIT, "--script", "b; rw; b", "--rounds", 2, "--window-size", 200, "--seed", 7);

        List<Report.Window> windows =
                report.steps().stream().flatMap(step -> step.windows().stream()).toList();
        assertThat(windows).hasSize((int) report.outcome().windows()).allMatch(window -> window.gates() <= 200);
        assertThat(report.steps().get(1).windows().stream()
                        .mapToInt(Report.Window::gates)
                        .sum())
                .isEqualTo(report.input().gates());
        assertThat(report.steps().get(3).gates()).isEqualTo(report.output().gates());
        assertThat(report.passes()).extracting(Report.PassCost::pass).containsExactly("balance", "rewrite");
        assertThat(report.passes().get(0).runs()).isEqualTo(2L * windows.size());
        assertThat(report.passes().stream().mapToLong(Report.PassCost::gain).sum())
                .isPositive()
                .isEqualTo(windows.stream().mapToLong(Report.Window::gain).sum());
        assertThat(report.jobs().stream()
                        .filter(job -> job.name().startsWith("round"))
                        .flatMap(job -> job.tasks().stream())
                        .map(Report.Task::cpuMicros))
                .isEqualTo(windows.stream().map(Report.Window::cpuMicros).toList());
        assertThat(report.cost().driverShare()).isStrictlyBetween(0.0, 1.0);
        assertThat(report.options())
                .isEqualTo(new Report.Settings(
                        "--effort default --weights 1.0,0.0 --script 'balance; rewrite; balance' --window-size 200 --rounds 2 --seed 7",
                        null,
                        "default",
                        1.0,
                        0.0,
                        null,
                        "balance; rewrite; balance",
                        200,
                        2,
                        8,
                        false,
                        null,
                        7));
    }

    @Test
    void hashesTheInputThatTheResultReplaces() throws Exception {
        Path file = folder.resolve("out.aig");
        Cli.run("convert", CIRCUIT, "-o", file);
        String before = sha256(Files.readAllBytes(file));

        Report report = optimize(file);

        assertThat(report.input().fileSha256()).isEqualTo(before);
        assertThat(report.output().fileSha256())
                .isEqualTo(sha256(Files.readAllBytes(file)))
                .isNotEqualTo(before);
    }

    @Test
    void aGraphsHashIsThatOfItsNumbers() throws Exception {
        byte[] numbers =
                HexFormat.of().parseHex("00000002" + "00000001" + "00000001" + "0000000200000005" + "00000007");
        assertThat(Sha256.ofGraph(new Aig(2, new int[] {2, 5}, new int[] {7}))).isEqualTo(sha256(numbers));
    }

    @ParameterizedTest
    @CsvSource({"r.txt, must end in .json or .html", "missing/r.json, cannot write", "./out.json, would replace"})
    void aBadPlaceIsRefusedBeforeTheWork(String name, String cause) {
        Cli run = Cli.run(
                "optimize",
                CIRCUIT,
                "-o",
                folder.resolve("out.json"),
                "--format=aig",
                "--report",
                folder.resolve(name));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(name, cause);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theVerboseSummaryShowsTheDriversShare() {
        assertThat(Cli.run("optimize", CIRCUIT, "-o", folder.resolve("out.aig"), "-v")
                        .out())
                .containsPattern("driver +\\d+\\.\\d% of the CPU time");
    }

    @Test
    void aStoredReportOfSchemaOneOpensWhole() throws IOException {
        byte[] stored = getClass().getResourceAsStream("schema-1.json").readAllBytes();
        ByteArrayOutputStream written = new ByteArrayOutputStream();

        ReportJson.write(read(stored), written);

        JsonNode again = new ObjectMapper().readTree(written.toByteArray());
        for (JsonNode step : again.path("steps")) {
            assertThat(((ObjectNode) step).remove("seamsPerThousandGates").asDouble())
                    .isZero();
            step.path("windows")
                    .forEach(window ->
                            assertThat(((ObjectNode) window).remove("passes")).isEmpty());
        }
        again.findParents("spanMicros").forEach(task -> {
            assertThat(((ObjectNode) task).remove("spanMicros")).isEqualTo(task.get("cpuMicros"));
            assertThat(((ObjectNode) task).remove("forks").asInt()).isZero();
        });
        assertThat(again.path("command").asText()).isEqualTo("optimize");
        ((ObjectNode) again).remove(List.of("command", "netlist", "rounds", "arithmetic"));
        ((ObjectNode) again.path("options")).remove(List.of("commandLine", "objective"));
        assertThat(again).isEqualTo(new ObjectMapper().readTree(stored));
    }

    @Test
    void everyKeyIsInTheManual() throws IOException {
        assertDocumented(
                new ObjectMapper().valueToTree(optimize(CIRCUIT)),
                Files.readString(Oracles.root().resolve("docs/reports.md")));
    }

    @ParameterizedTest
    @CsvSource({
        "{\"schema\": 2}, r.json: its schema 2 needs a later mosaig",
        "{\"schema\": 1}, r.json: not a report: Missing creator property",
        "'', r.json: not a report",
        "<html>, r.json: line 1: not a report"
    })
    void whatIsNoReportIsRefused(String text, String message) {
        assertThatThrownBy(() -> read(text.getBytes(UTF_8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }

    private static void assertDocumented(JsonNode node, String manual) {
        node.fieldNames().forEachRemaining(key -> assertThat(manual).contains("`" + key + "`"));
        node.forEach(child -> assertDocumented(child, manual));
    }

    private Report optimize(Object input, Object... options) throws IOException {
        Path file = folder.resolve("r.json");
        List<Object> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(0, List.of("optimize", input, "-o", folder.resolve("out.aig"), "--report", file));
        Cli run = Cli.run(arguments.toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return read(Files.readAllBytes(file));
    }

    private static Report read(byte[] json) throws IOException {
        return ReportJson.read(new ByteArrayInputStream(json), "r.json");
    }

    private static String sha256(byte[] bytes) throws Exception {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    }
}
