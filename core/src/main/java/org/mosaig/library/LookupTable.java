package org.mosaig.library;

/**
 * A Liberty table over two axes, each of at least two rising points. It interpolates within them, and extrapolates
 * from the nearest points beyond them.
 *
 * @param slews the transition times of the pin that switches
 * @param loads the capacitances on the output; in a timing check, the transition times of the clock
 * @param values a row for each slew
 */
public record LookupTable(float[] slews, float[] loads, float[] values) {
    /** Values that differ by less than this part count as equal. */
    private static final float ROUNDING = 1e-3f;

    public static LookupTable constant(float value) {
        return new LookupTable(new float[] {0, 1}, new float[] {0, 1}, new float[] {value, value, value, value});
    }

    public float at(float slew, float load) {
        int row = interval(slews, slew);
        int column = interval(loads, load);
        return blend(row * loads.length + column, part(slews, row, slew), part(loads, column, load));
    }

    /** The point of an axis from which a value is interpolated. */
    public static int interval(float[] axis, float value) {
        int at = 0;
        while (at < axis.length - 2 && value > axis[at + 1]) {
            at++;
        }
        return at;
    }

    /** How far a value lies from a point towards the next. */
    public static float part(float[] axis, int at, float value) {
        return (value - axis[at]) / (axis[at + 1] - axis[at]);
    }

    /** The value at those parts of the way from the entry {@code corner} to the next row and the next column. */
    public float blend(int corner, float down, float across) {
        int below = corner + loads.length;
        float upper = values[corner] + across * (values[corner + 1] - values[corner]);
        float lower = values[below] + across * (values[below + 1] - values[below]);
        return upper + down * (lower - upper);
    }

    /** This table on the axes of another. */
    public LookupTable onAxesOf(LookupTable other) {
        float[] sampled = new float[other.values.length];
        for (int i = 0; i < sampled.length; i++) {
            sampled[i] = at(other.slews[i / other.loads.length], other.loads[i % other.loads.length]);
        }
        return new LookupTable(other.slews, other.loads, sampled);
    }

    /** Whether each of two tables is the larger at some point. */
    public boolean crosses(LookupTable other) {
        return exceeds(other) && other.exceeds(this);
    }

    private boolean exceeds(LookupTable other) {
        float[] sampled = other.onAxesOf(this).values;
        for (int i = 0; i < values.length; i++) {
            if (values[i] - sampled[i] > ROUNDING * Math.abs(values[i])) {
                return true;
            }
        }
        return false;
    }

    /** The larger of two tables at each point of the one that has more points. */
    public LookupTable max(LookupTable other) {
        if (other.values.length > values.length) {
            return other.max(this);
        }
        LookupTable larger = other.onAxesOf(this);
        for (int i = 0; i < values.length; i++) {
            larger.values[i] = Math.max(larger.values[i], values[i]);
        }
        return larger;
    }

    /** The table of a pin that always has so much more load than it is asked for. */
    public LookupTable withExtraLoad(float extra) {
        if (extra == 0) {
            return this;
        }
        float[] shifted = loads.clone();
        for (int i = 0; i < shifted.length; i++) {
            shifted[i] = Math.max(loads[i] - extra, i == 0 ? -Float.MAX_VALUE : Math.nextUp(shifted[i - 1]));
        }
        return new LookupTable(slews, shifted, values);
    }
}
