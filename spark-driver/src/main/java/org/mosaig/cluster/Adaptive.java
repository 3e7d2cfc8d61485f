package org.mosaig.cluster;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mosaig.engine.Job;

/**
 * The placement for a user who named no master: the JVM's own threads for short work, and local Spark for a long run.
 *
 * <p>Spark starts once the work done and the work in sight dwarf its start. The threads go on with the tasks meanwhile,
 * so nothing ever waits for Spark, and they finish the run if it cannot start.
 */
final class Adaptive implements Placement {
    /** Spark's start takes about three seconds of processor time, which is a twentieth of this. */
    private static final long WORTH_STARTING_MICROS = 60_000_000;

    /** Spark refuses a heap below 450 MB, and in one not much larger it would crowd out the circuit. */
    private static final long SMALLEST_HEAP_BYTES = 900L << 20;

    /** With less work in a job, or less in each task, Spark's scheduling would be much of its time. */
    private static final long WORTH_A_JOB_MICROS = 1_000_000;

    private static final long WORTH_A_TASK_MICROS = 15_000;

    private final SparkSettings settings;
    private final Consumer<String> warnings;
    private final Runtime machine = Runtime.getRuntime();
    private @Nullable Startup startup;
    private long spentMicros;

    Adaptive(SparkSettings settings, Consumer<String> warnings) {
        this.warnings = warnings;
        this.settings = settings;
    }

    @Override
    public void expect(long micros) {
        if (startup == null && repaysStart(micros, spentMicros, settings.driverThreads(), machine.maxMemory())) {
            startup = new Startup(settings, warnings);
        }
    }

    static boolean repaysStart(long microsInSight, long microsSpent, int cores, long heapBytes) {
        return cores > 1 && heapBytes >= SMALLEST_HEAP_BYTES && microsInSight >= WORTH_STARTING_MICROS - microsSpent;
    }

    @Override
    public boolean suitsSpark(Job<?, ?> job) {
        return settings.driverThreads() > 1
                && job.size() > 1
                && job.micros() >= WORTH_A_JOB_MICROS
                && job.micros() / job.size() >= WORTH_A_TASK_MICROS;
    }

    @Override
    public boolean takesTasks() {
        return startup != null && startup.hasSucceeded();
    }

    @Override
    public void spent(long micros) {
        spentMicros += micros;
    }

    @Override
    public Cluster cluster() {
        return Objects.requireNonNull(startup).await();
    }

    @Override
    public void close() {
        if (startup != null) {
            startup.close();
        }
    }
}
