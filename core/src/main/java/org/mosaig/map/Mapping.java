package org.mosaig.map;

import java.util.List;
import org.mosaig.logic.aig.Aig;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.cell.Unmapped;
import org.mosaig.proof.sim.Probe;
import org.mosaig.proof.sim.RandomPatterns;
import org.mosaig.sta.CriticalPath;
import org.mosaig.sta.Switching;
import org.mosaig.sta.TimingReport;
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

    /** The same for Liberty's cells, with the timer's figures. */
    public static Mapping of(Aig source, MappedNetlist netlist, TimingReport timing) {
        checked(source, netlist);
        List<CriticalPath.Step> steps = timing.path().stream()
                .map(step -> new CriticalPath.Step(step.net(), step.arrival()))
                .toList();
        return new Mapping(
                netlist,
                new CriticalPath(timing.endpoint(), steps),
                timing.power().total());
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
