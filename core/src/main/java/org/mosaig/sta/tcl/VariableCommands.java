package org.mosaig.sta.tcl;

import static org.mosaig.sta.tcl.Interpreter.ANY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** The commands that make, change and ask for variables. */
final class VariableCommands {
    private final Interpreter tcl;
    private final Variables variables;

    VariableCommands(Interpreter tcl) {
        this.tcl = tcl;
        variables = tcl.variables();
    }

    void define() {
        tcl.defineLight(
                "set",
                1,
                2,
                words -> words.size() == 1 ? variables.get(name(words)) : variables.set(name(words), words.get(1)));
        tcl.defineLight("incr", 1, 2, this::increment);
        tcl.defineLight("append", 1, ANY, words -> append(words, false));
        tcl.defineLight("lappend", 1, ANY, words -> append(words, true));
        tcl.define("lassign", 1, ANY, words -> {
            List<TclValue> values = words.get(0).elements();
            assign(tcl, words.subList(1, words.size()), values, 0);
            return TclValue.list(values.subList(Math.min(words.size() - 1, values.size()), values.size()));
        });
        tcl.define("unset", 0, ANY, this::unset);
        tcl.define("global", 0, ANY, words -> {
            words.forEach(name -> variables.link(tail(name.text()), 0, name.text()));
            return TclValue.EMPTY;
        });
        tcl.define("upvar", 2, ANY, this::upvar);
        tcl.define("variable", 1, ANY, this::variable);
        tcl.define("array", 2, 4, this::array);
        tcl.define("info", 1, ANY, this::info);
        tcl.define("subst", 1, 4, this::substitute);
    }

    private String name(List<TclValue> words) {
        return tcl.read(words.get(0)).text();
    }

    private static String tail(String name) {
        return name.substring(name.lastIndexOf(':') + 1);
    }

    /** Gives the names the values from {@code first} on, and empty ones where those run out. */
    static void assign(Interpreter tcl, List<TclValue> names, List<TclValue> values, int first) {
        for (int i = 0; i < names.size(); i++) {
            tcl.variables()
                    .set(
                            tcl.read(names.get(i)).text(),
                            first + i < values.size() ? values.get(first + i) : TclValue.EMPTY);
        }
    }

    private TclValue increment(List<TclValue> words) {
        TclValue before = Objects.requireNonNullElse(variables.find(name(words)), TclValue.of(0));
        TclValue step = TclValue.of(words.size() == 1 ? 1 : TclNumbers.whole(words.get(1)));
        return variables.set(name(words), TclMath.binary("+", TclValue.of(TclNumbers.whole(before)), step));
    }

    private TclValue append(List<TclValue> words, boolean asElements) {
        TclValue value = Objects.requireNonNullElse(variables.find(name(words)), TclValue.EMPTY);
        List<TclValue> more = words.subList(1, words.size());
        if (value.isUnknown() || more.stream().anyMatch(TclValue::isUnknown)) {
            return variables.set(name(words), TclValue.UNKNOWN);
        }
        tcl.reserve(value.endsItsBuffer(asElements) ? 0 : value.size());
        for (TclValue word : more) {
            tcl.spend(2);
            tcl.reserve(word.size());
            value = asElements ? value.plusElements(List.of(word)) : value.plusText(word.text());
        }
        return variables.set(name(words), value);
    }

    private TclValue unset(List<TclValue> words) {
        Switches options = Switches.of("unset", words, 0, Set.of("-nocomplain"), Set.of());
        for (TclValue name : options.rest()) {
            if (!options.has("-nocomplain") && !variables.isArray(name.text())) {
                variables.get(name.text());
            }
            variables.unset(name.text());
        }
        return TclValue.EMPTY;
    }

    static boolean isLevel(TclValue word) {
        return word.text().matches("#?\\d{1,9}");
    }

    /** A level counted from the present procedure, or after {@code #} from the top. */
    static int level(Variables variables, String word) {
        return word.startsWith("#") ? Integer.parseInt(word.substring(1)) : variables.level() - Integer.parseInt(word);
    }

    private TclValue upvar(List<TclValue> words) {
        int first = words.size() % 2;
        if (first == 1 && !isLevel(words.get(0))) {
            throw new TclError("upvar needs a level, and then pairs of names");
        }
        int level = level(variables, first == 1 ? name(words) : "1");
        for (int at = first; at < words.size(); at += 2) {
            variables.link(words.get(at + 1).text(), level, words.get(at).text());
        }
        return TclValue.EMPTY;
    }

    private TclValue variable(List<TclValue> words) {
        for (int at = 0; at < words.size(); at += 2) {
            String name = words.get(at).text();
            variables.link(tail(name), 0, name.startsWith("::") ? name : "::" + variables.namespace() + name);
            if (at + 1 < words.size()) {
                variables.set(tail(name), words.get(at + 1));
            }
        }
        return TclValue.EMPTY;
    }

    private TclValue array(List<TclValue> words) {
        String action = words.get(0).text();
        String name = words.get(1).text();
        if (action.equals("exists")) {
            return TclValue.of(variables.isArray(name));
        }
        if (action.equals("set")) {
            variables.makeArray(name);
            DictCommands.entries(tcl, words.get(words.size() - 1))
                    .forEach((index, value) -> variables.set(name + "(" + index + ")", value));
            return TclValue.EMPTY;
        }
        Map<String, TclValue> chosen = variables.array(name);
        tcl.spend(chosen.size());
        if (words.size() > 2) {
            Switches options = Switches.of(
                    "array", words.subList(2, words.size()), 1, Set.of("-exact", "-glob", "-regexp"), Set.of());
            Predicate<String> test = TclPatterns.test(tcl, options.rest().get(0).text(), options, "-glob");
            chosen.keySet().removeIf(test.negate());
        }
        return switch (action) {
            case "size" -> TclValue.of(chosen.size());
            case "names" -> TclValue.ofTexts(new ArrayList<>(chosen.keySet()));
            case "get" -> DictCommands.of(chosen);
            case "unset" -> {
                chosen.keySet().forEach(index -> variables.unset(words.size() > 2 ? name + "(" + index + ")" : name));
                yield TclValue.EMPTY;
            }
            default -> tcl.passOver("array " + action, ", which is not known");
        };
    }

    private TclValue info(List<TclValue> words) {
        String subject = words.get(words.size() - 1).text();
        return switch (name(words)) {
            case "exists", "exist" -> TclValue.of(variables.exists(subject));
            case "script" -> TclValue.of(tcl.script());
            case "level" -> TclValue.of(variables.level());
            case "tclversion", "patchlevel" -> TclValue.of("8.6");
            case "nameofexecutable" -> TclValue.of("mosaig");
            case "commands", "command", "procs" -> {
                String pattern = words.size() == 1 ? "*" : subject.replaceFirst("^::", "");
                yield TclValue.ofTexts(tcl.commandNames().stream()
                        .filter(TclPatterns.glob(tcl, pattern, false))
                        .sorted()
                        .toList());
            }
            default -> tcl.passOver("info " + name(words), ", which is not known");
        };
    }

    private TclValue substitute(List<TclValue> words) {
        Switches options =
                Switches.of("subst", words, 1, Set.of("-nobackslashes", "-nocommands", "-novariables"), Set.of());
        String active = (options.has("-nobackslashes") ? "" : "\\")
                + (options.has("-nocommands") ? "" : "[")
                + (options.has("-novariables") ? "" : "$");
        TclValue text = options.rest().get(0);
        tcl.spend(text.size() / 2);
        return new TclParser(text.text(), tcl.position())
                .parts(c -> false, active)
                .value(tcl);
    }
}
