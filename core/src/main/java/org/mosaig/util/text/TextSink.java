package org.mosaig.util.text;

import java.io.IOException;
import java.io.OutputStream;
import org.mosaig.util.Interrupts;

/** Buffered output of text, numbers and bytes, with no allocation for any of them. Ends with {@link #flush()}. */
public final class TextSink {
    private static final int MOST_DIGITS = 10;

    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];
    private int size;

    public TextSink(OutputStream out) {
        this.out = out;
    }

    /** Writes one byte, such as an ASCII character. */
    public TextSink put(int oneByte) throws IOException {
        if (size == buffer.length) {
            drain();
        }
        buffer[size++] = (byte) oneByte;
        return this;
    }

    /** Writes the bytes that {@link TextSource} read the text from. */
    public TextSink text(String text) throws IOException {
        int at = 0;
        while (at < text.length() && text.charAt(at) < 0x80) {
            put(text.charAt(at++));
        }
        if (at < text.length()) {
            for (byte encoded : Utf8.encode(text.substring(at))) {
                put(encoded);
            }
        }
        return this;
    }

    /** Writes many bytes as they are. */
    public void bytes(byte[] bytes) throws IOException {
        drain();
        out.write(bytes);
    }

    /** Writes a number that is not negative, in decimal. */
    public TextSink number(int number) throws IOException {
        if (size + MOST_DIGITS > buffer.length) {
            drain();
        }
        for (int rest = number; rest >= 10; rest /= 10) {
            size++;
        }
        int at = size++;
        int rest = number;
        do {
            buffer[at--] = (byte) ('0' + rest % 10);
            rest /= 10;
        } while (rest > 0);
        return this;
    }

    /** Writes a number that is not negative in seven bits a byte, lowest first. The eighth says that more follow. */
    public void varint(int number) throws IOException {
        if (size + MOST_DIGITS > buffer.length) {
            drain();
        }
        int at = size;
        int rest = number;
        for (; rest >= 0x80; rest >>>= 7) {
            buffer[at++] = (byte) (rest | 0x80);
        }
        buffer[at] = (byte) rest;
        size = at + 1;
    }

    public TextSink newline() throws IOException {
        return put('\n');
    }

    /** Hands everything to the stream, which stays open. */
    public void flush() throws IOException {
        drain();
        out.flush();
    }

    private void drain() throws IOException {
        Interrupts.check();
        out.write(buffer, 0, size);
        size = 0;
    }
}
