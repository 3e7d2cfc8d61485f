package org.mosaig.cluster;

import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.function.Function;
import org.mosaig.engine.Task;
import org.mosaig.engine.Timed;
import org.mosaig.parallel.Cores;

/**
 * A task as an executor sees it: from the bytes of an input to the bytes of its timed result.
 *
 * <p>It is a class and not a lambda because Spark reads and analyses the bytecode of each lambda that it is given.
 */
final class RemoteTask<I, O> implements Function<byte[], byte[]> {
    private static final long serialVersionUID = 1;

    private final Task<I, O> task;
    private final int threads;

    /** The task forks on up to so many threads of its executor, or on {@link JvmCores#ALL}. */
    RemoteTask(Task<I, O> task, int threads) {
        this.threads = threads;
        this.task = task;
    }

    @Override
    @SuppressWarnings("unchecked") // The driver wrote an I.
    public byte[] call(byte[] input) {
        Wire wire = new Wire();
        SparkConf conf = SparkEnv.get().conf();
        Cores cores = JvmCores.pool(JvmCores.ofExecutor(
                threads,
                conf.get(SparkSettings.MASTER, ""),
                System.getProperty("sun.java.command", ""),
                conf.getInt("spark.executor.cores", 1)));
        return wire.write(
                Timed.run(task, (I) wire.read(input), cores, SparkEnv.get().executorId(), fraction -> {}));
    }
}
