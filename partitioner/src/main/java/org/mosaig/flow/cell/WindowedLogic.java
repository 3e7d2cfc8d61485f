package org.mosaig.flow.cell;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Timing;
import org.mosaig.map.cell.Restructuring;
import org.mosaig.map.cell.VersionedLogic;
import org.mosaig.map.cell.VersionedLogic.Joined;
import org.mosaig.network.cover.Choices;
import org.mosaig.parallel.Both;
import org.mosaig.partition.Windows;
import org.mosaig.partition.cell.CellPartition;
import org.mosaig.partition.cell.SeamTimes;
import org.mosaig.sta.Constraints;

/** Logic in windows. Each step of a mapping is a job over them, under times that were agreed from the step before. */
final class WindowedLogic implements VersionedLogic<WindowVersion> {
    private static final int REWRITE_MICROS_A_GATE = 30;
    private static final int JOIN_MICROS_A_GATE = 40;

    private final CellJobs jobs;
    private final Constraints constraints;
    private final WindowVersion given;

    WindowedLogic(CellPartition<Aig> windows, Constraints constraints, CellJobs jobs) {
        this(WindowVersion.of(windows.seams(), windows.pieces(), windows.pieces()), constraints, jobs);
    }

    private WindowedLogic(WindowVersion given, Constraints constraints, CellJobs jobs) {
        this.given = given;
        this.constraints = constraints;
        this.jobs = jobs;
    }

    /** The same logic, after a trajectory of the search in each window. */
    WindowedLogic searched() {
        List<Constraints> ports = SeamTimes.ideal(given.seams(), constraints);
        List<Aig> ends = jobs.run(
                "search",
                Windows.of(ports.size(), this::gates, given.pieces()::get, ports::get),
                CellTrajectory.MICROS_A_GATE,
                (logic, own, mapper) -> new CellTrajectory(logic, mapper, mapper.objective(), own).run(mapper.seed()));
        return new WindowedLogic(WindowVersion.of(given.seams(), ends, given.pieces()), constraints, jobs);
    }

    @Override
    public WindowVersion given() {
        return given;
    }

    @Override
    public WindowVersion rewrite(WindowVersion version, Restructuring step, Timing ports) {
        List<Timing> levels = version.agree(ports);
        List<Aig> pieces = jobs.runOnGates(
                "restructure",
                Windows.of(levels.size(), this::gates, version.pieces()::get, levels::get),
                REWRITE_MICROS_A_GATE,
                step);
        return WindowVersion.of(version.seams(), pieces, version.pieces());
    }

    @Override
    public int[] outputLevels(WindowVersion version, int[] inputLevels) {
        return version.outputLevels(inputLevels);
    }

    @Override
    public long gateCount(WindowVersion version) {
        return version.gateCount();
    }

    @Override
    public Joined join(List<WindowVersion> versions) {
        if (versions.isEmpty()) {
            return new WindowChoices(given.pieces().stream().map(Choices::of).toList(), given, jobs);
        }
        IntFunction<Aig[]> pieces = window ->
                versions.stream().map(version -> version.pieces().get(window)).toArray(Aig[]::new);
        List<Choices> choices = jobs.run(
                "choices",
                Windows.of(given.pieces().size(), this::gates, pieces, given.pieces()::get),
                JOIN_MICROS_A_GATE,
                (own, logic, mapper) -> mapper.choices(List.of(own), logic));
        return new WindowChoices(choices, versions.get(0), jobs);
    }

    /** Only the driver's thread may start jobs. */
    @Override
    public <A, B> Both<A, B> both(Supplier<A> first, Supplier<B> second) {
        return new Both<>(first.get(), second.get());
    }

    private long gates(int window) {
        return given.pieces().get(window).gateCount();
    }
}
