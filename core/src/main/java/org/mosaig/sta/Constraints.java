package org.mosaig.sta;

import java.util.Arrays;
import java.util.List;
import org.mosaig.library.LibraryCell;
import org.mosaig.library.LookupTable;
import org.mosaig.library.TimedLibrary;
import org.mosaig.library.WireLoad;
import org.mosaig.util.Fingerprint;

/**
 * What surrounds some logic: a whole design's, or a window's. Times are in ns and loads in pF.
 *
 * @param period the clock's period, or 0 if there is none; the outputs are then timed against one another only
 * @param maxFanout the user's limit for every net; the library's limits hold beside it
 * @param maxTransition likewise
 * @param maxCapacitance likewise
 * @param wires what each net adds to the load of its pins
 */
public record Constraints(
        Source[] inputs,
        Sink[] outputs,
        float period,
        float maxFanout,
        float maxTransition,
        float maxCapacitance,
        WireLoad wires) {
    /** Stands for the number of a cell where there is none. */
    public static final int NO_CELL = -1;

    /**
     * A driver that is linear in its load, such as a macro's output.
     *
     * @param delaySlope in ns for each pF
     * @param slewSlope likewise
     */
    public record Drive(float delaySlope, float slewSlope, float maxLoad) {
        public static final Drive IDEAL = new Drive(0, 0, LibraryCell.UNLIMITED);
    }

    /**
     * What drives an input.
     *
     * @param driver the number of a cell. A flip-flop adds its whole delay to the arrival, and any other cell what the
     *     load adds to its delay. Without one, {@code drive} holds
     * @param slew at the driver's own pins, or at the unloaded input if there is no driver
     * @param load what the driver sees outside the logic
     * @param lag how much later than {@code arrival} a falling edge starts
     * @param resizable whether the driver is a flip-flop of the design that may take another drive strength
     */
    public record Source(float arrival, int driver, float slew, float load, float lag, boolean resizable, Drive drive) {
        public static final Source IDEAL = new Source(0, NO_CELL, 0, 0);

        /** Both edges start at once, from a driver that stays as it is. */
        public Source(float arrival, int driver, float slew, float load) {
            this(arrival, driver, slew, load, 0, false, Drive.IDEAL);
        }

        public static Source of(Drive drive, float slew) {
            return new Source(0, NO_CELL, slew, 0, 0, false, drive);
        }

        public Source asResizable() {
            return new Source(arrival, driver, slew, load, lag, true, drive);
        }

        public Source loaded(float newLoad) {
            return new Source(arrival, driver, slew, newLoad, lag, resizable, drive);
        }

        public Source at(float time) {
            return new Source(time, driver, slew, load, lag, resizable, drive);
        }

        public Source later(float time) {
            return at(arrival + time);
        }

        public Source untimed() {
            return at(Stage.CONSTANT);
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
     * @param required for the edge that is due first
     * @param receiver the number of a flip-flop, whose {@code pin} adds its capacitance and its setup time
     * @param exclusive whether the output gives its net its name, and so needs a cell of its own
     * @param pins for how many pins it counts in its net's wire and against the limits on fanout
     * @param lag how much later a falling edge is due than a rising one; below 0 if it is due first
     */
    public record Sink(float required, float load, int receiver, int pin, boolean exclusive, float pins, float lag) {
        /** The required time of an output that no path is timed to. */
        public static final float UNTIMED = 1e9f;

        /** One pin, at which both edges are due at once. */
        public Sink(float required, float load, int receiver, int pin, boolean exclusive) {
            this(required, load, receiver, pin, exclusive, 1, 0);
        }

        public static Sink of(float required, float load, boolean exclusive) {
            return new Sink(required, load, NO_CELL, 0, exclusive);
        }

        public Sink at(float time) {
            return new Sink(time, load, receiver, pin, exclusive, pins, lag);
        }

        /** An edge that is not timed may be given as infinite. */
        public Sink at(float rise, float fall) {
            float riseTime = Math.min(rise, UNTIMED);
            float fallTime = Math.min(fall, UNTIMED);
            return new Sink(Math.min(riseTime, fallTime), load, receiver, pin, exclusive, pins, fallTime - riseTime);
        }

        /** As a pin of the clock network, which asks nothing of its net: clock-tree synthesis will buffer that. */
        public Sink asClockPin() {
            return new Sink(UNTIMED, 0, NO_CELL, 0, exclusive, 0, 0);
        }

        public boolean isTimed() {
            return required < UNTIMED;
        }

        public float required(int edge) {
            return required + Math.max(0, edge == LibraryCell.FALL ? lag : -lag);
        }

        /** That of the receiver, for a signal with this slew. */
        public float setup(TimedLibrary library, int edge, float slew) {
            if (receiver == NO_CELL) {
                return 0;
            }
            List<LookupTable> setups =
                    library.get(receiver).definition().inputs().get(pin).setups();
            return setups.isEmpty() ? 0 : setups.get(edge).at(slew, 0);
        }
    }

    /** Without wires, and without a limit on loads. */
    public Constraints(Source[] inputs, Sink[] outputs, float period, float maxFanout, float maxTransition) {
        this(inputs, outputs, period, maxFanout, maxTransition, LibraryCell.UNLIMITED, WireLoad.NONE);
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
        return new Constraints(newInputs, newOutputs, period, maxFanout, maxTransition, maxCapacitance, wires);
    }

    public Constraints withWires(WireLoad newWires) {
        return new Constraints(inputs, outputs, period, maxFanout, maxTransition, maxCapacitance, newWires);
    }

    public Constraints withMaxCapacitance(float limit) {
        return new Constraints(inputs, outputs, period, maxFanout, maxTransition, limit, wires);
    }

    /** The same delays at the ports, under another clock. */
    public Constraints withPeriod(float newPeriod) {
        Sink[] moved = Arrays.stream(outputs)
                .map(sink -> sink.isTimed() ? sink.at(sink.required() - period + newPeriod) : sink)
                .toArray(Sink[]::new);
        return new Constraints(inputs, moved, newPeriod, maxFanout, maxTransition, maxCapacitance, wires);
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
