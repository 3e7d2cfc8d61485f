package org.mosaig.io.blif;

import static org.mosaig.util.text.TextSource.isSpace;

import java.util.ArrayList;
import java.util.List;
import org.mosaig.util.text.TextSource;

/** BLIF's statements as words: comments dropped, continued lines joined, blank lines skipped. */
final class LogicalLines {
    private final TextSource source;
    private final List<String> words = new ArrayList<>();
    private int line;

    LogicalLines(TextSource source) {
        this.source = source;
    }

    /** Moves to the next statement. False at the end of the file, where there are no words. */
    boolean next() {
        words.clear();
        boolean continued = false;
        while ((words.isEmpty() || continued) && source.nextLine()) {
            if (words.isEmpty()) {
                line = source.lineNumber();
            }
            continued = split();
        }
        if (words.size() > 2
                && words.get(0).equals(".param")
                && words.get(2).startsWith("\"")
                && line == source.lineNumber()) {
            keepStringWhole();
        }
        return !words.isEmpty();
    }

    /** The current statement, until {@link #next()}. */
    List<String> words() {
        return words;
    }

    /** Whether the statement is a row of a table, and no directive. */
    boolean isRow() {
        return !words.isEmpty() && words.get(0).charAt(0) != '.';
    }

    /** The line where the statement starts. */
    int line() {
        return line;
    }

    /** The string of a .param is one word, whatever spaces and # it holds. */
    private void keepStringWhole() {
        String text = source.text(source.lineStart(), source.lineEnd());
        int opening = text.indexOf('"');
        if (opening >= 0 && text.lastIndexOf('"') > opening) {
            words.subList(2, words.size()).clear();
            words.add(text.substring(opening, text.lastIndexOf('"') + 1));
        }
    }

    /** Adds the words of the source's line, and tells whether a backslash continues it. */
    private boolean split() {
        byte[] bytes = source.bytes();
        int end = source.lineStart();
        while (end < source.lineEnd() && bytes[end] != '#') {
            end++;
        }
        while (end > source.lineStart() && isSpace(bytes[end - 1])) {
            end--;
        }
        boolean continued = end > source.lineStart() && bytes[end - 1] == '\\';
        end -= continued ? 1 : 0;
        int start = source.lineStart();
        for (int at = start; at <= end; at++) {
            if (at == end || isSpace(bytes[at])) {
                if (at > start) {
                    words.add(source.text(start, at));
                }
                start = at + 1;
            }
        }
        return continued;
    }
}
