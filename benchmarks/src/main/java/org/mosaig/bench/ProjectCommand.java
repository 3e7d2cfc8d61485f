package org.mosaig.bench;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.mosaig.report.Replay;
import org.mosaig.report.Report;
import org.mosaig.report.ReportJson;
import org.mosaig.storage.Storage;
import org.mosaig.util.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints what {@link Replay} makes of some reports. */
@Command(name = "project", description = "Projects the speed-up on more cores by replaying a report's task times.")
final class ProjectCommand implements Runnable {
    @Parameters(paramLabel = "REPORT.json", arity = "1..*", description = "What --report of optimize or synth wrote.")
    List<String> files = new ArrayList<>();

    @Option(
            names = "--cores",
            split = ",",
            paramLabel = "N",
            defaultValue = "16,64,256",
            description = "Default: ${DEFAULT-VALUE}.")
    List<Integer> cores = new ArrayList<>();

    @Option(names = "--dispatch", paramLabel = "MILLIS", description = "Spark's serial cost for each task. Default: 0.")
    double dispatchMillis;

    @Option(names = "--scale", paramLabel = "N", description = "Projects onto a circuit N times as large. Default: 1.")
    int scale = 1;

    @Option(
            names = "--machine-cores",
            paramLabel = "N",
            description = "The cores that one task's forks reach. Default: 16.")
    int machineCores = 16;

    @Spec
    CommandSpec spec;

    @Override
    public void run() {
        if (dispatchMillis < 0
                || scale < 1
                || machineCores < 1
                || cores.stream().anyMatch(count -> count < 1)) {
            throw new BadInputException(
                    "--cores, --machine-cores and --scale need numbers from 1, and --dispatch 0 or more");
        }
        List<String> headings =
                new ArrayList<>(List.of("circuit", "effort", "gates", "tasks", "CPU seconds", "driver's %"));
        cores.forEach(count -> headings.addAll(List.of(count + " cores: seconds", "speed-up")));
        Sheet sheet = new Sheet(headings);
        for (String file : files) {
            sheet.add(row(new Storage().read(file, in -> ReportJson.read(in, file))));
        }
        PrintWriter out = spec.commandLine().getOut();
        out.println(sheet.markdown());
        out.println("A projection, not a measurement: the processor times of the driver and of each task, replayed on"
                + " more cores. Speed-up is over their sum. Scheduling is taken to cost " + Sheet.figure(dispatchMillis)
                + " ms a task; start-up, warm-up of new executors, garbage collection and the network are left out.");
    }

    private List<String> row(Report report) {
        Replay replay = new Replay(report.cost().driverCpuMicros(), report.jobs(), 1000 * dispatchMillis, machineCores)
                .scaled(scale);
        List<String> row = new ArrayList<>(List.of(
                Suite.title(report.input().name()),
                report.options().effort(),
                Sheet.figure((double) report.input().gates() * scale),
                Sheet.figure(replay.jobs().stream()
                        .mapToInt(job -> job.tasks().size())
                        .sum()),
                Sheet.decimal(replay.oneCoreMicros() / 1e6, 1),
                Sheet.decimal(100 * report.cost().driverShare(), 1)));
        for (int count : cores) {
            double micros = replay.micros(count);
            row.addAll(List.of(Sheet.decimal(micros / 1e6, 1), Sheet.decimal(replay.speedUp(count), 1)));
        }
        return row;
    }
}
