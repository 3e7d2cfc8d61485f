package org.mosaig.sta.constraint;

import java.util.List;

/**
 * A false path, a multicycle path or a maximum delay, for setup checks. Those for hold checks are left out.
 *
 * @param value the multiplier of a multicycle path, or the maximum delay
 * @param from pins are inputs and registers' clock pins
 * @param throughs a path passes one pin of each, in this order
 * @param to pins are outputs and pins with checks
 */
public record PathException(Kind kind, float value, Points from, List<Points> throughs, Points to) {
    /** A false path overrides a maximum delay, and that a multicycle path. */
    public enum Kind {
        FALSE_PATH,
        MAX_DELAY,
        /** With {@code -ignore_clock_latency}. */
        MAX_DELAY_WITHOUT_LATENCY,
        /** Counts periods of the capturing clock. */
        MULTICYCLE_END,
        /** Counts periods of the launching clock. */
        MULTICYCLE_START
    }

    /**
     * Any of some pins and clocks. Instances and nets have become their pins.
     *
     * @param pins in rising order
     * @param edges of the signal at a pin, or of a clock
     */
    public record Points(List<Integer> pins, List<Integer> clocks, Edges edges) {
        public static final Points ANY = new Points(List.of(), List.of(), Edges.BOTH);

        /** Whether it names nothing, so that every path with the right edge meets it. */
        public boolean isAny() {
            return pins.isEmpty() && clocks.isEmpty();
        }
    }

    /** Of two exceptions that a path meets, the one with the higher priority holds, and of equals the tighter one. */
    public int priority() {
        int ofKind = switch (kind) {
            case FALSE_PATH -> 2;
            case MAX_DELAY, MAX_DELAY_WITHOUT_LATENCY -> 1;
            case MULTICYCLE_END, MULTICYCLE_START -> 0;
        };
        List<List<?>> byWeight = List.of(from.pins, to.pins, throughs, from.clocks, to.clocks);
        int priority = ofKind;
        for (List<?> part : byWeight) {
            priority = 2 * priority + (part.isEmpty() ? 0 : 1);
        }
        return priority;
    }
}
