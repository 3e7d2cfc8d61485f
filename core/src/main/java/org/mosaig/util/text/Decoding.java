package org.mosaig.util.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Takes off what a file's first bytes say is wrapped around its content: gzip, a byte-order mark, UTF-16 or -32. */
final class Decoding {
    /** Circuits shrink 3 to 30 times. A regular chain can near deflate's own ceiling of 1,032, hence the allowance. */
    private static final int MOST_EXPANSION = 200;

    private static final long EXPANSION_ALLOWANCE = 32L << 20;

    /** A browser may compress a compressed file once more. */
    private static final int MOST_GZIP_LAYERS = 2;

    private static final int MARK_LENGTH = 4;

    /** @param transcoded whether the stream was converted to UTF-8, which binary data does not survive */
    record Content(InputStream stream, boolean transcoded) {}

    private Decoding() {}

    static Content unwrap(InputStream file) throws IOException {
        Counted packed = new Counted(file);
        PushbackInputStream in = new PushbackInputStream(packed, MARK_LENGTH);
        for (int layer = 0; layer < MOST_GZIP_LAYERS && firstBytes(in) >>> 16 == 0x1F8B; layer++) {
            in = new PushbackInputStream(new Inflated(in, packed), MARK_LENGTH);
        }
        Charset wide = wideCharset(firstBytes(in));
        if (wide != null) {
            in = new PushbackInputStream(new Transcoded(new InputStreamReader(in, wide.newDecoder())), MARK_LENGTH);
        }
        while (firstBytes(in) >>> 8 == 0xEFBBBF) {
            in.skipNBytes(3);
        }
        return new Content(in, wide != null);
    }

    /** The next four bytes, big-endian and padded with spaces, which stay in the stream. */
    private static int firstBytes(PushbackInputStream in) throws IOException {
        byte[] bytes = {' ', ' ', ' ', ' '};
        in.unread(bytes, 0, in.readNBytes(bytes, 0, MARK_LENGTH));
        return ByteBuffer.wrap(bytes).getInt();
    }

    /** Without a mark, the zero bytes of the first two characters tell: every format starts in ASCII. */
    private static @Nullable Charset wideCharset(int first) {
        if (first == 0) {
            return null;
        }
        if (first == 0xFFFE0000 || (first & 0x80FFFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (first == 0x0000FEFF || (first & 0xFFFFFF80) == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (first >>> 16 == 0xFFFE || (first & 0x80FF80FF) == 0) {
            return UTF_16LE;
        }
        return first >>> 16 == 0xFEFF || (first & 0xFF80FF80) == 0 ? UTF_16BE : null;
    }

    /** A stream that is read in blocks. */
    private abstract static class Blocks extends InputStream {
        @Override
        public final int read() throws IOException {
            byte[] one = new byte[1];
            return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public abstract int read(byte[] target, int offset, int length) throws IOException;

        /** GZIPInputStream looks for a further member only if bytes are promised, which a pipe may not do in time. */
        @Override
        public final int available() {
            return 1;
        }
    }

    private static final class Counted extends Blocks {
        private final InputStream in;
        private long count;

        Counted(InputStream in) {
            this.in = in;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int read = in.read(target, offset, length);
            count += Math.max(read, 0);
            return read;
        }
    }

    private static final class Inflated extends Blocks {
        private final InputStream in;
        private final Counted packed;
        private long count;

        Inflated(InputStream gzip, Counted packed) throws IOException {
            this.in = new GZIPInputStream(gzip, 1 << 14);
            this.packed = packed;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int read = in.read(target, offset, length);
            count += Math.max(read, 0);
            if (count > EXPANSION_ALLOWANCE + MOST_EXPANSION * packed.count) {
                throw new IOException("it is past the limit for gzip, which may expand " + MOST_EXPANSION
                        + " times; if the file is sound, unpack it with gunzip");
            }
            return read;
        }
    }

    private static final class Transcoded extends Blocks {
        private final Reader reader;
        private final char[] chars = new char[1 << 13];
        private ByteBuffer pending = ByteBuffer.allocate(0);

        Transcoded(Reader reader) {
            this.reader = reader;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            if (!pending.hasRemaining()) {
                int count = reader.read(chars, 0, chars.length - 1);
                if (count < 0) {
                    return -1;
                }
                if (Character.isHighSurrogate(chars[count - 1])) {
                    chars[count++] = (char) reader.read();
                }
                pending = ByteBuffer.wrap(new String(chars, 0, count).getBytes(UTF_8));
            }
            int count = Math.min(length, pending.remaining());
            pending.get(target, offset, count);
            return count;
        }
    }
}
