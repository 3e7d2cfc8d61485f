package org.mosaig.bench;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.mosaig.console.ExitStatus;
import org.mosaig.library.CellLibrary;
import org.mosaig.sta.design.DesignTimer;
import org.mosaig.storage.LibraryFiles;
import org.mosaig.storage.Storage;
import org.mosaig.storage.TimedNetlists;
import org.mosaig.util.RunFailedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Times {@link RandomNetlist random netlists} with the timer alone, with {@code mosaig timing} and with OpenSTA. */
@Command(name = "timer", sortOptions = false, description = "Measures the timer beside OpenSTA, over netlists' sizes.")
final class TimerCommand implements Callable<Integer> {
    private static final Pattern OUR_SLACK = Pattern.compile("(?m)^slack +(-?[\\d.]+)");
    private static final Pattern THEIR_SLACK = Pattern.compile("(-?[\\d.]+) +slack \\(");
    private static final List<String> HEADINGS = List.of(
            "cells",
            "pins",
            "timer, microseconds a cell",
            "timer, bytes a pin",
            "mosaig, seconds",
            "megabytes",
            "slack",
            "OpenSTA, seconds",
            "megabytes",
            "slack");

    @Option(names = "--library", paramLabel = "FILE", required = true, description = "A Liberty file, not gzipped.")
    Path libraryFile = Path.of("");

    @Option(names = "--cells", split = ",", paramLabel = "N", description = "Default: 10000,100000,1000000.")
    List<Integer> sizes = new ArrayList<>();

    @Option(names = "--sta-program", paramLabel = "FILE", description = "OpenSTA. Default: sta.")
    String sta = "sta";

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        String file = libraryFile.toAbsolutePath().toString();
        CellLibrary library = LibraryFiles.read(new Storage(), List.of(file), List.of(), warning -> {});
        Path folder = Files.createTempDirectory("mosaig-timer");
        Path netlist = folder.resolve("top.v");
        Path constraints = Files.writeString(folder.resolve("top.sdc"), RandomNetlist.CONSTRAINTS);
        Path script = Files.writeString(
                folder.resolve("sta.tcl"),
                "read_liberty {" + file + "}\nread_verilog top.v\nlink_design top\nsource top.sdc\n"
                        + "report_checks -digits 4\nexit\n");
        Sheet table = new Sheet(HEADINGS);
        try {
            for (int cells : sizes.isEmpty() ? List.of(10_000, 100_000, 1_000_000) : sizes) {
                try (Writer out = Files.newBufferedWriter(netlist)) {
                    new RandomNetlist(library).write(cells, out);
                }
                List<String> row = new ArrayList<>(alone(netlist, constraints, library));
                String launcher = Harness.launcher().toString();
                row.addAll(process(
                        folder, OUR_SLACK, launcher, "timing", "top.v", "--library", file, "--constraints", "top.sdc"));
                row.addAll(process(folder, THEIR_SLACK, sta, "-no_splash", "-no_init", "sta.tcl"));
                table.add(row);
            }
        } finally {
            for (Path made : List.of(netlist, constraints, script, folder)) {
                Files.deleteIfExists(made);
            }
        }
        spec.commandLine().getOut().println(table.markdown().strip());
        return ExitStatus.OK;
    }

    /** The second of two runs on this thread, with the backward sweep. Its bytes are those that it keeps. */
    private static List<String> alone(Path netlist, Path constraints, CellLibrary library) {
        DesignTimer first = new TimedNetlists(new Storage(), library, constraints.toString(), null)
                .time(netlist.toString(), "", warning -> {});
        long bytes = usedBytesWith(first);
        long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        DesignTimer timer = new DesignTimer(first.design(), library, first.sdc());
        timer.requireds();
        nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - nanos;
        bytes = usedBytesWith(List.of(first, timer)) - bytes;
        int cells = timer.design().instanceCount();
        int pins = timer.design().pinCount();
        return List.of(
                Sheet.figure(cells),
                Sheet.figure(pins),
                Sheet.decimal(nanos / 1e3 / cells, 1),
                Sheet.decimal((double) bytes / pins, 0));
    }

    private static long usedBytesWith(Object kept) {
        try {
            ManagementFactory.getMemoryMXBean().gc();
            return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
        } finally {
            Reference.reachabilityFence(kept);
        }
    }

    private static List<String> process(Path folder, Pattern slacks, String... command) throws IOException {
        Finished run = Finished.run(List.of(command), folder, Double.MAX_VALUE);
        double slack = slacks.matcher(run.said())
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group(1)))
                .min()
                .orElseThrow(() -> new RunFailedException(command[0] + " gave no slack: " + run.said()));
        return List.of(
                Sheet.decimal(run.seconds(), 1), Sheet.decimal(run.peakBytes() / 0x1p20, 0), Sheet.decimal(slack, 4));
    }
}
