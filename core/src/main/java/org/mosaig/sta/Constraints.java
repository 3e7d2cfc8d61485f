package org.mosaig.sta;

import java.util.Arrays;
import org.mosaig.library.LibraryCell;
import org.mosaig.library.WireLoad;
import org.mosaig.util.Fingerprint;

/**
 * What surrounds some logic: a whole design's, or a window's. Times are in ns and loads in pF.
 *
 * @param period the clock's period, or 0 if there is none; the outputs are then timed against one another only
 * @param maxFanout the user's limit for every net; the library's limits hold beside it
 * @param maxTransition likewise
 * @param wires what each net adds to the load of its pins
 */
public record Constraints(
        Source[] inputs, Sink[] outputs, float period, float maxFanout, float maxTransition, WireLoad wires) {
    /** Stands for the number of a cell where there is none. */
    public static final int NO_CELL = -1;

    /**
     * What drives an input.
     *
     * @param driver the number of a cell. A flip-flop adds its whole delay to the arrival, and any other cell what the
     *     load adds to its delay. Without one, the input is as strong as need be
     * @param slew at the driver's own pins, or at the input if there is no driver
     * @param load what the driver sees outside the logic
     * @param lag how much later than {@code arrival} a falling edge starts
     * @param resizable whether the driver is a flip-flop of the design that may take another drive strength
     */
    public record Source(float arrival, int driver, float slew, float load, float lag, boolean resizable) {
        public static final Source IDEAL = new Source(0, NO_CELL, 0, 0);

        /** Both edges start at once, from a driver that stays as it is. */
        public Source(float arrival, int driver, float slew, float load) {
            this(arrival, driver, slew, load, 0, false);
        }

        public Source asResizable() {
            return new Source(arrival, driver, slew, load, lag, true);
        }

        public Source later(float time) {
            return new Source(arrival + time, driver, slew, load, lag, resizable);
        }

        /** Whether any timed path starts here. */
        public boolean isTimed() {
            return arrival > Stage.CONSTANT / 2;
        }

        public float arrival(int edge) {
            return edge == LibraryCell.FALL ? arrival + lag : arrival;
        }
    }

    /**
     * What reads an output.
     *
     * @param receiver the number of a flip-flop, whose {@code pin} adds its capacitance and its setup time
     * @param exclusive whether the output gives its net its name, and so needs a cell of its own
     * @param pins for how many pins it counts in its net's wire and against the limits on fanout
     */
    public record Sink(float required, float load, int receiver, int pin, boolean exclusive, float pins) {
        /** The required time of an output that no path is timed to. */
        public static final float UNTIMED = 1e9f;

        /** One pin. */
        public Sink(float required, float load, int receiver, int pin, boolean exclusive) {
            this(required, load, receiver, pin, exclusive, 1);
        }

        public static Sink of(float required, float load, boolean exclusive) {
            return new Sink(required, load, NO_CELL, 0, exclusive);
        }

        public Sink at(float time) {
            return new Sink(time, load, receiver, pin, exclusive, pins);
        }

        /** As a pin of the clock network, which asks nothing of its net: clock-tree synthesis will buffer that. */
        public Sink asClockPin() {
            return new Sink(UNTIMED, 0, NO_CELL, 0, exclusive, 0);
        }

        public boolean isTimed() {
            return required < UNTIMED;
        }
    }

    /** Without wires. */
    public Constraints(Source[] inputs, Sink[] outputs, float period, float maxFanout, float maxTransition) {
        this(inputs, outputs, period, maxFanout, maxTransition, WireLoad.NONE);
    }

    /** Ideal inputs, and unloaded outputs that are all due at the period. */
    public static Constraints plain(int inputCount, int outputCount, float period) {
        Source[] inputs = new Source[inputCount];
        Sink[] outputs = new Sink[outputCount];
        Arrays.fill(inputs, Source.IDEAL);
        Arrays.fill(outputs, Sink.of(period, 0, false));
        return new Constraints(inputs, outputs, period, LibraryCell.UNLIMITED, LibraryCell.UNLIMITED);
    }

    /** The same period, limits and wires at other ports. */
    public Constraints with(Source[] newInputs, Sink[] newOutputs) {
        return new Constraints(newInputs, newOutputs, period, maxFanout, maxTransition, wires);
    }

    public Constraints withWires(WireLoad newWires) {
        return new Constraints(inputs, outputs, period, maxFanout, maxTransition, newWires);
    }

    /** The same delays at the ports, under another clock. */
    public Constraints withPeriod(float newPeriod) {
        Sink[] moved = Arrays.stream(outputs)
                .map(sink -> sink.isTimed() ? sink.at(sink.required() - period + newPeriod) : sink)
                .toArray(Sink[]::new);
        return new Constraints(inputs, moved, newPeriod, maxFanout, maxTransition, wires);
    }

    /** A hash of the times, drivers, loads and limits. Checkpoints store it, so it must not change. */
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
