package org.mosaig.sta.delay;

import static org.mosaig.sta.delay.Waveform.decay;

import org.mosaig.library.CellTiming.DelayArc;
import org.mosaig.library.Thresholds;

/**
 * Fits a ramp behind a resistor to an arc's tables, and finds the effective capacitance of its load. Scratch space.
 *
 * <p>The method is that of Dartu, Menezes and Pileggi (1996). Into the effective capacitance, the ramp must cross the
 * lower threshold and the middle one when the tables say, and deliver the charge that it delivers into the real load.
 *
 * <p>Newton's method solves these equations. Where it stops, and whether it fails, moves a slew by up to a third. So
 * the first guess, the tolerance and the approximate derivatives are the ones with which OpenSTA's figures come about.
 */
final class DriverFit {
    private static final double TOLERANCE = 0.01;
    private static final int MOST_STEPS = 100;

    /** The charges are compared over at most so many durations of the ramp. */
    private static final double LONGEST_WINDOW = 1.4;

    /** The places of the unknowns in a row of the equations, and of the row's error. */
    private static final int START = 0;

    private static final int DURATION = 1;
    private static final int CAPACITANCE = 2;
    private static final int ERROR = 3;

    private final double[] unknowns = new double[3];
    private final double[] steps = new double[3];
    private final double[] lowRow = new double[4];
    private final double[] middleRow = new double[4];
    private final double[] chargeRow = new double[4];
    private double resistance;
    private double lastMiddle = Double.NaN;
    private double logOfRest;

    /**
     * Returns whether it found a ramp, which it then gives to {@code response}.
     *
     * @param response the network of the driver's resistance and the load; with one pole, all of the load is effective
     */
    boolean fit(DelayArc arc, float slew, Thresholds levels, double driverResistance, double total, Waveform response) {
        resistance = driverResistance;
        double middle = levels.outputs()[arc.toEdge()];
        double low = levels.lows()[arc.toEdge()];
        double swings = levels.slewDerate() / levels.span(arc.toEdge());
        if (middle != lastMiddle) {
            lastMiddle = middle;
            logOfRest = StrictMath.log(1 - middle);
        }
        unknowns[CAPACITANCE] = total;
        for (int step = 0; step < MOST_STEPS; step++) {
            double delay = arc.delay().at(slew, (float) capacitance());
            double swing = swings * arc.slew().at(slew, (float) capacitance());
            if (step == 0) {
                unknowns[DURATION] = swing;
                unknowns[START] = delay + logOfRest * resistance * total - middle * swing;
            }
            if (!(unknowns[DURATION] > 0 && capacitance() > 0 && capacitance() <= total)) {
                return false;
            }
            setCrossing(lowRow, delay - swing * (middle - low), low);
            setCrossing(middleRow, delay, middle);
            setCharge(response, Math.min(swing, LONGEST_WINDOW * unknowns[DURATION]));
            if (advance()) {
                response.setRamp(unknowns[START], unknowns[DURATION]);
                return unknowns[DURATION] > 0;
            }
        }
        return false;
    }

    /** The effective capacitance. */
    double capacitance() {
        return unknowns[CAPACITANCE];
    }

    /** The equation that the ramp's response in the effective capacitance is at a level at that time. */
    private void setCrossing(double[] row, double time, double level) {
        double tau = resistance * capacitance();
        double duration = unknowns[DURATION];
        double sinceStart = Math.max(0, time - unknowns[START]);
        double sinceEnd = Math.max(0, sinceStart - duration);
        double fromStart = decay(sinceStart / tau);
        double fromEnd = sinceEnd == 0 ? 1 : decay(sinceEnd / tau);
        double rising = sinceStart - tau * (1 - fromStart);
        double ending = sinceEnd - tau * (1 - fromEnd);
        row[START] = (fromStart - fromEnd) / duration;
        // The exact derivative has the difference of the two ramps, and not their sum.
        row[DURATION] = (1 - fromEnd - (rising + ending) / duration) / duration;
        row[CAPACITANCE] =
                resistance * ((1 + sinceStart / tau) * fromStart - (1 + sinceEnd / tau) * fromEnd) / duration;
        row[ERROR] = (rising - ending) / duration - level;
    }

    /** The equation that both loads draw the same mean current in a window of time. */
    private void setCharge(Waveform response, double window) {
        if (response.poleCount() == 1) {
            chargeRow[DURATION] = 0;
            chargeRow[CAPACITANCE] = 1;
            chargeRow[ERROR] = 0;
            return;
        }
        double duration = unknowns[DURATION];
        double tau = resistance * capacitance();
        double left = decay(duration / tau);
        double charge = -tau * (window - tau * (1 - decay(window / tau)));
        double byDuration = tau * bend(tau, duration, left);
        for (int pole = 0; pole < response.poleCount(); pole++) {
            double own = response.tau(pole);
            charge += response.lag(pole) * (window - own * (1 - decay(window / own)));
            byDuration -= response.lag(pole) * bend(own, duration, decay(duration / own));
        }
        chargeRow[DURATION] = byDuration / (resistance * duration * duration * duration);
        chargeRow[CAPACITANCE] = -bend(tau, duration, left) / (duration * duration);
        chargeRow[ERROR] = charge / (resistance * window * duration);
    }

    /** A term that the derivatives of a mean current share. */
    private static double bend(double tau, double duration, double left) {
        return duration * (1 + left) - 2 * tau * (1 - left);
    }

    /** Takes one step, and tells whether it was small. The charge does not depend on the start, which goes first. */
    private boolean advance() {
        double ratio = lowRow[START] / middleRow[START];
        double byDuration = lowRow[DURATION] - ratio * middleRow[DURATION];
        double byCapacitance = lowRow[CAPACITANCE] - ratio * middleRow[CAPACITANCE];
        double error = lowRow[ERROR] - ratio * middleRow[ERROR];
        double determinant = byDuration * chargeRow[CAPACITANCE] - byCapacitance * chargeRow[DURATION];
        steps[DURATION] = (byCapacitance * chargeRow[ERROR] - error * chargeRow[CAPACITANCE]) / determinant;
        steps[CAPACITANCE] = (error * chargeRow[DURATION] - byDuration * chargeRow[ERROR]) / determinant;
        steps[START] = -(middleRow[ERROR]
                        + middleRow[DURATION] * steps[DURATION]
                        + middleRow[CAPACITANCE] * steps[CAPACITANCE])
                / middleRow[START];
        boolean isSmall = true;
        for (int i = 0; i < steps.length; i++) {
            isSmall &= Math.abs(steps[i]) <= TOLERANCE * Math.abs(unknowns[i]);
            unknowns[i] += steps[i];
        }
        return isSmall;
    }
}
