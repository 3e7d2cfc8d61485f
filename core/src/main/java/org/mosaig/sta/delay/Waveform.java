package org.mosaig.sta.delay;

import java.util.stream.IntStream;

/**
 * A ramp from 0 to 1 after it has passed a linear network with up to three real poles and one zero. Scratch space.
 *
 * <p>The response to an endless ramp is {@code t - Σ lag[k] (1 - exp(-t / tau[k]))}, and the ramp's end is another
 * ramp downwards. {@link StrictMath} keeps the bits the same on every machine.
 */
final class Waveform {
    /** Beyond so many time constants an exponential is lost in rounding. */
    private static final int SETTLED = 36;

    /** The table has so many points for each time constant. */
    private static final int STEPS = 64;

    private static final double[] DECAYS = IntStream.rangeClosed(0, SETTLED * STEPS)
            .mapToDouble(step -> StrictMath.exp(-(double) step / STEPS))
            .toArray();

    /** A crossing is found to this part of the time since the ramp began. */
    private static final double PRECISION = 1e-3;

    private static final int MOST_STEPS = 40;

    private final double[] taus = new double[3];
    private final double[] lags = new double[3];
    private int poles;
    private double zero;
    private double start;
    private double duration;
    private double slope;

    /** {@code exp(-x)} to eleven digits, from a table and a series. With the library's, it took half of the timer's time. */
    static double decay(double x) {
        if (x > SETTLED || x < 0) {
            return x < 0 ? StrictMath.exp(-x) : 0;
        }
        int step = (int) (x * STEPS);
        double rest = step * (1.0 / STEPS) - x;
        return DECAYS[step] * ((1 + rest) + rest * rest * (0.5 + rest * (1.0 / 6) + rest * rest * (1.0 / 24)));
    }

    /** Starts a network with the time constants of its zero and its first pole. */
    void setNetwork(double zeroTau, double poleTau) {
        zero = zeroTau;
        poles = 0;
        addPole(poleTau);
    }

    void addPole(double tau) {
        taus[poles++] = tau;
        for (int k = 0; k < poles; k++) {
            lags[k] = taus[k] - zero;
            for (int j = 0; j < poles; j++) {
                lags[k] *= j == k ? 1 : taus[k] / (taus[k] - taus[j]);
            }
        }
    }

    void setRamp(double rampStart, double rampDuration) {
        start = rampStart;
        duration = rampDuration;
    }

    /** Takes the ramp and the network of another. */
    void copy(Waveform other) {
        System.arraycopy(other.taus, 0, taus, 0, taus.length);
        System.arraycopy(other.lags, 0, lags, 0, lags.length);
        poles = other.poles;
        zero = other.zero;
        setRamp(other.start, other.duration);
    }

    int poleCount() {
        return poles;
    }

    double tau(int pole) {
        return taus[pole];
    }

    /** A pole's share of the time by which the response trails an endless ramp. */
    double lag(int pole) {
        return lags[pole];
    }

    /** When the ramp ends. */
    double end() {
        return start + duration;
    }

    /** When the response reaches a level, by Newton's method within a bracket; NaN if that is later than {@code limit}. */
    double crossing(double level, double limit) {
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double time = level * duration;
        for (int k = 0; k < poles; k++) {
            time += level * lags[k];
        }
        for (int step = 0; step < MOST_STEPS; step++) {
            double excess = valueAt(time) - level;
            low = excess < 0 ? time : low;
            high = excess < 0 ? high : time;
            double next = time - excess / slope;
            if (Math.abs(next - time) <= PRECISION * time) {
                return start + next <= limit ? start + next : Double.NaN;
            }
            time = next > low && next < high ? next : (low + Math.min(high, 3 * time)) / 2;
        }
        return Double.NaN;
    }

    /** Also sets the slope there. The time counts from the ramp's start. */
    private double valueAt(double time) {
        boolean isOver = time > duration;
        double value = isOver ? duration : time;
        double rate = isOver ? 0 : 1;
        for (int k = 0; k < poles; k++) {
            double fromStart = decay(time / taus[k]);
            double fromEnd = isOver ? decay((time - duration) / taus[k]) : 1;
            value -= lags[k] * (fromEnd - fromStart);
            rate += lags[k] / taus[k] * ((isOver ? fromEnd : 0) - fromStart);
        }
        slope = rate / duration;
        return value / duration;
    }
}
