package org.mosaig.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.network.design.Circuit;
import org.mosaig.storage.CircuitStore;
import org.mosaig.storage.Storage;
import org.mosaig.util.BadInputException;

/** One circuit in a scratch folder, as the same binary AIGER file for every flow that is measured on it. */
final class Trial implements AutoCloseable {
    static final String INPUT = "in.aig";

    private final String name;
    private final Method method;
    private final PrintWriter progress;
    private final Aig input;
    private final Path folder;

    /** How every flow is measured. */
    record Method(int repeats, double limitSeconds, ResultCheck referee) {}

    Trial(String source, Method method, PrintWriter progress) throws IOException {
        this.name = Suite.title(source);
        this.method = method;
        this.progress = progress;
        Circuit circuit = store().read(source);
        input = circuit.logic();
        folder = Files.createTempDirectory("mosaig-bench");
        write(circuit, folder.resolve(INPUT));
    }

    String name() {
        return name;
    }

    Measurement input() {
        return Measurement.recorded(input.gateCount(), Levels.depth(input), Double.NaN);
    }

    Measurement measure(Flow flow) throws IOException {
        Finished best = runOnce(flow);
        for (int i = 1; i < method.repeats() && best.succeeded(); i++) {
            Finished again = runOnce(flow);
            best = again.succeeded() && again.seconds() > best.seconds() ? best : again;
        }
        Measurement measured = Measurement.without(Check.FAILED);
        String remark = best.said().strip();
        if (best.succeeded() && Files.exists(folder.resolve(flow.resultFile()))) {
            try {
                measured = assess(flow, best);
                remark = Sheet.figure(measured.size()) + " in " + Sheet.decimal(best.seconds(), 2) + " s";
            } catch (BadInputException unreadable) {
                remark = unreadable.getMessage();
            }
        }
        progress.println(name + ", " + flow.name() + ": " + measured.check() + ": " + remark);
        return measured;
    }

    private Finished runOnce(Flow flow) throws IOException {
        Files.deleteIfExists(folder.resolve(flow.resultFile()));
        return flow.run(folder, method.limitSeconds());
    }

    private Measurement assess(Flow flow, Finished run) throws IOException {
        double megabytes = run.peakBytes() == 0 ? Double.NaN : (double) (run.peakBytes() >> 20);
        if (flow.maps()) {
            Check check = checkNetlist(flow);
            return check.isFault()
                    ? Measurement.without(check)
                    : new Measurement(
                            printed(run, "area|tables"), printed(run, "delay|depth"), run.seconds(), megabytes, check);
        }
        Aig result = read(flow.resultFile());
        Check check = method.referee().check(input, result, folder);
        return check.isFault()
                ? Measurement.without(check)
                : new Measurement(result.gateCount(), Levels.depth(result), run.seconds(), megabytes, check);
    }

    /** We read tables ourselves. ABC turns cells back into gates. */
    private Check checkNetlist(Flow flow) throws IOException {
        ResultCheck referee = method.referee();
        if (flow.library().isEmpty()) {
            return referee.check(input, read(flow.resultFile()), folder);
        }
        Abc abc = referee.abc();
        if (abc == null) {
            return Check.UNCHECKED;
        }
        Files.copy(flow.library().orElseThrow(), folder.resolve("cells.genlib"), StandardCopyOption.REPLACE_EXISTING);
        Files.deleteIfExists(folder.resolve("gates.aig"));
        String unmap = "read_library cells.genlib; read " + flow.resultFile() + "; strash; write gates.aig";
        abc.run(unmap, folder, method.limitSeconds());
        return referee.check(input, read("gates.aig"), folder);
    }

    /** A figure of the summary, by its label. */
    private static double printed(Finished run, String labels) {
        Matcher line = Pattern.compile("(?m)^(?:" + labels + ") +(\\d\\S*)$").matcher(run.said());
        return line.find() ? Double.parseDouble(line.group(1).replace(",", "")) : Double.NaN;
    }

    private Aig read(String file) {
        return store().read(folder.resolve(file).toString()).logic();
    }

    static void write(Circuit circuit, Path file) {
        store().write(circuit, file.toString());
    }

    /** Warnings are about names and comments, which no figure depends on. */
    private static CircuitStore store() {
        return new CircuitStore(new Storage(), null, warning -> {});
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
