package org.mosaig.util.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;

/**
 * UTF-8 that loses no byte, so that a name in any code page is written as it was read.
 *
 * <p>A byte that is not UTF-8 becomes the lone surrogate U+DC00 plus the byte, which no valid text contains.
 */
public final class Utf8 {
    /** What web pages and word processors make of a space. */
    public static final char NO_BREAK_SPACE = 0xA0;

    private static final int STRAY_BYTES = 0xDC00;
    private static final char REPLACEMENT = 0xFFFD;

    private Utf8() {}

    public static String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, UTF_8);
        if (text.indexOf(REPLACEMENT) < 0) {
            return text;
        }
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer source = ByteBuffer.wrap(bytes, from, to - from);
        CharBuffer target = CharBuffer.allocate(to - from);
        while (decoder.decode(source, target, true).isError()) {
            target.put((char) (STRAY_BYTES | (source.get() & 0xFF)));
        }
        return target.flip().toString();
    }

    public static byte[] encode(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
        int start = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            if (isStrayByte(text.codePointAt(at))) {
                bytes.writeBytes(text.substring(start, at).getBytes(UTF_8));
                bytes.write(text.charAt(at) - STRAY_BYTES);
                start = at + 1;
            }
        }
        bytes.writeBytes(text.substring(start).getBytes(UTF_8));
        return bytes.toByteArray();
    }

    /** The text for a message: in quotes, cut short, and with nothing in it that a terminal would obey. */
    public static String quote(String text) {
        int longest = 80;
        String shown = printable(text.length() > longest ? text.substring(0, longest) + "..." : text);
        return "'" + shown + "'";
    }

    /** The text with its control characters, no-break spaces and stray bytes spelled as \xNN. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int c = text.codePointAt(at);
            if (Character.isISOControl(c) || c == NO_BREAK_SPACE || isStrayByte(c)) {
                shown.append(String.format("\\x%02x", c & 0xFF));
            } else {
                shown.appendCodePoint(c);
            }
        }
        return shown.toString();
    }

    private static boolean isStrayByte(int codePoint) {
        return (codePoint & ~0xFF) == STRAY_BYTES;
    }
}
