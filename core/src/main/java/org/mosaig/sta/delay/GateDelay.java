package org.mosaig.sta.delay;

import org.mosaig.library.CellTiming.DelayArc;
import org.mosaig.library.Thresholds;

/**
 * The delay and the slew of one arc into a {@link PiLoad}, and then of the wires to its readers, as OpenSTA's
 * {@code dmp_ceff_elmore} has them. Scratch space that is evaluated and then read.
 *
 * <p>Without resistance this is a look-up in each table. With it, a ramp is fitted first, which takes a few microseconds.
 */
public final class GateDelay {
    /** A resistance or a capacitance below this part of another does not count. */
    private static final double NEGLIGIBLE = 1e-3;

    /** A driver below this resistance, in kΩ, has a delay that no load changes. */
    private static final double IDEAL_RESISTANCE = 1e-5;

    /** The driver's resistance is the slope of its delay between these parts of the load. */
    private static final float LIGHTER = 0.75f;

    private static final float HEAVIER = 0.825f;

    private final DriverFit fit = new DriverFit();
    private final Waveform atDriver = new Waveform();
    private final Waveform atReader = new Waveform();
    private Thresholds levels = Thresholds.USUAL;
    private int edge;
    private boolean hasWaveform;
    private double limit;
    private double middleCrossing;
    private float delay;
    private float slew;
    private float wireDelay;
    private float readerSlew;

    public void evaluate(DelayArc arc, float inputSlew, PiLoad load, Thresholds thresholds) {
        levels = thresholds;
        edge = arc.toEdge();
        float total = (float) load.total();
        double resistance = load.resistance() == 0 ? 0 : driverResistance(arc, inputSlew, total);
        hasWaveform = resistance >= IDEAL_RESISTANCE
                && load.resistance() >= NEGLIGIBLE * resistance
                && load.far() >= NEGLIGIBLE * load.near()
                && fitRamp(arc, inputSlew, load, resistance);
        float effective = hasWaveform ? (float) fit.capacitance() : total;
        delay = arc.delay().at(inputSlew, effective);
        slew = arc.slew().at(inputSlew, effective);
        if (hasWaveform) {
            limit = atDriver.end() + 2 * total * (resistance + load.resistance());
            middleCrossing = atDriver.crossing(levels.outputs()[edge], limit);
            double measured = slewOf(atDriver, limit);
            hasWaveform = !Double.isNaN(middleCrossing + measured);
            slew = hasWaveform ? (float) measured : slew;
            delay = hasWaveform && atDriver.poleCount() == 1 ? (float) middleCrossing : delay;
        }
    }

    private static double driverResistance(DelayArc arc, float inputSlew, float load) {
        float lighter = LIGHTER * load;
        float heavier = HEAVIER * load;
        return Math.abs(arc.delay().at(inputSlew, heavier) - arc.delay().at(inputSlew, lighter)) / (heavier - lighter);
    }

    private boolean fitRamp(DelayArc arc, float inputSlew, PiLoad load, double resistance) {
        double zero = load.resistance() * load.far();
        if (load.near() < NEGLIGIBLE * load.far()) {
            atDriver.setNetwork(zero, zero + resistance * load.far());
            return fit.fit(arc, inputSlew, levels, resistance, load.far(), atDriver);
        }
        double sum = zero + resistance * load.total();
        double product = zero * resistance * load.near();
        double slow = (sum + Math.sqrt(sum * sum - 4 * product)) / 2;
        atDriver.setNetwork(zero, slow);
        atDriver.addPole(product / slow);
        return fit.fit(arc, inputSlew, levels, resistance, load.total(), atDriver);
    }

    private double slewOf(Waveform waveform, double latest) {
        return (waveform.crossing(levels.highs()[edge], latest) - waveform.crossing(levels.lows()[edge], latest))
                / levels.slewDerate();
    }

    /** Stands for an input without a driving cell, whose wires add their Elmore delay and keep its slew. */
    void setIdeal(float extraDelay, float ownSlew) {
        hasWaveform = false;
        delay = extraDelay;
        slew = ownSlew;
    }

    /** Works out the wire from the arc that was evaluated last to a reader with this Elmore delay. */
    public void follow(double elmore) {
        wireDelay = (float) elmore;
        readerSlew = slew;
        if (hasWaveform && elmore >= NEGLIGIBLE * slew) {
            atReader.copy(atDriver);
            atReader.addPole(elmore);
            double later = atReader.crossing(levels.outputs()[edge], limit + elmore) - middleCrossing;
            double slower = slewOf(atReader, limit + elmore);
            if (!Double.isNaN(later + slower)) {
                wireDelay = later < 0 ? wireDelay : (float) later;
                readerSlew = Math.max(slew, (float) slower);
            }
        }
    }

    public float delay() {
        return delay;
    }

    /** At the driver. */
    public float slew() {
        return slew;
    }

    public float wireDelay() {
        return wireDelay;
    }

    public float readerSlew() {
        return readerSlew;
    }
}
