package org.mosaig.flow.cell;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.mosaig.engine.Task;
import org.mosaig.flow.Round;
import org.mosaig.flow.Run;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Timing;
import org.mosaig.map.MappingObjective;
import org.mosaig.map.cell.CellMapper;
import org.mosaig.map.cell.Restructuring;
import org.mosaig.map.cell.size.PricedWindow;
import org.mosaig.map.cell.size.Sizer;
import org.mosaig.map.cell.size.Windowing;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.cell.PackedNetlists;
import org.mosaig.parallel.Forks;
import org.mosaig.partition.Window;
import org.mosaig.partition.Windows;
import org.mosaig.partition.cell.CellPartition;

/** The jobs of one round on cells: each gives every window to a task that has a mapper like the driver's. */
final class CellJobs implements Windowing, AutoCloseable {
    /** What a task does with a window and its boundary. */
    interface Work<P, B, R> extends Serializable {
        R run(P piece, B boundary, CellMapper mapper);
    }

    private static final int SIZING_MICROS_A_CELL = 15;
    private static final int REMAPPING_MICROS_A_CELL = 70;

    private final CellMapper mapper;
    private final Run<MappedNetlist> run;
    private final int windowGates;
    private final SharedMapper mappers;

    CellJobs(CellMapper mapper, Run<MappedNetlist> run, int windowGates) {
        this.mapper = mapper;
        this.run = run;
        this.windowGates = windowGates;
        mappers = new SharedMapper(mapper, run.engine());
    }

    /** The driver's, which works on one piece. */
    CellMapper mapper() {
        return mapper;
    }

    <P, B, R> List<R> run(String name, Windows<P, B> windows, int microsEach, Work<P, B, R> work) {
        return runTask(name, windows, microsEach, task(mappers, mapper.objective(), mapper.seed(), work));
    }

    /** Netlists travel packed. */
    <P, B> List<MappedNetlist> runToNetlists(
            String name, Windows<P, B> windows, int microsEach, Work<P, B, MappedNetlist> work) {
        List<int[]> packed = run(
                name,
                windows,
                microsEach,
                (piece, boundary, own) -> PackedNetlists.pack(work.run(piece, boundary, own), own.library()));
        return new ArrayList<>(Forks.map(packed.size(), i -> PackedNetlists.unpack(packed.get(i), mapper.library())));
    }

    /** A step on gates, which needs no library. */
    List<Aig> runOnGates(String name, Windows<Aig, Timing> windows, int microsEach, Restructuring step) {
        long seed = mapper.seed();
        return runTask(name, windows, microsEach, window -> step.run(window.logic(), window.boundary(), seed));
    }

    private <P, B, R> List<R> runTask(String name, Windows<P, B> windows, int microsEach, Task<Window<P, B>, R> task) {
        run.listener().windowsStarted(windows.size());
        return new Round<>(run.engine(), name, windows, microsEach).run(task);
    }

    private static <P, B, R> Task<Window<P, B>, R> task(
            SharedMapper mappers, MappingObjective objective, long seed, Work<P, B, R> work) {
        return window -> work.run(window.logic(), window.boundary(), mappers.get(objective, seed));
    }

    @Override
    public int[] labels(MappedNetlist netlist, int variant) {
        return CellPartition.labels(netlist, windowGates, variant);
    }

    @Override
    public List<int[]> sweep(List<PricedWindow> windows, Sizer.Sweep sweep) {
        return run(
                sweep.remaps() ? "remap" : "size",
                Windows.of(windows.size(), i -> windows.get(i).size(), windows::get, i -> sweep),
                sweep.remaps() ? REMAPPING_MICROS_A_CELL : SIZING_MICROS_A_CELL,
                (window, own, worker) -> worker.sweep(window, own));
    }

    @Override
    public void close() {
        mappers.close();
    }
}
