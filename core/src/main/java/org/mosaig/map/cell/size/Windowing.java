package org.mosaig.map.cell.size;

import java.util.List;
import org.mosaig.network.cell.MappedNetlist;

/** How a {@link Sizer} spreads a netlist over windows: where those lie, and who works on them. */
public interface Windowing {
    /**
     * For each net, its window, counted from 0.
     *
     * @param variant moves the seams
     */
    int[] labels(MappedNetlist netlist, int variant);

    /** What {@link PricedWindow#sweep} gives for each window. */
    List<int[]> sweep(List<PricedWindow> windows, Sizer.Sweep sweep);
}
