package org.mosaig.cli.tools;

import java.io.PrintStream;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.mosaig.cli.context.Invocation;
import org.mosaig.cli.context.SparkOptions;
import org.mosaig.cli.context.Subcommand;
import org.mosaig.console.ExitStatus;
import org.mosaig.flow.sweep.Grouping;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.proof.sim.FecGroups;
import org.mosaig.proof.sim.PatternList;
import org.mosaig.proof.sim.PatternText;
import org.mosaig.storage.Storage;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mosaig simulate}. */
@Command(name = "simulate", description = "Simulates a circuit on random patterns, or on those of a file.")
public final class SimulateCommand implements Subcommand {
    private static final int RANDOM_PATTERNS = 64;
    private static final int MOST_RANDOM_BLOCKS = 16;

    @Parameters(paramLabel = "IN", description = "A file, a URI, gen:KIND:N, or - for standard input.")
    String input;

    @Option(
            names = "--patterns",
            paramLabel = "FILE",
            description = "One pattern a line: a 0 or 1 for each input, then for each latch. Default: "
                    + RANDOM_PATTERNS + " random ones.")
    @Nullable
    String patterns;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "LOG",
            description = "Where the log goes: a line for each pattern, with its inputs and its outputs. Default:"
                    + " standard output, or nowhere with --fec.")
    @Nullable
    String log;

    @Option(
            names = "--fec",
            description = "List the groups of signals that no pattern told apart. Without --patterns, random"
                    + " simulation goes on while it splits them.")
    boolean fec;

    @Mixin
    SparkOptions spark = new SparkOptions();

    @Override
    public int run(Invocation call) {
        String target = log != null || fec ? log : Storage.STANDARD_STREAM;
        if (target != null) {
            call.files().checkWritable(target);
        }
        if (input.equals(Storage.STANDARD_STREAM) && input.equals(patterns)) {
            throw new BadInputException("the circuit and the patterns cannot both come from standard input");
        }
        Aig aig = call.circuits().read(input).logic();
        PatternList list = patterns == null
                ? PatternList.random(aig.inputCount(), RANDOM_PATTERNS, spark.seed)
                : read(call, patterns, aig.inputCount());
        if (target != null) {
            call.files().write(target, out -> PatternText.writeLog(aig, list, out));
        }
        PrintStream summary = call.summary(target == null ? "" : target);
        if (target != null || patterns != null) {
            summary.println(list.size() + (list.size() == 1 ? " pattern" : " patterns") + " simulated");
        }
        if (fec) {
            FecGroups groups = patterns == null
                    ? Grouping.find(call.engine(), aig, MOST_RANDOM_BLOCKS, spark.seed)
                    : list.groups(aig);
            summary.println(groups.groupCount() + (groups.groupCount() == 1 ? " FEC group" : " FEC groups"));
            printGroups(call.out(), groups.toList());
        }
        return ExitStatus.OK;
    }

    private static PatternList read(Invocation call, String file, int inputCount) {
        String title = file.equals(Storage.STANDARD_STREAM) ? "standard input" : file;
        return call.files().read(file, in -> PatternText.read(TextSource.open(in, title), inputCount));
    }

    private static void printGroups(PrintStream out, List<int[]> groups) {
        for (int i = 0; i < groups.size(); i++) {
            StringJoiner line = new StringJoiner(" ", "[" + i + "] ", "");
            for (int literal : groups.get(i)) {
                line.add((Literal.isComplemented(literal) ? "!" : "") + Literal.node(literal));
            }
            out.println(line);
        }
    }
}
