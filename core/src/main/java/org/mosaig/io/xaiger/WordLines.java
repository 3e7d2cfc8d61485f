package org.mosaig.io.xaiger;

import java.util.Arrays;
import org.mosaig.library.LutLibrary;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** The lines of a library of tables or boxes, as words, without comments and empty lines. */
record WordLines(TextSource source) {
    /** The words of the next line that has any, or none at the end of the file. */
    String[] next() {
        for (String line = source.readLine(); line != null; line = source.readLine()) {
            int comment = line.indexOf('#');
            String text = (comment < 0 ? line : line.substring(0, comment))
                    .replace(Utf8.NO_BREAK_SPACE, ' ')
                    .replace('\t', ' ')
                    .strip();
            if (!text.isEmpty()) {
                return Arrays.stream(text.split(" ", -1))
                        .filter(word -> !word.isEmpty())
                        .toArray(String[]::new);
            }
        }
        return new String[0];
    }

    /** Whether a word is digits, perhaps with a point. */
    static boolean isNumber(String word) {
        int point = word.indexOf('.');
        int whole = point < 0 ? word.length() : point;
        for (int i = 0; i < word.length(); i++) {
            if (i != point && (word.charAt(i) < '0' || word.charAt(i) > '9')) {
                return false;
            }
        }
        return whole >= 1 && whole <= 9;
    }

    int delay(String word) {
        if (!isNumber(word) || Double.parseDouble(word) > LutLibrary.LONGEST_DELAY) {
            throw source.error("expected a delay from 0 to " + LutLibrary.LONGEST_DELAY + ", not " + Utf8.quote(word));
        }
        return (int) Math.round(Double.parseDouble(word));
    }

    int count(String word, String what) {
        if (!isNumber(word) || word.contains(".")) {
            throw source.error("expected " + what + ", not " + Utf8.quote(word));
        }
        return Integer.parseInt(word);
    }
}
