package org.mosaig.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mosaig.opt.arith.RebuiltBlock;

/**
 * What one run of {@code optimize} or {@code synth} did. The names of the components are the keys of the JSON, so none may be renamed or removed.
 *
 * <p>{@code docs/reports.md} says what each means. Moments are milliseconds since the run began.
 */
public record Report(
        int schema,
        String command,
        String started,
        Machine machine,
        Settings options,
        CircuitFacts input,
        CircuitFacts output,
        @Nullable NetlistFigures netlist,
        Outcome outcome,
        Cost cost,
        List<RoundEnd> rounds,
        List<Step> steps,
        List<RebuiltBlock> arithmetic,
        List<PassCost> passes,
        List<Job> jobs,
        List<String> warnings) {
    public static final int SCHEMA = 1;

    /** The driver's process. */
    public record Machine(String mosaig, String java, String system, int cores, long heapBytes) {}

    /** The options as they were asked for: null where the run chose, and where the command has no such option. */
    public record Settings(
            String commandLine,
            @Nullable String objective,
            String effort,
            @Nullable Double sizeWeight,
            @Nullable Double depthWeight,
            @Nullable String maxDepth,
            @Nullable String script,
            @Nullable Integer windowSize,
            @Nullable Integer rounds,
            int candidates,
            boolean verify,
            @Nullable Double timeLimitSeconds,
            long seed) {}

    /** The input or the result. */
    public record CircuitFacts(
            String name,
            @Nullable String fileSha256,
            String graphSha256,
            int inputs,
            int outputs,
            int latches,
            int gates,
            int levels) {}

    /** How the run ended, and its totals, those from before a checkpoint included. */
    public record Outcome(
            boolean proved,
            boolean stoppedEarly,
            int rounds,
            long windows,
            long unprovedWindows,
            long fecGroups,
            long merges) {}

    /** Time and memory. */
    public record Cost(
            long millis,
            long driverCpuMicros,
            long taskCpuMicros,
            double driverShare,
            long peakHeapBytes,
            @Nullable Long peakResidentBytes) {}

    /** One round, and the size and the depth or delay of the network that it left, and the most windows in any of its jobs. */
    public record RoundEnd(int round, long endMillis, double area, double delay, int windows) {}

    /** One step of a phase on gates, such as a round or a sweep, and the circuit that it left. */
    public record Step(
            String phase,
            long startMillis,
            long endMillis,
            int gates,
            int levels,
            Sweep sweep,
            double seamsPerThousandGates,
            List<Window> windows) {}

    /** The groups of candidates that simulation found, and what became of their pairs. */
    public record Sweep(long fecGroups, long proved, long refuted, long undecided) {
        public static final Sweep NONE = new Sweep(0, 0, 0, 0);

        Sweep plus(Sweep other) {
            return new Sweep(
                    fecGroups + other.fecGroups,
                    proved + other.proved,
                    refuted + other.refuted,
                    undecided + other.undecided);
        }
    }

    /** A window: its size, the signals that cross its seam, the gates that it saved, its task's time, and its passes. */
    public record Window(int gates, int inputs, int outputs, int gain, long cpuMicros, List<PassCost> passes) {}

    /** One command of the scripts, summed over its runs in one window or in all. */
    public record PassCost(String pass, long runs, long gain, long micros) {
        PassCost plus(PassCost other) {
            return new PassCost(pass, runs + other.runs, gain + other.gain, micros + other.micros);
        }
    }

    /** Tasks that could all run at once, and the driver's processor time meanwhile. */
    public record Job(String name, long startMillis, long endMillis, long driverCpuMicros, List<Task> tasks) {}

    /** Where and when a task ran, its processor time on all threads, its time on unlimited cores, and the forks on that path. */
    public record Task(String executor, long startMillis, long endMillis, long cpuMicros, long spanMicros, long forks) {
        /** A task that did not fork. */
        public static Task serial(String executor, long startMillis, long endMillis, long cpuMicros) {
            return new Task(executor, startMillis, endMillis, cpuMicros, cpuMicros, 0);
        }
    }
}
