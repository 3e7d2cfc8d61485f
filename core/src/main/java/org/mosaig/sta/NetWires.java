package org.mosaig.sta;

import org.mosaig.library.WireLoad;

/**
 * A wire-load model for the optimisers' inner loops. An edit prices a pin that comes or goes at one slope, and the timer
 * then has the model's own value for the net.
 */
public final class NetWires {
    /** Nets with fewer pins are looked up. */
    private static final int TABULATED = 64;

    /** The slope is the mean one up to so many pins, which few nets exceed. */
    private static final int USUAL_PINS = 5;

    private final WireLoad model;
    private final float[] capacitances = new float[TABULATED];
    private final float perPin;

    public NetWires(WireLoad model) {
        this.model = model;
        for (int pins = 1; pins < TABULATED; pins++) {
            capacitances[pins] = model.capacitance(pins);
        }
        perPin = Math.max(0, capacitances[USUAL_PINS] - capacitances[1]) / (USUAL_PINS - 1);
    }

    /** Of a net with so many pins to read it, in pF. A net without any has no wire. */
    public float capacitance(float pins) {
        int whole = (int) (pins + 0.5f);
        return whole < TABULATED ? capacitances[whole] : model.capacitance(whole);
    }

    /** What one more pin usually adds. */
    public float perPin() {
        return perPin;
    }

    /** What such a net has beyond {@link #perPin} for each pin. */
    public float beyondPins(float pins) {
        return capacitance(pins) - pins * perPin;
    }
}
