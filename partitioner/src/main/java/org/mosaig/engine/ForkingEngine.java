package org.mosaig.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Aig;
import org.mosaig.parallel.Forks;

/**
 * The engine for jobs inside a task, such as the rounds of a region. A job is one fork, so its tasks take the cores that the
 * JVM has free, the largest first, and count towards the task around them. It holds all inputs and results of a job at once.
 */
public final class ForkingEngine implements Engine {
    private final InlineEngine holder = new InlineEngine();

    @Override
    public <I, O> void run(Job<I, O> job, ObjIntConsumer<O> results) {
        List<I> inputs = IntStream.range(0, job.size()).mapToObj(job.inputs()).toList();
        List<Integer> order = IntStream.range(0, job.size())
                .boxed()
                .sorted(Comparator.comparingLong(index -> -job.cost().applyAsLong(index)))
                .toList();
        List<O> values = new ArrayList<>(Collections.nCopies(job.size(), null));
        Forks.forEach(job.size(), place -> {
            int index = order.get(place);
            values.set(index, job.task().run(inputs.get(index), fraction -> {}));
        });
        for (int index = 0; index < job.size(); index++) {
            results.accept(values.get(index), index);
        }
    }

    @Override
    public Shared<Aig> share(Aig aig) {
        return holder.share(aig);
    }

    @Override
    public Shared<int[]> share(int[] values) {
        return holder.share(values);
    }

    @Override
    public void close() {}
}
