package org.mosaig.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mosaig.io.Reading.assertSameFunction;
import static org.mosaig.io.Reading.bytes;
import static org.mosaig.io.Reading.clean;
import static org.mosaig.io.Reading.written;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.mosaig.logic.aig.Aig;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Clock;
import org.mosaig.network.design.Latch;
import org.mosaig.network.design.Latch.Reset;
import org.mosaig.network.design.Ports;
import org.mosaig.network.design.Properties;
import org.mosaig.testing.Oracles;
import org.mosaig.testing.RandomAigs;
import org.mosaig.testing.Seeds;

class RoundTripTest {
    private static final Set<Format> READABLE = EnumSet.complementOf(EnumSet.of(Format.DOT));
    private static final int ORACLE_SEEDS = 4;

    @TempDir
    Path folder;

    @Test
    void everyPairOfFormatsKeepsFunctionNamesAndResetValues() {
        Seeds.forEach(20, seed -> {
            Circuit circuit = random(seed, (int) seed % 4);
            for (Format first : READABLE) {
                Circuit between = clean(written(circuit, first));
                for (Format second : READABLE) {
                    Circuit back = clean(written(between, second));
                    assertSameFunction(back, circuit);
                    assertThat(back.ports())
                            .usingRecursiveComparison()
                            .ignoringFields("model", "header")
                            .isEqualTo(circuit.ports());
                }
            }
        });
    }

    /** The oracle writes what it read as BLIF, with the ports in their order. */
    @ParameterizedTest
    @EnumSource(names = {"AIGER", "BLIF", "VERILOG", "BENCH"})
    void abcReadsWhatWeWrite(Format format) throws IOException {
        for (int seed = 0; seed < ORACLE_SEEDS; seed++) {
            Circuit circuit = random(seed, format == Format.VERILOG ? 0 : seed);
            Path copy = folder.resolve(seed + ".copy.blif");
            String said = Oracles.abc("read " + save(circuit, format) + "; write_blif " + copy);
            assertThat(copy).as(said).exists();
            Circuit back = clean(Files.readString(copy));
            assertSameFunction(back, circuit);
            assertThat(back.ports().inputs()).isEqualTo(circuit.ports().inputs());
            assertThat(knownResets(back)).isEqualTo(knownResets(circuit));
        }
    }

    @ParameterizedTest
    @CsvSource({"AIGER, read_aiger", "ASCII_AIGER, read_aiger", "BLIF, read_blif", "VERILOG, read_verilog"})
    void yosysReadsWhatWeWrite(Format format, String command) throws IOException {
        for (int seed = 0; seed < ORACLE_SEEDS; seed++) {
            Circuit circuit = random(seed, 0);
            Path copy = folder.resolve(seed + ".copy.blif");
            String said = Oracles.yosys(command + " " + save(circuit, format) + "; techmap; write_blif " + copy);
            assertThat(copy).as(said).exists();
            assertThat(Oracles.abc("cec " + save(circuit, Format.AIGER) + " " + copy))
                    .contains("are equivalent");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "write_aiger -s, aig",
        "write_blif, blif",
        "if -K 5; write_blif, blif",
        "write_verilog, v",
        "if -K 4; write_verilog, v",
        "write_bench, bench"
    })
    void weReadWhatAbcWrites(String command, String extension) throws IOException {
        for (int seed = 0; seed < ORACLE_SEEDS; seed++) {
            Circuit circuit = random(seed, extension.equals("v") || extension.equals("aig") ? 0 : seed);
            Path copy = folder.resolve(seed + ".copy." + extension);
            Oracles.abc("read " + save(circuit, Format.AIGER) + "; " + command + " " + copy);
            Circuit back = Reading.of(Files.readAllBytes(copy)).circuit();
            assertSameFunction(back, circuit);
            assertThat(back.ports().outputs()).isEqualTo(circuit.ports().outputs());
        }
    }

    private Path save(Circuit circuit, Format format) throws IOException {
        return Files.write(folder.resolve("ours." + format.extension()), bytes(written(circuit, format)));
    }

    private static List<String> knownResets(Circuit circuit) {
        return circuit.ports().latches().stream()
                .map(latch -> latch.reset().isKnown() ? latch.reset().name() : "none")
                .toList();
    }

    /** A circuit whose outputs include both constants, an input, an inverted input and one signal twice. */
    private static Circuit random(long seed, int latchCount) {
        SplittableRandom random = new SplittableRandom(seed);
        Aig graph = RandomAigs.of(seed, 7, 60);
        int[] roots = IntStream.concat(IntStream.of(0, 1, 2, 5, graph.output(0)), IntStream.of(graph.outputs()))
                .toArray();
        List<Reset> resets = List.of(Reset.ZERO, Reset.ONE, Reset.UNKNOWN);
        List<Latch> latches = IntStream.range(0, latchCount)
                .mapToObj(i -> new Latch("u.state" + i, resets.get(random.nextInt(3)), Clock.GLOBAL))
                .toList();
        List<String> inputs = IntStream.range(0, 7 - latchCount)
                .mapToObj(i -> i < 3 ? "bus[" + i + "]" : "n" + (i + 5))
                .toList();
        List<String> outputs = IntStream.range(0, roots.length - latchCount)
                .mapToObj(i -> i == 0 ? "table" : "y$" + i)
                .toList();
        Ports ports = new Ports("m", inputs, outputs, latches, Properties.NONE, List.of(), "");
        return new Circuit(graph.withOutputs(roots), ports);
    }
}
