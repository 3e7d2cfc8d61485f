package org.mosaig.map;

import org.mosaig.library.TimedLibrary;
import org.mosaig.logic.aig.Aig;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.cell.Unmapped;
import org.mosaig.proof.sim.Probe;
import org.mosaig.proof.sim.RandomPatterns;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.CriticalPath;
import org.mosaig.sta.Power;
import org.mosaig.sta.Switching;
import org.mosaig.sta.Timer;
import org.mosaig.util.RunFailedException;

/**
 * A netlist that has been simulated against its source, with its figures.
 *
 * @param power the dynamic power, by the model of {@link Switching}; for Liberty's cells, all power in mW
 */
public record Mapping(MappedNetlist netlist, CriticalPath criticalPath, double power) {
    private static final int CHECKED_WORDS = 64;

    /** Checks and measures a netlist that a mapper made of {@code source}. Linear. */
    public static Mapping of(Aig source, MappedNetlist netlist) {
        Unmapped unmapped = checked(source, netlist);
        return new Mapping(netlist, CriticalPath.of(netlist), Switching.power(netlist, unmapped));
    }

    /** The same for Liberty's cells. Without a period, the power is that at the netlist's own speed. */
    public static Mapping of(Aig source, MappedNetlist netlist, TimedLibrary library, Constraints constraints) {
        checked(source, netlist);
        Timer timer = new Timer(netlist, library, constraints);
        float[] activities = timer.netlist().shifted(Switching.activities(netlist));
        Power power = Power.of(timer, activities, Power.cycle(constraints.period(), timer.delay()));
        return new Mapping(netlist, CriticalPath.of(timer), power.total());
    }

    private static Unmapped checked(Aig source, MappedNetlist netlist) {
        Unmapped unmapped = Unmapped.of(netlist);
        Probe mapped = Probe.ofWhole(unmapped.aig(), unmapped.aig().outputs());
        int output = Probe.ofWhole(source, source.outputs())
                .firstDifference(mapped, CHECKED_WORDS, new RandomPatterns(1, 0));
        if (output >= 0) {
            throw new RunFailedException("the mapped netlist differs from the input at output " + output
                    + " in simulation, so nothing was written; this is a fault in mosaig, please report it");
        }
        return unmapped;
    }

    /** How many instances there are, constants and inverters included. */
    public int cells() {
        return netlist.cells().size();
    }

    /** The sum of the cells' areas; for look-up tables, how many have two or more inputs. */
    public double area() {
        return netlist.area();
    }

    /** The latest arrival at an output; for look-up tables, the depth. */
    public double delay() {
        return criticalPath.delay();
    }
}
