package org.mosaig.flow.synth;

import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.mosaig.aig.Aig;
import org.mosaig.aig.AigBuilder;
import org.mosaig.cells.library.TimedLibrary;
import org.mosaig.cells.synth.CellDesign;
import org.mosaig.cells.synth.CellMapper;
import org.mosaig.cells.synth.CellMapper.Depth;
import org.mosaig.flow.Options;
import org.mosaig.flow.population.SearchSpace;
import org.mosaig.map.MappingObjective;
import org.mosaig.netlist.mapped.MappedNetlist;
import org.mosaig.netlist.mapped.PackedNetlists;
import org.mosaig.netlist.mapped.Unmapped;
import org.mosaig.timing.Constraints;
import org.mosaig.timing.Timer;

/**
 * A library's cells as a target. The first round maps each window. Later ones restructure the paths that the timer
 * finds critical, and size and remap the netlist in windows whose seams have moved.
 */
public record CellSynthesis(TimedLibrary library, CellDesign design) implements SynthTarget<MappedNetlist> {
    /** Seams cost area and delay, so windows are large; this size still takes only seconds. */
    private static final int WINDOW_GATES = 60_000;

    /** A netlist that misses its period gets up to so many more rounds, while they pay. */
    private static final int CLOSING_ROUNDS = 2;

    /** A path is critical if it takes more than this part of the longest one's time. */
    private static final float CRITICAL_PART = 0.92f;

    Constraints constraints() {
        return design.constraints();
    }

    @Override
    public String toCommandLine() {
        return String.format(
                "--library %016x --constraints %016x",
                library.fingerprint(), constraints().fingerprint());
    }

    @Override
    public MappedNetlist first(Aig logic, SynthRun run) {
        return map(logic, depth(run), run, 0);
    }

    @Override
    public MappedNetlist plain(Aig logic, SynthRun run) {
        return map(logic, Depth.GATES, run, 0);
    }

    @Override
    public Optional<MappedNetlist> improve(MappedNetlist netlist, int round, SynthRun run) {
        boolean mendsSeams = round == 1 && isCut(run);
        boolean closes = closes(netlist, round, run);
        boolean searches = run.options().searches(round);
        if (netlist.cells().isEmpty() || !(mendsSeams || closes || searches)) {
            return Optional.empty();
        }
        MappedNetlist next = netlist;
        if (!mendsSeams && (closes || round % 2 == 1)) {
            next = isTimed(run) ? restructure(netlist, run, round) : netlist;
        } else if (!mendsSeams) {
            next = map(AigBuilder.strash(logic(netlist)), Depth.RESTRUCTURED, run, round);
        }
        CellMapper mapper = mapper(run, round);
        if (!isCut(run)) {
            next = mapper.refine(next, constraints());
        } else if (!next.cells().isEmpty()) {
            CellPartition<MappedNetlist> windows = CellPartition.of(next, windowSize(run), round, net -> false);
            try (CellRound work = new CellRound(this, windows.seams(), run, run.seed(round))) {
                next = mapper.legalize(work.refine(windows.pieces()), constraints());
            }
        }
        if (mapper.score(next, constraints()) < mapper.score(netlist, constraints())) {
            return Optional.of(next);
        }
        return mendsSeams || searches ? Optional.of(netlist) : Optional.empty();
    }

    /** If time counts, every other round is left to the critical paths of the best netlist. */
    @Override
    public Optional<SearchSpace<MappedNetlist>> searchSpace(MappedNetlist best, int round, SynthRun run) {
        boolean isForTheBest = (round % 2 == 1 && isTimed(run)) || closes(best, round, run);
        return run.options().searches(round) && !best.cells().isEmpty() && !isCut(run) && !isForTheBest
                ? Optional.of(new CellSearchSpace(this, mapper(run, round), run))
                : Optional.empty();
    }

    private boolean closes(MappedNetlist netlist, int round, SynthRun run) {
        return round <= CLOSING_ROUNDS + (isCut(run) ? 1 : 0) && missesPeriod(netlist, run);
    }

    private boolean isTimed(SynthRun run) {
        return CellMapper.isTimed(run.options().objective(), constraints());
    }

    /** Takes the cells on the critical paths out as windows of their own, with the real times at their seams. */
    private MappedNetlist restructure(MappedNetlist netlist, SynthRun run, int round) {
        Timer timer = new Timer(netlist, library, constraints());
        float[] slacks = timer.slacks();
        float period = constraints().period();
        float reach = CRITICAL_PART * timer.delay();
        float aim = run.options().objective() == MappingObjective.DELAY ? reach : Math.max(reach, period);
        IntPredicate isCritical = net -> period - slacks[timer.netlist().shifted(net)] > reach;
        CellPartition<MappedNetlist> windows = CellPartition.of(netlist, windowSize(run), round, isCritical);
        try (CellRound work = new CellRound(this, windows.seams(), run, run.seed(round))) {
            return work.restructure(windows.pieces(), reach, aim);
        }
    }

    private boolean isCut(SynthRun run) {
        return design.logic().gateCount() > windowSize(run);
    }

    /** After the first round, only the search maps again, so its windows take walks. */
    private MappedNetlist map(Aig logic, Depth depth, SynthRun run, int round) {
        CellMapper mapper = mapper(run, round);
        mapper.check(logic);
        if (logic.gateCount() <= windowSize(run)) {
            return mapper.map(logic, constraints(), depth);
        }
        CellPartition<Aig> windows = CellPartition.of(logic, windowSize(run));
        try (CellRound work = new CellRound(this, windows.seams(), run, run.seed(round))) {
            // The two sides of a seam change at once, so a net there may end with a weaker driver and more load.
            return mapper.legalize(work.map(windows.pieces(), depth, round > 0), constraints());
        }
    }

    private CellMapper mapper(SynthRun run, int round) {
        return new CellMapper(library, run.options().objective(), run.seed(round));
    }

    private static Depth depth(SynthRun run) {
        return run.options().effort() == Options.Effort.FAST ? Depth.CHOICES : Depth.RESTRUCTURED;
    }

    private static int windowSize(SynthRun run) {
        return run.options().windowSize() > 0 ? run.options().windowSize() : WINDOW_GATES;
    }

    private boolean missesPeriod(MappedNetlist netlist, SynthRun run) {
        return run.options().objective() != MappingObjective.DELAY
                && constraints().hasPeriod()
                && delay(netlist) > constraints().period();
    }

    @Override
    public void warnOfMisses(MappedNetlist netlist, SynthRun run) {
        double slack = constraints().hasPeriod() ? constraints().period() - delay(netlist) : 0;
        if (slack < 0) {
            String unit = library.library().hasTables() ? " ns" : "";
            run.warnings()
                    .accept(String.format(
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
    public double area(MappedNetlist netlist) {
        return netlist.area();
    }

    @Override
    public double delay(MappedNetlist netlist) {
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
