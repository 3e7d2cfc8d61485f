package org.mosaig.engine;

import java.util.function.ObjIntConsumer;
import org.mosaig.logic.aig.Aig;
import org.mosaig.parallel.Forks;
import org.mosaig.util.Interrupts;

/** Runs every task in the calling thread. */
public final class InlineEngine implements Engine {
    private final JobListener listener;

    public InlineEngine() {
        this(JobListener.NONE);
    }

    public InlineEngine(JobListener listener) {
        this.listener = listener;
    }

    @Override
    public <I, O> void run(Job<I, O> job, ObjIntConsumer<O> results) {
        listener.jobStarted(job.name(), job.size());
        try {
            for (int index = 0; index < job.size(); index++) {
                Interrupts.check();
                int done = index;
                Timed<O> result = Timed.run(
                        job.task(),
                        job.inputs().apply(index),
                        Forks.current(),
                        TaskTime.CALLER,
                        fraction -> listener.progressed(done + fraction));
                listener.taskFinished(result.time());
                results.accept(result.value(), index);
            }
        } finally {
            listener.jobEnded();
        }
    }

    @Override
    public Shared<Aig> share(Aig aig) {
        return new Held<>(aig);
    }

    @Override
    public Shared<int[]> share(int[] values) {
        return new Held<>(values);
    }

    @Override
    public void close() {}

    private record Held<T>(T get) implements Shared<T> {
        @Override
        public void close() {}
    }
}
