package org.mosaig.cli.tools;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mosaig.cli.context.Invocation;
import org.mosaig.cli.context.Subcommand;
import org.mosaig.console.ExitStatus;
import org.mosaig.logic.aig.Levels;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Ports;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.Utf8;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mosaig stats}. */
@Command(name = "stats", description = "Counts the ports, gates and levels of circuits.")
public final class StatsCommand implements Subcommand {
    @Parameters(paramLabel = "IN", arity = "1..*", description = "Files, URIs, gen:KIND:N, or - for standard input.")
    List<String> inputs;

    @Option(names = "--json", description = "Print a JSON object on one line for each circuit.")
    boolean json;

    /** A bad file does not hide the others: its error comes last. */
    @Override
    public int run(Invocation call) {
        List<BadInputException> faults = new ArrayList<>();
        for (String input : inputs) {
            try {
                Map<String, Integer> counts = count(call.circuits().read(input));
                call.out().println(json ? asJson(input, counts) : asText(input, counts));
            } catch (BadInputException fault) {
                faults.add(fault);
            }
        }
        if (!faults.isEmpty()) {
            List<String> messages = faults.stream().map(Throwable::getMessage).toList();
            throw new BadInputException(String.join("\n", messages), faults.get(0));
        }
        return ExitStatus.OK;
    }

    private static Map<String, Integer> count(Circuit circuit) {
        Ports ports = circuit.ports();
        Map<String, Integer> counts = new LinkedHashMap<>();
        counts.put("inputs", ports.inputs().size());
        counts.put("outputs", ports.outputs().size());
        counts.put("latches", ports.latches().size());
        counts.put("properties", ports.properties().count());
        if (!ports.boxes().list().isEmpty()) {
            counts.put("boxes", ports.boxes().list().size());
        }
        counts.put("gates", circuit.logic().gateCount());
        counts.put("levels", Levels.depth(circuit.logic()));
        return counts;
    }

    private static String asText(String input, Map<String, Integer> counts) {
        StringBuilder line = new StringBuilder(Utf8.printable(input)).append(':');
        for (Map.Entry<String, Integer> count : counts.entrySet()) {
            line.append("  ").append(count.getKey()).append(' ').append(count.getValue());
        }
        return line.toString();
    }

    private static String asJson(String input, Map<String, Integer> counts) {
        StringWriter text = new StringWriter();
        try (JsonGenerator object = new JsonFactory().createGenerator(text)) {
            object.writeStartObject();
            object.writeStringField("file", input);
            for (Map.Entry<String, Integer> count : counts.entrySet()) {
                object.writeNumberField(count.getKey(), count.getValue());
            }
            object.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
