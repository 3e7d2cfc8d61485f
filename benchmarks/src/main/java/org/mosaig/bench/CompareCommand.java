package org.mosaig.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mosaig.console.ExitStatus;
import org.mosaig.util.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs every circuit through flows of mosaig and of ABC, and sets recorded figures beside them. */
@Command(name = "compare", sortOptions = false, description = "Compares mosaig with ABC and with recorded figures.")
final class CompareCommand implements Callable<Integer> {
    @Option(
            names = "--flow",
            paramLabel = "NAME=COMMANDS",
            description = "Such as 'fast=optimize --effort fast' or 'luts=optimize | map --lut 6'; may be repeated."
                    + " Default: mosaig=optimize.")
    Map<String, String> flows = new LinkedHashMap<>();

    @Option(
            names = "--abc",
            split = ",",
            paramLabel = "SCRIPT",
            description = "Such as resyn2rs, dc2 or 'NAME=COMMANDS'. Default: resyn2, if ABC is installed and no"
                    + " baselines are given.")
    List<String> abcScripts = new ArrayList<>();

    @Option(names = "--baselines", paramLabel = "FILE", description = "Recorded figures, separated by tabs.")
    @Nullable
    String baselinesFile;

    @Option(names = "--recorded", split = ",", paramLabel = "SCRIPT", description = "The baselines to show.")
    List<String> recorded = new ArrayList<>();

    @Option(names = "--pace", paramLabel = "FACTOR", description = "Multiplies the recorded seconds. Default: 1.")
    double pace = 1;

    @Mixin
    Harness harness;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        List<String> sources = harness.sources();
        Baselines baselines = baselines();
        List<Flow> ours = ourFlows();
        List<Flow> live = Stream.concat(ours.stream(), abcFlows(ours).stream()).toList();
        if (live.stream().map(Flow::maps).distinct().count() > 1) {
            throw new BadInputException("mapped netlists and graphs have no common measure: compare them in two runs");
        }
        Results results = emptyResults(live, ours.size());
        List<String> notes = notes(live);
        String markdown = "";
        for (String source : sources) {
            try (Trial trial =
                    new Trial(source, harness.method(), spec.commandLine().getErr())) {
                results.put(trial.name(), Results.INPUT, trial.input());
                for (Flow flow : live) {
                    results.put(trial.name(), flow.name(), trial.measure(flow));
                }
                if (baselines != null) {
                    recorded.forEach(script -> results.put(trial.name(), script, baselines.of(trial.name(), script)));
                }
            }
            boolean hasRivals = live.size() + recorded.size() > ours.size();
            List<Sheet> tables = hasRivals ? List.of(results.table(), results.summary()) : List.of(results.table());
            markdown = harness.save(results.rows(), tables, notes);
        }
        spec.commandLine().getOut().println(markdown.strip());
        return results.hasFaultOfOurs() ? ExitStatus.FAILED : ExitStatus.OK;
    }

    private @Nullable Baselines baselines() {
        if ((baselinesFile == null) != recorded.isEmpty()) {
            throw new BadInputException("--baselines and --recorded go together: the file, and its scripts to show");
        }
        if (baselinesFile == null) {
            return null;
        }
        Baselines baselines = Baselines.read(baselinesFile, pace);
        for (String script : recorded) {
            if (!baselines.has(script)) {
                throw new BadInputException(baselinesFile + ": no row has the script " + script);
            }
        }
        return baselines;
    }

    private List<Flow> ourFlows() {
        List<Flow> ours = new ArrayList<>();
        List<String> launcher = List.of(Harness.launcher().toString());
        Map<String, String> asked = flows.isEmpty() ? Map.of("mosaig", "optimize") : flows;
        asked.forEach((name, commands) -> ours.add(new MosaigFlow(name, launcher, commands)));
        return ours;
    }

    private List<Flow> abcFlows(List<Flow> ours) {
        if (abcScripts.isEmpty()) {
            boolean needsRival = recorded.isEmpty() && !ours.get(0).maps();
            return harness.abc().filter(abc -> needsRival).map(abc -> abc.flow("resyn2")).stream()
                    .toList();
        }
        Abc abc = harness.abc().orElseThrow(() -> new BadInputException("--abc: found no ABC; give --abc-program"));
        return abcScripts.stream().map(abc::flow).toList();
    }

    /** Ours come first among the live flows. */
    private Results emptyResults(List<Flow> live, int ours) {
        List<String> names =
                Stream.concat(live.stream().map(Flow::name), recorded.stream()).toList();
        if (names.contains(Results.INPUT) || names.stream().distinct().count() < names.size()) {
            throw new BadInputException("the columns need names that differ, and none may be 'input': " + names);
        }
        return new Results(names.subList(0, ours), names.subList(ours, names.size()));
    }

    private List<String> notes(List<Flow> live) throws IOException {
        List<String> notes = new ArrayList<>();
        notes.add(
                "Size is AND gates and depth is levels; for a mapped netlist, area or tables, and delay. Against a"
                        + " rival, size and depth are geometric means of ours over theirs, and speed-up of their time over ours.");
        live.forEach(flow -> notes.add(Sheet.forMarkdown(flow.name() + ": " + flow.description())));
        if (!recorded.isEmpty()) {
            notes.add(Sheet.forMarkdown(String.join(", ", recorded)) + ": recorded figures, not run here"
                    + (pace == 1 ? "." : "; their seconds are multiplied by " + Sheet.figure(pace) + "."));
        }
        notes.addAll(harness.notes());
        return notes;
    }
}
