package org.mosaig.cli;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mosaig.cli.context.Invocation;
import org.mosaig.cli.context.SparkOptions;
import org.mosaig.cli.context.Subcommand;
import org.mosaig.console.ExitStatus;
import org.mosaig.shell.Prompt;
import org.mosaig.shell.Services;
import org.mosaig.shell.Session;
import org.mosaig.shell.Shell;
import org.mosaig.shell.abc.FileCommands;
import org.mosaig.shell.abc.MapCommands;
import org.mosaig.shell.abc.PassCommands;
import org.mosaig.shell.course.CourseCommands;
import org.mosaig.shell.phyls.PhylsCommands;
import org.mosaig.util.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mosaig shell}. */
@Command(
        name = "shell",
        description = "Runs the commands of ABC, phyLS and the FRAIG course, at a prompt or from a script.",
        footer = {"", "With neither -f nor -c, commands come from standard input. 'help' lists them."})
final class ShellCommand implements Subcommand {
    @Option(names = "-f", paramLabel = "FILE", description = "Run this script.")
    @Nullable
    String file;

    @Option(names = "-c", paramLabel = "COMMANDS", description = "Run these commands, separated by ';'.")
    @Nullable
    String commands;

    @Mixin
    SparkOptions spark = new SparkOptions();

    @Override
    public int run(Invocation call) {
        Session session = session(call, spark.seed);
        Map<String, List<org.mosaig.shell.Command>> dialects = new LinkedHashMap<>();
        dialects.put("mosaig", new OwnCommands(call, session, spark.seed).list());
        dialects.put("ABC: files", new FileCommands(session).list());
        dialects.put("ABC: synthesis", new PassCommands(session).list());
        dialects.put("ABC: mapping", new MapCommands(session).list());
        dialects.put("phyLS", new PhylsCommands(session).list());
        dialects.put("The FRAIG course", new CourseCommands(session).list());
        Shell shell = new Shell(session, dialects);
        String script = file;
        String line = commands;
        if (script != null && line != null) {
            throw new BadInputException("give -f or -c, not both; -c \"source FILE; ...\" runs a script and more");
        } else if (script != null) {
            return shell.run(() -> shell.runFile(script));
        } else if (line != null) {
            return shell.run(() -> shell.runText(line));
        }
        return converse(shell, call, "");
    }

    static Session session(Invocation call, long seed) {
        return new Session(
                new Services(call.console(), call.files(), call.circuits(), call::engine, seed, call.verbose()));
    }

    /** Takes commands from the prompt, or else from standard input, where a {@code prompt} that is not empty echoes each line. */
    static int converse(Shell shell, Invocation call, String prompt) {
        if (call.console().isInteractive()) {
            new Prompt(shell).run();
            return ExitStatus.OK;
        }
        // Line by line, so that another program can hold a conversation through two pipes.
        BufferedReader pipe =
                new BufferedReader(new InputStreamReader(call.console().in(), StandardCharsets.UTF_8));
        Iterator<String> lines = pipe.lines().iterator();
        return shell.run(
                () -> shell.runLines("standard input", prompt.isEmpty() ? lines : new Echo(lines, prompt, call.out())));
    }
}
