package org.mosaig.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mosaig.network.design.Circuit;
import org.mosaig.util.BadInputException;

class CircuitStoreTest {
    private final CircuitStore store = new CircuitStore(new Storage(), null, Assertions::fail);
    private final Circuit circuit = store.read("gen:multiplier:32");

    @TempDir
    Path folder;

    @Test
    void theExtensionChoosesTheFormatAndGzip() throws IOException {
        Path file = folder.resolve("out.aag.gz");
        store.write(circuit, file.toString());
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            assertThat(in.readAllBytes()).asString().startsWith("aag ");
        }
        assertThat(store.read(file.toString()).logic().gateCount())
                .isEqualTo(circuit.logic().gateCount());
    }

    @Test
    void aNamedFormatOverridesTheExtension() {
        Path file = folder.resolve("out.aig");
        new CircuitStore(new Storage(), "aag", Assertions::fail).write(circuit, file.toString());
        assertThat(file).content().startsWith("aag ");
    }

    @Test
    void anOutputWithoutAFormatIsRefusedBeforeAnyWork() {
        for (String name : new String[] {"-", folder.resolve("out.txt").toString()}) {
            assertThatThrownBy(() -> store.checkWritable(name))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("--format");
        }
    }

    @Test
    void theSizeIsGuessedWithinAFactorOfThree() {
        long gates = circuit.logic().gateCount();
        for (String name : new String[] {"out.aig", "out.aag", "out.blif"}) {
            String file = folder.resolve(name).toString();
            store.write(circuit, file);
            assertThat(store.estimateGates(file)).as(name).isBetween(gates / 3, gates * 3);
        }
    }
}
