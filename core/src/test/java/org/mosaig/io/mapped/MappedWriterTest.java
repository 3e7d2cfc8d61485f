package org.mosaig.io.mapped;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mosaig.io.Circuits;
import org.mosaig.io.Format;
import org.mosaig.library.Cell;
import org.mosaig.map.Mapper;
import org.mosaig.map.MappingObjective;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.gen.Generators;
import org.mosaig.testing.Libraries;
import org.mosaig.testing.Oracles;

/** ABC and Yosys read what is written, and ABC proves it equal to the source, matching the ports by name. */
class MappedWriterTest {
    /** Outputs that are constant, an input, a latch, and one gate twice and in both phases; then awkward names. */
    private static final String OUTPUTS = """
            18
            18
            19
            0
            1
            4
            5
            10
            1
            14 2 9
            16 12 6
            18 15 17
            i0 a.b
            i1 begin
            i2 n7
            o0 y
            o1 again
            o2 not_y
            """;

    private static final String COMBINATIONAL = "aag 9 6 0 9 3\n2\n4\n6\n8\n10\n12\n" + OUTPUTS;

    /** Latches that reset to 0 and to 1, fed by an output's gate, an input and a constant. */
    private static final String SEQUENTIAL = "aag 9 3 3 9 3\n2\n4\n6\n8 18 1\n10 2\n12 0 1\n" + OUTPUTS;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(textBlock = """
                    combinational, cells, blif
                    combinational, cells, v
                    sequential, cells, blif
                    sequential, cells, v
                    sequential, 3, blif
                    sequential, 3, v
                    gen:multiplier:4, cells, blif
                    gen:multiplier:4, cells, v
                    gen:multiplier:4, 8, blif
                    gen:multiplier:4, 8, v
                    """)
    void abcAndYosysReadItBack(String name, String target, String extension) throws IOException {
        Circuit circuit = circuit(name);
        Mapper mapper = target.equals("cells")
                ? Mapper.toCells(Libraries.read(Libraries.BASIC))
                : Mapper.toLuts(Integer.parseInt(target));
        MappedNetlist netlist = mapper.map(circuit.logic(), MappedWriter.needsOwnCell(circuit), MappingObjective.DELAY)
                .netlist();
        Path source = folder.resolve("source.blif");
        Path mapped = folder.resolve("mapped." + extension);
        try (OutputStream plain = Files.newOutputStream(source);
                OutputStream out = Files.newOutputStream(mapped)) {
            Circuits.write(circuit, Format.BLIF, plain, text -> {});
            MappedWriter.write(circuit, netlist, Format.named(extension), out, text -> {});
        }
        assertEquivalent(source, throughYosys(mapped), circuit);
        assertEquivalent(source, throughAbc(mapped, extension.equals("v") && target.equals("cells")), circuit);
    }

    private static Circuit circuit(String name) {
        if (Generators.isGenerated(name)) {
            return Generators.generate(name);
        }
        String text = name.equals("sequential") ? SEQUENTIAL : COMBINATIONAL;
        return Circuits.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), name, warning -> {});
    }

    private Path throughAbc(Path mapped, boolean hasInstances) throws IOException {
        Path back = folder.resolve("abc.blif");
        String said = Oracles.abc("read_library " + Libraries.BASIC + "; read " + (hasInstances ? "-m " : "") + mapped
                + "; strash; write " + back);
        assertThat(back).as(said).exists();
        return withoutClock(back);
    }

    private Path throughYosys(Path mapped) throws IOException {
        Path models = Files.writeString(folder.resolve("cells.v"), models());
        Path back = folder.resolve("yosys.blif");
        String read = mapped.toString().endsWith(".v") ? "read_verilog " : "read_blif -sop ";
        String said = Oracles.yosys(read + mapped + "; hierarchy -auto-top; read_verilog " + models
                + "; hierarchy -check; proc; flatten; techmap; opt_clean; write_blif " + back);
        assertThat(back).as(said).exists();
        return withoutClock(back);
    }

    /** Verilog gave the latches a clock input, which the source does not have. */
    private static Path withoutClock(Path blif) throws IOException {
        return Files.writeString(blif, Files.readString(blif).replaceAll("( re)? clock\\b", ""));
    }

    private static void assertEquivalent(Path source, Path back, Circuit circuit) {
        String check = circuit.ports().latches().isEmpty() ? "cec " : "dsec ";
        assertThat(Oracles.abc(check + source + " " + back)).as("%s", back).contains("Networks are equivalent");
    }

    /** A Verilog module for each cell of the library. */
    private static String models() {
        StringBuilder text = new StringBuilder();
        for (Cell cell : Libraries.read(Libraries.BASIC).cells()) {
            List<String> pins = cell.pins().stream().map(Cell.Pin::name).toList();
            StringBuilder ports = new StringBuilder("output " + cell.output());
            pins.forEach(pin -> ports.append(", input ").append(pin));
            text.append("module \\%s (%s); assign %s = %s; endmodule%n"
                    .formatted(cell.name(), ports, cell.output(), decisions(pins, cell.function()[0])));
        }
        return text.toString();
    }

    /** A truth table as a tree of conditions. */
    private static String decisions(List<String> pins, long table) {
        if (pins.isEmpty()) {
            return "1'b" + (table & 1);
        }
        List<String> rest = pins.subList(0, pins.size() - 1);
        String ifTrue = decisions(rest, table >> (1 << rest.size()));
        return "(" + pins.get(rest.size()) + " ? " + ifTrue + " : " + decisions(rest, table) + ")";
    }
}
