package org.mosaig.library.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mosaig.util.BadInputException;
import org.mosaig.util.IntList;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** The words of a genlib file, without its comments. Line ends mean nothing; '=' and ';' are words of their own. */
final class GenlibTokens {
    private static final Pattern TOKEN =
            Pattern.compile("#.*|\\\\\\h*$|\"([^\"]*)\"|([=;]|[^\\h\\v=;#]+)", Pattern.DOTALL);
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private final TextSource source;
    private final List<String> words = new ArrayList<>();
    private final IntList lines = new IntList();
    private int position;

    GenlibTokens(TextSource source) {
        this.source = source;
    }

    /** The next word, not consumed; empty at the end of the file. */
    String peek() {
        while (position == words.size()) {
            String line = source.readLine();
            if (line == null) {
                return "";
            }
            for (Matcher token = TOKEN.matcher(line); token.find(); ) {
                String word = token.group(1) != null ? token.group(1) : token.group(2);
                if (word != null && !word.isEmpty()) {
                    words.add(word);
                    lines.add(source.lineNumber());
                }
            }
        }
        return words.get(position);
    }

    /** Consumes the next word if it is this keyword or symbol, in any case. */
    boolean take(String keyword) {
        boolean found = peek().equalsIgnoreCase(keyword);
        position += found ? 1 : 0;
        return found;
    }

    /** The next word; {@code what} names it for the error at the end of the file. */
    String word(String what) {
        if (peek().isEmpty()) {
            throw error("the file ends where " + what + " should be");
        }
        return words.get(position++);
    }

    double number(String what) {
        String word = word(what);
        if (!NUMBER.matcher(word).matches() || Math.abs(Double.parseDouble(word)) > 1e20) {
            throw error(what + " should be a number such as 1.5, not " + Utf8.quote(word));
        }
        return Double.parseDouble(word);
    }

    /** The line of the word last consumed. */
    int line() {
        return position == 0 ? 1 : lines.get(position - 1);
    }

    /** A fault at the word last consumed. */
    BadInputException error(String cause) {
        return source.error(line(), cause);
    }
}
