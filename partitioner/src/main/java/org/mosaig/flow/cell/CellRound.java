package org.mosaig.flow.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.mosaig.engine.Engine;
import org.mosaig.flow.Round;
import org.mosaig.flow.Run;
import org.mosaig.flow.proof.Faults;
import org.mosaig.library.TimedLibrary;
import org.mosaig.logic.aig.Aig;
import org.mosaig.map.MappingObjective;
import org.mosaig.map.cell.CellMapper;
import org.mosaig.map.cell.CellMapper.Depth;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.cell.PackedNetlists;
import org.mosaig.network.cell.Unmapped;
import org.mosaig.partition.Windows;
import org.mosaig.partition.cell.CellSeams;
import org.mosaig.partition.cell.CellStitcher;
import org.mosaig.partition.cell.SeamTimes;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.Timer;

/** One partition of a design, whose windows are mapped or refined in jobs, and timed as a whole between them. */
final class CellRound implements AutoCloseable {
    /**
     * The tuned constants of this algorithm.
     *
     * @param mappedForSpeed for the objective of delay, a window with a path of this part of the longest is mapped for
     *     speed
     * @param refinedForSpeed the same for a window that is only refined, and so can gain much less
     * @param expectedSpeedup the part of a sketch's delay that mapping for speed is expected to leave
     */
    private record Tuning(float mappedForSpeed, float refinedForSpeed, float expectedSpeedup) {}

    private static final Tuning TUNING =
            new Tuning(/* mappedForSpeed= */ 0.7f, /* refinedForSpeed= */ 0.95f, /* expectedSpeedup= */ 0.8f);

    private static final int SKETCH_MICROS_A_GATE = 25;
    private static final int MAP_MICROS_A_GATE = 250;
    private static final int REFINE_MICROS_A_CELL = 200;

    private final TimedLibrary library;
    private final Constraints constraints;
    private final CellSeams seams;
    private final MappingObjective objective;
    private final Engine engine;
    private final long seed;
    private final SharedMapper mappers;
    private final List<MappedNetlist> pieces = new ArrayList<>();

    /** Netlists of the windows that are known to close no loop. */
    private List<MappedNetlist> safe = List.of();

    CellRound(CellDomain target, CellMapper mapper, CellSeams seams, Run<MappedNetlist> run, long seed) {
        library = target.library();
        constraints = target.constraints();
        this.seams = seams;
        objective = target.objective();
        engine = run.engine();
        this.seed = seed;
        mappers = new SharedMapper(mapper, engine);
    }

    /** Sketches each window to learn where the time goes, and then maps it under the times that follow from that. */
    MappedNetlist map(List<Aig> logic, CellTask.Mapping mapping) {
        int[] all = IntStream.range(0, logic.size()).toArray();
        IntToLongFunction gates = window -> logic.get(window).gateCount();
        Work<Aig> sketching = new Work<>(
                "sketch", new CellTask.Mapping(Depth.SKETCH, false), logic::get, gates, SKETCH_MICROS_A_GATE);
        run(sketching, all, MappingObjective.DELAY, SeamTimes.ideal(seams, constraints));
        safe = List.copyOf(pieces);
        Work<Aig> work =
                new Work<>(mapping.searches() ? "search" : "map", mapping, logic::get, gates, MAP_MICROS_A_GATE);
        return improve(work, TUNING.mappedForSpeed(), TUNING.expectedSpeedup());
    }

    /** Sizes and remaps the windows of a netlist. */
    MappedNetlist refine(List<MappedNetlist> netlists) {
        pieces.addAll(netlists);
        safe = netlists;
        IntToLongFunction cells = window -> netlists.get(window).cells().size();
        IntFunction<int[]> packed = window -> PackedNetlists.pack(netlists.get(window), library);
        return improve(
                new Work<>("refine", CellTask.REFINING, packed, cells, REFINE_MICROS_A_CELL),
                TUNING.refinedForSpeed(),
                1);
    }

    /** Maps anew, from their logic, the windows of a netlist that have a path longer than {@code critical}. */
    MappedNetlist restructure(List<MappedNetlist> netlists, float critical, float period) {
        pieces.addAll(netlists);
        safe = netlists;
        SeamTimes times = times();
        Work<Aig> work = new Work<>(
                "restructure",
                new CellTask.Mapping(Depth.RESTRUCTURED, false),
                window -> Unmapped.of(netlists.get(window)).aig(),
                window -> netlists.get(window).cells().size(),
                2 * MAP_MICROS_A_GATE);
        int[] late = IntStream.range(0, pieces.size())
                .filter(window -> times.longestPath(window) > critical)
                .toArray();
        run(work, late, MappingObjective.AREA, times.under(period));
        return stitch().netlist();
    }

    private record Work<P>(
            String name, CellTask.Method<P> method, IntFunction<P> piece, IntToLongFunction size, int microsEach) {}

    /** For the objective of delay the critical windows go first, and the others then have the period that those reach. */
    private MappedNetlist improve(Work<?> work, float critical, float speedup) {
        int[] all = IntStream.range(0, pieces.size()).toArray();
        if (objective != MappingObjective.DELAY) {
            run(work, all, objective, times().under(constraints.period()));
            return stitch().netlist();
        }
        SeamTimes before = times();
        float delay = before.delay();
        IntPredicate isCritical = window -> before.longestPath(window) >= critical * delay;
        run(work, Arrays.stream(all).filter(isCritical).toArray(), objective, before.under(speedup * delay));
        int[] others = Arrays.stream(all).filter(isCritical.negate()).toArray();
        if (others.length > 0) {
            SeamTimes after = times();
            double reached = Arrays.stream(all)
                    .filter(isCritical)
                    .mapToDouble(after::longestPath)
                    .max()
                    .orElse(delay);
            run(work, others, MappingObjective.AREA, after.under((float) reached));
        }
        return stitch().netlist();
    }

    private <P> void run(Work<P> work, int[] windows, MappingObjective least, List<Constraints> times) {
        Windows<P, Constraints> timed = Windows.of(
                windows.length,
                i -> work.size().applyAsLong(windows[i]),
                i -> work.piece().apply(windows[i]),
                i -> times.get(windows[i]));
        CellTask<P> task = new CellTask<>(mappers, work.method(), least, seed);
        new Round<>(engine, work.name(), timed, work.microsEach()).run(task, (packed, index) -> {
            MappedNetlist piece = PackedNetlists.unpack(packed, library);
            if (windows[index] < pieces.size()) {
                pieces.set(windows[index], piece);
            } else {
                pieces.add(piece);
            }
        });
    }

    private SeamTimes times() {
        Stitched whole = stitch();
        return new SeamTimes(seams, pieces, whole.stitcher(), new Timer(whole.netlist(), library, constraints));
    }

    private record Stitched(CellStitcher stitcher, MappedNetlist netlist) {}

    private Stitched stitch() {
        while (true) {
            CellStitcher stitcher = new CellStitcher(seams, pieces);
            Optional<MappedNetlist> whole = stitcher.stitch();
            if (whole.isPresent()) {
                return new Stitched(stitcher, whole.get());
            }
            int changed = stitcher.windowsOnLoop()
                    .filter(window -> !pieces.get(window).equals(safe.get(window)))
                    .reduce((earlier, later) -> later)
                    .orElseThrow(() -> Faults.found("the windows form a loop"));
            pieces.set(changed, safe.get(changed));
        }
    }

    @Override
    public void close() {
        mappers.close();
    }
}
