package org.mosaig.sta.constraint;

/**
 * The delay outside a port, from or to one edge of a clock. A pin has at most one for each edge of each clock.
 *
 * @param clock a clock's number, or {@link Clocking#NO_CLOCK}
 * @param clockEdge {@code LibraryCell.RISE} or {@code FALL}
 * @param delay an edge of the data without a latest value is not timed
 * @param includesSourceLatency whether the clock's source latency must not be added
 * @param includesNetworkLatency likewise
 */
public record PortDelay(
        int pin,
        int clock,
        int clockEdge,
        EdgeValues delay,
        boolean includesSourceLatency,
        boolean includesNetworkLatency) {}
