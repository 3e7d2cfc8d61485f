package org.mosaig.library;

import java.io.Serializable;

/**
 * A wire-load model: the wire of a net, guessed from the number of pins that read it.
 *
 * @param unitCapacitance in pF for a unit of length
 * @param unitResistance in kΩ for a unit of length
 * @param slope the length for each reader beyond the table
 * @param fanouts the rising points of the table
 * @param lengths the length at each of them
 */
public record WireLoad(
        String name, float unitCapacitance, float unitResistance, float slope, float[] fanouts, float[] lengths)
        implements Serializable {
    /** Wires that cost nothing. */
    public static final WireLoad NONE = new WireLoad("none", 0, 0, 0, new float[0], new float[0]);

    /** In pF. */
    public float capacitance(int fanout) {
        return unitCapacitance * length(fanout);
    }

    /** In kΩ, of all the net's wire together. */
    public float resistance(int fanout) {
        return unitResistance * length(fanout);
    }

    private float length(int fanout) {
        int last = fanouts.length - 1;
        if (last < 0) {
            return 0;
        }
        if (fanout <= fanouts[0]) {
            return Math.max(0, lengths[0] - (fanouts[0] - fanout) * slope);
        }
        if (fanout >= fanouts[last]) {
            return lengths[last] + (fanout - fanouts[last]) * slope;
        }
        int at = LookupTable.interval(fanouts, fanout);
        return lengths[at] + LookupTable.part(fanouts, at, fanout) * (lengths[at + 1] - lengths[at]);
    }
}
