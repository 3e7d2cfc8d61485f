package org.mosaig.network.design;

/**
 * The value of a black box's parameter, as each format spells it.
 *
 * @param name empty where only its position tells which parameter is meant
 * @param verilog such as {@code 4'hA}, {@code "text"} or {@code 1.5}
 * @param blif the same for a string or a real number; else the bits, the most significant first
 */
public record Parameter(String name, String verilog, String blif) {
    public Parameter named(String newName) {
        return new Parameter(newName, verilog, blif);
    }

    /** Whether the value is a vector of bits, and no string or real number. */
    public boolean isBits() {
        return blif.chars().allMatch(digit -> "01xz".indexOf(digit) >= 0);
    }

    /** A spelling that equal values share, whatever their widths and bases. */
    public String value() {
        return isBits() ? blif.replaceFirst("^0+(?=.)", "") : blif;
    }
}
