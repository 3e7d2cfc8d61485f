package org.mosaig.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.mosaig.io.wiring.ReadOptions;
import org.mosaig.network.design.Circuit;
import org.mosaig.proof.cec.PortMatch;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.Oracles;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSource;

/** A circuit and the warnings that reading it gave; and the other steps that the tests of formats share. */
record Reading(Circuit circuit, List<String> warnings) {
    static Reading of(byte[] file) {
        List<String> warnings = new ArrayList<>();
        return new Reading(Circuits.read(new ByteArrayInputStream(file), "the-file", warnings::add), warnings);
    }

    static Reading of(String file, ReadOptions options) {
        List<String> warnings = new ArrayList<>();
        return new Reading(Circuits.read(TextSource.of(file, "the-file"), options, warnings::add), warnings);
    }

    static Reading of(String file) {
        return of(bytes(file));
    }

    /** The circuit of a file that gives no warning. */
    static Circuit clean(String file) {
        Reading reading = of(file);
        assertThat(reading.warnings).isEmpty();
        return reading.circuit;
    }

    /** One byte for each character. */
    static byte[] bytes(String file) {
        return file.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** One character for each byte. */
    static String written(Circuit circuit, Format format, Consumer<String> warnings) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            Circuits.write(circuit, format, out, warnings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.ISO_8859_1);
    }

    static String written(Circuit circuit, Format format) {
        return written(circuit, format, warning -> {});
    }

    static byte[] gzipped(byte[] file) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(out)) {
            gzip.write(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    static void assertRefused(byte[] file, String... words) {
        assertThatThrownBy(() -> of(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("the-file: ")
                .hasMessageContainingAll(words);
    }

    static void assertRefused(String file, String... words) {
        assertRefused(bytes(file), words);
    }

    /** Checks one output of the logic on every input. */
    static void assertComputes(Circuit circuit, int output, Predicate<boolean[]> function) {
        var table = Exhaustive.outputs(circuit.logic()).get(output);
        boolean[] in = new boolean[circuit.logic().inputCount()];
        for (int row = 0; row < 1 << in.length; row++) {
            for (int i = 0; i < in.length; i++) {
                in[i] = (row >> i & 1) != 0;
            }
            assertThat(table.testBit(row))
                    .as("output %d in row %d", output, row)
                    .isEqualTo(function.test(in));
        }
    }

    static void assertSameFunction(Circuit actual, Circuit expected) {
        assertThat(actual.logic().inputCount()).isEqualTo(expected.logic().inputCount());
        assertThat(Exhaustive.outputs(actual.logic())).isEqualTo(Exhaustive.outputs(expected.logic()));
    }

    /** The two have the same latches, clocks, controls and boxes, and the same function on every input. */
    static void assertEquivalent(Circuit actual, Circuit expected) {
        assertThat(difference(actual, expected)).isEmpty();
    }

    /** What the first difference is called; empty if there is none. */
    static String difference(Circuit a, Circuit b) {
        PortMatch match = new PortMatch(a.ports(), "a", b.ports(), "b");
        var first = Exhaustive.outputs(match.ofFirst(a.logic()));
        var second = Exhaustive.outputs(match.align(b.logic()));
        return match.difference()
                .orElseGet(() -> IntStream.range(0, first.size())
                        .filter(output -> !first.get(output).equals(second.get(output)))
                        .mapToObj(match::outputName)
                        .findFirst()
                        .orElse(""));
    }

    /** What a writing command of Yosys makes of Verilog after the script. */
    static String throughYosys(Path folder, String verilog, String script) throws IOException {
        Path source = Files.writeString(folder.resolve("source.v"), verilog);
        Path result = folder.resolve("result");
        Files.deleteIfExists(result);
        String said = Oracles.yosys("read_verilog -sv " + source + "; " + script + " " + result);
        assertThat(result).as(said).exists();
        return Files.readString(result);
    }
}
