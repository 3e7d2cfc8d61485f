package org.mosaig.sta.tcl;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.mosaig.util.text.Utf8;

/** The options at the start of one of Tcl's own commands, and the words after them. */
record Switches(Map<String, TclValue> given, List<TclValue> rest) {
    /** The last {@code operands} words are no options, whatever they start with. An option may be cut short. */
    static Switches of(String command, List<TclValue> words, int operands, Set<String> flags, Set<String> withValue) {
        Map<String, TclValue> given = new HashMap<>();
        int at = 0;
        while (at < words.size() - operands && words.get(at).text().startsWith("-")) {
            String word = words.get(at++).text();
            if (word.equals("--")) {
                break;
            }
            List<String> meant = Stream.concat(flags.stream(), withValue.stream())
                    .filter(option -> option.startsWith(word))
                    .toList();
            if (meant.size() != 1 || (withValue.contains(meant.get(0)) && at == words.size() - operands)) {
                throw new TclError(command + " cannot use the option " + Utf8.quote(word));
            }
            given.put(meant.get(0), withValue.contains(meant.get(0)) ? words.get(at++) : TclValue.EMPTY);
        }
        return new Switches(given, words.subList(at, words.size()));
    }

    boolean has(String option) {
        return given.containsKey(option);
    }

    TclValue value(String option, long otherwise) {
        return given.getOrDefault(option, TclValue.of(otherwise));
    }
}
