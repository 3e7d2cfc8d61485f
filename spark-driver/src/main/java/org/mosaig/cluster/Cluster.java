package org.mosaig.cluster;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.mosaig.util.RunFailedException;
import org.mosaig.util.Stopwatch;

/**
 * A running Spark context: takes batches of tasks, and waits for them without ever hanging.
 *
 * <p>It keeps to Spark's Java API. Scala's collections differ between the Scala versions of Spark 3.5 and 4, and one
 * jar must run on both.
 */
final class Cluster {
    private final JavaSparkContext context;
    private final boolean isOurs;
    private final long executorWaitSeconds;
    private final Limits limits;
    private final SparkFailures failures;
    private long millisWithoutExecutors;
    private int mostCores;
    private long helperCpuNanos;

    /** Takes whether mosaig made the context, and so may stop it. */
    Cluster(JavaSparkContext context, boolean isOurs) {
        this.context = context;
        this.isOurs = isOurs;
        executorWaitSeconds = Contexts.executorWaitSeconds(context.getConf());
        limits = Limits.of(context.getConf());
        failures = new SparkFailures(context.master());
        mostCores = limits.requestedCores();
    }

    JavaSparkContext context() {
        return context;
    }

    Limits limits() {
        return limits;
    }

    /** Whether tasks run in this JVM and with these very classes, so that they can read the driver's arrays in place. */
    boolean sharesHeap() {
        return isOurs && context.isLocal();
    }

    /** The cores that the application has asked for, or the most that it has had: executors come late, and come back. */
    int cores() {
        requireRunning();
        mostCores = Math.max(mostCores, Math.max(context.defaultParallelism(), taskSlots()));
        return mostCores;
    }

    /** Spark's default parallelism counts the cores only while no {@code spark.default.parallelism} is set. */
    private int taskSlots() {
        try {
            return context.sc()
                    .maxNumConcurrentTasks(context.sc().resourceProfileManager().defaultResourceProfile());
        } catch (LinkageError vendorsSpark) {
            return 0;
        }
    }

    /** Starts a Spark job with one task for each input. It also broadcasts what the task is the first to hold. */
    JavaFutureAction<List<byte[]>> submit(String name, List<byte[]> inputs, RemoteTask<?, ?> task) {
        requireRunning();
        return undisturbed(() -> {
            context.setLocalProperty("spark.job.description", name);
            context.setLocalProperty("spark.job.interruptOnCancel", "true");
            // Spark would else describe each step in JSON, for a picture in its web UI.
            context.setLocalProperty("spark.rdd.scope.noOverride", "true");
            return context.parallelize(inputs, inputs.size()).map(task).collectAsync();
        });
    }

    /**
     * Calls Spark on a new thread, and waits for it even if this one is interrupted; the interrupt stays set.
     *
     * <p>Spark takes an interrupt for a failure, and may leave a broadcast half written. The new thread inherits a copy
     * of the caller's local properties, so the caller's own stay as they are.
     */
    <T> T undisturbed(Supplier<T> call) {
        try {
            return CompletableFuture.supplyAsync(() -> timed(call), work -> new Thread(work, "mosaig-submit").start())
                    .join();
        } catch (CompletionException e) {
            requireRunning();
            throw failures.ofJob(e);
        }
    }

    private <T> T timed(Supplier<T> call) {
        long startNanos = Stopwatch.threadCpuNanos();
        T result = call.get();
        helperCpuNanos += Stopwatch.threadCpuNanos() - startNanos;
        return result;
    }

    /** The processor time of {@link #undisturbed} calls since this was last asked. It is the driver's serial work too. */
    long takeHelperCpuNanos() {
        long nanos = helperCpuNanos;
        helperCpuNanos = 0;
        return nanos;
    }

    /** Waits until a batch is over or the time is up, and throws if it can never end. */
    void pause(JavaFutureAction<List<byte[]>> batch, long millis) throws InterruptedException {
        try {
            batch.get(millis, TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw failures.ofJob(e);
        } catch (TimeoutException stillRunning) {
            requireRunning();
            millisWithoutExecutors = hasExecutors() ? 0 : millisWithoutExecutors + millis;
        }
        if (millisWithoutExecutors > 1000 * executorWaitSeconds) {
            millisWithoutExecutors = 0;
            throw new RunFailedException(context.master() + " gave no executor in " + executorWaitSeconds
                    + " s\nCheck that it has workers with free cores and spark.executor.memory to spare, or raise "
                    + Contexts.EXECUTOR_WAIT + ".");
        }
    }

    List<byte[]> results(JavaFutureAction<List<byte[]>> batch) throws InterruptedException {
        try {
            return batch.get();
        } catch (ExecutionException e) {
            throw failures.ofJob(e);
        }
    }

    private boolean hasExecutors() {
        // The driver is on the list too.
        return context.isLocal() || context.sc().statusTracker().getExecutorInfos().length > 1;
    }

    boolean isRunning() {
        return !context.sc().isStopped();
    }

    private void requireRunning() {
        if (!isRunning()) {
            throw failures.stopped();
        }
    }

    /** Stops the context, unless it is somebody else's. */
    void release() {
        if (isOurs) {
            context.stop();
        }
    }
}
