package org.mosaig.library.read;

import java.io.ByteArrayOutputStream;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** The values of an SCL file: numbers in seven bits a byte, little-endian floats and words, and zero-ended text. */
final class SclBytes {
    private static final int DIGIT_BITS = 7;
    private static final int MORE = 1 << DIGIT_BITS;
    private static final int LONGEST_TEXT = 1 << 20;

    private final TextSource source;

    SclBytes(TextSource source) {
        this.source = source;
    }

    int number() {
        int value = 0;
        for (int shift = 0; shift + DIGIT_BITS < Integer.SIZE; shift += DIGIT_BITS) {
            int next = nextByte();
            value |= (next & (MORE - 1)) << shift;
            if (next < MORE) {
                return value;
            }
        }
        throw error("a number is too large");
    }

    int number(int most) {
        int value = number();
        if (value > most) {
            throw error("a count of " + value + " is past the limit of " + most);
        }
        return value;
    }

    float real() {
        float value = Float.intBitsToFloat((int) littleEndian(Float.BYTES));
        if (!Float.isFinite(value)) {
            throw error("a number is not finite");
        }
        return value;
    }

    void skipReals(int count) {
        for (int i = 0; i < count; i++) {
            littleEndian(Float.BYTES);
        }
    }

    long word() {
        return littleEndian(Long.BYTES);
    }

    String text() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int next = nextByte(); next != 0; next = nextByte()) {
            if (bytes.size() == LONGEST_TEXT) {
                throw error("a name has no end");
            }
            bytes.write(next);
        }
        return Utf8.decode(bytes.toByteArray(), 0, bytes.size());
    }

    void end() {
        if (source.peekByte() >= 0) {
            throw error("more follows the last cell");
        }
    }

    BadInputException error(String cause) {
        return source.errorAtByte("cannot read this SCL file of ABC: " + cause
                + "\nIf it is Yosys's cache, delete it, and Yosys will hand over the Liberty files.");
    }

    private long littleEndian(int bytes) {
        long value = 0;
        for (int i = 0; i < bytes; i++) {
            value |= (long) nextByte() << (Byte.SIZE * i);
        }
        return value;
    }

    private int nextByte() {
        int next = source.readByte();
        if (next < 0) {
            throw error("it ends too early");
        }
        return next;
    }
}
