package org.mosaig.network.design;

/** The indices of a vector as Verilog writes them, {@code [left:right]}. The right one is the least significant. */
public record Range(int left, int right) {
    public long width() {
        return Math.abs((long) left - right) + 1;
    }

    public int lowest() {
        return Math.min(left, right);
    }

    /** The index of the bit that has a significance. */
    public int index(int bit) {
        return left >= right ? right + bit : right - bit;
    }

    /** The significance of the bit that has an index. */
    public long bit(int index) {
        return left >= right ? (long) index - right : (long) right - index;
    }

    @Override
    public String toString() {
        return "[" + left + ":" + right + "]";
    }
}
