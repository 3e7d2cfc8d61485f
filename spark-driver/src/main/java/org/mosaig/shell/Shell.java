package org.mosaig.shell;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.mosaig.console.Failure;
import org.mosaig.util.BadInputException;
import org.mosaig.util.Interrupts;
import org.mosaig.util.text.TextSource;

/**
 * Runs lines of commands: expands aliases, finds each command, and decides what a failure stops.
 *
 * <p>Bad input to one of the course's commands stops nothing. Any other failure stops the line and every script that
 * is running.
 */
public final class Shell {
    /** Far more than scripts need, and far less than the stack holds when one of them sources itself. */
    private static final int DEEPEST_NESTING = 64;

    private final Session session;
    private final Runnable afterInput;
    private final Map<String, List<Command>> families = new LinkedHashMap<>();
    private final Map<String, String> aliases = new TreeMap<>();
    private final Set<String> expanding = new HashSet<>();
    private final List<String> history = new ArrayList<>();
    private int nesting;
    private long earlierNanos;
    private long runStart;
    private boolean hasQuit;

    /** @param dialects the commands that work on the session's circuit, under the headings that {@code help} shows */
    public Shell(Session session, Map<String, List<Command>> dialects) {
        this(session, dialects, () -> {});
    }

    /** A shell that calls {@code afterInput} after each line or script from the user, but not within a script. */
    public Shell(Session session, Map<String, List<Command>> dialects, Runnable afterInput) {
        this.session = session;
        this.afterInput = afterInput;
        families.putAll(dialects);
        families.put("The shell", new ControlCommands(this, session).list());
    }

    /** A failure that has its place in a script already. */
    private static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final int status;

        Stopped(int status, String message, Throwable cause) {
            super(message, cause);
            this.status = status;
        }
    }

    /** Runs a script to its end, to {@code quit} or to a failure, and returns the exit status. */
    public int run(Runnable script) {
        runStart = System.nanoTime();
        try {
            script.run();
            return session.status();
        } catch (RuntimeException | Error e) {
            Failure failure = describe(e);
            session.complain("mosaig: " + failure.message());
            if (session.services().verbose()) {
                e.printStackTrace(session.services().console().err());
            }
            return failure.status();
        } finally {
            earlierNanos += System.nanoTime() - runStart;
        }
    }

    /** The time that commands have taken, which leaves out the waits at the prompt. */
    double busySeconds() {
        return (earlierNanos + System.nanoTime() - runStart) / 1e9;
    }

    private static Failure describe(Throwable thrown) {
        return thrown instanceof Stopped stopped
                ? new Failure(stopped.status, String.valueOf(stopped.getMessage()))
                : Failure.of(thrown);
    }

    /** Runs a script that the user has named. */
    public void runFile(String file) {
        source(file);
        endInput();
    }

    /** Runs commands that the user has given, on one line or several. */
    public void runText(String text) {
        text.lines().forEach(line -> runLine(line, ""));
    }

    private void endInput() {
        try {
            afterInput.run();
        } finally {
            session.flush();
        }
    }

    /** Runs the lines of a file. They are read first, as one of them may rewrite the file. */
    void source(String file) {
        if (nesting == DEEPEST_NESTING) {
            throw new BadInputException(file + ": scripts are nested " + DEEPEST_NESTING + " deep");
        }
        nesting++;
        try {
            runLines(file, session.services().files().read(file, in -> lines(TextSource.open(in, file))));
        } finally {
            nesting--;
        }
    }

    private static Iterator<String> lines(TextSource source) {
        List<String> lines = new ArrayList<>();
        for (String line = source.readLine(); line != null; line = source.readLine()) {
            lines.add(line);
        }
        return lines.iterator();
    }

    /** Runs each line as it comes. The message of a failure starts with {@code name} and the line's number. */
    public void runLines(String name, Iterator<String> lines) {
        for (int number = 1; !hasQuit && lines.hasNext(); number++) {
            runLine(lines.next(), name + ": line " + number + ": ");
        }
    }

    /** Runs one line, and starts the message of a failure with {@code place}. */
    public void runLine(String line, String place) {
        try {
            List<List<String>> commands = Statements.split(line);
            if (!commands.isEmpty()) {
                history.add(line.strip());
            }
            commands.forEach(this::execute);
            if (nesting == 0) {
                endInput();
            }
        } catch (Stopped placed) {
            throw placed;
        } catch (RuntimeException | Error e) {
            Failure failure = Failure.of(e);
            throw new Stopped(failure.status(), place + failure.message(), e);
        }
    }

    private void execute(List<String> words) {
        Interrupts.check();
        if (hasQuit) {
            return;
        }
        String name = words.get(0);
        List<String> arguments = words.subList(1, words.size());
        String alias = aliases.get(name);
        if (alias != null && expanding.add(name)) {
            try {
                expand(alias, arguments);
            } finally {
                expanding.remove(name);
            }
            return;
        }
        Optional<Command> command = find(name);
        if (command.isPresent()) {
            execute(command.get(), arguments);
        } else if (name.toLowerCase(Locale.ROOT).startsWith("cir")) {
            session.complain("Illegal command!! (" + String.join(" ", words) + ")");
        } else {
            throw Unknown.command(name, names());
        }
    }

    /** The arguments go to the alias's last command. Within itself, an alias's name means the command of that name. */
    private void expand(String alias, List<String> arguments) {
        List<List<String>> commands = Statements.split(alias);
        commands.get(commands.size() - 1).addAll(arguments);
        commands.forEach(this::execute);
    }

    private void execute(Command command, List<String> arguments) {
        try {
            command.action().accept(arguments);
        } catch (BadInputException e) {
            if (!command.isFromCourse()) {
                throw e;
            }
            session.complain(String.valueOf(e.getMessage()));
        } finally {
            session.flush();
        }
    }

    Optional<Command> find(String word) {
        for (List<Command> family : families.values()) {
            for (Command command : family) {
                if (command.answersTo(word)) {
                    return Optional.of(command);
                }
            }
        }
        return Optional.empty();
    }

    /** Every command and alias, in lower case. */
    Set<String> names() {
        Set<String> names = new TreeSet<>(aliases.keySet());
        for (List<Command> family : families.values()) {
            family.forEach(command -> command.names().forEach(name -> names.add(name.toLowerCase(Locale.ROOT))));
        }
        return names;
    }

    Map<String, List<Command>> families() {
        return families;
    }

    Map<String, String> aliases() {
        return aliases;
    }

    List<String> history() {
        return history;
    }

    void quit() {
        hasQuit = true;
    }

    public boolean hasQuit() {
        return hasQuit;
    }
}
