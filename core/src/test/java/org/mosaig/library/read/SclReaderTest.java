package org.mosaig.library.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mosaig.library.Cell;
import org.mosaig.library.CellLibrary;
import org.mosaig.library.ConstantNets;
import org.mosaig.library.LibraryCell;
import org.mosaig.library.LibraryCell.Arc;
import org.mosaig.testing.Oracles;
import org.mosaig.testing.Seeds;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSource;

/** ABC's files against the Liberty files that it made them of. */
class SclReaderTest {
    @TempDir
    Path folder;

    @Test
    void version10HasTheCellsPinsAndTablesOfItsSource() throws IOException {
        CellLibrary cached = read(resource("tiny-10.scl"));
        CellLibrary source = read(resource("tiny.lib"));

        assertThat(cached.definitions().keySet()).containsExactly("inv", "buf", "andnot", "mux", "low");
        assertSameCells(cached, source);
        source.definitions().forEach((name, cell) -> {
            assertSameTiming(cached.definitions().get(name), cell);
        });
    }

    @Test
    void version8HasTheFunctionsAndAreasOfARealLibrary() throws IOException {
        Path liberty = folder.resolve("cells.lib");
        try (InputStream in = new GZIPInputStream(Files.newInputStream(Oracles.shared("libraries/sg13g2.lib.gz")))) {
            Files.copy(in, liberty);
        }
        Oracles.abc("read_lib -w " + liberty + "; write_scl " + folder.resolve("cells.scl"));
        CellLibrary cached = read(Files.readAllBytes(folder.resolve("cells.scl")));
        CellLibrary source = read(Files.readAllBytes(liberty));

        assertThat(cached.cells()).hasSizeGreaterThan(40);
        assertSameCells(cached, source);
        assertSameTiming(
                cached.definitions().get("sg13g2_nand2_1"), source.definitions().get("sg13g2_nand2_1"));
    }

    @Test
    void anotherVersionOrLengthIsRefusedAndNeverGuessedAt() throws IOException {
        byte[] whole = resource("tiny-10.scl");
        byte[] newer = whole.clone();
        newer[0] = 11;

        assertThatThrownBy(() -> read(newer)).hasMessageContainingAll("cells: byte 1", "this is 11", "delete it");
        assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length - 1))).hasMessageContaining("ends too early");
        assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length + 1))).hasMessageContaining("more follows");
    }

    @Test
    void aDamagedFileIsReadOrIsBadInput() throws IOException {
        byte[] whole = resource("tiny-10.scl");
        Seeds.forEach(1000, seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            byte[] damaged = whole.clone();
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();

            assertThat(catchThrowable(() -> read(damaged)))
                    .matches(thrown -> thrown == null || thrown instanceof BadInputException);
        });
    }

    private static void assertSameCells(CellLibrary cached, CellLibrary source) {
        for (Cell cell : cached.cells().stream()
                .filter(any -> !ConstantNets.has(any.name()))
                .toList()) {
            LibraryCell original = source.definitions().get(cell.name());
            Cell expected = Cell.of(original, original.outputIndex(cell.output()), false);
            assertThat(cell.area()).isEqualTo(expected.area());
            assertThat(cell.function()).as(cell.name()).isEqualTo(expected.function());
            assertThat(cell.pins().stream().map(Cell.Pin::name))
                    .isEqualTo(expected.pins().stream().map(Cell.Pin::name).toList());
        }
    }

    private static void assertSameTiming(LibraryCell cached, LibraryCell source) {
        for (int pin = 0; pin < source.inputs().size(); pin++) {
            assertThat(cached.inputs().get(pin).capacitances())
                    .containsExactly(source.inputs().get(pin).capacitances(), within(1e-6f));
        }
        assertThat(cached.outputs().get(0).maxCapacitance())
                .isCloseTo(source.outputs().get(0).maxCapacitance(), within(1e-6f));
        assertThat(arcs(cached)).zipSatisfy(arcs(source), (ours, theirs) -> {
            assertThat(List.of(ours.pin(), ours.from(), ours.to()))
                    .containsExactly(theirs.pin(), theirs.from(), theirs.to());
            assertThat(ours.delay().at(0.3f, 0.02f)).isCloseTo(theirs.delay().at(0.3f, 0.02f), within(1e-5f));
            assertThat(ours.slew().at(0.3f, 0.02f)).isCloseTo(theirs.slew().at(0.3f, 0.02f), within(1e-5f));
        });
    }

    private static List<Arc> arcs(LibraryCell cell) {
        return cell.outputs().get(0).arcs().stream()
                .sorted(Comparator.comparingInt(Arc::pin)
                        .thenComparingInt(Arc::from)
                        .thenComparingInt(Arc::to))
                .toList();
    }

    private static CellLibrary read(byte[] bytes) {
        return new LibraryLoader(warning -> {})
                .add(TextSource.open(new ByteArrayInputStream(bytes), "cells"))
                .library(List.of());
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = SclReaderTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }
}
