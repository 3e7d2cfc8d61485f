package org.mosaig.flow.cell;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.mosaig.flow.Options;
import org.mosaig.flow.Run;
import org.mosaig.flow.mapped.MappedDomain;
import org.mosaig.flow.search.SearchSpace;
import org.mosaig.io.mapped.Frames;
import org.mosaig.library.TimedLibrary;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.map.MappingObjective;
import org.mosaig.map.cell.CellDesign;
import org.mosaig.map.cell.CellMapper;
import org.mosaig.map.cell.CellMapper.Depth;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.cell.PackedNetlists;
import org.mosaig.network.cell.Unmapped;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.flat.Frame;
import org.mosaig.partition.cell.CellPartition;
import org.mosaig.sta.Calibration;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.PortConstraints;
import org.mosaig.sta.Timer;
import org.mosaig.sta.constraint.Sdc;
import org.mosaig.sta.design.Omissions;
import org.mosaig.sta.fold.SignOff;
import org.mosaig.sta.fold.TimingReport;

/**
 * A library's cells as a target. The first round maps each window. Later ones restructure the paths that the timer
 * finds critical, and size and remap the netlist in windows whose seams have moved.
 */
public record CellDomain(MappingObjective objective, TimedLibrary library, CellDesign design)
        implements MappedDomain<MappedNetlist> {
    /**
     * The tuned constants of this algorithm.
     *
     * @param wholeGates so many gates take only seconds in one piece
     * @param windowGates a larger design is cut into windows of this size: seams cost little, and more windows use more
     *     cores
     * @param closingRounds a netlist that misses its period gets up to so many more rounds, while they pay
     * @param criticalPart a path is critical if it takes more than this part of the longest one's time
     * @param outlierPart the same for paths that may be outliers
     * @param outlierCells they are outliers if they have at most this part of the cells, and so are cheap to restructure
     */
    private record Tuning(
            int wholeGates,
            int windowGates,
            int closingRounds,
            float criticalPart,
            float outlierPart,
            float outlierCells) {}

    private static final Tuning TUNING = new Tuning(
            /* wholeGates= */ 60_000,
            /* windowGates= */ 20_000,
            /* closingRounds= */ 2,
            /* criticalPart= */ 0.92f,
            /* outlierPart= */ 0.8f,
            /* outlierCells= */ 0.03f);

    Constraints constraints() {
        return design.constraints();
    }

    @Override
    public String targetFlags() {
        SignOff whole = design.signOff();
        return String.format(
                        "--library %016x --constraints %016x",
                        library.fingerprint(), whole == null ? constraints().fingerprint() : whole.plainFingerprint())
                + (whole == null ? "" : String.format(" --timing %016x", whole.fingerprint()));
    }

    @Override
    public MappedNetlist first(Aig logic, Run<MappedNetlist> run) {
        return map(logic, depth(run), run, 0);
    }

    @Override
    public MappedNetlist plain(Aig logic, Run<MappedNetlist> run) {
        return map(logic, Depth.GATES, run, 0);
    }

    @Override
    public Optional<MappedNetlist> improve(MappedNetlist netlist, int round, Run<MappedNetlist> run) {
        boolean trims = round == 1 && isCut(run) && objective == MappingObjective.DELAY;
        boolean closes = closes(netlist, round);
        boolean searches = MappedDomain.searches(run.options(), round);
        if (netlist.cells().isEmpty() || !(trims || closes || searches)) {
            return Optional.empty();
        }
        try (CellJobs jobs = jobs(run, round)) {
            CellMapper mapper = sizer(jobs, run);
            MappedNetlist next;
            if (trims) {
                next = withoutOutliers(netlist, jobs, run, round);
            } else if (closes || round % 2 == 1) {
                next = isTimed() ? restructure(critical(netlist, TUNING.criticalPart()), jobs, run, round) : netlist;
                next = mapper.refine(next, constraints());
            } else {
                next = mapper.refine(
                        map(AigBuilder.strash(logic(netlist)), Depth.RESTRUCTURED, run, round), constraints());
            }
            if (!next.equals(netlist) && mapper.isBetter(next, netlist, constraints())) {
                return Optional.of(next);
            }
        }
        return searches ? Optional.of(netlist) : Optional.empty();
    }

    /** If time counts, every other round is left to the critical paths of the best netlist. */
    @Override
    public Optional<SearchSpace<MappedNetlist>> searchSpace(MappedNetlist best, int round, Run<MappedNetlist> run) {
        boolean isForTheBest = (round % 2 == 1 && isTimed()) || closes(best, round);
        return MappedDomain.searches(run.options(), round) && !best.cells().isEmpty() && !isCut(run) && !isForTheBest
                ? Optional.of(new CellSearchSpace(this, mapper(run, round), run))
                : Optional.empty();
    }

    private boolean closes(MappedNetlist netlist, int round) {
        return round <= TUNING.closingRounds() && missesPeriod(netlist);
    }

    private boolean isTimed() {
        return CellMapper.isTimed(objective, constraints());
    }

    /** A few paths that stand out may owe that to the seams which they cross. */
    MappedNetlist withoutOutliers(MappedNetlist netlist, CellJobs jobs, Run<MappedNetlist> run, int round) {
        CriticalCells critical = critical(netlist, TUNING.outlierPart());
        if (critical.nets().isEmpty() || critical.share() > TUNING.outlierCells()) {
            return netlist;
        }
        return jobs.mapper().legalize(restructure(critical, jobs, run, round), constraints());
    }

    private CriticalCells critical(MappedNetlist netlist, float part) {
        return CriticalCells.of(netlist, timer(netlist), part);
    }

    private MappedNetlist restructure(CriticalCells critical, CellJobs jobs, Run<MappedNetlist> run, int round) {
        float reach = critical.reach();
        float aim = objective == MappingObjective.DELAY
                ? reach
                : Math.max(reach, constraints().period());
        return CriticalWindows.restructure(critical, aim, run.windowSize(TUNING.windowGates()), round, jobs);
    }

    CellJobs jobs(Run<MappedNetlist> run, int round) {
        return new CellJobs(mapper(run, round), run, run.windowSize(TUNING.windowGates()));
    }

    private CellMapper sizer(CellJobs jobs, Run<MappedNetlist> run) {
        return isCut(run) ? jobs.mapper().in(jobs) : jobs.mapper();
    }

    private boolean isCut(Run<MappedNetlist> run) {
        return design.logic().gateCount() > run.windowSize(TUNING.wholeGates());
    }

    /** After the first round, only the search maps again, so its windows take trajectories. */
    private MappedNetlist map(Aig logic, Depth depth, Run<MappedNetlist> run, int round) {
        CellMapper mapper = mapper(run, round);
        mapper.check(logic);
        if (logic.gateCount() <= run.windowSize(TUNING.wholeGates())) {
            return mapper.map(logic, constraints(), depth);
        }
        CellPartition<Aig> windows =
                mapper.meanwhile(logic, () -> CellPartition.of(logic, run.windowSize(TUNING.windowGates())));
        try (CellJobs jobs = new CellJobs(mapper, run, run.windowSize(TUNING.windowGates()))) {
            WindowedLogic cut = new WindowedLogic(windows, constraints(), jobs);
            MappedNetlist netlist = mapper.in(jobs).map(round > 0 ? cut.searched() : cut, constraints(), depth);
            // The windows that read a net change at once, so it may end with more load than any of them saw.
            return mapper.legalize(netlist, constraints());
        }
    }

    private CellMapper mapper(Run<MappedNetlist> run, int round) {
        return mapper(run.seed(round));
    }

    /** One for netlists of the whole logic. */
    public CellMapper mapper(long seed) {
        CellMapper mapper = new CellMapper(library, constraints().wires(), objective, seed);
        Calibration calibration = design.calibration();
        return calibration == null ? mapper : mapper.under(calibration);
    }

    private static Depth depth(Run<MappedNetlist> run) {
        return run.options().effort() == Options.Effort.FAST ? Depth.CHOICES : Depth.RESTRUCTURED;
    }

    private boolean missesPeriod(MappedNetlist netlist) {
        return objective != MappingObjective.DELAY
                && constraints().hasPeriod()
                && delay(netlist) > constraints().period();
    }

    @Override
    public void warnOfMisses(MappedNetlist netlist, Run<MappedNetlist> run) {
        double slack = constraints().hasPeriod() ? constraints().period() - delay(netlist) : 0;
        if (slack < 0) {
            String unit = library.library().hasTables() ? " ns" : "";
            run.listener()
                    .warn(String.format(
                            Locale.ROOT,
                            "the period of %.4g%s is not met: the netlist is the fastest found, with a slack of %.4g%s",
                            constraints().period(),
                            unit,
                            slack,
                            unit));
        }
    }

    @Override
    public Aig logic(MappedNetlist netlist) {
        return Unmapped.of(netlist).aig();
    }

    @Override
    public Cost cost(MappedNetlist netlist) {
        return new Cost(netlist.area(), delay(netlist));
    }

    private double delay(MappedNetlist netlist) {
        SignOff signOff = design.calibration();
        return signOff == null
                ? new Timer(netlist, library, constraints()).delay()
                : Math.max(0, constraints().period() - signOff.timer(netlist).worstSlack());
    }

    /** Times a result for its reports. Under constraints, it warns of whatever is not timed. */
    public TimingReport report(MappedNetlist netlist, Consumer<String> warnings) {
        TimingReport report =
                TimingReport.of(Objects.requireNonNullElseGet(design.signOff(), this::portsAlone), netlist, library);
        if (report.hasPeriod()) {
            Omissions.of(report.timer()).forEach(warnings);
        }
        return report;
    }

    /** Inside Yosys, nothing is known of the design around the logic. */
    private SignOff portsAlone() {
        Frame bare = Frames.of(Circuit.of(design.logic()), List.of(), library.library());
        Sdc sdc = PortConstraints.toSdc(constraints(), library);
        return new SignOff(bare, sdc, library, design.logic(), constraints(), instance -> false);
    }

    /** The constraints as they are calibrated for a netlist. */
    public Constraints constraints(MappedNetlist netlist) {
        return design.calibration() == null ? constraints() : timer(netlist).constraints();
    }

    private Timer timer(MappedNetlist netlist) {
        Timer timer = new Timer(netlist, library, constraints());
        SignOff signOff = design.calibration();
        if (signOff != null) {
            signOff.calibrate(timer, netlist);
        }
        return timer;
    }

    @Override
    public int[] pack(MappedNetlist netlist) {
        return PackedNetlists.pack(netlist, library);
    }

    @Override
    public MappedNetlist unpack(int[] packed) {
        return PackedNetlists.unpack(packed, library);
    }
}
