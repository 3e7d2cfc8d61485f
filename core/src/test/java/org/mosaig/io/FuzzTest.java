package org.mosaig.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mosaig.io.Reading.bytes;
import static org.mosaig.io.Reading.clean;
import static org.mosaig.io.Reading.gzipped;
import static org.mosaig.io.Reading.written;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Ports;
import org.mosaig.testing.Seeds;
import org.mosaig.util.BadInputException;

/** Mutates the samples. Each mutant gives a sound circuit, which can be written and read again, or a plain refusal. */
class FuzzTest {
    /** Raise it with {@code -Dmosaig.mutants=N} for a longer hunt. */
    private static final int MUTANTS = Integer.getInteger("mosaig.mutants", 2_000);

    private static final List<String> INSERTIONS = List.of(
            " ",
            "\n",
            "\r",
            "\0",
            "\\",
            "0",
            "1",
            "-",
            "99999999999",
            "2147483647",
            "(",
            ")",
            "{",
            "}",
            "[",
            "]",
            ",",
            "=",
            "'",
            "#",
            ".",
            ":",
            "c",
            "`",
            "\"",
            "#(",
            " else ",
            " signed ",
            "<<",
            "**",
            "(* top *)",
            "\377");

    static Stream<String> files() {
        return Stream.concat(
                Samples.ALL.stream(),
                Stream.of(
                        Samples.POWERED,
                        ".model m\n.names a b t\n11 1\n.latch t q 0\n.names q a y\n10 1\n.end\n",
                        written(clean(Samples.AIGER), Format.AIGER),
                        new String(gzipped(bytes(Samples.BLIF)), StandardCharsets.ISO_8859_1)));
    }

    @ParameterizedTest(name = "sample {index}")
    @MethodSource("files")
    void everyMutantGivesACircuitOrAPlainRefusal(String file) {
        Seeds.forEach(MUTANTS, seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            StringBuilder mutant = new StringBuilder(file);
            for (int count = random.nextInt(1, 4); count > 0 && !mutant.isEmpty(); count--) {
                mutate(mutant, file, random);
            }
            check(mutant.toString());
        });
    }

    private static void mutate(StringBuilder mutant, String file, SplittableRandom random) {
        int at = random.nextInt(mutant.length());
        int from = random.nextInt(file.length());
        String piece = file.substring(from, Math.min(file.length(), from + random.nextInt(1, 20)));
        switch (random.nextInt(7)) {
            case 0 -> mutant.setCharAt(at, (char) random.nextInt(256));
            case 1, 2 -> mutant.setCharAt(at, piece.charAt(0));
            case 3 -> mutant.delete(at, at + piece.length());
            case 4 -> mutant.insert(at, piece);
            case 5 -> mutant.insert(at, INSERTIONS.get(random.nextInt(INSERTIONS.size())));
            default -> mutant.setLength(at);
        }
    }

    private static void check(String mutant) {
        Circuit circuit;
        try {
            circuit = Reading.of(mutant).circuit();
        } catch (BadInputException refusal) {
            assertThat(refusal.getMessage()).matches("the-file: \\P{Cntrl}+(\n\\P{Cntrl}+)?");
            return;
        }
        Aig logic = circuit.logic();
        for (int node = logic.firstGate(); node < logic.nodeCount(); node++) {
            assertThat(logic.fanin0(node)).isBetween(0, Literal.of(node) - 1);
            assertThat(logic.fanin1(node)).isBetween(0, Literal.of(node) - 1);
        }
        Format format = circuit.ports().properties().count() > 0 ? Format.AIGER : Format.BLIF;
        assertThat(Reading.of(written(circuit, format)).circuit().ports().outputs())
                .hasSameSizeAs(circuit.ports().outputs());
        if (!circuit.ports().header().isEmpty()) {
            Ports back = Reading.of(written(circuit, Format.VERILOG)).circuit().ports();
            assertThat(back.outputs()).hasSameSizeAs(circuit.ports().outputs());
            assertThat(back.boxes().inputNames())
                    .hasSameSizeAs(circuit.ports().boxes().inputNames());
        }
    }
}
