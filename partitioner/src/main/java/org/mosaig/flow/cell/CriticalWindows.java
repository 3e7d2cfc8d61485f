package org.mosaig.flow.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Aig;
import org.mosaig.map.MappingObjective;
import org.mosaig.map.cell.CellMapper;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.cell.Unmapped;
import org.mosaig.partition.Windows;
import org.mosaig.partition.cell.CellPartition;
import org.mosaig.partition.cell.SeamTimes;
import org.mosaig.partition.cell.Stitched;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.Timer;

/**
 * Restructures the cells on the worst paths of a netlist. They are cut out as windows of their own, wherever earlier seams
 * ran, and mapped anew from their logic under the real times at their seams.
 */
final class CriticalWindows {
    private static final int MICROS_A_CELL = 500;

    /** Hardly any netlist has more gates for each of its cells. */
    private static final int MOST_GATES_A_CELL = 4;

    private CriticalWindows() {}

    /** A netlist whose critical paths have tried to meet a period. */
    static MappedNetlist restructure(
            CriticalCells critical, float period, int windowGates, int variant, CellJobs jobs) {
        CellPartition<MappedNetlist> windows = critical.nets().cardinality() <= windowGates / MOST_GATES_A_CELL
                ? CellPartition.inTwo(critical.netlist(), critical.nets()::get)
                : CellPartition.of(critical.netlist(), windowGates, variant, critical.nets()::get);
        List<MappedNetlist> old = windows.pieces();
        List<MappedNetlist> pieces = new ArrayList<>(old);
        Stitched whole = Stitched.of(windows.seams(), pieces, old::get);
        MappedNetlist driven = whole.netlist().withDriversOf(critical.netlist());
        Timer timer = new Timer(driven, jobs.mapper().library(), critical.constraints());
        SeamTimes times = new SeamTimes(windows.seams(), pieces, whole, timer);
        List<Constraints> boundaries = times.under(period);
        int[] late = IntStream.range(0, pieces.size())
                .filter(window -> times.longestPath(window) > critical.reach())
                .toArray();
        Windows<Aig, Constraints> logic = Windows.of(
                late.length,
                i -> old.get(late[i]).cells().size(),
                i -> Unmapped.of(old.get(late[i])).aig(),
                i -> boundaries.get(late[i]));
        List<MappedNetlist> mapped = jobs.runToNetlists(
                "critical paths",
                logic,
                MICROS_A_CELL,
                (piece, own, mapper) -> mapper.with(MappingObjective.AREA, mapper.seed())
                        .map(piece, own, CellMapper.Depth.RESTRUCTURED));
        for (int i = 0; i < late.length; i++) {
            pieces.set(late[i], mapped.get(i));
        }
        return Stitched.of(windows.seams(), pieces, old::get).netlist().withDriversOf(critical.netlist());
    }
}
