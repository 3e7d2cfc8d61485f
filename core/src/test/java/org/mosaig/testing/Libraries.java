package org.mosaig.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.mosaig.library.CellLibrary;
import org.mosaig.library.read.GenlibReader;
import org.mosaig.util.text.TextSource;

/** Libraries for tests. */
public final class Libraries {
    public static final Path BASIC = Oracles.root().resolve("libraries/basic.genlib");

    public static final String CONSTANTS = "GATE zero 0 Y=CONST0; GATE one 0 Y=CONST1;\n";

    private Libraries() {}

    public static CellLibrary read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return GenlibReader.read(TextSource.open(in, file.toString()), warning -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static CellLibrary of(String... entries) {
        return GenlibReader.read(TextSource.of(String.join("\n", entries), "test.genlib"), warning -> {});
    }

    /** The entry of a cell whose pins all have a load of 1 and the same delay. */
    public static String gate(String name, double area, String formula, double delay) {
        return "GATE " + name + " " + area + " Y=" + formula + ";" + pin("*", delay);
    }

    public static String pin(String name, double delay) {
        return " PIN " + name + " UNKNOWN 1 999 " + delay + " 0 " + delay + " 0";
    }
}
