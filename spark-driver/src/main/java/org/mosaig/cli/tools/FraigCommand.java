package org.mosaig.cli.tools;

import org.mosaig.cli.context.Invocation;
import org.mosaig.cli.context.SparkOptions;
import org.mosaig.cli.context.Subcommand;
import org.mosaig.cli.summary.RunSummary;
import org.mosaig.console.ExitStatus;
import org.mosaig.flow.proof.SideBySide;
import org.mosaig.flow.sweep.Sweep;
import org.mosaig.flow.sweep.SweepResult;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.network.design.Circuit;
import org.mosaig.proof.sweep.ProofCounts;
import org.mosaig.proof.sweep.SweepBudget;
import org.mosaig.storage.CircuitStore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mosaig fraig}. */
@Command(name = "fraig", description = "Merges the gates that are proved to compute the same function.")
public final class FraigCommand implements Subcommand {
    @Parameters(paramLabel = "IN", description = "A file, a URI, gen:KIND:N, or - for standard input.")
    String input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "Where the result goes.")
    String output;

    @Option(
            names = "--conflicts",
            paramLabel = "N",
            converter = ConflictLimit.class,
            description = "The most conflicts for each proof. Default: " + SweepBudget.USUAL_CONFLICTS + ".")
    int conflicts = SweepBudget.USUAL_CONFLICTS;

    @Mixin
    SparkOptions spark = new SparkOptions();

    @Override
    public int run(Invocation call) {
        CircuitStore circuits = call.circuits();
        circuits.checkWritable(output);
        long startNanos = System.nanoTime();
        Circuit circuit = circuits.withMarkedInstances(circuits.read(input), output);
        circuits.checkHolds(output, circuit.ports());
        Aig before = circuit.logic();
        call.engine().expect(Sweep.estimateMicros(before.gateCount()));
        SweepResult swept = Sweep.thorough(call.engine(), AigBuilder.strash(before), conflicts, spark.seed);
        SideBySide.check(call.engine(), before, swept.aig(), spark.seed);
        circuits.write(circuit.withLogic(swept.aig()), output);
        call.summary(output).print(summary(before, swept, System.nanoTime() - startNanos));
        return ExitStatus.OK;
    }

    private static String summary(Aig before, SweepResult swept, long nanos) {
        ProofCounts pairs = swept.counts();
        return RunSummary.change("gates", before.gateCount(), swept.aig().gateCount())
                + RunSummary.change("levels", Levels.depth(before), Levels.depth(swept.aig()))
                + RunSummary.line("sweep", "%,d FEC groups, %,d merges", swept.groups(), swept.merges())
                + RunSummary.line(
                        "pairs",
                        "%,d proved, %,d refuted, %,d undecided",
                        pairs.proved(),
                        pairs.refuted(),
                        pairs.undecided())
                + RunSummary.line("time", "%.1f s", nanos / 1e9);
    }
}
