package org.mosaig.library;

/**
 * Where a library measures its signals, as parts of the supply. Each array has a rising and a falling signal's.
 *
 * @param inputs the level at which a delay starts
 * @param outputs the level at which it ends
 * @param lows the level at which a slew starts
 * @param highs the level at which it ends
 * @param slewDerate the time between those two, over the slew that the tables give
 */
public record Thresholds(float[] inputs, float[] outputs, float[] lows, float[] highs, float slewDerate) {
    /** What holds where a library says nothing. */
    public static final Thresholds USUAL = new Thresholds(both(0.5f), both(0.5f), both(0.2f), both(0.8f), 1);

    private static float[] both(float level) {
        return new float[] {level, level};
    }

    /** The part of the swing that a slew covers. */
    public float span(int edge) {
        return highs[edge] - lows[edge];
    }
}
