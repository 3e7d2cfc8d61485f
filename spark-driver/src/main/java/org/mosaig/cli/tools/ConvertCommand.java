package org.mosaig.cli.tools;

import org.mosaig.cli.context.Invocation;
import org.mosaig.cli.context.Subcommand;
import org.mosaig.console.ExitStatus;
import org.mosaig.io.Format;
import org.mosaig.storage.CircuitStore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mosaig convert}. */
@Command(name = "convert", description = "Writes a circuit in another format, without optimising it.")
public final class ConvertCommand implements Subcommand {
    @Parameters(paramLabel = "IN", description = "A file, a URI, gen:KIND:N, or - for standard input.")
    String input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A file ending in " + Format.NAMES + ", perhaps with .gz; or - for standard output.")
    String output;

    @Override
    public int run(Invocation call) {
        CircuitStore circuits = call.circuits();
        circuits.checkWritable(output);
        circuits.write(circuits.withMarkedInstances(circuits.read(input), output), output);
        return ExitStatus.OK;
    }
}
