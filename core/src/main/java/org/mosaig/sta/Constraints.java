package org.mosaig.sta;

import java.util.Arrays;
import org.mosaig.library.LibraryCell;
import org.mosaig.util.Fingerprint;

/**
 * What surrounds some logic: a whole design's, or a window's. Times are in ns and loads in pF.
 *
 * @param period the clock's period, or 0 if there is none; the outputs are then timed against one another only
 * @param maxFanout the user's limit for every net; the library's limits hold beside it
 * @param maxTransition likewise
 */
public record Constraints(Source[] inputs, Sink[] outputs, float period, float maxFanout, float maxTransition) {
    /** Stands for the number of a cell where there is none. */
    public static final int NO_CELL = -1;

    /**
     * What drives an input.
     *
     * @param driver the number of a cell. A flip-flop adds its whole delay to the arrival, and any other cell what the
     *     load adds to its delay. Without one, the input is as strong as need be
     * @param slew at the driver's own pins, or at the input if there is no driver
     * @param load what the driver sees outside the logic
     */
    public record Source(float arrival, int driver, float slew, float load) {
        public static final Source IDEAL = new Source(0, NO_CELL, 0, 0);
    }

    /**
     * What reads an output.
     *
     * @param receiver the number of a flip-flop, whose {@code pin} adds its capacitance and its setup time
     * @param exclusive whether the output gives its net its name, and so needs a cell of its own
     */
    public record Sink(float required, float load, int receiver, int pin, boolean exclusive) {
        /** The required time of an output that no path is timed to. */
        public static final float UNTIMED = 1e9f;

        public static Sink of(float required, float load, boolean exclusive) {
            return new Sink(required, load, NO_CELL, 0, exclusive);
        }

        public Sink at(float time) {
            return new Sink(time, load, receiver, pin, exclusive);
        }

        public boolean isTimed() {
            return required < UNTIMED;
        }
    }

    /** Ideal inputs, and unloaded outputs that are all due at the period. */
    public static Constraints plain(int inputCount, int outputCount, float period) {
        Source[] inputs = new Source[inputCount];
        Sink[] outputs = new Sink[outputCount];
        Arrays.fill(inputs, Source.IDEAL);
        Arrays.fill(outputs, Sink.of(period, 0, false));
        return new Constraints(inputs, outputs, period, LibraryCell.UNLIMITED, LibraryCell.UNLIMITED);
    }

    /** The same period and limits at other ports. */
    public Constraints with(Source[] newInputs, Sink[] newOutputs) {
        return new Constraints(newInputs, newOutputs, period, maxFanout, maxTransition);
    }

    /** The same delays at the ports, under another clock. */
    public Constraints withPeriod(float newPeriod) {
        Sink[] moved = Arrays.stream(outputs)
                .map(sink -> sink.isTimed() ? sink.at(sink.required() - period + newPeriod) : sink)
                .toArray(Sink[]::new);
        return new Constraints(inputs, moved, newPeriod, maxFanout, maxTransition);
    }

    /** A hash of all values. Checkpoints store it, so it must not change. */
    public long fingerprint() {
        Fingerprint hash = new Fingerprint().add(period, maxFanout, maxTransition);
        for (Source source : inputs) {
            hash.add(source.arrival(), source.driver(), source.slew(), source.load());
        }
        for (Sink sink : outputs) {
            hash.add(sink.required(), sink.load(), sink.receiver(), sink.pin(), sink.exclusive() ? 1 : 0);
        }
        return hash.value();
    }

    public boolean hasPeriod() {
        return period > 0;
    }
}
