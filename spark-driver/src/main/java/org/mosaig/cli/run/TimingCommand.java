package org.mosaig.cli.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mosaig.cli.context.Invocation;
import org.mosaig.cli.context.Subcommand;
import org.mosaig.cli.summary.DesignSummary;
import org.mosaig.console.ExitStatus;
import org.mosaig.library.CellLibrary;
import org.mosaig.report.TimingRun;
import org.mosaig.sta.design.DesignReport;
import org.mosaig.sta.design.DesignTimer;
import org.mosaig.storage.LibraryFiles;
import org.mosaig.storage.TimedNetlists;
import org.mosaig.util.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The timer alone. A negative slack is a finding and no failure, so the status is 0 with one too. */
@Command(name = "timing", description = "Times a mapped netlist under its constraints.")
public final class TimingCommand implements Subcommand {
    @Parameters(paramLabel = "NETLIST", description = "Verilog or BLIF of the libraries' cells: a file, a URI or -.")
    String netlist = "";

    @Option(names = "--library", paramLabel = "FILE", required = true, description = "Liberty. May be repeated.")
    List<String> libraries = new ArrayList<>();

    @Option(names = "--constraints", paramLabel = "FILE", required = true, description = "An SDC file.")
    String constraints = "";

    @Option(
            names = "--wire-load",
            paramLabel = "NAME|none",
            description = "A wire-load model of the libraries, or none.")
    @Nullable
    String wireLoad;

    @Option(names = "--paths", paramLabel = "N", description = "Show the N worst endpoints of each clock. Default: 1.")
    int paths = 1;

    @Option(names = "--report", paramLabel = "FILE", description = "Write a report: .json or .html. May be repeated.")
    List<String> reports = new ArrayList<>();

    @Override
    public int run(Invocation call) {
        if (paths < 0) {
            throw new BadInputException("--paths needs a number from 0, not " + paths);
        }
        ReportFiles files = new ReportFiles(call, reports, netlist, netlist);
        List<String> warnings = new ArrayList<>();
        Consumer<String> warn = ((Consumer<String>) warnings::add).andThen(call::warn);
        CellLibrary library = LibraryFiles.read(call.files(), libraries, List.of(), warn);
        DesignTimer timer = new TimedNetlists(call.files(), library, constraints, wireLoad)
                .time(netlist, call.circuits().options().top(), warn);
        DesignReport report = DesignReport.of(timer, paths);
        TimingRun run = TimingRun.of(netlist, timer.wireLoad().name(), report, warnings);
        call.out().print(new DesignSummary(report, library).ofTiming(run.wireLoad(), call.verbose()));
        files.write(run);
        return ExitStatus.OK;
    }
}
