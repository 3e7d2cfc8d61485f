package org.mosaig.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.mosaig.util.BadInputException;

/** Writes a report as JSON, and reads it back. */
public final class ReportJson {
    private ReportJson() {}

    /** Takes a {@link Report} or a {@link TimingRun}. */
    public static void write(Record report, OutputStream out) throws IOException {
        out.write(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(report));
        out.write('\n');
    }

    /** Keys that a later release added under the same schema are skipped. */
    public static Report read(InputStream in, String name) throws IOException {
        ObjectMapper mapper = new ObjectMapper()
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);
        try {
            JsonNode tree = mapper.readTree(in);
            int schema = tree.path("schema").asInt();
            if (schema != Report.SCHEMA) {
                throw new BadInputException(name
                        + (schema > Report.SCHEMA
                                ? ": its schema " + schema + " needs a later mosaig"
                                : ": not a report: it names no schema"));
            }

            fillLaterKeys(tree, mapper);
            return mapper.treeToValue(tree, Report.class);
        } catch (JsonProcessingException e) {
            String line = e.getLocation() == null || e.getLocation().getLineNr() < 1
                    ? ""
                    : ": line " + e.getLocation().getLineNr();
            throw new BadInputException(name + line + ": not a report: " + e.getOriginalMessage(), e);
        }
    }

    /** Gives an empty value to each key that the first reports of this schema, from either command, did not have. */
    private static void fillLaterKeys(JsonNode report, ObjectMapper mapper) throws JsonProcessingException {
        fill(
                report,
                mapper.readTree("{\"command\": \"optimize\", \"netlist\": null, \"rounds\": [], \"arithmetic\": []}"));
        fill(report.path("options"), mapper.readTree("{\"commandLine\": \"\", \"objective\": null}"));
        if (report.path("command").asText().equals("synth")) {
            fill(report, mapper.readTree("{\"steps\": [], \"passes\": []}"));
            fill(
                    report.path("options"),
                    mapper.valueToTree(
                            new Report.Settings("", null, "", null, null, null, null, null, null, 0, false, null, 0)));
            fill(report.path("outcome"), mapper.valueToTree(new Report.Outcome(false, false, 0, 0, 0, 0, 0)));
        }
        for (JsonNode round : report.path("rounds")) {
            fill(round, mapper.createObjectNode().put("windows", 0));
        }
        fill(
                report.path("netlist").path("timing"),
                mapper.readTree("{\"checks\": {\"all\": null, \"clocks\": [], \"paths\": []}}"));
        JsonNode ofStep = mapper.readTree("{\"seamsPerThousandGates\": 0.0}");
        JsonNode ofWindow = mapper.readTree("{\"passes\": []}");
        for (JsonNode step : report.path("steps")) {
            fill(step, ofStep);
            step.path("windows").forEach(window -> fill(window, ofWindow));
        }
        for (JsonNode job : report.path("jobs")) {
            for (JsonNode task : job.path("tasks")) {
                fill(task, mapper.createObjectNode().put("forks", 0).set("spanMicros", task.path("cpuMicros")));
            }
        }
    }

    private static void fill(JsonNode object, JsonNode defaults) {
        if (object instanceof ObjectNode keys) {
            defaults.fieldNames().forEachRemaining(key -> keys.putIfAbsent(key, defaults.get(key)));
        }
    }
}
