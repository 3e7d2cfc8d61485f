package org.mosaig.parallel;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.mosaig.util.text.TextSink;

/** Spells out the items of a long file in parallel, and writes them in their order. It holds only a few megabytes at once. */
public final class ForkedText {
    /** Writes the item with an index. Several threads call it at once, each with a sink of its own. */
    @FunctionalInterface
    public interface Item {
        void write(int index, TextSink out) throws IOException;
    }

    private static final int PIECES_A_FORK = 32;

    private ForkedText() {}

    /** Writes the items from {@code from} up to {@code to}, without that, in pieces of {@code grain}. */
    public static void write(int from, int to, int grain, TextSink out, Item item) throws IOException {
        if (to - from <= grain) {
            writeAll(from, to, out, item);
            return;
        }
        for (int start = from; start < to; start += PIECES_A_FORK * grain) {
            int first = start;
            List<byte[]> texts = Forks.map(
                    Math.min(PIECES_A_FORK, (to - first - 1) / grain + 1),
                    piece -> spell(first + piece * grain, Math.min(to, first + (piece + 1) * grain), item));
            for (byte[] text : texts) {
                out.bytes(text);
            }
        }
    }

    private static byte[] spell(int from, int to, Item item) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        TextSink out = new TextSink(bytes);
        try {
            writeAll(from, to, out, item);
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void writeAll(int from, int to, TextSink out, Item item) throws IOException {
        for (int index = from; index < to; index++) {
            item.write(index, out);
        }
    }
}
