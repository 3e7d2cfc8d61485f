package org.mosaig.flow;

import org.jspecify.annotations.Nullable;
import org.mosaig.engine.Engine;
import org.mosaig.logic.aig.Aig;

/**
 * What the phases of one run work with.
 *
 * @param input the circuit as it was read
 * @param verifier null unless the run is to be proved
 */
public record Run<N>(
        Aig input,
        Options options,
        Engine engine,
        RunListener<N> listener,
        @Nullable Verifier<N> verifier) {
    /** A run on a domain's networks, which is proved if the options say so. */
    public static <N> Run<N> of(Domain<N> domain, Aig input, Options options, Engine engine, RunListener<N> listener) {
        return new Run<>(
                input,
                options.candidates() > 0 ? options : options.withCandidates(domain.usualCandidates()),
                engine,
                listener,
                options.verify() ? new Verifier<>(domain::logic, engine, listener, options.seed()) : null);
    }

    /** The seed of a round. Its tasks add their numbers to it, so the rounds' seeds lie far apart. */
    public long seed(int round) {
        return options.seed() + ((long) round << Integer.SIZE);
    }

    /** The most gates in a window: the user's number, or else this one. */
    public int windowSize(int usual) {
        return options.windowSize() > 0 ? options.windowSize() : usual;
    }

    /** Takes the networks of a state as equal to the input. */
    public void trust(State<N> state) {
        if (verifier != null) {
            state.networks().forEach(verifier::trust);
        }
    }

    /** One step of a phase, which is proved if the run is. */
    public State<N> step(Phase<N> phase, State<N> state) {
        State<N> next = phase.step().apply(state);
        return verifier == null ? next : verifier.endStep(state, next);
    }
}
