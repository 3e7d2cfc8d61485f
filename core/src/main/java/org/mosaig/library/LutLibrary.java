package org.mosaig.library;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * What look-up tables cost: an area for each size, and for each of its pins a delay in whole ticks. Any input can take
 * any pin, so the latest input gets the fastest one.
 */
public final class LutLibrary implements Serializable {
    /** With delays up to this, a path through a thousand tables and boxes still fits an int. */
    public static final int LONGEST_DELAY = 1_000_000;

    private static final long serialVersionUID = 1;

    private final float[] areas;
    private final int[][] delays;
    private final int usualSize;
    private final int levelDelay;
    private final boolean isUnit;

    /** Both arrays start with the table of no input. Each size has its delays in rising order, none below 1. */
    public LutLibrary(float[] areas, int[][] delays) {
        this.areas = areas;
        this.delays = delays;
        int size = maxInputs();
        while (size > 2 && areas[size] > 0 && areas[size] >= 2 * areas[size - 1]) {
            size--;
        }
        usualSize = size;
        levelDelay = Arrays.stream(delays[size]).sum() / size;
        isUnit = IntStream.rangeClosed(1, maxInputs()).allMatch(k -> areas[k] == 1 && delays[k][k - 1] == 1);
    }

    /** Tables that each count as one, and as one level. */
    public static LutLibrary unit(int maxInputs) {
        return uniform(maxInputs, 1);
    }

    /** Tables that each count as one, and whose pins all have one delay. */
    public static LutLibrary uniform(int maxInputs, int delay) {
        float[] areas = new float[maxInputs + 1];
        Arrays.fill(areas, 1, areas.length, 1);
        int[][] delays = new int[maxInputs + 1][];
        Arrays.setAll(delays, size -> IntStream.range(0, size).map(pin -> delay).toArray());
        return new LutLibrary(areas, delays);
    }

    /** The same tables, with a wire of some delay before each pin. */
    public LutLibrary withWire(int delay) {
        int[][] wired = Arrays.stream(delays)
                .map(pins -> Arrays.stream(pins).map(pin -> pin + delay).toArray())
                .toArray(int[][]::new);
        return new LutLibrary(areas, wired);
    }

    /** The same tables, of which a smaller one costs as much as the usual size: it seldom finds another to share a site. */
    public LutLibrary inWholeSites() {
        float[] taken = areas.clone();
        Arrays.fill(taken, 1, usualSize, areas[usualSize]);
        return new LutLibrary(taken, delays);
    }

    /** Only the tables of at most so many inputs. */
    public LutLibrary upTo(int inputs) {
        int sizes = Math.min(inputs, maxInputs()) + 1;
        return new LutLibrary(Arrays.copyOf(areas, sizes), Arrays.copyOf(delays, sizes));
    }

    public int maxInputs() {
        return areas.length - 1;
    }

    /** The largest size that costs less than two of the size below. Wider ones are two tables and a multiplexer. */
    public int usualSize() {
        return usualSize;
    }

    /** Whether area is the number of tables, and delay the number of levels. */
    public boolean isUnit() {
        return isUnit;
    }

    public float area(int size) {
        return areas[size];
    }

    /** The delay of a table's pin, counted from the fastest. */
    public int delay(int size, int pin) {
        return delays[size][pin];
    }

    /** The mean delay of a table of the usual size. */
    public int levelDelay() {
        return levelDelay;
    }

    /** The least gain in delay that is worth a change to the logic. */
    public int delayStep() {
        return Math.max(1, levelDelay / 2);
    }

    /** The delay from each fanin of a table, given the arrival of every node; not to be changed. */
    public int[] pinDelays(int[] fanins, IntUnaryOperator arrivals) {
        int[] sorted = delays[fanins.length];
        if (fanins.length == 0 || sorted[0] == sorted[sorted.length - 1]) {
            return sorted;
        }
        int[] assigned = new int[fanins.length];
        for (int i = 0; i < fanins.length; i++) {
            int own = arrivals.applyAsInt(fanins[i]);
            int later = 0;
            for (int other = 0; other < fanins.length; other++) {
                int arrival = arrivals.applyAsInt(fanins[other]);
                later += arrival > own || (arrival == own && other < i) ? 1 : 0;
            }
            assigned[i] = sorted[later];
        }
        return assigned;
    }

    /** When a table of some fanins arrives, given the arrival of every node. */
    public int arrival(int[] fanins, IntUnaryOperator arrivals) {
        int[] assigned = pinDelays(fanins, arrivals);
        int latest = 0;
        for (int i = 0; i < fanins.length; i++) {
            latest = Math.max(latest, arrivals.applyAsInt(fanins[i]) + assigned[i]);
        }
        return latest;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LutLibrary library
                && Arrays.equals(areas, library.areas)
                && Arrays.deepEquals(delays, library.delays);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(areas) + Arrays.deepHashCode(delays);
    }
}
