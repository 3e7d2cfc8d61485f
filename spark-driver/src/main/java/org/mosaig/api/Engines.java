package org.mosaig.api;

import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.mosaig.cluster.JvmCores;
import org.mosaig.cluster.SparkEngine;
import org.mosaig.engine.Engine;
import org.mosaig.engine.JobListener;
import org.mosaig.engine.ThreadEngine;
import org.mosaig.parallel.Forks;

/** Runs the work of a caller on the JVM's threads or on the caller's Spark context. */
final class Engines {
    private Engines() {}

    static <T> T onThreads(int threads, Function<Engine, T> work) {
        int count = JvmCores.count(threads, "");
        return run(count, () -> new ThreadEngine(count, JobListener.NONE), work);
    }

    /** The master's name decides the driver's threads, so that in local mode it shares them with the tasks. */
    static <T> T onSpark(JavaSparkContext spark, int threads, Function<Engine, T> work) {
        return run(
                JvmCores.count(threads, spark.master()), () -> SparkEngine.on(spark, JobListener.NONE, threads), work);
    }

    /** For work that forks on all of the JVM's cores, and has no tasks. */
    static <T> T withForks(Supplier<T> work) {
        return MosaigException.translating(() -> Forks.on(JvmCores.pool(JvmCores.count(JvmCores.ALL, "")), work));
    }

    private static <T> T run(int count, Supplier<Engine> opener, Function<Engine, T> work) {
        return MosaigException.translating(() -> {
            Forks.Scope forks = Forks.on(JvmCores.pool(count));
            try (forks;
                    Engine engine = opener.get()) {
                return work.apply(engine);
            }
        });
    }
}
