package org.mosaig.cli.run;

import org.mosaig.cli.context.Cancellable;
import org.mosaig.cli.context.Invocation;
import org.mosaig.cli.context.SparkOptions;
import org.mosaig.cli.context.Subcommand;
import org.mosaig.console.ExitStatus;
import org.mosaig.flow.Options;
import org.mosaig.flow.gates.GateDomain;
import org.mosaig.network.design.Circuit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The main job. */
@Command(name = "optimize", description = "Makes a circuit smaller and shallower.", modelTransformer = PassHelp.class)
public final class OptimizeCommand implements Subcommand {
    @Parameters(paramLabel = "IN", description = "A file, a Hadoop URI, or a generated circuit: gen:hypotenuse:64.")
    String input = "";

    @Option(names = "-o", paramLabel = "OUT", required = true, description = "Where the result goes.")
    String output = "";

    @Mixin
    OptimizeOptions asked = new OptimizeOptions();

    @Mixin
    RunOptions asRun = new RunOptions();

    @Mixin
    SparkOptions spark = new SparkOptions();

    @Override
    public int run(Invocation call) {
        GateDomain domain = asked.toDomain();
        Options options = asRun.toOptions(spark.seed);
        Cancellable.run(call, options, cancellation -> {
            RunSession session = new RunSession(call, input, output, asRun.reports, asRun.checkpoint);
            Circuit circuit = session.read(gates -> GateDomain.estimateMicros(options, gates));
            session.run(
                    new GateBackend(domain, call.circuits().withMarkedInstances(circuit, output)),
                    options,
                    cancellation);
        });
        return ExitStatus.OK;
    }
}
