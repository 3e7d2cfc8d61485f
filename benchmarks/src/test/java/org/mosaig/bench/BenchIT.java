package org.mosaig.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.testing.Oracles;

/** The harness on tiny circuits, with the real launcher and the real ABC. */
@Timeout(600)
class BenchIT {
    /** a & !(a & b): two gates where one will do. */
    private static final String REDUNDANT = "aag 4 2 0 1 2\n2\n4\n8\n6 2 4\n8 2 7\n";

    @TempDir
    Path folder;

    @Test
    void comparesAFolderWithAbcAndWithRecordedFigures() throws IOException {
        Oracles.abc("version");
        Files.writeString(folder.resolve("a b;c.aag"), REDUNDANT);
        Path tsv =
                Files.writeString(folder.resolve("b.tsv"), "circuit\tscript\tsize\tdepth\tseconds\na b;c\tpaper\t2\t1");

        String said = bench(0, "compare", folder, "--abc", "resyn2", "--baselines", tsv, "--recorded", "paper", out());

        assertThat(folder.resolve("r.csv"))
                .content()
                .containsPattern("a b;c,mosaig,1,1,.*,proved\na b;c,ABC resyn2,1,1,.*,proved\na b;c,paper,2,1,");
        assertThat(folder.resolve("r.md")).content().contains("| mosaig | paper | 1 | 0.500 | 1.000 |", "Machine: ");
        assertThat(said).contains("UC Berkeley, ABC", "geometric mean");
    }

    @Test
    void aMappedResultIsMeasuredAndChecked() throws IOException {
        Oracles.abc("version");
        Path input = Files.writeString(folder.resolve("in.aag"), REDUNDANT);
        Path cells = Files.writeString(folder.resolve("my cells.genlib"), """
                GATE zero 0 O=CONST0;
                GATE one 0 O=CONST1;
                GATE buf 9 O=a; PIN * NONINV 1 9 1 0 1 0
                GATE inv 1000 O=!a; PIN * INV 1 9 1 0 1 0
                GATE and2 2000.5 O=a*b; PIN * NONINV 1 9 2 0 2 0
                """);

        bench(
                0,
                "compare",
                input,
                "--flow=cells=optimize | map --library \"" + cells + "\"",
                "--flow=luts=map --lut 4",
                out());

        assertThat(folder.resolve("r.csv"))
                .content()
                .containsPattern("in,cells,3000.5,3,.*,proved\nin,luts,1,1,.*,proved");
    }

    @Test
    void aFailedRunIsShownAndSetsTheStatus() {
        assertThat(bench(4, "compare", "gen:adder:2", "--flow", "bad=optimize --script nothing", out()))
                .contains("no pass is called 'nothing'", "bad FAILED");
    }

    @Test
    void scalesOverCoresAndWindowSizes() throws IOException {
        bench(0, "scale", "gen:adder:8", "--cores", "1", "--window-sizes", "10,1000", "--proof", "0", out());

        List<String> rows = Files.readAllLines(folder.resolve("r.csv"));
        assertThat(rows).hasSize(3);
        assertThat(rows.get(1)).matches("gen:adder:8,\\d+,10,1,.*,1,\\d*,simulated");
        assertThat(rows.get(2)).matches("gen:adder:8,\\d+,1000,1,.*");
    }

    @Test
    void projectsFromTheReportOfARun() throws IOException {
        Path report = folder.resolve("r.json");
        List<String> run = List.of(launcher().toString(), "optimize", "gen:adder:8", "-o=out.aig", "--report=r.json");
        Finished.run(run, folder, 300);

        assertThat(bench(0, "project", report)).contains("256 cores", "| gen:adder:8 | default |", "A projection");
    }

    @Test
    void bothProversFindADifferenceOnOnePattern() throws IOException {
        Oracles.abc("version");
        AigBuilder builder = new AigBuilder(64);
        int all = Literal.TRUE;
        for (int input = 0; input < 64; input++) {
            all = builder.and(all, Literal.notIf(Aig.input(input), (0x9E3779B97F4A7C15L >> input & 1) == 0));
        }
        builder.addOutput(all);
        Aig rare = builder.build();
        Aig never = new Aig(64, new int[0], new int[] {Literal.FALSE});

        assertThat(new ResultCheck(launcher(), null, 0).check(rare, never, folder))
                .isEqualTo(Check.SIMULATED);
        for (Abc abc : new Abc[] {null, Abc.find(null).orElseThrow()}) {
            ResultCheck referee = new ResultCheck(launcher(), abc, 300);
            assertThat(referee.check(rare, never, folder)).isEqualTo(Check.DIFFERENT);
            assertThat(referee.check(rare, rare, folder)).isEqualTo(Check.PROVED);
        }
    }

    private static Path launcher() {
        return Oracles.root().resolve("mosaig");
    }

    private String out() {
        return "-o=" + folder.resolve("r");
    }

    private static String bench(int status, Object... arguments) {
        StringWriter said = new StringWriter();
        PrintWriter both = new PrintWriter(said, true);
        int actual = Bench.commandLine()
                .setOut(both)
                .setErr(both)
                .execute(Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        assertThat(actual).as(said.toString()).isEqualTo(status);
        return said.toString();
    }
}
