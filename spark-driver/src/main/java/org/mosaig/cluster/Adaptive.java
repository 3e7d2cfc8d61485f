package org.mosaig.cluster;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The placement for a user who named no master: local Spark where it saves time, and else the calling thread.
 *
 * <p>Spark starts once the work done and the work in sight would repay its start. The calling thread goes on with the
 * tasks meanwhile, so nothing ever waits for Spark.
 */
final class Adaptive implements Placement {
    /** With less work, more cores win back less than Spark's start takes. */
    private static final long WORTH_STARTING_MICROS = 4_000_000;

    /** Of two cores, the JIT compiler keeps one busy for the first seconds, and Spark would only compete with it. */
    private static final long WORTH_STARTING_ON_TWO_CORES_MICROS = 8_000_000;

    /** With less work left in a job, or less in each task, scheduling costs more than a second core saves. */
    private static final long WORTH_A_JOB_MICROS = 150_000;

    private static final long WORTH_A_TASK_MICROS = 15_000;

    private final SparkSettings settings;
    private @Nullable Startup startup;
    private long spentMicros;

    Adaptive(SparkSettings settings) {
        this.settings = settings;
    }

    @Override
    public void expect(long micros) {
        if (startup == null
                && repaysStart(micros, spentMicros, Runtime.getRuntime().availableProcessors())) {
            startup = new Startup(settings);
        }
    }

    static boolean repaysStart(long microsInSight, long microsSpent, int cores) {
        long worthStarting = cores == 2 ? WORTH_STARTING_ON_TWO_CORES_MICROS : WORTH_STARTING_MICROS;
        return cores > 1 && microsInSight >= worthStarting - microsSpent;
    }

    @Override
    public boolean runsHere(int tasksLeft, long microsEach) {
        long microsLeft = tasksLeft * microsEach;
        if (tasksLeft == 1 || microsLeft < WORTH_A_JOB_MICROS || microsEach < WORTH_A_TASK_MICROS) {
            return true;
        }
        expect(microsLeft);
        return startup == null || !startup.isOver();
    }

    @Override
    public int cores() {
        return startup != null && startup.isOver() ? cluster().cores() : 1;
    }

    @Override
    public void ranHere(long micros) {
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
