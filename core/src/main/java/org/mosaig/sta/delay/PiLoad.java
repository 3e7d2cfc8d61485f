package org.mosaig.sta.delay;

/**
 * A net as its driver sees it: a capacitance at the driver, and a resistance with another capacitance behind it.
 * Capacitances are in pF and resistances in kΩ, so their products are in ns.
 *
 * @param branchResistance with {@code branchCapacitance} and a reader's own, what gives that reader's Elmore delay
 * @param hasBranches false if all readers share one resistance, so that their own capacitances are counted already
 */
public record PiLoad(
        double near,
        double resistance,
        double far,
        double branchResistance,
        double branchCapacitance,
        boolean hasBranches) {
    /** A net without resistance. */
    public static PiLoad lumped(double capacitance) {
        return new PiLoad(capacitance, 0, 0, 0, 0, false);
    }

    /** All readers at the far end of one wire. */
    static PiLoad atFarEnd(double own, double resistance, double far) {
        return new PiLoad(own, resistance, far, resistance, far, false);
    }

    /**
     * A branch of wire for each reader, reduced by matching three moments of the admittance, after O'Brien and Savarino.
     *
     * @param own the capacitance of the driver's pin
     * @param sums over the branches: their capacitances with the readers', the squares of those, and the cubes
     */
    public static PiLoad ofBranches(double own, double branchResistance, double branchCapacitance, double... sums) {
        if (sums[2] == 0) {
            return lumped(0);
        }
        double far = sums[1] * sums[1] / sums[2];
        double resistance = branchResistance * sums[2] * sums[2] / (sums[1] * sums[1] * sums[1]);
        return new PiLoad(Math.max(0, own + sums[0] - far), resistance, far, branchResistance, branchCapacitance, true);
    }

    public double total() {
        return near + far;
    }

    /** The Elmore delay to a reader of that capacitance. */
    public double elmore(double reader) {
        return branchResistance * (branchCapacitance + (hasBranches ? reader : 0));
    }
}
