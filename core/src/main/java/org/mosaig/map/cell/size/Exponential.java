package org.mosaig.map.cell.size;

/**
 * Powers and logarithms to base 2, to about four digits. They are quicker than the JDK's, and unlike {@link Math#exp}
 * they give the same bits on every machine.
 */
final class Exponential {
    /** Powers grow only linearly beyond this exponent, so that sums of them stay finite. */
    private static final float STEEPEST = 60;

    /** A term this far below another adds nothing to their sum. */
    static final float NEGLIGIBLE = 16;

    private Exponential() {}

    static float power(float x) {
        if (x < -2 * NEGLIGIBLE) {
            return 0;
        }
        if (x > STEEPEST) {
            return (1L << (int) STEEPEST) * (1 + x - STEEPEST);
        }
        int whole = (int) (x + 64) - 64;
        float part = x - whole;
        float mantissa = 1 + part * (0.6951786f + part * (0.2261173f + part * 0.0787041f));
        return mantissa * Float.intBitsToFloat((whole + 127) << 23);
    }

    /** Of a positive number. */
    static float log(float x) {
        int bits = Float.floatToRawIntBits(x);
        float part = Float.intBitsToFloat((bits & 0x7FFFFF) | (127 << 23)) - 1;
        return (bits >> 23)
                - 127
                + part * (1.4380676f + part * (-0.6746666f + part * (0.3179700f - part * 0.0813710f)));
    }
}
