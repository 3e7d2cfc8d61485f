package org.mosaig.bench;

import java.io.IOException;
import org.mosaig.console.ExitStatus;
import org.mosaig.console.Failure;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The harness's entry point, which {@code benchmarks/run} starts. */
@Command(
        name = "benchmarks/run",
        description = "Measures mosaig. 'benchmarks/run jmh [JMH's options]' runs the microbenchmarks.",
        subcommands = {CompareCommand.class, ScaleCommand.class, ProjectCommand.class, TimerCommand.class})
public final class Bench {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Bench())
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((thrown, line, parsed) -> {
                    Failure failure = thrown instanceof IOException
                            ? new Failure(ExitStatus.FAILED, thrown.toString())
                            : Failure.of(thrown);
                    line.getErr().println("benchmarks: " + failure.message());
                    return failure.status();
                });
    }
}
