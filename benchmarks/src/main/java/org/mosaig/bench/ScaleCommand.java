package org.mosaig.bench;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mosaig.console.ExitStatus;
import org.mosaig.util.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs {@code optimize} for every combination of circuit, window size and number of cores. */
@Command(name = "scale", sortOptions = false, description = "Times mosaig over cores, circuit sizes and window sizes.")
final class ScaleCommand implements Callable<Integer> {
    /** Stands for an option that is left to mosaig. */
    private static final int UNSET = 0;

    private static final Path STATUS = Path.of("/proc/self/status");
    private static final String ALLOWED_CORES = "Cpus_allowed_list:";
    private static final List<String> HEADINGS = List.of(
            "circuit",
            "input gates",
            "window size",
            "cores",
            "gates",
            "levels",
            "seconds",
            "microseconds a gate",
            "speed-up",
            "megabytes",
            "check");

    @Option(names = "--cores", split = ",", paramLabel = "N", description = "Default: all.")
    List<Integer> cores = new ArrayList<>();

    @Option(names = "--window-sizes", split = ",", paramLabel = "N", description = "Default: mosaig's choice.")
    List<Integer> windowSizes = new ArrayList<>();

    @Option(names = "--flow", paramLabel = "COMMAND", description = "Such as 'optimize --effort fast'.")
    String command = "optimize";

    @Mixin
    Harness harness;

    @Spec
    CommandSpec spec;

    /** Takes the time of the first run on the same circuit, for the speed-up. */
    private record Row(String circuit, double gates, int windowSize, int cores, Measurement run, double firstSeconds) {
        List<String> cells(DoubleFunction<String> count, DoubleFunction<String> fraction) {
            return List.of(
                    circuit,
                    count.apply(gates),
                    windowSize == UNSET ? "default" : count.apply(windowSize),
                    cores == UNSET ? "all" : count.apply(cores),
                    count.apply(run.size()),
                    count.apply(run.depth()),
                    fraction.apply(run.seconds()),
                    fraction.apply(1e6 * run.seconds() / Math.max(1, gates)),
                    fraction.apply(firstSeconds / run.seconds()),
                    count.apply(run.megabytes()),
                    run.check().toString());
        }
    }

    private record Setting(int windowSize, int cores, Flow flow) {}

    @Override
    public Integer call() throws IOException {
        List<String> sources = harness.sources();
        List<Setting> settings = settings();
        List<String> notes = new ArrayList<>(
                List.of(Sheet.forMarkdown("mosaig " + command), "Speed-up is over the first row of the same circuit."));
        notes.addAll(harness.notes());
        Sheet rows = new Sheet(HEADINGS);
        Sheet table = new Sheet(HEADINGS);
        boolean hasFault = false;
        String markdown = "";
        for (String source : sources) {
            for (Row row : measure(source, settings)) {
                rows.add(row.cells(Sheet::plain, Sheet::plain));
                table.add(row.cells(Sheet::figure, value -> Sheet.decimal(value, 2)));
                hasFault |= row.run().check().isFault();
            }
            markdown = harness.save(rows, List.of(table), notes);
        }
        spec.commandLine().getOut().println(markdown.strip());
        return hasFault ? ExitStatus.FAILED : ExitStatus.OK;
    }

    private List<Row> measure(String source, List<Setting> settings) throws IOException {
        List<Row> rows = new ArrayList<>();
        try (Trial trial =
                new Trial(source, harness.method(), spec.commandLine().getErr())) {
            double gates = trial.input().size();
            for (Setting setting : settings) {
                Measurement run = trial.measure(setting.flow());
                double first = rows.isEmpty() ? run.seconds() : rows.get(0).firstSeconds();
                rows.add(new Row(trial.name(), gates, setting.windowSize(), setting.cores(), run, first));
            }
        }
        return rows;
    }

    private List<Setting> settings() throws IOException {
        if (Stream.concat(cores.stream(), windowSizes.stream()).anyMatch(value -> value < 1)) {
            throw new BadInputException("--cores and --window-sizes need numbers from 1");
        }
        List<Setting> settings = new ArrayList<>();
        for (int windowSize : windowSizes.isEmpty() ? List.of(UNSET) : windowSizes) {
            for (int count : cores.isEmpty() ? List.of(UNSET) : cores) {
                settings.add(new Setting(windowSize, count, flow(windowSize, count)));
            }
        }
        return settings;
    }

    /** Pinning also confines the JIT compiler and the collector, which {@code local[1]} leaves on the other cores. */
    private Flow flow(int windowSize, int count) throws IOException {
        List<String> launcher = new ArrayList<>(List.of(Harness.launcher().toString()));
        String options = windowSize == UNSET ? "" : " --window-size " + windowSize;
        if (count != UNSET && command.contains("spark://")) {
            options += " --conf spark.cores.max=" + count;
        } else if (count != UNSET && Files.exists(STATUS)) {
            launcher.addAll(0, List.of("taskset", "-c", firstCores(count)));
        } else if (count != UNSET) {
            options += " --master local[" + count + "]";
        }
        String name = (count == UNSET ? "all" : count) + " cores" + (windowSize == UNSET ? "" : " by " + windowSize);
        return new MosaigFlow(name, launcher, command + options);
    }

    /** A container need not be allowed core 0. */
    private static String firstCores(int count) throws IOException {
        List<Integer> allowed = Files.readAllLines(STATUS).stream()
                .filter(line -> line.startsWith(ALLOWED_CORES))
                .flatMap(line ->
                        Stream.of(line.substring(ALLOWED_CORES.length()).strip().split(",")))
                .map(range -> range.split("-"))
                .flatMap(ends -> IntStream.rangeClosed(
                                Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
                        .boxed())
                .toList();
        if (count > allowed.size()) {
            throw new BadInputException("--cores " + count + ": this process may use only " + allowed.size()
                    + "; 'benchmarks/run project' estimates more");
        }
        return allowed.stream().limit(count).map(String::valueOf).collect(joining(","));
    }
}
