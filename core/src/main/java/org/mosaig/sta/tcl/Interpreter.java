package org.mosaig.sta.tcl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mosaig.util.BadInputException;
import org.mosaig.util.Interrupts;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/**
 * Runs Tcl scripts within a limit on their work.
 *
 * <p>Constraint files are written for many tools. So a command that is not known here is passed over with a warning,
 * and so is every command that needs its result.
 */
public final class Interpreter {
    /** What a command does with the words after its name. */
    @FunctionalInterface
    public interface Action {
        TclValue run(List<TclValue> arguments);
    }

    /** Stands for the most arguments of a command that takes any number. */
    public static final int ANY = Integer.MAX_VALUE;

    /** A reason to pass over a command. */
    public static final String LACKS_A_RESULT = ", which needs the result of another that was passed over";

    /** A step is about one simple command. These take a few seconds, and can fill about 200 MB. */
    public static final long STEPS = 10_000_000;

    private static final int CHARACTERS_READ_A_STEP = 256;
    private static final int CHARACTERS_MADE_A_STEP = 16;

    /** Scripts and expressions inside each other. So many fit a thread's stack of 1 MB. */
    private static final int DEEPEST_NESTING = 400;

    /** As in every timer, the index of a bus needs no quoting, though Tcl takes it for a command. */
    private static final Pattern BUS_INDEX = Pattern.compile("[\\d*?]+(:\\d+)?");

    /** With {@code readsAll} its work grows with its arguments and its result, and it is charged for them. */
    private record Builtin(int least, int most, boolean readsAll, Action action) {}

    private final Map<String, Builtin> commands = new HashMap<>();
    private final Variables variables = new Variables();
    private final SourceCommands files;
    private final Consumer<String> warnings;
    private final Set<String> warned = new HashSet<>();
    private Position position = new Position("", 1);
    private long limit = STEPS;
    private long steps;
    private int depth;

    /** With Tcl's own commands. */
    public Interpreter(TclHost host, Consumer<String> warnings) {
        this.warnings = warnings;
        files = new SourceCommands(this, host.files());
        files.define();
        new FlowCommands(this).define();
        new VariableCommands(this).define();
        new ListCommands(this).define();
        new DictCommands(this).define();
        new StringCommands(this).define();
        new PatternCommands(this).define();
        variables.makeArray("env");
        host.environment().keySet().stream()
                .sorted()
                .forEach(name -> variables.set(
                        "env(" + name + ")", TclValue.of(host.environment().getOrDefault(name, ""))));
    }

    /** Adds or replaces a command that takes from {@code least} to {@code most} arguments. */
    public void define(String name, int least, int most, Action action) {
        commands.put(name, new Builtin(least, most, true, action));
    }

    /** The same for a command that only hands its values on, or that counts its own steps. */
    public void defineLight(String name, int least, int most, Action action) {
        commands.put(name, new Builtin(least, most, false, action));
    }

    public TclValue variable(String name) {
        return variables.exists(name) ? variables.get(name) : TclValue.EMPTY;
    }

    public TclValue setVariable(String name, TclValue value) {
        return variables.set(name, value);
    }

    /** Runs a file. Every fault is a {@link BadInputException} with the file and the line. */
    public void run(TextSource source) {
        try {
            files.run(source);
        } catch (TclError error) {
            throw new BadInputException(
                    Objects.requireNonNullElse(error.position(), position).at(Utf8.printable(error.reason())), error);
        } catch (Jump jump) {
            if (jump.kind() == Jump.Kind.OUT_OF_STEPS) {
                throw outOfSteps(position);
            }
        }
    }

    /** Where the present command stands. */
    public Position position() {
        return position;
    }

    /** Warns at the present command, unless there has been a warning on the subject. */
    public void warnOnce(String subject, String message) {
        if (warned.add(subject)) {
            warnings.accept(position.at(message));
        }
    }

    /** Raises the limit, for work that grows with the input. */
    public void allow(long moreSteps) {
        limit += moreSteps;
    }

    /** Counts work against the limit. */
    public void spend(long moreSteps) {
        steps += moreSteps;
        if (steps > limit) {
            throw new Jump(Jump.Kind.OUT_OF_STEPS);
        }
    }

    /** Counts work that is not to be broken off. */
    public void count(long moreSteps) {
        steps += moreSteps;
    }

    /** Counts the work of looking at a value. */
    TclValue read(TclValue value) {
        spend(1 + value.size() / CHARACTERS_READ_A_STEP);
        return value;
    }

    /** Counts a text before it is made. */
    void reserve(long characters) {
        TclValue.checkLength(characters);
        spend(characters / CHARACTERS_MADE_A_STEP);
    }

    Variables variables() {
        return variables;
    }

    /** The name of the file that is running. */
    String script() {
        return files.script();
    }

    Set<String> commandNames() {
        return commands.keySet();
    }

    /** An empty new name deletes the command. */
    void rename(String name, String newName) {
        Builtin command = commands.remove(name);
        if (command != null && !newName.isEmpty()) {
            commands.put(newName, command);
        }
    }

    TclValue evaluate(TclValue script) {
        return run(
                script.compiled(TclWord.Script.class, value -> new TclParser(toParse(value), start(value)).script()));
    }

    TclValue expression(TclValue text) {
        return text.compiled(TclExpression.Term.class, value -> TclExpression.compile(toParse(value), start(value)))
                .value(this);
    }

    private String toParse(TclValue value) {
        spend(value.size() / 2);
        return value.written();
    }

    private Position start(TclValue script) {
        return Objects.requireNonNullElse(script.position(), position);
    }

    TclValue run(TclWord.Script script) {
        enter();
        try {
            spend(1);
            Interrupts.check();
            TclValue result = TclValue.EMPTY;
            for (TclWord.Call call : script.calls()) {
                result = run(call);
            }
            TclError fault = script.fault();
            if (fault != null) {
                throw fault;
            }
            return result;
        } finally {
            leave();
        }
    }

    void enter() {
        if (depth == DEEPEST_NESTING) {
            throw new TclError(
                    "scripts are nested more than " + DEEPEST_NESTING + " deep, as in a recursion without end");
        }
        depth++;
    }

    void leave() {
        depth--;
    }

    private TclValue run(TclWord.Call call) {
        Position outer = position;
        position = call.position();
        long before = steps;
        List<TclValue> words = new ArrayList<>(call.words().size());
        try {
            for (TclWord word : call.words()) {
                TclValue value = word.value(this);
                words.addAll(word instanceof TclWord.Expanded ? value.elements() : List.of(value));
            }
            spend(1 + words.size() / 4);
            return words.isEmpty() ? TclValue.EMPTY : invoke(words.get(0).text(), words.subList(1, words.size()));
        } catch (TclError error) {
            throw error.at(position);
        } catch (Jump jump) {
            // The innermost command that has used half of all steps is the loop to blame.
            if (jump.kind() == Jump.Kind.OUT_OF_STEPS && (steps - before > limit / 2 || depth == 1)) {
                throw outOfSteps(position);
            }
            if (jump.kind() != Jump.Kind.UNKNOWN_VALUE) {
                throw jump;
            }
            String name = words.isEmpty() || words.get(0).isUnknown()
                    ? ""
                    : words.get(0).text();
            return passOver(name, LACKS_A_RESULT);
        } finally {
            position = outer;
        }
    }

    private TclValue invoke(String name, List<TclValue> arguments) {
        Builtin command = find(name);
        if (command == null) {
            return arguments.isEmpty() && BUS_INDEX.matcher(name).matches()
                    ? TclValue.of("[" + name + "]")
                    : passOver(name, ", which is not known");
        }
        if (arguments.size() < command.least || arguments.size() > command.most) {
            throw new TclError(Utf8.quote(name) + " has too " + (arguments.size() < command.least ? "few" : "many")
                    + " arguments");
        }
        if (!command.readsAll) {
            return command.action.run(arguments);
        }
        arguments.forEach(this::read);
        TclValue result = command.action.run(arguments);
        reserve(result.size());
        return result;
    }

    private @Nullable Builtin find(String name) {
        if (name.startsWith("::")) {
            return commands.get(name.substring(2));
        }
        Builtin own = variables.namespace().isEmpty() ? null : commands.get(variables.namespace() + name);
        return own != null ? own : commands.get(name);
    }

    /** Warns, once for each command and reason, and gives the value that makes others be passed over too. */
    public TclValue passOver(String command, String reason) {
        String message = "passed over the command " + Utf8.quote(command) + reason;
        spend(message.length());
        warnOnce(message, message);
        return TclValue.UNKNOWN;
    }

    private BadInputException outOfSteps(Position at) {
        return new BadInputException(at.at(String.format(
                Locale.ROOT, "stopped at the limit of %,d steps; this may be a loop without end", limit)));
    }
}
