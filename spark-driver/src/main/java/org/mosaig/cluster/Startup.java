package org.mosaig.cluster;

import java.net.URL;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.mosaig.util.Interrupts;
import org.mosaig.util.RunFailedException;

/** Spark starting on a thread of its own, while the driver reads its input and runs the first tasks. */
final class Startup implements AutoCloseable {
    /** After waiting this long, the user is told why nothing happens. */
    private static final int QUIET_SECONDS = 30;

    /** How long a run that has ended waits for a start that is under way. */
    private static final int CLOSING_SECONDS = 60;

    private final CompletableFuture<Cluster> started = new CompletableFuture<>();
    private final SparkSettings settings;
    private final Consumer<String> warnings;

    /** Finds the application in YARN's queue, where Spark does not tell its id. */
    private final @Nullable String yarnTag;

    private volatile boolean isClosing;

    Startup(SparkSettings settings, Consumer<String> warnings) {
        yarnTag = settings.isYarn() && !settings.isDriverOnCluster() ? "mosaig-" + UUID.randomUUID() : null;
        this.settings = yarnTag == null ? settings : settings.adding("spark.yarn.tags", yarnTag);
        this.warnings = warnings;
        Thread thread = new Thread(this::start, "mosaig-spark-startup");
        thread.setDaemon(true);
        if (SparkSettings.isInProcess(settings.master()) && !settings.usesHadoopFiles()) {
            thread.setContextClassLoader(new WithoutHadoopDefaults(thread.getContextClassLoader()));
        }
        thread.start();
    }

    private void start() {
        JavaSparkContext own = null;
        try {
            SparkEnv live = SparkEnv.get();
            if (live != null && !live.isStopped()) {
                started.complete(borrow());
                return;
            }
            own = Contexts.start(settings);
            Cluster cluster = new Cluster(own, true);
            if (own.isLocal()) {
                warmUp(cluster);
            } else {
                own.sc().addSparkListener(new LostExecutors(this::warnUnlessClosing));
            }
            started.complete(cluster);
        } catch (Throwable e) {
            if (own != null) {
                own.stop();
            }
            started.completeExceptionally(e);
        }
    }

    /** A notebook or a job server has made a context already, and a JVM can have only one. */
    private Cluster borrow() {
        JavaSparkContext context = new JavaSparkContext(SparkContext.getOrCreate());
        if (settings.namesMaster() && !settings.master().equals(context.master())) {
            warnings.accept("this process already runs Spark on " + context.master() + ", which is used in place of "
                    + settings.master());
        }
        return new Cluster(context, false);
    }

    private void warnUnlessClosing(String message) {
        if (!isClosing) {
            warnings.accept(message);
        }
    }

    /** The first job loads half as many classes again as the context did, and no core would work meanwhile. */
    private static void warmUp(Cluster cluster) throws InterruptedException {
        List<byte[]> inputs = List.of(new Wire().write(new int[0]));
        cluster.results(cluster.submit("start", inputs, new RemoteTask<int[], int[]>(input -> input, 1)));
    }

    /** Whether {@link #await} would return at once, and not throw. */
    boolean hasSucceeded() {
        return started.isDone() && !started.isCompletedExceptionally();
    }

    Cluster await() {
        try {
            if (!started.isDone() && !settings.master().startsWith("local")) {
                awaitAdmission();
            }
            return started.get();
        } catch (InterruptedException e) {
            throw Interrupts.cancellation();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            throw new SparkFailures(settings.master()).ofStart(e);
        }
    }

    /** While YARN's queue is full, making a context does not return. */
    private void awaitAdmission() throws InterruptedException {
        long seconds = Contexts.executorWaitSeconds(Contexts.configuration(settings));
        long quiet = Math.min(seconds, QUIET_SECONDS);
        if (endsWithin(quiet)) {
            return;
        }
        warnings.accept("waiting for " + settings.master() + " to start the application; its queue may be full");
        // A cluster with room takes some seconds too, however short the limit.
        if (!endsWithin(Math.max(seconds - quiet, QUIET_SECONDS / 2))) {
            throw new RunFailedException(settings.master() + " did not start the application in " + seconds
                    + " s\nCheck that its queue has room, or raise " + Contexts.EXECUTOR_WAIT + ".");
        }
    }

    private boolean endsWithin(long seconds) throws InterruptedException {
        try {
            started.get(seconds, TimeUnit.SECONDS);
            return true;
        } catch (ExecutionException failed) {
            return true;
        } catch (TimeoutException e) {
            return false;
        }
    }

    /** Lets a start that is under way end first: a context that is half made cannot be stopped. */
    @Override
    public void close() {
        isClosing = true;
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(CLOSING_SECONDS);
        try {
            while (!endsWithin(1) && System.nanoTime() - deadline < 0) {
                if (yarnTag != null) {
                    Yarn.withdraw(settings, yarnTag);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (hasSucceeded()) {
            started.join().release();
        }
    }

    /** Spark parses Hadoop's defaults four times, a sixth of its start, and our tasks touch no file through it. */
    private static final class WithoutHadoopDefaults extends ClassLoader {
        WithoutHadoopDefaults(ClassLoader parent) {
            super(parent);
        }

        @Override
        public @Nullable URL getResource(String name) {
            return name.equals("core-default.xml") ? null : super.getResource(name);
        }
    }
}
