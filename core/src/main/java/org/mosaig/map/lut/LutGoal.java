package org.mosaig.map.lut;

import java.io.Serializable;
import java.util.Arrays;
import org.mosaig.library.LutLibrary;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Timing;
import org.mosaig.map.cover.CostFunction;
import org.mosaig.map.cover.Covering;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.cell.Unmapped;
import org.mosaig.network.cover.Choices;
import org.mosaig.network.lut.LutCells;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.network.lut.LutTimer;
import org.mosaig.network.lut.WindowBoxes;
import org.mosaig.opt.arith.build.SumTarget;
import org.mosaig.sta.Switching;

/**
 * What a window's tables are made for.
 *
 * @param library whose ticks all times count
 * @param savesPower whether switched load is made least, and not the tables' area
 */
public record LutGoal(LutLibrary library, WindowBoxes boxes, boolean savesPower, long seed) implements Serializable {
    /** More cuts take far more time, and what they gain resubstitution finds too. */
    private static final int CUTS = 10;

    /** So few are enough to tell which of two graphs needs far more tables. */
    private static final int ROUGH_CUTS = 3;

    /** Edges decide only between networks with as many tables: the one with fewer has more room for merges. */
    private static final double EDGE_COST = 1e-9;

    /** For tables of so many inputs that each count as one, and as one level. */
    public LutGoal(int tableInputs, boolean savesPower, long seed) {
        this(LutLibrary.unit(tableInputs), WindowBoxes.NONE, savesPower, seed);
    }

    public LutGoal withSeed(long newSeed) {
        return new LutGoal(library, boxes, savesPower, newSeed);
    }

    /** The goal for a window among some boxes. */
    public LutGoal among(WindowBoxes newBoxes) {
        return new LutGoal(library, newBoxes, savesPower, seed);
    }

    /** The inputs of the tables that logic is shaped for. A cover may use wider ones. */
    public int tableInputs() {
        return library.usualSize();
    }

    /** When each output of a window arrives. */
    public int[] outputArrivals(LutNetwork network, Timing timing) {
        return new LutTimer(network, library, timing.inputLevels()).outputArrivals();
    }

    /** A guess at the ticks of one level of gates, in a library whose tables take many. */
    public int gateDelay() {
        return Math.max(1, 2 * library.levelDelay() / tableInputs());
    }

    /** A guess at the arrival of signals with these levels in gates. */
    public int[] guessArrivals(int[] gateLevels) {
        return library.isUnit()
                ? guessLevels(gateLevels)
                : Arrays.stream(gateLevels).map(level -> level * gateDelay()).toArray();
    }

    /** A guess at the levels in tables of signals with these levels in gates. */
    public int[] guessLevels(int[] gateLevels) {
        return Arrays.stream(gateLevels).map(level -> 2 * level / tableInputs()).toArray();
    }

    /** The figure to make least. */
    public double cost(LutNetwork network) {
        if (savesPower) {
            MappedNetlist netlist = LutCells.of(network);
            return Switching.power(netlist, Unmapped.of(netlist));
        }
        return network.area(library) + EDGE_COST * network.edgeCount();
    }

    /** The cheapest cover that meets the timing, or comes nearest to it at each output. */
    public LutNetwork cover(Choices graph, Timing timing) {
        Covering covering = start(graph, timing.inputLevels());
        long[] required = Arrays.stream(timing.outputLimits())
                .mapToLong(limit -> limit == Levels.UNBOUNDED ? Covering.NO_DEADLINE : limit)
                .toArray();
        covering.recover(required, 0, seed);
        return LutInstances.of(covering);
    }

    /** A cover in which every node is as early as it can be, whatever that costs. */
    public LutNetwork fastestCover(Choices graph, int[] inputLevels) {
        return LutInstances.of(start(graph, inputLevels));
    }

    /** Judges the circuits for a sum by a rough cover. */
    public SumTarget sumTarget() {
        return new RoughCover(this);
    }

    private record RoughCover(LutGoal goal) implements SumTarget {
        @Override
        public int tableInputs() {
            return goal.tableInputs();
        }

        @Override
        public double size(Aig logic) {
            return goal.roughTables(logic);
        }
    }

    /** About how many tables a graph's own gates need, at any depth. */
    double roughTables(Aig aig) {
        Covering covering = new Covering(
                Choices.of(aig),
                new Luts(library),
                CostFunction.AREA,
                new Covering.CutLimits(ROUGH_CUTS, library.maxInputs()));
        covering.recover(Covering.NO_DEADLINE, 0, seed);
        return covering.cost();
    }

    private Covering start(Choices graph, int[] inputLevels) {
        Luts technology = new Luts(library);
        CostFunction pricing =
                savesPower ? CostFunction.power(Switching.activities(graph.aig()), technology) : CostFunction.AREA;
        long[] arrivals = Arrays.stream(inputLevels).asLongStream().toArray();
        return new Covering(graph, technology, pricing, new Covering.CutLimits(CUTS, library.maxInputs()), arrivals);
    }
}
