package org.mosaig.util;

/** Scrambles numbers, for hash codes and for random choices that depend on a seed and a place alone. */
public final class Hashes {
    private Hashes() {}

    /** Scrambles a word, as the SplitMix generator does. */
    public static long mix(long value) {
        long bits = (value ^ value >>> 30) * 0xBF58476D1CE4E5B9L + 0x9E3779B97F4A7C15L;
        bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
        return bits ^ bits >>> 31;
    }
}
