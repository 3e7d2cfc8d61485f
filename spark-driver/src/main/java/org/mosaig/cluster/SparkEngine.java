package org.mosaig.cluster;

import java.util.function.ObjIntConsumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.mosaig.aig.Aig;
import org.mosaig.engine.Engine;
import org.mosaig.engine.Job;
import org.mosaig.engine.JobListener;
import org.mosaig.engine.Shared;
import org.mosaig.engine.TaskTime;
import org.mosaig.engine.Timed;
import org.mosaig.util.Interrupts;

/** Runs tasks on Spark. Where the user named no master, it runs those in the calling thread that are done sooner so. */
public final class SparkEngine implements Engine {
    /** Tasks in flight for each core: the oldest may take this many times the usual before any core idles. */
    public static final int TASKS_PER_CORE = 8;

    /** A job's own estimate counts as this many tasks: the first ones run cold code, and take many times the usual. */
    private static final int WEIGHT_OF_ESTIMATE = 4;

    private final Placement placement;
    private final JobListener listener;

    SparkEngine(Placement placement, JobListener listener) {
        this.placement = placement;
        this.listener = listener;
    }

    /** An engine with a context of its own, which closing it stops. With a master, Spark starts at once. */
    public static Engine open(SparkSettings settings, JobListener listener) {
        return new SparkEngine(settings.namesMaster() ? Placement.on(settings) : new Adaptive(settings), listener);
    }

    /** An engine that runs every task on the caller's context, and never stops it. */
    public static Engine on(JavaSparkContext context, JobListener listener) {
        Cluster cluster = new Cluster(context);
        return new SparkEngine(() -> cluster, listener);
    }

    @Override
    public <I, O> void run(Job<I, O> job, ObjIntConsumer<O> results) {
        ObjIntConsumer<Timed<O>> handOver = (result, index) -> {
            listener.taskFinished(result.time());
            results.accept(result.value(), index);
        };
        listener.jobStarted(job.name(), job.size());
        try {
            int done = runHere(job, handOver);
            if (done < job.size()) {
                new Pipeline<>(placement.cluster(), job, done).run(handOver);
            }
        } finally {
            listener.jobEnded();
        }
    }

    /** Runs the job's first tasks for as long as the placement wants, and returns how many. */
    private <I, O> int runHere(Job<I, O> job, ObjIntConsumer<Timed<O>> results) {
        long spentMicros = 0;
        int done = 0;
        while (done < job.size() && placement.runsHere(job.size() - done, microsEach(job, done, spentMicros))) {
            Interrupts.check();
            Timed<O> result = Timed.run(job.task(), job.inputs().apply(done), TaskTime.CALLER);
            long micros = result.time().cpuNanos() / 1000;
            spentMicros += micros;
            placement.ranHere(micros);
            results.accept(result, done++);
        }
        return done;
    }

    /** The job's own estimate, which gives way to what is measured. */
    private static long microsEach(Job<?, ?> job, int done, long spentMicros) {
        return (WEIGHT_OF_ESTIMATE * (job.micros() / job.size()) + spentMicros) / (WEIGHT_OF_ESTIMATE + done);
    }

    @Override
    public void expect(long micros) {
        placement.expect(micros);
    }

    @Override
    public int cores() {
        return placement.cores();
    }

    @Override
    public Shared<Aig> share(Aig aig) {
        return new SharedAig(aig.inputCount(), share(aig.fanins()), share(aig.outputs()));
    }

    @Override
    public Shared<int[]> share(int[] values) {
        return new SharedInts(values, placement);
    }

    @Override
    public void close() {
        placement.close();
    }
}
