package org.mosaig.sta.sdc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** The part of Tcl that constraint files use: words, braces, quotes, nested commands, {@code set} and {@code expr}. */
final class TclScript {
    /** Carries out every command but {@code set} and {@code expr}. */
    @FunctionalInterface
    interface Commands {
        /** The command's result; none if it was passed over, and then so is every command that needs the result. */
        Optional<String> run(List<String> words);
    }

    private static final int DEEPEST_NESTING = 32;
    private static final int LONGEST_WORD = 64 << 20;
    private static final char END = '\0';

    /** Stands in a word for a result that is not known. */
    private static final String UNKNOWN = "\1";

    private final TextSource source;
    private final String text;
    private final Map<String, String> variables = new HashMap<>();
    private int at;
    private int line = 1;
    private int commandLine = 1;

    TclScript(TextSource source) {
        this.source = source;
        StringBuilder all = new StringBuilder();
        for (String next = source.readLine(); next != null; next = source.readLine()) {
            all.append(next.replace(Utf8.NO_BREAK_SPACE, ' ').replace(END, ' ').stripTrailing())
                    .append('\n');
        }
        text = all.toString();
    }

    BadInputException error(String cause) {
        return source.error(commandLine, cause);
    }

    /** The text after the file and the line of the present command. */
    String here(String message) {
        return source.at(commandLine, message);
    }

    void run(Commands commands) {
        while (peek() != END) {
            if (peek() <= ' ' || peek() == ';') {
                next();
            } else if (peek() == '#') {
                at = text.indexOf('\n', at);
            } else {
                commandLine = line;
                command(commands, 0);
            }
        }
    }

    private String command(Commands commands, int depth) {
        if (depth > DEEPEST_NESTING) {
            throw error("commands are nested more than " + DEEPEST_NESTING + " deep");
        }
        List<String> words = new ArrayList<>();
        while (peek() != END && (depth > 0 ? peek() != ']' : peek() != '\n' && peek() != ';')) {
            if (text.startsWith("\\\n", at)) {
                next();
                next();
            } else if (peek() <= ' ') {
                next();
            } else {
                words.add(peek() == '{' ? braced() : word(commands, depth));
            }
        }
        if (depth > 0 && next() != ']') {
            throw error("a '[' is never closed");
        }
        return words.isEmpty() ? "" : execute(words, commands);
    }

    private String execute(List<String> words, Commands commands) {
        if (words.get(0).equals("set") && words.size() == 3) {
            variables.put(words.get(1), words.get(2));
            return words.get(2);
        }
        if (words.stream().anyMatch(word -> word.contains(UNKNOWN))) {
            commands.run(List.of(words.get(0), UNKNOWN));
            return UNKNOWN;
        }
        if (words.get(0).equals("expr")) {
            return TclExpression.evaluate(
                    String.join(" ", words.subList(1, words.size())), this::variable, this::error);
        }
        return commands.run(words).orElse(UNKNOWN);
    }

    /** Whether a command's arguments are missing because they come from a command that was passed over. */
    static boolean lacksArguments(List<String> words) {
        return words.contains(UNKNOWN);
    }

    private String braced() {
        int start = at + 1;
        int open = 0;
        do {
            char c = next();
            if (c == END) {
                throw error("a '{' is never closed");
            }
            open += c == '{' ? 1 : c == '}' ? -1 : 0;
        } while (open > 0);
        return text.substring(start, at - 1).replace("\\\n", " ");
    }

    private String word(Commands commands, int depth) {
        boolean quoted = peek() == '"';
        at += quoted ? 1 : 0;
        StringBuilder word = new StringBuilder();
        while (quoted ? peek() != '"' : !endsWord(depth)) {
            char c = next();
            if (c == END || word.length() > LONGEST_WORD) {
                throw error(c == END ? "a '\"' is never closed" : "a word is too long");
            } else if (c == '\\') {
                word.append(next());
            } else if (c == '$') {
                word.append(variable(variableName()));
            } else if (c == '[' && (Character.isDigit(peek()) || peek() == '*') && text.indexOf(']', at) > 0) {
                // As in every timer, the index of a bus needs no quoting.
                word.append(text, at - 1, text.indexOf(']', at) + 1);
                at = text.indexOf(']', at) + 1;
            } else if (c == '[') {
                word.append(command(commands, depth + 1));
            } else {
                word.append(c);
            }
        }
        at += quoted ? 1 : 0;
        return word.toString();
    }

    private boolean endsWord(int depth) {
        return peek() <= ' ' || peek() == (depth > 0 ? ']' : ';') || text.startsWith("\\\n", at);
    }

    private String variableName() {
        if (peek() == '{') {
            return braced();
        }
        int start = at;
        while (Character.isLetterOrDigit(peek()) || peek() == '_' || peek() == ':') {
            at++;
        }
        return text.substring(start, at);
    }

    private String variable(String name) {
        String value = variables.get(name);
        if (value == null) {
            throw error("the variable " + Utf8.quote(name) + " is not set in this file");
        }
        return value;
    }

    private char peek() {
        return at < text.length() ? text.charAt(at) : END;
    }

    private char next() {
        char c = peek();
        at += c == END ? 0 : 1;
        line += c == '\n' ? 1 : 0;
        return c;
    }
}
