package org.mosaig.map.cell;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mosaig.library.Cell;
import org.mosaig.library.CellLibrary;
import org.mosaig.library.TimedLibrary;
import org.mosaig.library.WireLoad;
import org.mosaig.logic.aig.Aig;
import org.mosaig.map.CellTarget;
import org.mosaig.map.MappingObjective;
import org.mosaig.map.cell.match.AdderCells;
import org.mosaig.map.cell.match.Cells;
import org.mosaig.map.cell.match.OutputPairs;
import org.mosaig.map.cell.match.TypicalCells;
import org.mosaig.map.cover.CostFunction;
import org.mosaig.map.cover.Covering;
import org.mosaig.map.cover.Technology;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.cover.Choices;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.Constraints.Source;
import org.mosaig.sta.Switching;
import org.mosaig.util.BadInputException;

/** Covers graphs with a Liberty library's cells at their typical delays. Threads may share it, but no {@link Cover}. */
public final class CellCovers {
    /** The cuts that a gate keeps. Remapping finds much of what more of them would. */
    private static final Covering.CutLimits CUTS = new Covering.CutLimits(10, Cell.MAX_PINS);

    /** Wider cells are slow: the fastest netlists are as small without them, and take a quarter less time to make. */
    private static final Covering.CutLimits CUTS_FOR_DELAY = new Covering.CutLimits(8, 4);

    /** The matches that a cut is offered. The larger ones tie pins of wide cells together, and seldom win. */
    private static final int MATCHES = 6;

    /** Each recovery of area starts from the sharing that the last one found, and gains less. */
    private static final int RECOVERIES = 3;

    /** An input with only false paths arrives so many levels early. */
    private static final int HEAD_START = 1000;

    private final TimedLibrary library;
    private final boolean forPower;
    private final Covering.CutLimits cuts;
    private final TypicalCells typical;
    private final Cells cells;
    private final CellTarget target;

    CellCovers(TimedLibrary library, WireLoad wires, MappingObjective objective) {
        this(library, new TypicalCells(library, wires), objective);
    }

    private CellCovers(TimedLibrary library, TypicalCells typical, MappingObjective objective) {
        this(library, typical, targetOf(typical.library()), objective);
    }

    private CellCovers(TimedLibrary library, TypicalCells typical, CellTarget target, MappingObjective objective) {
        this.library = library;
        this.target = target;
        forPower = objective == MappingObjective.POWER;
        cuts = objective == MappingObjective.DELAY ? CUTS_FOR_DELAY : CUTS;
        this.typical = typical;
        cells = target.technology();
    }

    private static CellTarget targetOf(CellLibrary smallest) {
        return new CellTarget(smallest, new Cells(smallest, MATCHES));
    }

    /** Covers for another objective, which share the matches with these. */
    CellCovers with(MappingObjective objective) {
        return new CellCovers(library, typical, target, objective);
    }

    Cells cells() {
        return cells;
    }

    /** The most signals that one cell is to read. */
    int mostLeaves() {
        return cuts.leaves();
    }

    /** What one level of a graph's gates comes to, in ns. */
    double levelDelay() {
        return Math.max(1e-4, typical.stageDelay());
    }

    boolean canCover(Aig aig) {
        return target.refusal(aig).isEmpty();
    }

    /** Refuses a graph that needs a kind of cell which the library lacks. */
    void check(Aig aig) {
        target.refusal(aig).ifPresent(reason -> {
            throw new BadInputException(reason);
        });
    }

    float typicalDelay(Cell cell, int pin) {
        return typical.pinDelay(library.of(cell), pin);
    }

    /** The inputs' arrivals after the earliest timed one. Where no timed path starts, they are long before that. */
    float[] arrivals(Constraints constraints) {
        float earliest = earliest(constraints);
        float headStart = headStart();
        float[] arrivals = new float[constraints.inputs().length];
        for (int input = 0; input < arrivals.length; input++) {
            arrivals[input] = Math.max(-headStart, constraints.inputs()[input].arrival() - earliest);
        }
        return arrivals;
    }

    private static float earliest(Constraints constraints) {
        return (float) Arrays.stream(constraints.inputs())
                .filter(Source::isTimed)
                .mapToDouble(Source::arrival)
                .min()
                .orElse(0);
    }

    private float headStart() {
        return (float) (HEAD_START * levelDelay());
    }

    Cover of(Choices graph, Constraints constraints, long seed) {
        return new Cover(graph, constraints, seed);
    }

    /** The covers of one graph, to be asked for from the fastest to the slowest. */
    public final class Cover implements VersionedLogic.Covers {
        private final Constraints constraints;
        private final Covering covering;
        private final long seed;

        /** The tick at which the earliest timed input arrives. */
        private final long start;

        /** By how many ticks the fastest cover misses the outputs' required times, and how long it takes. */
        private final long lateness;

        private final long span;

        private Cover(Choices graph, Constraints constraints, long seed) {
            this.constraints = constraints;
            this.seed = seed;
            AdderCells adders = new AdderCells(cells, library, typical, graph);
            Technology technology = adders.isUseful() ? adders : cells;
            CostFunction pricing =
                    forPower ? CostFunction.power(Switching.activities(graph.aig()), technology) : CostFunction.AREA;
            start = Arrays.stream(constraints.inputs()).allMatch(Source::isTimed) ? 0 : ticks(headStart());
            float[] times = arrivals(constraints);
            long[] arrivals = new long[times.length];
            Arrays.setAll(arrivals, input -> start + ticks(times[input]));
            covering = new Covering(graph, technology, pricing, cuts, arrivals);
            long[] reached = covering.outputArrivals();
            long latest = Long.MIN_VALUE / 2;
            for (int i = 0; i < reached.length; i++) {
                latest = Math.max(latest, reached[i] - ticks(constraints.outputs()[i].required()));
            }
            lateness = latest;
            span = timedDelay();
        }

        private long ticks(double time) {
            return Math.round(time * cells.ticksPerUnit());
        }

        private long timedDelay() {
            long[] reached = covering.outputArrivals();
            return IntStream.range(0, reached.length)
                    .filter(output -> constraints.outputs()[output].isTimed())
                    .mapToLong(output -> reached[output] - start)
                    .reduce(0, Math::max);
        }

        @Override
        public double delay() {
            return timedDelay() / cells.ticksPerUnit();
        }

        @Override
        public MappedNetlist within(double stretch) {
            return shiftedBy(lateness + (long) ((stretch - 1) * span));
        }

        /** The cheapest cover that meets the required times as they are, or that gets no later where it misses them. */
        public MappedNetlist inTime() {
            return shiftedBy(start - ticks(earliest(constraints)));
        }

        private MappedNetlist shiftedBy(long shift) {
            long[] required = Arrays.stream(constraints.outputs())
                    .mapToLong(sink -> sink.isTimed() ? ticks(sink.required()) + shift : Covering.NO_DEADLINE)
                    .toArray();
            covering.recover(required, 0, seed);
            return asItStands();
        }

        @Override
        public MappedNetlist cheapest() {
            for (int round = 0; round < RECOVERIES; round++) {
                covering.recover(Covering.NO_DEADLINE, 0, seed);
            }
            return asItStands();
        }

        /** The last cover, at first the fastest one. */
        public MappedNetlist asItStands() {
            MappedNetlist joined = OutputPairs.join(target.netlist(covering), library);
            return target.separated(joined, output -> constraints.outputs()[output].exclusive());
        }
    }
}
