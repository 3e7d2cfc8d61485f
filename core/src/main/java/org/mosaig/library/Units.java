package org.mosaig.library;

/**
 * What the numbers of a Liberty file mean. Constraints are written in the units of the first library.
 *
 * @param time the file's unit of time, in ns
 * @param capacitance its unit of capacitance, in pF
 * @param leakage its unit of leakage power, in nW
 * @param voltage its unit of voltage, in V
 * @param supply the nominal supply, in V
 */
public record Units(double time, double capacitance, double leakage, double voltage, double supply) {
    /** For a genlib library, whose numbers stay as they are. */
    public static final Units NONE = new Units(1, 1, 1, 1, 1);

    /** The file's unit of internal energy, in pJ. */
    public double energy() {
        return capacitance * voltage * voltage;
    }
}
