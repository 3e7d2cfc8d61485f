package org.mosaig.sta.fold;

import org.mosaig.library.TimedLibrary;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.parallel.Both;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.Power;
import org.mosaig.sta.Switching;
import org.mosaig.sta.Timer;
import org.mosaig.sta.design.DesignReport;
import org.mosaig.sta.design.DesignTimer;

/**
 * A result of synthesis, as the whole design's timer finds it. Times are in ns.
 *
 * @param period of the fastest clock, or 0 if there is none. {@code timer} and {@code design} then have a clock on all
 *     ports and registers that the longest path just meets
 * @param delay the period less the worst slack: with one clock, the shortest period that the netlist meets
 * @param powerPeriod the cycle that the power is for
 */
public record TimingReport(
        DesignTimer timer, DesignReport design, float period, float delay, Power power, float powerPeriod) {
    /** Two times that differ by less than this part are the same. */
    private static final float SAME = 1e-5f;

    /** Linear in the design. */
    public static TimingReport of(SignOff signOff, MappedNetlist netlist, TimedLibrary library) {
        Constraints constraints = signOff.constraints();
        Both<Timer, float[]> lumped =
                Both.of(() -> new Timer(netlist, library, constraints), () -> Switching.activities(netlist));
        float period = constraints.hasPeriod() ? constraints.period() : 0;
        float tried = period > 0 ? period : Power.cycle(0, lumped.first().delay());
        DesignTimer timer = period > 0 ? signOff.timer(netlist) : signOff.timer(netlist, tried);
        float delay = Math.max(0, tried - timer.worstSlack());
        float cycle = Power.cycle(period, delay);
        if (period == 0 && Math.abs(tried - cycle) > SAME * cycle) {
            timer = signOff.timer(netlist, cycle);
        }
        Power power = Power.of(lumped.first(), lumped.first().netlist().shifted(lumped.second()), cycle);
        return new TimingReport(timer, DesignReport.of(timer, 1), period, delay, power, cycle);
    }

    public boolean hasPeriod() {
        return period > 0;
    }
}
