package org.mosaig.flow.cell;

import java.util.Locale;
import java.util.Optional;
import org.mosaig.flow.Options;
import org.mosaig.flow.Run;
import org.mosaig.flow.mapped.MappedDomain;
import org.mosaig.flow.search.SearchSpace;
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
import org.mosaig.partition.cell.CellPartition;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.Timer;

/**
 * A library's cells as a target. The first round maps each window. Later ones restructure the paths that the timer
 * finds critical, and size and remap the netlist in windows whose seams have moved.
 */
public record CellDomain(MappingObjective objective, TimedLibrary library, CellDesign design)
        implements MappedDomain<MappedNetlist> {
    /**
     * The tuned constants of this algorithm.
     *
     * @param windowGates seams cost area and delay, so windows are large; this size still takes only seconds
     * @param closingRounds a netlist that misses its period gets up to so many more rounds, while they pay
     * @param criticalPart a path is critical if it takes more than this part of the longest one's time
     * @param outlierPart the same for paths that may be outliers
     * @param outlierCells they are outliers if they have at most this part of the cells, and so are cheap to restructure
     */
    private record Tuning(
            int windowGates, int closingRounds, float criticalPart, float outlierPart, float outlierCells) {}

    private static final Tuning TUNING = new Tuning(
            /* windowGates= */ 60_000,
            /* closingRounds= */ 2,
            /* criticalPart= */ 0.92f,
            /* outlierPart= */ 0.8f,
            /* outlierCells= */ 0.03f);

    /** Hardly any netlist has more gates for each of its cells. */
    private static final int MOST_GATES_A_CELL = 4;

    Constraints constraints() {
        return design.constraints();
    }

    @Override
    public String targetFlags() {
        return String.format(
                "--library %016x --constraints %016x",
                library.fingerprint(), constraints().fingerprint());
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
        boolean repairsSeams = round == 1 && isCut(run);
        boolean closes = closes(netlist, round, run);
        boolean searches = MappedDomain.searches(run.options(), round);
        if (netlist.cells().isEmpty() || !(repairsSeams || closes || searches)) {
            return Optional.empty();
        }
        CellMapper mapper = mapper(run, round);
        MappedNetlist next = netlist;
        if (!repairsSeams && (closes || round % 2 == 1)) {
            next = isTimed()
                    ? restructure(CriticalCells.of(netlist, this, TUNING.criticalPart()), mapper, run, round)
                    : netlist;
        } else if (!repairsSeams) {
            next = map(AigBuilder.strash(logic(netlist)), Depth.RESTRUCTURED, run, round);
        }
        if (!isCut(run)) {
            next = mapper.refine(next, constraints());
        } else if (!next.cells().isEmpty()) {
            CellPartition<MappedNetlist> windows =
                    CellPartition.of(next, run.windowSize(TUNING.windowGates()), round, net -> false);
            try (CellRound work = new CellRound(this, mapper, windows.seams(), run, run.seed(round))) {
                next = mapper.legalize(work.refine(windows.pieces()), constraints());
            }
        }
        if (repairsSeams && objective == MappingObjective.DELAY) {
            next = withoutOutliers(next, mapper, run, round);
        }
        if (mapper.isBetter(next, netlist, constraints())) {
            return Optional.of(next);
        }
        return repairsSeams || searches ? Optional.of(netlist) : Optional.empty();
    }

    /** If time counts, every other round is left to the critical paths of the best netlist. */
    @Override
    public Optional<SearchSpace<MappedNetlist>> searchSpace(MappedNetlist best, int round, Run<MappedNetlist> run) {
        boolean isForTheBest = (round % 2 == 1 && isTimed()) || closes(best, round, run);
        return MappedDomain.searches(run.options(), round) && !best.cells().isEmpty() && !isCut(run) && !isForTheBest
                ? Optional.of(new CellSearchSpace(this, mapper(run, round), run))
                : Optional.empty();
    }

    private boolean closes(MappedNetlist netlist, int round, Run<MappedNetlist> run) {
        return round <= TUNING.closingRounds() + (isCut(run) ? 1 : 0) && missesPeriod(netlist);
    }

    private boolean isTimed() {
        return CellMapper.isTimed(objective, constraints());
    }

    /** A window that was mapped for area may turn a wide gate into a chain, which then sets the delay of the whole. */
    MappedNetlist withoutOutliers(MappedNetlist netlist, CellMapper mapper, Run<MappedNetlist> run, int round) {
        CriticalCells critical = CriticalCells.of(netlist, this, TUNING.outlierPart());
        if (critical.nets().isEmpty() || critical.share() > TUNING.outlierCells()) {
            return netlist;
        }
        MappedNetlist next = mapper.legalize(restructure(critical, mapper, run, round), constraints());
        return mapper.isBetter(next, netlist, constraints()) ? next : netlist;
    }

    /** Takes the cells on the critical paths out as windows of their own, with the real times at their seams. */
    private MappedNetlist restructure(CriticalCells critical, CellMapper mapper, Run<MappedNetlist> run, int round) {
        float reach = critical.reach();
        float aim = objective == MappingObjective.DELAY
                ? reach
                : Math.max(reach, constraints().period());
        int windowGates = run.windowSize(TUNING.windowGates());
        CellPartition<MappedNetlist> windows = critical.nets().cardinality() <= windowGates / MOST_GATES_A_CELL
                ? CellPartition.inTwo(critical.netlist(), critical.nets()::get)
                : CellPartition.of(critical.netlist(), windowGates, round, critical.nets()::get);
        try (CellRound work = new CellRound(this, mapper, windows.seams(), run, run.seed(round))) {
            return work.restructure(windows.pieces(), reach, aim);
        }
    }

    private boolean isCut(Run<MappedNetlist> run) {
        return design.logic().gateCount() > run.windowSize(TUNING.windowGates());
    }

    /** After the first round, only the search maps again, so its windows take trajectories. */
    private MappedNetlist map(Aig logic, Depth depth, Run<MappedNetlist> run, int round) {
        CellMapper mapper = mapper(run, round);
        mapper.check(logic);
        if (logic.gateCount() <= run.windowSize(TUNING.windowGates())) {
            return mapper.map(logic, constraints(), depth);
        }
        CellPartition<Aig> windows =
                mapper.meanwhile(logic, () -> CellPartition.of(logic, run.windowSize(TUNING.windowGates())));
        try (CellRound work = new CellRound(this, mapper, windows.seams(), run, run.seed(round))) {
            // The two sides of a seam change at once, so a net there may end with a weaker driver and more load.
            return mapper.legalize(work.map(windows.pieces(), new CellTask.Mapping(depth, round > 0)), constraints());
        }
    }

    private CellMapper mapper(Run<MappedNetlist> run, int round) {
        return new CellMapper(library, objective, run.seed(round));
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
        return new Timer(netlist, library, constraints()).delay();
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
