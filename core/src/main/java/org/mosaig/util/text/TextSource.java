package org.mosaig.util.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.mosaig.util.BadInputException;
import org.mosaig.util.Interrupts;

/**
 * The lines of a file, however it was saved: gzipped or not, UTF-8, UTF-16 or any code page, with any line ends.
 *
 * <p>Every fault, one of the stream included, is a {@link BadInputException} that names the file. The stream is read in
 * blocks and left open. Hot readers take a line in place with {@link #nextLine()}; others call {@link #readLine()}.
 */
public final class TextSource {
    /** Holds the names of a million ports on one line, and is soon reached in a file that is no text. */
    public static final int LONGEST_LINE = 16 << 20;

    private static final int BLOCK = 1 << 16;

    /** DOS editors end a file with Ctrl-Z. */
    private static final byte END_OF_TEXT = 0x1A;

    private final String name;
    private final Decoding.Content content;
    private byte lineFeed = '\n';
    private byte[] buffer = new byte[BLOCK];
    private long discarded;
    private int position;
    private int limit;
    private int lineStart;
    private int lineEnd;
    private int lineNumber;
    private boolean carriageReturn;

    private TextSource(Decoding.Content content, String name) {
        this.name = name;
        this.content = content;
    }

    /**
     * Starts to read a stream.
     *
     * @param name what messages call the file
     */
    public static TextSource open(InputStream in, String name) {
        try {
            TextSource source = new TextSource(Decoding.unwrap(in), name);
            String head = source.head();
            if (head.indexOf('\r') >= 0 && head.indexOf('\n') < 0 && head.indexOf('\r') < BLOCK - 1) {
                source.lineFeed = '\r';
            }
            return source;
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    public static TextSource of(String text, String name) {
        return open(new ByteArrayInputStream(Utf8.encode(text)), name);
    }

    public String name() {
        return name;
    }

    /** The next 64 KiB or so, one character for each byte, without consuming them. */
    public String head() {
        if (limit - position < BLOCK) {
            fill();
        }
        return new String(buffer, position, limit - position, ISO_8859_1);
    }

    /** Whether the file was UTF-16 or UTF-32. */
    public boolean isTranscoded() {
        return content.transcoded();
    }

    /** The next line without its line end, or null after the last. */
    public @Nullable String readLine() {
        return nextLine() ? text(lineStart, lineEnd) : null;
    }

    /** Moves to the next line, if there is one: {@link #bytes()} from {@link #lineStart()} to {@link #lineEnd()}. */
    public boolean nextLine() {
        int end = findLineFeed(position);
        while (end == limit) {
            int length = end - position;
            if (length > LONGEST_LINE) {
                throw error(lineNumber + 1, "the line is past the limit of " + (LONGEST_LINE >> 20) + " MiB");
            }
            if (!fill()) {
                return lastLine();
            }
            end = findLineFeed(position + length);
        }
        takeLine(end, end + 1);
        return true;
    }

    /** The buffer that holds the current line. The next read of any kind overwrites it. */
    public byte[] bytes() {
        return buffer;
    }

    public int lineStart() {
        return lineStart;
    }

    public int lineEnd() {
        return lineEnd;
    }

    /** Whether a character, or a byte of a line, is white space in ASCII. */
    public static boolean isSpace(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    /** A part of the current line. */
    public String text(int from, int to) {
        return Utf8.decode(buffer, from, to);
    }

    /** The number of the line last read, from 1. */
    public int lineNumber() {
        return lineNumber;
    }

    /** Whether the line last read ended in a carriage return. */
    public boolean hadCarriageReturn() {
        return carriageReturn;
    }

    /** The next byte as it is, or -1 at the end. */
    public int readByte() {
        return position < limit || fill() ? buffer[position++] & 0xFF : -1;
    }

    /**
     * The next number of seven bits a byte, lowest first, if it has at most four bytes and they are at hand. If not, it
     * returns -1 and consumes nothing.
     */
    public int tryVarint() {
        int at = position;
        if (at + Integer.BYTES > limit) {
            return -1;
        }
        int value = 0;
        for (int shift = 0; shift < 7 * Integer.BYTES; shift += 7) {
            byte next = buffer[at++];
            value |= (next & 0x7F) << shift;
            if (next >= 0) {
                position = at;
                return value;
            }
        }
        return -1;
    }

    /** The byte that {@link #readByte()} would return. */
    public int peekByte() {
        return position < limit || fill() ? buffer[position] & 0xFF : -1;
    }

    /** How many bytes of the content were consumed. */
    public long offset() {
        return discarded + position;
    }

    /** Reads to the end, where gzip keeps the checksum that tells a damaged file. */
    public void skipRest() {
        do {
            position = limit;
        } while (fill());
    }

    /** A fault in the line last read. */
    public BadInputException error(String cause) {
        return error(lineNumber, cause);
    }

    public BadInputException error(int line, String cause) {
        return new BadInputException(at(line, cause));
    }

    /** A line that makes no sense as it stands. If it is the last, the rest of it may be missing. */
    public BadInputException malformed(int line, String cause) {
        return error(line, peekByte() < 0 ? cause + "; the file may be truncated" : cause);
    }

    /** A fault in binary data, at the byte last read. */
    public BadInputException errorAtByte(String cause) {
        return new BadInputException(name + ": byte " + offset() + ": " + cause);
    }

    /** The text after the file's name and a line's number, as errors and warnings have it. */
    public String at(int line, String text) {
        return name + ": line " + line + ": " + text;
    }

    private int findLineFeed(int from) {
        int at = from;
        while (at < limit && buffer[at] != lineFeed) {
            at++;
        }
        return at;
    }

    private boolean lastLine() {
        if (limit > position && buffer[limit - 1] == END_OF_TEXT) {
            limit--;
        }
        if (position == limit) {
            return false;
        }
        takeLine(limit, limit);
        return true;
    }

    private void takeLine(int end, int next) {
        lineStart = position;
        lineEnd = end;
        while (lineEnd > lineStart && buffer[lineEnd - 1] == '\r') {
            lineEnd--;
        }
        carriageReturn = lineEnd < end || lineFeed == '\r';
        position = next;
        lineNumber++;
    }

    /** Moves what is unread to the front and reads more behind it. False at the end of the file. */
    private boolean fill() {
        Interrupts.check();
        System.arraycopy(buffer, position, buffer, 0, limit - position);
        discarded += position;
        limit -= position;
        position = 0;
        if (limit == buffer.length) {
            buffer = Arrays.copyOf(buffer, Math.min(2 * limit, LONGEST_LINE + BLOCK));
        }
        try {
            int read = content.stream().readNBytes(buffer, limit, buffer.length - limit);
            limit += read;
            return read > 0;
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    private static BadInputException unreadable(String name, IOException e) {
        String cause;
        if (e instanceof EOFException) {
            cause = "the file is truncated: its gzip data ends early; download or copy it again";
        } else if (e instanceof ZipException) {
            cause = "the gzip data is damaged (" + e.getMessage() + "); download or copy it again";
        } else if (e instanceof CharacterCodingException) {
            cause = "it starts as UTF-16 or UTF-32 text, but is truncated or damaged";
        } else {
            cause = "cannot be read: " + e.getMessage();
        }
        return new BadInputException(name + ": " + cause, e);
    }
}
