package org.mosaig.sta.search;

import java.util.Comparator;

/**
 * A check on one of a pin's arrivals. Times count as the arrival's do.
 *
 * @param clock the capturing clock, or {@code Clocking.NO_CLOCK}
 * @param capture the time of the capturing edge, or the end of a maximum delay
 * @param latency what the capturing clock's latency adds
 * @param credit the clock reconvergence pessimism that is given back
 * @param uncertainty what its uncertainty takes
 * @param margin the setup or recovery time, or the delay outside an output
 * @param window for a latch, which captures at its opening edge, how long after that the data may still come
 */
public record PathEnd(
        int pin,
        int entry,
        Kind kind,
        int clock,
        int clockEdge,
        float arrival,
        float capture,
        float latency,
        float credit,
        float uncertainty,
        float margin,
        float window) {
    /** Of two latches that borrow, both have no slack, and the one that borrows more is the worse. */
    public static final Comparator<PathEnd> WORST_FIRST =
            Comparator.comparingDouble(PathEnd::slack).thenComparingDouble(end -> -end.borrowed());

    /** What is checked. */
    public enum Kind {
        SETUP,
        RECOVERY,
        CLOCK_GATING,
        LATCH,
        OUTPUT,
        MAX_DELAY
    }

    /** When the data is due, unless it borrows. */
    public float due() {
        return capture + latency + credit - uncertainty - margin;
    }

    /** The time that a path takes from the next one, because it ends while a latch is open. */
    public float borrowed() {
        return arrival > due() ? Math.min(arrival - due(), window) : 0;
    }

    public float required() {
        return arrival > due() ? Math.min(arrival, due() + window) : due();
    }

    public float slack() {
        return required() - arrival;
    }
}
