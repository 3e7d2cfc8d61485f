package org.mosaig.engine;

import java.util.function.ObjIntConsumer;
import org.mosaig.logic.aig.Aig;

/** Hands everything to an {@link InlineEngine}; a test overrides what it wants to watch or change. */
public abstract class ForwardingEngine implements Engine {
    private final Engine inline = new InlineEngine();

    @Override
    public <I, O> void run(Job<I, O> job, ObjIntConsumer<O> results) {
        inline.run(job, results);
    }

    @Override
    public Shared<Aig> share(Aig aig) {
        return inline.share(aig);
    }

    @Override
    public Shared<int[]> share(int[] values) {
        return inline.share(values);
    }

    @Override
    public void close() {
        inline.close();
    }
}
