package org.mosaig.flow.synth;

/** Hears how a synthesis goes, in the thread that started it. */
@FunctionalInterface
public interface SynthListener<N> {
    /** The result will not be all that was asked for. */
    void warn(String message);

    /** A round has ended, in a state from which the run could resume. */
    default void roundEnded(SynthState<N> state) {}

    /** A listener that tells this one, then the other. */
    default SynthListener<N> and(SynthListener<N> other) {
        SynthListener<N> first = this;
        return new SynthListener<>() {
            @Override
            public void warn(String message) {
                first.warn(message);
                other.warn(message);
            }

            @Override
            public void roundEnded(SynthState<N> state) {
                first.roundEnded(state);
                other.roundEnded(state);
            }
        };
    }
}
