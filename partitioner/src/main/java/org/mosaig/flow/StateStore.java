package org.mosaig.flow;

import java.util.Optional;
import org.mosaig.logic.aig.Aig;

/** Where the checkpoints of one run are kept. Closing it waits until the last one stands. */
public interface StateStore extends AutoCloseable {
    /** A place that has not been told yet which run it serves. */
    @FunctionalInterface
    interface Opener {
        /**
         * Opens it, or throws if it holds another run's states.
         *
         * @param options all that decide the result
         * @param plan what gives a state's numbers their meaning
         */
        StateStore open(Aig input, String options, String plan);
    }

    /** The newest state that is whole, if there is one. */
    Optional<State<Aig>> latest();

    void save(State<Aig> state);

    @Override
    default void close() {}
}
