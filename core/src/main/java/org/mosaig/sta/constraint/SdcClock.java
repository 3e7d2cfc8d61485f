package org.mosaig.sta.constraint;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An ideal clock. A generated one has its period and its edges worked out already.
 *
 * @param rise the time of its rising edge
 * @param fall the time of its falling edge, which comes first in an inverted clock
 * @param sources the pins at which it starts, and at which other clocks stop; none for a virtual clock
 * @param generated null unless it derives from another clock
 * @param sourceLatency early and late, before its sources
 * @param latency from its sources to the registers
 * @param transition the slew at the registers' clock pins
 * @param uncertainty what the setup checks that it captures lose
 */
public record SdcClock(
        String name,
        float period,
        float rise,
        float fall,
        List<Integer> sources,
        @Nullable Generated generated,
        EdgeValues sourceLatency,
        EdgeValues latency,
        EdgeValues transition,
        float uncertainty) {
    /**
     * Where a generated clock comes from.
     *
     * @param master the number of a clock
     * @param source the pin at which the master is taken
     */
    public record Generated(int master, int source) {}

    /** A clock without latency, transition or uncertainty, which is high for the first half of its period. */
    public static SdcClock plain(String name, float period, List<Integer> sources) {
        EdgeValues unset = EdgeValues.UNSET;
        return new SdcClock(name, period, 0, period / 2, sources, null, unset, unset, unset, 0);
    }

    /** The same clock at other pins. */
    SdcClock at(List<Integer> newSources, @Nullable Generated newGenerated) {
        return new SdcClock(
                name, period, rise, fall, newSources, newGenerated, sourceLatency, latency, transition, uncertainty);
    }

    /** With its period and its edges stretched by a factor. */
    SdcClock scaled(double factor) {
        return new SdcClock(
                name,
                (float) (period * factor),
                (float) (rise * factor),
                (float) (fall * factor),
                sources,
                generated,
                sourceLatency,
                latency,
                transition,
                uncertainty);
    }
}
