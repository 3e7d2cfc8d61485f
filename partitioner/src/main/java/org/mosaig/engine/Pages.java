package org.mosaig.engine;

import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Graph;

/** A shared graph of which an executor fetches only the parts that its tasks read. */
public interface Pages extends Shared<Graph> {
    /** All gates, for a task that turns out to need most of them. The outputs may be missing. */
    Aig whole();

    /** A graph that is shared as one page. */
    record Single(Shared<Aig> graph) implements Pages {
        @Override
        public Graph get() {
            return graph.get();
        }

        @Override
        public Aig whole() {
            return graph.get();
        }

        @Override
        public void close() {
            graph.close();
        }
    }
}
