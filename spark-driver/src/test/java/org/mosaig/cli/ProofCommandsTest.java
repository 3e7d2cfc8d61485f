package org.mosaig.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mosaig.io.Circuits;
import org.mosaig.io.Format;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.gen.Generators;
import org.mosaig.testing.Oracles;
import org.mosaig.testing.Variants;

/** {@code fraig}, {@code cec}, {@code simulate} and {@code optimize --verify}, as a user sees them. */
class ProofCommandsTest {
    /** x = a & !b and y = b, with the inputs and the outputs in either order. */
    private static final String AB = "aag 3 2 0 2 1\n2\n4\n6\n4\n6 2 5\ni0 a\ni1 b\no0 x\no1 y\n";

    private static final String BA = "aag 3 2 0 2 1\n2\n4\n2\n6\n6 4 3\ni0 b\ni1 a\no0 y\no1 x\n";

    @TempDir
    Path folder;

    @Test
    void fraigHalvesADividerAndAbcAgrees() {
        Path divider = Oracles.shared("circuits/epfl/div.aig");
        Path out = folder.resolve("out.aig");

        Cli run = Cli.run("fraig", divider, "-o", out);

        assertThat(run.out()).containsPattern("gates +57,247 -> 28,\\d{3}").contains("FEC groups", "proved");
        assertThat(Oracles.abc("&cec -x " + divider + " " + out)).contains("are equivalent");
    }

    @Test
    void cecProvesWhatAbcOptimised() {
        Path source = Oracles.shared("circuits/iwls/c6288.aig");
        Path other = folder.resolve("other.aig");
        Oracles.abc("read " + source + "; dc2; write " + other);

        Cli run = Cli.run("cec", source, other);

        assertThat(run.status()).isZero();
        assertThat(run.out().lines()).containsExactly("equivalent");
    }

    @Test
    void cecNamesTheOutputAndAPatternThatSimulateReplays() throws IOException {
        Circuit adder = Generators.generate("gen:adder:32");
        Path spoiled = write("spoiled.aig", adder.withLogic(Variants.spoiled(adder.logic(), 5, 1)));

        Cli run = Cli.run("cec", "gen:adder:32", spoiled);

        assertThat(run.status()).isOne();
        assertThat(run.out())
                .startsWith("not equivalent")
                .contains("output " + adder.ports().outputName(5) + " is");
        Path pattern = text("pattern", run.out().substring(run.out().indexOf("pattern: ") + "pattern: ".length()));
        byte[] right =
                Cli.run("simulate", "gen:adder:32", "--patterns", pattern).outBytes();
        right[64 + 1 + 5] ^= 1;
        assertThat(Cli.run("simulate", spoiled, "--patterns", pattern).outBytes())
                .isEqualTo(right);
    }

    @Test
    void cecMatchesPortsByNameWhereAllAgreeAndElseByPosition() throws IOException {
        Path ab = text("ab.aag", AB);

        assertThat(Cli.run("cec", ab, text("ba.aag", BA)).status()).isZero();
        assertThat(Cli.run("cec", ab, text("renamed.aag", AB.replace("i1 b", "i1 c")))
                        .status())
                .isZero();
        Cli mixed = Cli.run("cec", ab, text("mixed.aag", BA.replace("i0 b", "i0 c")));
        assertThat(mixed.status()).isOne();
        assertThat(mixed.err()).contains("warning", "matched by position");
    }

    @Test
    void cecGivesEachCircuitThePatternInItsOwnOrder() throws IOException {
        Path ab = text("ab.aag", AB);
        Path zero = text("zero.aag", BA.replace("2\n6\n6", "2\n0\n6"));

        assertThat(Cli.run("cec", ab, zero).out().lines())
                .containsExactly(
                        "not equivalent",
                        "output x is 1 in " + ab + " and 0 in " + zero,
                        "pattern for " + ab + ": 10",
                        "pattern for " + zero + ": 01");
    }

    @Test
    void cecCutsAtLatchesAndWarnsOfOtherResetValues() throws IOException {
        Path first = text("first.aag", "aag 3 1 2 1 0\n2\n4 2\n6 5\n6\nl0 p\nl1 q\n");
        Path swapped = text("swapped.aag", "aag 3 1 2 1 0\n2\n4 7 1\n6 2\n4\nl0 q\nl1 p\n");
        Path inverted = text("inverted.aag", "aag 3 1 2 1 0\n2\n4 2\n6 4\n6\nl0 p\nl1 q\n");

        Cli run = Cli.run("cec", first, swapped);

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("different reset values");
        assertThat(Cli.run("cec", first, inverted).out()).contains("output q_next");
    }

    @Test
    void cecRefusesDifferentInterfacesWithBothCounts() {
        Cli run = Cli.run("cec", "gen:adder:4", "gen:adder:5");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("gen:adder:4 has 8 inputs and gen:adder:5 has 10");
        assertThat(Cli.run("cec", "gen:adder:4", "gen:adder:4", "--conflicts", "-1")
                        .status())
                .isEqualTo(2);
    }

    @Test
    void cecListsTheOutputsThatStayOpen() throws IOException {
        Path first = write("first.aig", Circuit.of(parities(1)));
        Path second = write("second.aig", Circuit.of(parities(7)));

        Cli run = Cli.run("cec", first, second, "--conflicts", 10);

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).startsWith("undecided").contains("2 of 3 outputs", "o1 o2");
    }

    @Test
    void simulateLogsEachPatternAndListsTheGroupsThatTheyLeave() throws IOException {
        Path ab = text("ab.aag", AB);
        Path patterns = text("patterns", "# a b\n10\n\n 01 \n");
        Path log = folder.resolve("log");

        Cli run = Cli.run("simulate", ab, "--patterns", patterns, "-o", log, "--fec");

        assertThat(log).hasContent("10 10\n01 01\n");
        assertThat(run.out().lines()).containsExactly("2 patterns simulated", "1 FEC group", "[0] 1 !2 3");
        assertThat(Cli.run("simulate", ab, "--fec").out().lines()).containsExactly("0 FEC groups");
    }

    @Test
    void simulateMultipliesOnRandomPatternsAndOnMoreThanOneBlockFromAWindowsFile() throws IOException {
        String random = Cli.run("simulate", "gen:multiplier:8").out();
        Path patterns = folder.resolve("patterns");
        Files.writeString(patterns, random.replaceAll(" [01]+\n", "\r\n").repeat(40), StandardCharsets.UTF_16);

        assertThat(random.lines())
                .hasSize(64)
                .allSatisfy(line -> assertThat(number(line.substring(17)))
                        .isEqualTo(number(line.substring(0, 8)) * number(line.substring(8, 16))));
        assertThat(Cli.run("simulate", "gen:multiplier:8", "--patterns", patterns)
                        .out())
                .isEqualTo(random.repeat(40));
    }

    @Test
    void simulateNamesTheLineOfABadPatternAndKeepsAnEarlierLog() throws IOException {
        Path ab = text("ab.aag", AB);
        Path log = text("log", "earlier");

        Cli length = Cli.run("simulate", ab, "--patterns", text("long", "10\n\n101\n"), "-o", log);
        Cli letter = Cli.run("simulate", ab, "--patterns", text("letter", "10\n1x\n"));

        assertThat(length.status()).isEqualTo(2);
        assertThat(length.err()).containsPattern("long.*3.*length 3.*2 inputs");
        assertThat(letter.err()).containsPattern("letter.*2.*character 2.*x");
        assertThat(log).hasContent("earlier");
    }

    @Test
    void theSummarySaysProvedOnlyWithVerify() {
        Path out = folder.resolve("out.aig");

        assertThat(Cli.run("optimize", "gen:adder:8", "-o", out, "--verify").out())
                .contains("proved");
        assertThat(Cli.run("optimize", "gen:adder:8", "-o", out).out()).doesNotContain("proved");
    }

    private static int number(String lowestBitFirst) {
        return Integer.parseInt(new StringBuilder(lowestBitFirst).reverse().toString(), 2);
    }

    /** An input, and the parities of each half of the inputs, which are taken in strides. */
    private static Aig parities(int stride) {
        AigBuilder builder = new AigBuilder(80);
        builder.addOutput(Aig.input(0));
        for (int start = 0; start < 80; start += 40) {
            int parity = 0;
            for (int i = 0; i < 40; i++) {
                parity = builder.xor(parity, Aig.input(start + i * stride % 40));
            }
            builder.addOutput(parity);
        }
        return builder.build();
    }

    private Path text(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    private Path write(String name, Circuit circuit) throws IOException {
        Path path = folder.resolve(name);
        try (OutputStream out = Files.newOutputStream(path)) {
            Circuits.write(circuit, Format.AIGER, out, warning -> {});
        }
        return path;
    }
}
