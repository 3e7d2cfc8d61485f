package org.mosaig.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.spark.api.java.JavaFutureAction;
import org.jspecify.annotations.Nullable;
import org.mosaig.engine.Backlog;
import org.mosaig.engine.Job;
import org.mosaig.engine.Pending;
import org.mosaig.engine.Timed;
import org.mosaig.engine.Workers;

/**
 * Streams one job through Spark, as a queue of small Spark jobs that overlap.
 *
 * <p>One Spark job for all tasks would need every input made first, and would hold every result until the last. Here
 * the driver makes inputs and takes results while executors work, and its memory follows the cores, not the circuit.
 * Spark serves jobs first come, first served, so a core that finds no task in one batch takes one from the next.
 */
final class Pipeline<I, O> implements Workers<I, O> {
    /** Larger batches spread the cost of a Spark job; smaller ones hand over their results sooner. */
    private static final int MIN_BATCH = 4;

    /** Submitting a batch costs the driver about as much as a short task takes. */
    private static final int MIN_BATCH_OF_SHORT_TASKS = 16;

    private static final long SHORT_TASK_MICROS = 10_000;

    private static final int BATCHES_PER_WAVE = 4;

    /** Inputs in flight take at most this part of the heap; their results and Spark's copies take as much again. */
    private static final int HEAP_PARTS = 16;

    /** A pause ends with its batch, and only that makes room. So waking sooner would just cost the driver's time. */
    private static final long LONG_PAUSE_MILLIS = 1000;

    private final Cluster cluster;
    private final Job<I, O> job;
    private final int threads;
    private final Wire wire = new Wire();
    private final long maxBytesInFlight = Runtime.getRuntime().maxMemory() / HEAP_PARTS;
    private long bytesInFlight;

    Pipeline(Cluster cluster, Job<I, O> job, int threads) {
        this.threads = threads;
        this.cluster = cluster;
        this.job = job;
    }

    @Override
    public void takeFrom(Backlog<I, O> backlog) {
        int cores = cluster.cores();
        int batchSize = Math.max(leastBatch(), cores / BATCHES_PER_WAVE);
        while (hasRoom(backlog) && backlog.offers(batchSize, cores)) {
            Batch batch = new Batch();
            List<byte[]> inputs = new ArrayList<>();
            long bytesBefore = bytesInFlight;
            while (inputs.size() < batchSize
                    && bytesInFlight - bytesBefore <= cluster.limits().batchBytes()
                    && backlog.unstarted() > 0
                    && hasRoom(backlog)) {
                backlog.startNext(input -> {
                    byte[] bytes = wire.write(input);
                    bytesInFlight += bytes.length;
                    inputs.add(bytes);
                    return new Member(batch, inputs.size() - 1, bytes.length);
                });
            }
            batch.future = cluster.submit(job.name(), inputs, new RemoteTask<>(job.task(), threads));
        }
    }

    private int leastBatch() {
        return job.micros() < SHORT_TASK_MICROS * job.size() ? MIN_BATCH_OF_SHORT_TASKS : MIN_BATCH;
    }

    private boolean hasRoom(Backlog<I, O> backlog) {
        return bytesInFlight < maxBytesInFlight || backlog.isDueTaskUnstarted();
    }

    /** One Spark job, which is submitted when its last input has been made. */
    private static final class Batch {
        private @Nullable JavaFutureAction<List<byte[]>> future;

        JavaFutureAction<List<byte[]>> submitted() {
            return Objects.requireNonNull(future);
        }
    }

    /** One task of a batch. */
    private final class Member implements Pending<O> {
        private final Batch batch;
        private final int position;
        private final int inputBytes;

        Member(Batch batch, int position, int inputBytes) {
            this.batch = batch;
            this.position = position;
            this.inputBytes = inputBytes;
        }

        @Override
        public boolean isOver() {
            return batch.submitted().isDone();
        }

        @Override
        public void pause() throws InterruptedException {
            cluster.pause(batch.submitted(), LONG_PAUSE_MILLIS);
        }

        @Override
        @SuppressWarnings("unchecked") // The executor wrote a Timed<O>.
        public Timed<O> result() throws InterruptedException {
            bytesInFlight -= inputBytes;
            return (Timed<O>) wire.read(cluster.results(batch.submitted()).get(position));
        }

        @Override
        public void cancel() {
            if (batch.future != null && cluster.isRunning()) {
                batch.future.cancel(true);
            }
        }
    }
}
