package org.mosaig.cli.tools;

import java.io.File;
import org.jspecify.annotations.Nullable;
import org.mosaig.cli.context.Invocation;
import org.mosaig.cli.context.Subcommand;
import org.mosaig.console.ExitStatus;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Ports;
import org.mosaig.teach.explain.Explainer;
import org.mosaig.teach.explain.Explanation;
import org.mosaig.teach.explain.Subject;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.Phrases;
import org.mosaig.util.text.Utf8;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mosaig explain}. */
@Command(
        name = "explain",
        description = "Analyses a Boolean expression, or one output of a circuit.",
        footer = {
            "",
            "A variable is a letter with optional digits. ' ! ~ negate; juxtaposition, * or & is AND; ^ is XOR;"
                    + " + or | is OR. Example: mosaig explain \"ab + a'c + bc\""
        })
public final class ExplainCommand implements Subcommand {
    @Parameters(paramLabel = "EXPRESSION|IN", description = "An expression, or with --output a circuit.")
    String source;

    @Option(names = "--output", paramLabel = "NAME", description = "The circuit's output: its name or its position.")
    @Nullable
    String output;

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Override
    public int run(Invocation call) {
        Explanation explanation = Explainer.explain(output == null ? expression() : circuitOutput(call, output));
        call.out().print(json ? ExplanationJson.of(explanation) : ExplanationText.of(explanation));
        return ExitStatus.OK;
    }

    private Subject expression() {
        try {
            return Subject.parse(source);
        } catch (BadInputException e) {
            if (source.contains(":") || new File(source).isFile()) {
                throw new BadInputException(source + ": to explain a circuit, name an output with --output NAME", e);
            }
            throw e;
        }
    }

    private Subject circuitOutput(Invocation call, String name) {
        Circuit circuit = call.circuits().read(source);
        Ports ports = circuit.ports();
        int count = ports.logicOutputCount();
        for (int position = 0; position < count; position++) {
            if (ports.outputName(position).equals(name)) {
                return Subject.of(circuit, position);
            }
        }
        if (name.matches("[0-9]{1,9}") && Integer.parseInt(name) < count) {
            return Subject.of(circuit, Integer.parseInt(name));
        }
        throw new BadInputException(source + ": no output is named " + Utf8.quote(name) + "; there are "
                + (count == 0 ? "none" : Phrases.some(count, position -> Utf8.quote(ports.outputName(position)))));
    }
}
