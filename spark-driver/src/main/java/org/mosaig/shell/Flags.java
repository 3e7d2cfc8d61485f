package org.mosaig.shell;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.mosaig.util.BadInputException;

/** The arguments of one of ABC's or phyLS's commands that is no pass: single-letter flags, and file names. */
public final class Flags {
    private final String command;
    private final String known;
    private final Map<Character, String> values = new HashMap<>();
    private final List<String> files;
    private final List<SplitWords.Flag> given;

    /** @param known the letters that the command takes; a colon follows each one that has a value */
    public Flags(String command, List<String> words, String known) {
        this.command = command;
        this.known = known;
        SplitWords split = SplitWords.of(command, words, letter -> known.contains(letter + ":"));
        if (!split.longOptions().isEmpty()) {
            throw lacks(split.longOptions().get(0));
        }
        for (SplitWords.Flag flag : split.flags()) {
            if (flag.letter() == ':' || known.indexOf(flag.letter()) < 0) {
                throw lacks("-" + flag.letter());
            }
            values.put(flag.letter(), flag.value());
        }
        files = split.files();
        given = split.flags();
    }

    private BadInputException lacks(String flag) {
        StringJoiner ours = new StringJoiner(" ", "it takes ", "").setEmptyValue("the nearest is plain " + command);
        known.replace(":", "").chars().forEach(letter -> ours.add("-" + (char) letter));
        return error("has no flag " + flag + "; " + ours);
    }

    private BadInputException error(String cause) {
        return new BadInputException(command + " " + cause);
    }

    public boolean has(char letter) {
        return values.containsKey(letter);
    }

    public Optional<String> value(char letter) {
        return Optional.ofNullable(values.get(letter));
    }

    /** The values of a flag that may be repeated. */
    public List<String> values(char letter) {
        return given.stream()
                .filter(flag -> flag.letter() == letter)
                .map(SplitWords.Flag::value)
                .toList();
    }

    /** A flag's number, or {@code usual} without the flag. */
    public int number(char letter, int least, int most, int usual) {
        String text = values.getOrDefault(letter, Integer.toString(usual));
        int number = text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
        if (number < least || number > most) {
            throw error("-" + letter + " needs a number from " + least + " to " + most);
        }
        return number;
    }

    public List<String> files() {
        return files;
    }

    public String onlyFile() {
        if (files.size() != 1) {
            throw error(files.isEmpty() ? "needs a file" : "takes one file, not " + String.join(" and ", files));
        }
        return files.get(0);
    }

    public Flags noFiles() {
        if (!files.isEmpty()) {
            throw error("does not take '" + files.get(0) + "'");
        }
        return this;
    }
}
