package org.mosaig.sta.tcl;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mosaig.util.text.Utf8;

/** {@code dict}: lists of keys and values. Each use takes time in proportion to the dictionary. */
final class DictCommands {
    private final Interpreter tcl;

    DictCommands(Interpreter tcl) {
        this.tcl = tcl;
    }

    void define() {
        tcl.define("dict", 1, Interpreter.ANY, words -> run(words.get(0).text(), words.subList(1, words.size())));
    }

    static Map<String, TclValue> entries(Interpreter tcl, TclValue pairs) {
        List<TclValue> list = pairs.elements();
        if (list.size() % 2 != 0) {
            throw new TclError("a key lacks its value in " + Utf8.quote(pairs.text()));
        }
        tcl.spend(list.size() / 4);
        Map<String, TclValue> entries = new LinkedHashMap<>();
        for (int at = 0; at < list.size(); at += 2) {
            entries.put(list.get(at).text(), list.get(at + 1));
        }
        return entries;
    }

    static TclValue of(Map<String, TclValue> entries) {
        List<TclValue> list = new ArrayList<>();
        entries.forEach((key, value) -> list.addAll(List.of(TclValue.of(key), value)));
        return TclValue.list(list);
    }

    private TclValue run(String action, List<TclValue> words) {
        int least = switch (action) {
            case "create", "merge" -> 0;
            case "set", "for" -> 3;
            case "exists", "lappend", "incr", "unset" -> 2;
            default -> 1;
        };
        if (words.size() < least) {
            throw new TclError(Utf8.quote("dict " + action) + " has too few arguments");
        }
        return switch (action) {
            case "create" -> of(entries(tcl, TclValue.list(words)));
            case "merge" -> of(entries(tcl, ListCommands.concat(words)));
            case "size" -> TclValue.of(entries(tcl, words.get(0)).size());
            case "keys" ->
                matching(words, new ArrayList<>(entries(tcl, words.get(0)).keySet()));
            case "values" ->
                matching(
                        words,
                        entries(tcl, words.get(0)).values().stream()
                                .map(TclValue::text)
                                .toList());
            case "exists" -> TclValue.of(find(words) != null);
            case "get" -> get(words);
            case "for" -> forEach(words);
            case "set", "lappend", "incr", "unset" -> {
                String name = words.get(0).text();
                TclValue before = Objects.requireNonNullElse(tcl.variables().find(name), TclValue.EMPTY);
                yield tcl.variables().set(name, changed(action, before, words.subList(1, words.size())));
            }
            default -> tcl.passOver("dict " + action, ", which is not known");
        };
    }

    private TclValue matching(List<TclValue> words, List<String> texts) {
        String pattern = words.size() > 1 ? words.get(1).text() : "*";
        return TclValue.ofTexts(
                texts.stream().filter(TclPatterns.glob(tcl, pattern, false)).toList());
    }

    private TclValue get(List<TclValue> words) {
        TclValue value = find(words);
        if (value == null) {
            throw new TclError("the dictionary has no key "
                    + Utf8.quote(words.get(words.size() - 1).text()));
        }
        return value;
    }

    /** Takes a dictionary, and a key for each level of it. */
    private @Nullable TclValue find(List<TclValue> words) {
        TclValue value = words.get(0);
        for (int at = 1; value != null && at < words.size(); at++) {
            value = entries(tcl, value).get(words.get(at).text());
        }
        return value;
    }

    private TclValue forEach(List<TclValue> words) {
        for (Map.Entry<String, TclValue> entry : entries(tcl, words.get(1)).entrySet()) {
            VariableCommands.assign(
                    tcl, words.get(0).elements(), List.of(TclValue.of(entry.getKey()), entry.getValue()), 0);
            if (!FlowCommands.iterate(() -> tcl.evaluate(words.get(2)))) {
                break;
            }
        }
        return TclValue.EMPTY;
    }

    private TclValue changed(String action, TclValue dictionary, List<TclValue> words) {
        Map<String, TclValue> entries = entries(tcl, dictionary);
        String key = words.get(0).text();
        List<TclValue> rest = words.subList(1, words.size());
        TclValue before = entries.getOrDefault(key, action.equals("incr") ? TclValue.of(0) : TclValue.EMPTY);
        if (action.equals("lappend")) {
            entries.put(key, before.plusElements(rest));
        } else if (action.equals("incr")) {
            entries.put(key, TclMath.binary("+", before, rest.isEmpty() ? TclValue.of(1) : rest.get(0)));
        } else if (rest.size() > (action.equals("set") ? 1 : 0)) {
            tcl.enter();
            try {
                entries.put(key, changed(action, before, rest));
            } finally {
                tcl.leave();
            }
        } else if (rest.isEmpty()) {
            entries.remove(key);
        } else {
            entries.put(key, rest.get(0));
        }
        return of(entries);
    }
}
