package org.mosaig.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mosaig.storage.Storage;
import org.mosaig.util.BadInputException;
import org.mosaig.util.RunFailedException;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands that run circuits share: their options, the programs, and the two files that they leave. */
final class Harness {
    @Parameters(paramLabel = "CIRCUITS", arity = "1..*", description = "Folders, files, or names such as gen:adder:64.")
    List<String> circuits = new ArrayList<>();

    @Option(names = "--only", split = ",", paramLabel = "NAME", description = "These circuits, in this order.")
    List<String> only = new ArrayList<>();

    @Option(names = "-o", paramLabel = "STEM", description = "Write STEM.csv and STEM.md. Default: out.")
    String stem = "out";

    @Option(names = "--repeats", paramLabel = "N", description = "Take the quickest of so many runs. Default: 1.")
    int repeats = 1;

    @Option(names = "--limit", paramLabel = "SECONDS", description = "A process that takes longer has failed.")
    double limitSeconds = Double.POSITIVE_INFINITY;

    @Option(names = "--proof", paramLabel = "SECONDS", description = "For each prover; 0 only simulates. Default: 60.")
    double proofSeconds = 60;

    @Option(names = "--abc-program", paramLabel = "FILE", description = "Default: abc or berkeley-abc on the path.")
    @Nullable
    String abcProgram;

    static Path launcher() {
        return Path.of(System.getProperty("mosaig.root", "."), "mosaig").toAbsolutePath();
    }

    Optional<Abc> abc() {
        return Abc.find(abcProgram);
    }

    /** The circuits to run, once the options and the places of the results are known to be good. */
    List<String> sources() throws IOException {
        if (repeats < 1 || limitSeconds <= 0 || proofSeconds < 0) {
            throw new BadInputException("--repeats and --limit need more than 0, and --proof 0 or more");
        }
        new Storage().checkWritable(stem + ".csv");
        new Storage().checkWritable(stem + ".md");
        return Suite.sources(circuits, only);
    }

    Trial.Method method() {
        return new Trial.Method(repeats, limitSeconds, new ResultCheck(launcher(), abc().orElse(null), proofSeconds));
    }

    /** The machine, the versions and the method. Asking the launcher also has it build, before anything is timed. */
    List<String> notes() throws IOException {
        Finished version = Finished.run(List.of(launcher().toString(), "--version"), Path.of("."), Double.MAX_VALUE);
        if (!version.succeeded()) {
            throw new RunFailedException(launcher() + " does not start: " + version.said());
        }
        long memory =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
        List<String> notes = new ArrayList<>();
        notes.add("Machine: " + processor() + ", " + Runtime.getRuntime().availableProcessors() + " cores, "
                + Sheet.decimal(memory / 0x1p30, 1) + " GB, " + System.getProperty("os.name") + ".");
        notes.add(version.said().lines().reduce("", (earlier, last) -> last) + " on Java " + Runtime.version() + ".");
        Optional<Abc> abc = abc();
        notes.add(abc.isPresent() ? "Installed ABC: " + abc.get().build() + "." : "ABC is not installed.");
        notes.add("Seconds are those of whole processes, start-up and files included: "
                + (repeats == 1 ? "one run. " : "the least of " + repeats + " runs. ")
                + method().referee().description());
        return notes;
    }

    private static String processor() {
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(System.getProperty("os.arch"));
        } catch (IOException notLinux) {
            return System.getProperty("os.arch");
        }
    }

    /** Called after each circuit, so that a run that is broken off loses only one. Returns the Markdown. */
    String save(Sheet rows, List<Sheet> tables, List<String> notes) {
        StringBuilder markdown = new StringBuilder();
        tables.forEach(table -> markdown.append(table.markdown()).append('\n'));
        notes.forEach(note -> markdown.append("- ").append(note).append('\n'));
        new Storage().write(stem + ".csv", out -> out.write(rows.csv().getBytes(UTF_8)));
        new Storage().write(stem + ".md", out -> out.write(markdown.toString().getBytes(UTF_8)));
        return markdown.toString();
    }
}
