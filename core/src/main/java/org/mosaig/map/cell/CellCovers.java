package org.mosaig.map.cell;

import java.util.Arrays;
import org.mosaig.library.Cell;
import org.mosaig.library.CellLibrary;
import org.mosaig.library.TimedLibrary;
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
import org.mosaig.sta.Switching;
import org.mosaig.util.BadInputException;

/** Covers graphs with a Liberty library's cells at their typical delays. Threads may share it, but no {@link Cover}. */
final class CellCovers {
    /** The cuts that a gate keeps. Remapping finds much of what more of them would. */
    private static final Covering.CutLimits CUTS = new Covering.CutLimits(10, Cell.MAX_PINS);

    /** Wider cells are slow: the fastest netlists are as small without them, and take a quarter less time to make. */
    private static final Covering.CutLimits CUTS_FOR_DELAY = new Covering.CutLimits(8, 4);

    /** The matches that a cut is offered. The larger ones tie pins of wide cells together, and seldom win. */
    private static final int MATCHES = 6;

    /** Each recovery of area starts from the sharing that the last one found, and gains less. */
    private static final int RECOVERIES = 3;

    private final TimedLibrary library;
    private final boolean forPower;
    private final Covering.CutLimits cuts;
    private final TypicalCells typical;
    private final Cells cells;
    private final CellTarget target;

    CellCovers(TimedLibrary library, MappingObjective objective) {
        this(library, targetOf(new TypicalCells(library).library()), objective);
    }

    private CellCovers(TimedLibrary library, CellTarget target, MappingObjective objective) {
        this.library = library;
        this.target = target;
        forPower = objective == MappingObjective.POWER;
        cuts = objective == MappingObjective.DELAY ? CUTS_FOR_DELAY : CUTS;
        typical = new TypicalCells(library);
        cells = target.technology();
    }

    private static CellTarget targetOf(CellLibrary smallest) {
        return new CellTarget(smallest, new Cells(smallest, MATCHES));
    }

    /** Covers for another objective, which share the matches with these. */
    CellCovers with(MappingObjective objective) {
        return new CellCovers(library, target, objective);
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

    Cover of(Choices graph, Constraints constraints) {
        return new Cover(graph, constraints);
    }

    /** The covers of one graph, to be asked for from the fastest to the slowest. */
    final class Cover {
        private final Constraints constraints;
        private final Covering covering;

        /** By how many ticks the fastest cover misses the outputs' required times, and how long it takes. */
        private final long lateness;

        private final long span;

        private Cover(Choices graph, Constraints constraints) {
            this.constraints = constraints;
            AdderCells adders = new AdderCells(cells, library, typical, graph);
            Technology technology = adders.isUseful() ? adders : cells;
            CostFunction pricing =
                    forPower ? CostFunction.power(Switching.activities(graph.aig()), technology) : CostFunction.AREA;
            double earliest = Arrays.stream(constraints.inputs())
                    .mapToDouble(Constraints.Source::arrival)
                    .min()
                    .orElse(0);
            long[] arrivals = Arrays.stream(constraints.inputs())
                    .mapToLong(source -> ticks(source.arrival() - earliest))
                    .toArray();
            covering = new Covering(graph, technology, pricing, cuts, arrivals);
            long[] reached = covering.outputArrivals();
            long latest = Long.MIN_VALUE / 2;
            for (int i = 0; i < reached.length; i++) {
                latest = Math.max(latest, reached[i] - ticks(constraints.outputs()[i].required()));
            }
            lateness = latest;
            span = covering.delay();
        }

        private long ticks(double time) {
            return Math.round(time * cells.ticksPerUnit());
        }

        /** The typical delay of the last cover, at first the fastest one, in ns. */
        double delay() {
            return covering.delay() / cells.ticksPerUnit();
        }

        /** The cheapest cover that takes at most so many times as long as the fastest. */
        MappedNetlist within(double stretch, long seed) {
            long shift = lateness + (long) ((stretch - 1) * span);
            long[] required = Arrays.stream(constraints.outputs())
                    .mapToLong(sink -> sink.isTimed() ? ticks(sink.required()) + shift : Covering.NO_DEADLINE)
                    .toArray();
            covering.recover(required, 0, seed);
            return netlist();
        }

        MappedNetlist cheapest(long seed) {
            for (int round = 0; round < RECOVERIES; round++) {
                covering.recover(Covering.NO_DEADLINE, 0, seed);
            }
            return netlist();
        }

        private MappedNetlist netlist() {
            MappedNetlist joined = OutputPairs.join(target.netlist(covering), library);
            return target.separated(joined, output -> constraints.outputs()[output].exclusive());
        }
    }
}
