package org.mosaig.io.naming;

import org.mosaig.util.text.Utf8;

/**
 * What a format allows in a name.
 *
 * @param format what warnings call the format
 * @param forbidden the characters that its syntax reserves, beside spaces and control characters
 * @param forbiddenLast the characters that it reserves at the end of a name
 * @param asciiOnly whether it forbids all characters past ASCII
 * @param sharesPorts whether an input and an output may be one net of one name
 */
public record Spelling(String format, String forbidden, String forbiddenLast, boolean asciiOnly, boolean sharesPorts) {
    private static final char DELETE = 0x7F;

    /** The name with each byte of a forbidden character spelled %XX. */
    public String escape(String name) {
        StringBuilder escaped = new StringBuilder();
        for (int at = 0; at < name.length(); at = name.offsetByCodePoints(at, 1)) {
            int c = name.codePointAt(at);
            if (allows(c, at == name.length() - 1)) {
                escaped.appendCodePoint(c);
            } else {
                for (byte part : Utf8.encode(Character.toString(c))) {
                    escaped.append(String.format("%%%02X", part));
                }
            }
        }
        return escaped.toString();
    }

    private boolean allows(int c, boolean last) {
        boolean visible = c > ' ' && (asciiOnly ? c < DELETE : c != DELETE);
        return visible && forbidden.indexOf(c) < 0 && !(last && forbiddenLast.indexOf(c) >= 0);
    }
}
