package org.mosaig.cli.tools;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.mosaig.cli.context.Invocation;
import org.mosaig.cli.context.SparkOptions;
import org.mosaig.cli.context.Subcommand;
import org.mosaig.console.ExitStatus;
import org.mosaig.flow.proof.EquivalenceChecker;
import org.mosaig.logic.aig.Aig;
import org.mosaig.network.design.Circuit;
import org.mosaig.proof.cec.PortMatch;
import org.mosaig.proof.cec.Verdict;
import org.mosaig.proof.sim.PatternText;
import org.mosaig.proof.sim.Simulator;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.Phrases;
import org.mosaig.util.text.Utf8;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mosaig cec}. */
@Command(
        name = "cec",
        description = "Proves two circuits equivalent, or shows a pattern on which they differ.",
        footer = {
            "",
            "Ports match by name where both have the same names, else by position. Latches are cut points,",
            "and must have the same clocks. Black boxes are paired, and their inputs are compared.",
            "Exit status: 0 equivalent, 1 not equivalent, 3 undecided."
        })
public final class CecCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "A", description = "A file, a URI, gen:KIND:N, or - for standard input.")
    String first;

    @Parameters(index = "1", paramLabel = "B", description = "The circuit to compare it with.")
    String second;

    @Option(
            names = "--conflicts",
            paramLabel = "N",
            converter = ConflictLimit.class,
            description = "The most conflicts for each proof. Default: " + EquivalenceChecker.USUAL_CONFLICTS + ".")
    int conflicts = EquivalenceChecker.USUAL_CONFLICTS;

    @Option(names = "--by-position", description = "Match ports, latches and black boxes by position, never by name.")
    boolean byPosition;

    @Mixin
    SparkOptions spark = new SparkOptions();

    @Override
    public int run(Invocation call) {
        Circuit a = read(call, first);
        Circuit b = read(call, second);
        PortMatch match = new PortMatch(a.ports(), first, b.ports(), second, !byPosition);
        match.warnings().forEach(call::warn);
        if (match.difference().isPresent()) {
            call.out().println("not equivalent");
            call.out().println(match.difference().orElseThrow());
            return ExitStatus.NOT_EQUIVALENT;
        }
        Aig logic = match.ofFirst(a.logic());
        Verdict verdict =
                new EquivalenceChecker(call.engine(), conflicts, spark.seed).compare(logic, match.align(b.logic()));
        if (verdict instanceof Verdict.Different different) {
            printDifference(call.out(), logic, different, match);
            return ExitStatus.NOT_EQUIVALENT;
        }
        if (verdict instanceof Verdict.Undecided open) {
            printOpenOutputs(call.out(), match, logic.outputCount(), open.outputs());
            return ExitStatus.UNDECIDED;
        }
        call.out().println("equivalent");
        return ExitStatus.OK;
    }

    /** A verdict on a module that was only guessed to be the circuit would mislead. */
    private static Circuit read(Invocation call, String name) {
        Circuit circuit = call.circuits().read(name);
        List<String> others = circuit.ports().otherTops();
        if (!others.isEmpty()) {
            throw new BadInputException(name + ": the circuit could be "
                    + Utf8.quote(circuit.ports().model()) + " or "
                    + Phrases.some(others.size(), i -> Utf8.quote(others.get(i)))
                    + "; choose one with --top MODULE, or mark it with (* top *) in Verilog");
        }
        return circuit;
    }

    private void printDifference(PrintStream out, Aig logic, Verdict.Different different, PortMatch match) {
        int value = Simulator.evaluate(logic, different.pattern())[different.output()] ? 1 : 0;
        String name = Utf8.printable(match.outputName(different.output()));
        out.println("not equivalent");
        out.println("output " + name + " is " + value + " in " + first + " and " + (1 - value) + " in " + second);
        boolean[] reordered = match.toSecond(different.pattern());
        if (Arrays.equals(reordered, different.pattern())) {
            out.println("pattern: " + PatternText.of(reordered));
        } else {
            out.println("pattern for " + first + ": " + PatternText.of(different.pattern()));
            out.println("pattern for " + second + ": " + PatternText.of(reordered));
        }
    }

    private void printOpenOutputs(PrintStream out, PortMatch match, int outputCount, int[] outputs) {
        out.println("undecided");
        out.println(outputs.length + " of " + outputCount + " outputs are still open after " + conflicts
                + " conflicts for each proof; a higher --conflicts may settle them:");
        out.println(Arrays.stream(outputs)
                .mapToObj(output -> Utf8.printable(match.outputName(output)))
                .collect(Collectors.joining(" ")));
    }
}
