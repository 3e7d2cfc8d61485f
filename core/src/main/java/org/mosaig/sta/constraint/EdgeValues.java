package org.mosaig.sta.constraint;

import org.mosaig.library.LibraryCell;

/** A value for each edge of a signal, in the earliest and in the latest case. One that was never set is NaN. */
public record EdgeValues(float minRise, float minFall, float maxRise, float maxFall) {
    public static final EdgeValues UNSET = all(Float.NaN);

    public static EdgeValues all(float value) {
        return new EdgeValues(value, value, value, value);
    }

    /** The value for an edge, or {@code otherwise} if it was never set. */
    public float get(boolean max, int edge, float otherwise) {
        boolean rises = edge == LibraryCell.RISE;
        float value = max ? (rises ? maxRise : maxFall) : (rises ? minRise : minFall);
        return Float.isNaN(value) ? otherwise : value;
    }

    public boolean has(boolean max, int edge) {
        return !Float.isNaN(get(max, edge, Float.NaN));
    }

    /** These values, but for those that {@code newer} sets. */
    public EdgeValues overriddenBy(EdgeValues newer) {
        return new EdgeValues(
                newer.get(false, LibraryCell.RISE, minRise),
                newer.get(false, LibraryCell.FALL, minFall),
                newer.get(true, LibraryCell.RISE, maxRise),
                newer.get(true, LibraryCell.FALL, maxFall));
    }
}
