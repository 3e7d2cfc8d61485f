package org.mosaig.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mosaig.cli.context.CommonOptions;
import org.mosaig.cli.context.Invocation;
import org.mosaig.cli.context.PromptStore;
import org.mosaig.cli.context.Subcommand;
import org.mosaig.cli.summary.MapSummary;
import org.mosaig.cli.tools.MapOptions;
import org.mosaig.map.Mapper;
import org.mosaig.map.Mapping;
import org.mosaig.shell.Command;
import org.mosaig.shell.Flags;
import org.mosaig.shell.Session;
import org.mosaig.shell.abc.MapCommands;
import org.mosaig.util.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** The command line's commands at the prompt, where IN and OUT default to the current circuit. */
final class OwnCommands {
    private final Invocation shell;
    private final Session session;
    private final long seed;

    OwnCommands(Invocation shell, Session session, long seed) {
        this.shell = shell;
        this.session = session;
        this.seed = seed;
    }

    List<Command> list() {
        return List.of(
                plain("optimize [IN] [-o OUT] [OPTIONS]", "make the circuit smaller and shallower"),
                plain("synth [IN] [-o OUT] [OPTIONS]", "optimise for look-up tables or cells, and map"),
                new Command("fraig [-C conflicts] [IN] [-o OUT]", "merge the gates that are proved equal", this::fraig),
                new Command("cec [-C conflicts] [-n] [A [B]]", "compare with a file, or two files", this::cec),
                plain("simulate [IN] [OPTIONS]", "simulate patterns, or group equivalent candidates"),
                new Command(
                        "map [-a] [-p] | map [IN -o OUT] [OPTIONS]",
                        "map to the library's cells, for delay; -a for area, -p for power",
                        this::map),
                plain("stats [IN...] [--json]", "describe circuits"),
                plain("convert [IN] [-o OUT]", "write a circuit in another format"),
                new Command("explain EXPRESSION | --output NAME", "analyse an expression or an output", this::explain));
    }

    private Command plain(String usage, String summary) {
        return new Command(usage, summary, words -> run(usage.substring(0, usage.indexOf(' ')), words));
    }

    private void fraig(List<String> words) {
        run("fraig", isOurs(words) ? words : translate(new Flags("fraig", words, "C:")));
    }

    /** As in ABC, the current circuit stands in for a second file, and the file that it was read from for a first. */
    private void cec(List<String> words) {
        boolean isOurs = isOurs(words);
        Flags flags = new Flags("cec", isOurs ? List.of() : words, "C:n");
        List<String> arguments = isOurs ? new ArrayList<>(words) : translate(flags);
        if (arguments.stream().allMatch(word -> word.matches("--conflicts(=\\d+)?|\\d+"))) {
            arguments.add(session.origin());
        }
        if (flags.has('n')) {
            arguments.add("--by-position");
        }
        run("cec", arguments);
    }

    /** Without a file to go to, the mapping becomes the current circuit. */
    private void map(List<String> words) {
        MapCommands mapping = new MapCommands(session);
        if (words.stream().anyMatch(word -> word.matches("-o|-h|--help"))) {
            run("map", words);
        } else if (words.stream().noneMatch(word -> word.startsWith("--"))) {
            mapping.mapToCells(words);
        } else {
            MapOptions asked = new MapOptions();
            parse(Main.parser(asked, new CommonOptions()).setCommandName("map"), words);
            boolean toLuts = asked.tableInputs != null;
            Mapper mapper =
                    toLuts || !asked.libraries.isEmpty() ? asked.mapper(shell.files(), shell::warn) : session.cells();
            Mapping result = mapping.replace(mapper, asked.objective, toLuts);
            shell.out().print(toLuts ? MapSummary.ofTables(result) : MapSummary.ofCells(result));
        }
    }

    /** An expression needs no quotes here. */
    private void explain(List<String> words) {
        List<String> arguments = new ArrayList<>(words);
        if (words.stream().noneMatch(word -> word.startsWith("--output") || word.matches("-h|--help"))) {
            boolean json = arguments.remove("--json");
            arguments = new ArrayList<>(List.of(String.join(" ", arguments)));
            if (json) {
                arguments.add("--json");
            }
        }
        run("explain", arguments);
    }

    private static boolean isOurs(List<String> words) {
        return words.stream().anyMatch(word -> word.matches("--.*|-[oqvh]"));
    }

    private static List<String> translate(Flags flags) {
        List<String> arguments = new ArrayList<>(flags.files());
        flags.value('C').ifPresent(conflicts -> arguments.add("--conflicts=" + conflicts));
        return arguments;
    }

    void run(String name, List<String> arguments) {
        Subcommand command = Objects.requireNonNull(Main.create(name));
        CommonOptions common = new CommonOptions();
        CommandLine line = Main.parser(command, common).setCommandName(name).setDefaultValueProvider(this::defaultOf);
        parse(line, arguments);
        if (line.isUsageHelpRequested()) {
            line.usage(shell.out(), Ansi.OFF);
        } else {
            session.noteStatus(command.run(new Invocation(shell, common, call -> new PromptStore(call, session))));
        }
    }

    private static void parse(CommandLine line, List<String> arguments) {
        String name = line.getCommandName();
        try {
            line.parseArgs(arguments.toArray(String[]::new));
        } catch (ParameterException e) {
            throw new BadInputException(name + ": " + e.getMessage() + "\nSee '" + name + " --help'.", e);
        }
        for (String fixed : List.of("--master", "--conf", "--memory", "--threads")) {
            if (line.getParseResult().hasMatchedOption(fixed)) {
                throw new BadInputException(
                        name + ": " + fixed + " holds for a whole shell: give it to 'mosaig shell'");
            }
        }
    }

    private @Nullable String defaultOf(ArgSpec argument) {
        if (argument instanceof OptionSpec option) {
            if (option.longestName().equals("--seed")) {
                return Long.toString(seed);
            }
            return option.paramLabel().equals("OUT") ? PromptStore.CURRENT : null;
        }
        return PromptStore.CURRENT;
    }
}
