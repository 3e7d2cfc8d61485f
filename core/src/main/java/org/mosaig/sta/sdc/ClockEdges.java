package org.mosaig.sta.sdc;

import java.util.List;

/** The period of a clock and the times of its edges. */
record ClockEdges(float period, float rise, float fall) {
    /**
     * How a generated clock follows its master.
     *
     * @param duty the part of the period in which it is high, or 0 if none is given
     * @param edges three of the master's, counted from 1, or none
     */
    record Derivation(
            int divisor, int multiplier, double duty, List<Integer> edges, List<Float> shifts, boolean inverts) {
        ClockEdges of(ClockEdges master) {
            ClockEdges plain = edges.isEmpty() ? scaled(master) : fromEdges(master);
            float back = plain.rise >= plain.period ? plain.period : 0;
            return inverts ? new ClockEdges(plain.period, plain.fall - back, plain.rise - back + plain.period) : plain;
        }

        /** As in OpenSTA, a division by a power of two is a counter's, and any other factor stretches the edges. */
        private ClockEdges scaled(ClockEdges master) {
            double factor = (double) divisor / multiplier;
            float period = (float) (master.period * factor);
            if (divisor > 1 && multiplier == 1 && Integer.bitCount(divisor) == 1) {
                return new ClockEdges(period, master.rise, master.rise + period / 2);
            }
            float rise = (float) (master.rise * factor);
            return new ClockEdges(period, rise, (float) (duty > 0 ? rise + duty * period : master.fall * factor));
        }

        private ClockEdges fromEdges(ClockEdges master) {
            return new ClockEdges(time(master, 2) - time(master, 0), time(master, 0), time(master, 1));
        }

        private float time(ClockEdges master, int index) {
            int edge = edges.get(index) - 1;
            int cycles = edge / 2;
            return (edge % 2 == 0 ? master.rise : master.fall) + cycles * master.period + shifts.get(index);
        }
    }
}
