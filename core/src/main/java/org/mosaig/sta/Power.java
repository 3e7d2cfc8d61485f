package org.mosaig.sta;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;

import org.mosaig.library.TimedCell;
import org.mosaig.library.TimedLibrary;
import org.mosaig.network.cell.EditableNetlist;

/**
 * The power of a netlist's cells, in mW, without glitches or wires.
 *
 * @param switching what charges the loads of the nets that the cells drive
 * @param internal what the cells draw within themselves as they switch
 */
public record Power(double switching, double internal, double leakage) {
    /** nW times ns, in pJ; also nW in mW. */
    private static final double MICRO = 1e-6;

    private static final float SHORTEST_CYCLE = 1e-3f;

    /**
     * Of a timed netlist.
     *
     * @param activities for each net, the part of the cycles in which it switches
     */
    public static Power of(Timer timer, float[] activities, float period) {
        EditableNetlist netlist = timer.netlist();
        double switched = 0;
        double internal = 0;
        double leaked = 0;
        for (int net : netlist.order()) {
            float load = (timer.load(net, RISE) + timer.load(net, FALL)) / 2;
            if (!netlist.isGate(net)) {
                int driver = timer.driver(net);
                if (driver != Constraints.NO_CELL
                        && timer.library().get(driver).definition().register() != null) {
                    TimedCell flipFlop = timer.library().get(driver);
                    switched += activities[net] * load;
                    internal += activities[net] * flipFlop.energy(0, load) + clockedEnergy(flipFlop);
                    leaked += leakedEnergy(flipFlop, period);
                }
                continue;
            }
            TimedCell cell = netlist.cell(net);
            float slews = 0;
            for (int pin = 0; pin < cell.pinCount(); pin++) {
                int fanin = netlist.fanin(net, pin);
                slews += timer.slew(fanin);
                internal += activities[fanin] * pinEnergy(cell, pin, timer.slew(fanin));
            }
            switched += activities[net] * load;
            internal += activities[net] * cell.energy(slews / Math.max(1, cell.pinCount()), load);
            leaked += leakedEnergy(cell, period);
        }
        return new Power(switched * energyPerLoad(timer.library()) / period, internal / period, leaked / period);
    }

    /** The cycle that a netlist's power is for, in ns. */
    public static float cycle(float period, float delay) {
        return Math.max(SHORTEST_CYCLE, Math.max(period, delay));
    }

    /** A cycle has two edges of the clock, and each other pin that is checked against it switches in half of them. */
    private static double clockedEnergy(TimedCell flipFlop) {
        double energy = 0;
        for (int pin = 0; pin < flipFlop.pinCount(); pin++) {
            boolean isClock = flipFlop.arcs().length > 0 && flipFlop.arcs()[0].pin() == pin;
            energy += (isClock ? 2 : 0.5) * pinEnergy(flipFlop, pin, 0);
        }
        return energy;
    }

    /** The energy of one edge on one pF, in pJ. */
    public static double energyPerLoad(TimedLibrary library) {
        return library.units().supply() * library.units().supply() / 2;
    }

    /** The energy, in pJ, that one edge at a pin draws by itself. */
    public static double pinEnergy(TimedCell cell, int pin, float slew) {
        return share(cell) * TimedCell.mean(cell.definition().inputs().get(pin).energies(), slew, 0);
    }

    /** The energy, in pJ, that leaks in a period. */
    public static double leakedEnergy(TimedCell cell, float period) {
        return share(cell) * cell.definition().leakage() * period * MICRO;
    }

    private static double share(TimedCell cell) {
        return cell.cell().isPaired() ? 0.5 : 1;
    }

    public double total() {
        return switching + internal + leakage;
    }
}
