package org.mosaig.cli.context;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every command takes. */
public final class CommonOptions {
    @Option(names = "--format", paramLabel = "NAME", description = "The output's format. Default: by its extension.")
    @Nullable
    String format;

    /** The launcher has acted on it before Java starts. */
    @Option(names = "--memory", paramLabel = "SIZE", description = "The largest heap, such as 8g.")
    @Nullable
    String memory;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The threads of each JVM. Default: all cores, and on Spark the executor's.")
    @Nullable
    Integer threads;

    @Option(
            names = {"-q", "--quiet"},
            description = "No summary and no progress.")
    boolean quiet;

    @Option(
            names = {"-v", "--verbose"},
            description = "Spark's log, and a stack trace on failure.")
    public boolean verbose;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    /** Null until a parser is made. */
    @Nullable
    public InputOptions input;
}
