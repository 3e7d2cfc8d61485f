package org.mosaig.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mosaig.cli.Cli;
import org.mosaig.opt.arith.RebuiltBlock;
import org.mosaig.report.Axis;
import org.mosaig.report.Report;
import org.mosaig.testing.Oracles;

class ReportPageTest {
    private static final String HOSTILE = "\"></title></svg><script>alert(1)</script><img src=x onerror=alert(2)>&lt;";
    private static final String HOSTILE_AS_TEXT =
            "&gt;&lt;/title&gt;&lt;/svg&gt;&lt;script&gt;alert(1)&lt;/script&gt;&lt;img src=x onerror=alert(2)&gt;&amp;lt;";

    private static final int BEST_GAIN_COLOUR = 0xFF1D3F6E;
    private static final int FIRST_PHASE_COLOUR = 0xFF3F6FD8;
    private static final int CORES = 32;

    @TempDir
    Path folder;

    @Test
    void aBrowserDrawsTenThousandWindowsAndTakesEveryNameAsText() throws IOException {
        Path screenshot = folder.resolve("page.png");

        String document = openInChromium(page(report(HOSTILE, 4, 2_500)), screenshot);

        assertThat(document).contains(HOSTILE_AS_TEXT).doesNotContain("<script", "<img");
        assertThat(count(document, "<rect")).isEqualTo(10_000);
        BufferedImage image = ImageIO.read(screenshot.toFile());
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        for (int colour : new int[] {BEST_GAIN_COLOUR, FIRST_PHASE_COLOUR}) {
            assertThat(Arrays.stream(pixels).filter(pixel -> pixel == colour).count())
                    .isGreaterThan(2_000);
        }
    }

    @Test
    void stillMoreWindowsShareTiles() throws IOException {
        String page = Files.readString(page(report("large", 10, 6_000)));

        assertThat(count(page, "<rect")).isEqualTo(12_000);
        assertThat(page).contains("windows 5996 to 6000: 5,000 gates", "2 later steps");
    }

    @Test
    void plotsTheReplayedSpeedUpAndNamesTheStepThatBoundsIt() throws IOException {
        String page = Files.readString(page(report("rewrite", 1, 16)));

        assertThat(page).contains("4 cores: 4.0 times", "64 cores: 15.9 times", "the longest step is rewrite");
    }

    @Test
    void aCircuitWithoutGatesHasAPageThatRefersToNothing() throws IOException {
        Path input = Files.writeString(folder.resolve("<b>wire.aag"), "aag 1 1 0 1 0\n2\n2\n");
        Path page = folder.resolve("r.HTML");

        Cli run = Cli.run("optimize", input, "-o", folder.resolve("out.aig"), "--report", page);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Files.readString(page))
                .contains("&lt;b&gt;wire.aag", "1 input, 1 output", "default-src 'none'")
                .doesNotContain("NaN", "Infinity", "href", "src=", "url(");
    }

    @Test
    void anAxisEndsOnRoundNumbers() {
        assertThat(Axis.covering(24_343, 27_062, 4).ticks()).containsExactly(24_000, 25_000, 26_000, 27_000, 28_000);
        assertThat(Axis.covering(0, 17, 4).ticks()).containsExactly(0, 5, 10, 15, 20);
        assertThat(Axis.covering(9, 9, 4).ticks()).containsExactly(9, 10);
    }

    /** Returns the document as the browser understood it. The browser can look up no host. */
    private String openInChromium(Path page, Path screenshot) {
        List<String> arguments = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--blink-settings=preferredColorScheme=1",
                "--user-data-dir=" + folder.resolve("profile"),
                "--window-size=1200,1600",
                "--screenshot=" + screenshot,
                "--dump-dom",
                page.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            arguments.add("--no-sandbox");
        }
        return Oracles.run("chromium", arguments.toArray(String[]::new));
    }

    private Path page(Report report) throws IOException {
        Path file = folder.resolve("page.html");
        try (OutputStream out = Files.newOutputStream(file)) {
            ReportPage.write(report, out);
        }
        return file;
    }

    /** A made-up run on four executors, with the same name wherever a report has text. */
    private static Report report(String name, int rounds, int windowsEach) {
        Random random = new Random(1);
        List<Report.Step> steps = new ArrayList<>();
        List<Report.Job> jobs = new ArrayList<>();
        long millis = 0;
        for (int round = 1; round <= rounds; round++) {
            List<Report.Window> windows = new ArrayList<>();
            List<Report.Task> tasks = new ArrayList<>();
            for (int i = 0; i < windowsEach; i++) {
                long start = millis + i / CORES * 100L;
                windows.add(new Report.Window(1000, 90, 80, random.nextInt(100 / round) - 1, 100_000, List.of()));
                tasks.add(Report.Task.serial(name + i % 4, start, start + 100, 100_000));
            }
            long end = millis + windowsEach / CORES * 100L + 500;
            jobs.add(new Report.Job(name, millis, end, 1000, tasks));
            steps.add(new Report.Step(name, millis, end, 2_000_000 - round, 50, Report.Sweep.NONE, 12.5, windows));
            millis = end;
        }
        Report.CircuitFacts circuit = new Report.CircuitFacts(name, name, name, 64, 64, 0, 2_000_000, 50);
        return new Report(
                Report.SCHEMA,
                "optimize",
                name,
                new Report.Machine(name, name, name, 2, 1 << 30),
                new Report.Settings(name, null, name, 1.0, 0.0, name, name, null, null, 8, false, null, 1),
                circuit,
                circuit,
                null,
                new Report.Outcome(true, true, rounds, (long) rounds * windowsEach, 0, 0, 0),
                new Report.Cost(millis, 1000, 100_000, 0.01, 1 << 28, null),
                List.of(),
                steps,
                List.of(new RebuiltBlock(name, new int[] {8, 8}, 16, 500, 400)),
                List.of(new Report.PassCost(name, 1, 5, 1000)),
                jobs,
                List.of(name));
    }

    private static long count(String text, String part) {
        return Pattern.compile(part, Pattern.LITERAL).matcher(text).results().count();
    }
}
