package org.mosaig.cli.run;

import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mosaig.cli.context.Invocation;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.gen.Generators;
import org.mosaig.parallel.Both;
import org.mosaig.report.Recorder;
import org.mosaig.report.Report;
import org.mosaig.report.ReportJson;
import org.mosaig.report.TimingRun;
import org.mosaig.report.page.ReportPage;
import org.mosaig.report.page.TimingPage;
import org.mosaig.storage.Sha256;
import org.mosaig.util.BadInputException;

/** The files that {@code --report} names: checked before the work, and written after the result. */
final class ReportFiles {
    private final Invocation call;
    private final List<String> names;
    private final String input;
    private final String output;
    private @Nullable String inputSha256;

    ReportFiles(Invocation call, List<String> names, String input, String output) {
        this.call = call;
        this.names = names;
        this.input = input;
        this.output = output;
        names.forEach(this::check);
    }

    /** Hashes the input's file while it is being read: later, the result may have replaced it. */
    Circuit hashWhile(Supplier<Circuit> reading) {
        if (Generators.isGenerated(input)) {
            return reading.get();
        }
        Both<Circuit, Optional<String>> read = Both.of(reading, () -> Optional.ofNullable(sha256(input)));
        inputSha256 = read.second().orElse(null);
        return read.first();
    }

    private void check(String name) {
        if (!isPage(name) && !name.toLowerCase(Locale.ROOT).endsWith(".json")) {
            throw new BadInputException("--report " + name + ": the name must end in .json or .html");
        }
        if (isSame(name, input) || isSame(name, output)) {
            throw new BadInputException("--report " + name + ": it would replace a circuit of this run");
        }
        call.files().checkWritable(name);
    }

    void write(Report report) {
        for (String name : names) {
            call.files()
                    .write(
                            name,
                            isPage(name) ? out -> ReportPage.write(report, out) : out -> ReportJson.write(report, out));
        }
    }

    void write(TimingRun run) {
        for (String name : names) {
            call.files()
                    .write(name, isPage(name) ? out -> TimingPage.write(run, out) : out -> ReportJson.write(run, out));
        }
    }

    Recorder.Named input(Circuit circuit) {
        return new Recorder.Named(input, inputSha256, circuit);
    }

    /** Call it once the result is written. */
    Recorder.Named output(Circuit circuit) {
        return new Recorder.Named(output, sha256(output), circuit);
    }

    /** A pipe has no size, and cannot be read twice. */
    private @Nullable String sha256(String name) {
        return call.files().size(name) > 0 ? call.files().read(name, Sha256::ofBytes) : null;
    }

    private static boolean isSame(String name, String other) {
        return new File(name).toURI().normalize().equals(new File(other).toURI().normalize());
    }

    private static boolean isPage(String name) {
        return name.toLowerCase(Locale.ROOT).matches("(?s).*\\.html?");
    }
}
