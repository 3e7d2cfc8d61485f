package org.mosaig.map.cell.size;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.network.cell.EditableNetlist;
import org.mosaig.parallel.Forks;
import org.mosaig.util.IntList;

/**
 * A sweep over a netlist that is too large for one task. First the trees that cross seams are buffered and rewired on the
 * whole netlist, where each of their sinks has its own slack and load. Then all windows make the sweep at once, under the
 * whole design's times and multipliers, so that they lower one sum.
 */
final class WindowedSweeps {
    private final LagrangianCosts lagrangian;
    private final EditableNetlist netlist;
    private final Sweeps sweeps;
    private final Windowing windowing;
    private @Nullable Ownership known;
    private int remappings;

    /** {@code sweeps} work on the whole netlist. */
    WindowedSweeps(LagrangianCosts lagrangian, Sweeps sweeps, Windowing windowing) {
        this.lagrangian = lagrangian;
        this.sweeps = sweeps;
        this.windowing = windowing;
        netlist = lagrangian.timer().netlist();
    }

    /** Prices must have just been renewed. */
    void all(Sizer.Sweep sweep) {
        Ownership owners = owners(sweep);
        owners.update();
        boolean[] crossing = owners.crossingTrees();
        sweeps.size(net -> net < crossing.length && crossing[net]);
        lagrangian.timer().update();
        owners.update();
        List<WindowCutter.Cut> cuts = cut(owners);
        List<int[]> patches =
                windowing.sweep(cuts.stream().map(WindowCutter.Cut::window).toList(), sweep);
        netlist.batch(() -> {
            for (int i = 0; i < cuts.size(); i++) {
                WindowPatch.apply(patches.get(i), cuts.get(i).originals(), lagrangian);
            }
        });
    }

    /** Remapping cannot see across a seam, so each but the first finds the seams elsewhere. */
    private Ownership owners(Sizer.Sweep sweep) {
        if (known == null || (sweep.remaps() && remappings > 0)) {
            known = new Ownership(netlist, windowing.labels(netlist.snapshot(), remappings));
        }
        remappings += sweep.remaps() ? 1 : 0;
        return known;
    }

    private List<WindowCutter.Cut> cut(Ownership owners) {
        List<IntList> members = owners.members();
        float delay = lagrangian.timer().delay();
        int[] windows = IntStream.range(0, owners.windowCount())
                .filter(window -> !members.get(window).isEmpty())
                .toArray();
        List<WindowCutter> cutters = Forks.map(
                windows.length, i -> new WindowCutter(lagrangian, owners, windows[i], members.get(windows[i]), delay));
        int[] visitors = new int[netlist.size()];
        cutters.forEach(cutter -> cutter.countVisits(visitors));
        return Forks.map(windows.length, i -> cutters.get(i).cut(visitors));
    }
}
