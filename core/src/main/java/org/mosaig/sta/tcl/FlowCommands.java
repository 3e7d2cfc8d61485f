package org.mosaig.sta.tcl;

import static org.mosaig.sta.tcl.Interpreter.ANY;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.mosaig.util.text.Utf8;

/** Conditions, loops, procedures and errors. */
final class FlowCommands {
    /** By the numbers that {@code catch} gives them. */
    private static final List<String> CODES = List.of("ok", "error", "return", "break", "continue");

    private record Outcome(int code, TclValue value) {}

    private final Interpreter tcl;
    private final Variables variables;

    FlowCommands(Interpreter tcl) {
        this.tcl = tcl;
        variables = tcl.variables();
    }

    void define() {
        tcl.defineLight("if", 2, ANY, this::choose);
        tcl.defineLight("switch", 2, ANY, this::select);
        tcl.defineLight("while", 2, 2, words -> loop(() -> holds(words.get(0)), words.get(1), TclValue.EMPTY));
        tcl.defineLight("for", 4, 4, words -> {
            tcl.evaluate(words.get(0));
            return loop(() -> holds(words.get(1)), words.get(3), words.get(2));
        });
        tcl.defineLight("foreach", 3, ANY, words -> forEach(words, false));
        tcl.defineLight("foreach_in_collection", 3, 3, words -> forEach(words, false));
        tcl.defineLight("lmap", 3, ANY, words -> forEach(words, true));
        tcl.defineLight("break", 0, 0, words -> leave("break", TclValue.EMPTY));
        tcl.defineLight("continue", 0, 0, words -> leave("continue", TclValue.EMPTY));
        tcl.defineLight("error", 1, 3, words -> leave("error", words.get(0)));
        tcl.defineLight("exit", 0, 1, this::exit);
        tcl.defineLight("return", 0, ANY, FlowCommands::leaveProcedure);
        tcl.defineLight("catch", 1, 3, this::catchAll);
        tcl.defineLight("try", 1, ANY, this::attempt);
        tcl.defineLight("eval", 1, ANY, words -> tcl.evaluate(joined(words)));
        tcl.defineLight("uplevel", 1, ANY, this::uplevel);
        tcl.defineLight("expr", 1, ANY, words -> {
            TclValue value = tcl.read(tcl.expression(joined(words)));
            Number number = value.number();
            return number == null ? value : TclMath.of(number);
        });
        tcl.define("proc", 3, 3, this::procedure);
        tcl.defineLight("apply", 1, ANY, this::apply);
        tcl.defineLight("namespace", 1, ANY, this::namespace);
        tcl.define("rename", 2, 2, words -> {
            tcl.rename(qualified(words.get(0).text()), qualified(words.get(1).text()));
            return TclValue.EMPTY;
        });
    }

    private boolean holds(TclValue condition) {
        return TclNumbers.truth(tcl.expression(condition));
    }

    private TclValue joined(List<TclValue> words) {
        if (words.size() == 1) {
            return words.get(0);
        }
        words.forEach(word -> tcl.reserve(word.size()));
        return ListCommands.concat(words);
    }

    private TclValue choose(List<TclValue> words) {
        for (int at = 0; ; ) {
            boolean holds = holds(word(words, at++));
            at += word(words, at).text().equals("then") ? 1 : 0;
            TclValue body = word(words, at++);
            if (holds || at == words.size()) {
                return holds ? tcl.evaluate(body) : TclValue.EMPTY;
            }
            String keyword = words.get(at).text();
            if (!keyword.equals("elseif")) {
                return tcl.evaluate(word(words, keyword.equals("else") ? at + 1 : at));
            }
            at++;
        }
    }

    private static TclValue word(List<TclValue> words, int at) {
        if (at >= words.size()) {
            throw new TclError(
                    "a script is missing after " + Utf8.quote(words.get(at - 1).text()));
        }
        return words.get(at);
    }

    private TclValue select(List<TclValue> words) {
        Switches options = Switches.of("switch", words, 2, Set.of("-exact", "-glob", "-regexp", "-nocase"), Set.of());
        List<TclValue> rest = options.rest();
        List<TclValue> cases = rest.size() == 2 ? tcl.read(rest.get(1)).elements() : rest.subList(1, rest.size());
        if (cases.size() % 2 != 0) {
            throw new TclError("switch has a pattern without a script");
        }
        boolean isMet = false;
        for (int at = 0; at < cases.size(); at += 2) {
            String pattern = cases.get(at).text();
            isMet = isMet
                    || (at == cases.size() - 2 && pattern.equals("default"))
                    || TclPatterns.test(tcl, pattern, options, "-exact")
                            .test(rest.get(0).text());
            if (isMet && !cases.get(at + 1).text().equals("-")) {
                return tcl.evaluate(cases.get(at + 1));
            }
        }
        return TclValue.EMPTY;
    }

    private TclValue loop(BooleanSupplier goesOn, TclValue body, TclValue step) {
        while (goesOn.getAsBoolean() && iterate(() -> tcl.evaluate(body))) {
            tcl.evaluate(step);
        }
        return TclValue.EMPTY;
    }

    /** Runs a loop's body, and returns false if it breaks. */
    static boolean iterate(Runnable body) {
        try {
            body.run();
            return true;
        } catch (Jump jump) {
            if (jump.kind() != Jump.Kind.BREAK && jump.kind() != Jump.Kind.CONTINUE) {
                throw jump;
            }
            return jump.kind() == Jump.Kind.CONTINUE;
        }
    }

    private TclValue forEach(List<TclValue> words, boolean collects) {
        int rounds = 0;
        for (int at = 0; at + 1 < words.size(); at += 2) {
            int names = words.get(at).elements().size();
            if (names == 0 || words.size() % 2 == 0) {
                throw new TclError("foreach needs pairs of names and a list, and then a script");
            }
            rounds = Math.max(rounds, (tcl.read(words.get(at + 1)).elements().size() + names - 1) / names);
        }
        List<TclValue> results = new ArrayList<>();
        boolean goesOn = true;
        for (int round = 0; goesOn && round < rounds; round++) {
            for (int at = 0; at + 1 < words.size(); at += 2) {
                List<TclValue> names = words.get(at).elements();
                VariableCommands.assign(tcl, names, words.get(at + 1).elements(), round * names.size());
            }
            goesOn = iterate(() -> {
                TclValue result = tcl.evaluate(words.get(words.size() - 1));
                results.addAll(collects ? List.of(result) : List.of());
            });
        }
        return TclValue.list(results);
    }

    private TclValue exit(List<TclValue> words) {
        if (!words.isEmpty() && TclNumbers.whole(words.get(0)) != 0) {
            throw new TclError("the script gives up with exit " + words.get(0).text());
        }
        throw new Jump(Jump.Kind.EXIT);
    }

    private static TclValue leaveProcedure(List<TclValue> words) {
        TclValue value = words.size() % 2 == 0 ? TclValue.EMPTY : words.get(words.size() - 1);
        boolean hasCode = words.size() > 1 && words.get(0).text().equals("-code");
        return leave(hasCode && code(words.get(1)) != 0 ? CODES.get(code(words.get(1))) : "return", value);
    }

    private static int code(TclValue word) {
        int code = word.text().matches("[0-4]") ? Integer.parseInt(word.text()) : CODES.indexOf(word.text());
        if (code < 0) {
            throw new TclError("expected one of " + String.join(", ", CODES) + ", but got " + Utf8.quote(word.text()));
        }
        return code;
    }

    private static TclValue leave(String code, TclValue value) {
        return switch (code) {
            case "error" -> throw new TclError(value.text());
            case "return" -> throw new Jump(Jump.Kind.RETURN, value);
            case "break" -> throw new Jump(Jump.Kind.BREAK);
            case "continue" -> throw new Jump(Jump.Kind.CONTINUE);
            default -> value;
        };
    }

    private Outcome outcome(Supplier<TclValue> script) {
        try {
            return new Outcome(0, script.get());
        } catch (TclError error) {
            return new Outcome(1, TclValue.of(error.reason()));
        } catch (Jump jump) {
            return switch (jump.kind()) {
                case RETURN, BREAK, CONTINUE ->
                    new Outcome(CODES.indexOf(jump.kind().name().toLowerCase(Locale.ROOT)), jump.value());
                default -> throw jump;
            };
        }
    }

    private TclValue catchAll(List<TclValue> words) {
        Outcome outcome = outcome(() -> tcl.evaluate(words.get(0)));
        assign(words.subList(1, words.size()), outcome);
        return TclValue.of(outcome.code);
    }

    private void assign(List<TclValue> names, Outcome outcome) {
        VariableCommands.assign(tcl, names, List.of(outcome.value, TclValue.of("-code " + outcome.code)), 0);
    }

    /** {@code try}, with {@code on} and {@code finally}. */
    private TclValue attempt(List<TclValue> words) {
        Outcome first = outcome(() -> tcl.evaluate(words.get(0)));
        Outcome last = first;
        boolean isHandled = false;
        for (int at = 1; at < words.size(); at += 4) {
            TclValue next = word(words, at + 1);
            if (words.get(at).text().equals("finally")) {
                tcl.evaluate(next);
            } else if (!isHandled && words.get(at).text().equals("on") && code(next) == first.code) {
                isHandled = true;
                assign(word(words, at + 2).elements(), first);
                TclValue handler = word(words, at + 3);
                last = outcome(() -> tcl.evaluate(handler));
            }
        }
        return leave(CODES.get(last.code), last.value);
    }

    private TclValue uplevel(List<TclValue> words) {
        boolean hasLevel = words.size() > 1 && VariableCommands.isLevel(words.get(0));
        int level = VariableCommands.level(variables, hasLevel ? words.get(0).text() : "1");
        return variables.atLevel(level, () -> tcl.evaluate(joined(words.subList(hasLevel ? 1 : 0, words.size()))));
    }

    private TclValue namespace(List<TclValue> words) {
        String action = words.get(0).text();
        if (!action.equals("eval") || words.size() < 3) {
            return action.equals("export")
                    ? TclValue.EMPTY
                    : tcl.passOver("namespace " + action, ", which is not known");
        }
        String name = qualified(words.get(1).text());
        return variables.inNewFrame(
                name.isEmpty() ? "" : name + "::", false, () -> tcl.evaluate(joined(words.subList(2, words.size()))));
    }

    private String qualified(String name) {
        return name.startsWith("::") ? name.substring(2) : name.isEmpty() ? "" : variables.namespace() + name;
    }

    private TclValue procedure(List<TclValue> words) {
        String name = qualified(words.get(0).text());
        String namespace = name.substring(0, name.contains("::") ? name.lastIndexOf("::") + 2 : 0);
        Procedure procedure = new Procedure(name, namespace, words.get(1).elements(), words.get(2));
        tcl.defineLight(name, 0, ANY, arguments -> procedure.call(tcl, arguments));
        return TclValue.EMPTY;
    }

    private TclValue apply(List<TclValue> words) {
        List<TclValue> lambda = words.get(0).elements();
        if (lambda.size() < 2) {
            throw new TclError("apply needs a list of parameters and a script");
        }
        return new Procedure("apply", "", lambda.get(0).elements(), lambda.get(1))
                .call(tcl, words.subList(1, words.size()));
    }
}
