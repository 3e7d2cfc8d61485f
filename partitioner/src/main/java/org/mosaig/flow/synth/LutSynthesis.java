package org.mosaig.flow.synth;

import java.util.Optional;
import org.mosaig.aig.Aig;
import org.mosaig.aig.Levels;
import org.mosaig.flow.Options;
import org.mosaig.flow.population.SearchSpace;
import org.mosaig.lut.LutCells;
import org.mosaig.lut.LutNetwork;
import org.mosaig.lut.Luts;
import org.mosaig.lut.synth.LutChoices;
import org.mosaig.lut.synth.LutGoal;
import org.mosaig.lut.synth.LutResynthesis;
import org.mosaig.map.MappingObjective;
import org.mosaig.netlist.mapped.Unmapped;
import org.mosaig.util.BadInputException;

/**
 * Look-up tables as a target: a round that covers choices, then rounds that resynthesise the tables.
 *
 * @param maxDepth the most tables that any path should have
 * @param depthWeight for the objective delay, one percent of depth is worth so many percent of the tables
 */
public record LutSynthesis(int tableInputs, int maxDepth, double depthWeight) implements SynthTarget<LutNetwork> {
    /** The value of {@code maxDepth} that sets no limit. */
    public static final int ANY_DEPTH = Levels.UNBOUNDED;

    /** The usual depth weight, in percent for each input of a table. */
    private static final int DEPTH_PERCENT_AN_INPUT = 6;

    private static final int MOST_DEPTH_WEIGHT = 10;

    /** Every signal at a seam takes a table, so windows are large; this size still takes only seconds. */
    private static final int WINDOW_GATES = 60_000;

    /** Among tables a seam costs little. Small windows fill more cores, and each stops as soon as it no longer pays. */
    private static final int RESYNTHESIS_GATES = 10_000;

    /** Refuses values out of range with a {@link BadInputException}. */
    public LutSynthesis {
        Luts.checkSize(tableInputs);
        if (maxDepth < 1) {
            throw new BadInputException("--max-depth needs 1 or more, not " + maxDepth);
        }
        if (!(depthWeight >= 0 && depthWeight <= MOST_DEPTH_WEIGHT)) {
            throw new BadInputException("--depth-weight needs 0 to " + MOST_DEPTH_WEIGHT + ", not " + depthWeight);
        }
        maxDepth = Math.min(maxDepth, ANY_DEPTH);
    }

    public LutSynthesis(int tableInputs, int maxDepth) {
        this(tableInputs, maxDepth, usualDepthWeight(tableInputs));
    }

    /**
     * The weight unless another is given. It grows with the tables, because on real designs a network of wide tables
     * needs a greater weight to end as shallow as ABC's depth-optimal mapping.
     */
    public static double usualDepthWeight(int tableInputs) {
        return tableInputs * DEPTH_PERCENT_AN_INPUT / 100.0;
    }

    @Override
    public String toCommandLine() {
        return "--lut " + tableInputs + (maxDepth == ANY_DEPTH ? "" : " --max-depth " + maxDepth)
                + (depthWeight == usualDepthWeight(tableInputs) ? "" : " --depth-weight " + depthWeight);
    }

    @Override
    public LutNetwork first(Aig logic, SynthRun run) {
        if (run.options().effort() == Options.Effort.FAST) {
            return cover(survey(logic, LutChoices.Kinds.QUICK, run), run);
        }
        // A version with fewer levels costs tables even at equal depth, so it joins only where the others fall short.
        LutCovering covering = survey(logic, LutChoices.Kinds.SMALL, run);
        return cover(covering.leastDepth() > maxDepth ? survey(logic, LutChoices.Kinds.SHALLOW, run) : covering, run);
    }

    @Override
    public Optional<LutNetwork> improve(LutNetwork netlist, int round, SynthRun run) {
        SynthOptions options = run.options();
        if (netlist.tableCount() == 0 || (round > 1 && !options.searches(round - 1))) {
            return Optional.empty();
        }
        LutGoal goal = goal(run).withSeed(run.seed(round));
        LutRound work = new LutRound(LutPartition.of(netlist, windowSize(run), round), goal, run.engine());
        boolean wantsDepth = options.objective() == MappingObjective.DELAY;
        work.hasten(maxDepth, wantsDepth ? 1 : maxDepth, depthWeight);
        int depth = wantsDepth ? work.depth() : Math.max(maxDepth, work.depth());
        int size = Math.min(windowSize(run), RESYNTHESIS_GATES);
        if (round > 1) {
            return Optional.of(LutSearch.round(work.finish(), depth, size, round, goal, run));
        }
        LutRound small = new LutRound(LutPartition.of(work.finish(), size, round), goal, run.engine());
        boolean isFast = options.effort() == Options.Effort.FAST;
        small.resynthesize(isFast ? LutResynthesis::tidy : LutResynthesis::shrink, depth, 1);
        return Optional.of(small.finish());
    }

    /** Every other round is left to the best network alone, if that can be cut into windows or should lose levels. */
    @Override
    public Optional<SearchSpace<LutNetwork>> searchSpace(LutNetwork best, int round, SynthRun run) {
        boolean hastens = run.options().objective() == MappingObjective.DELAY || best.depth() > maxDepth;
        boolean isForTheBest = round % 2 == 1 && (hastens || LutSearch.canSplit(best));
        boolean isWhole = LutPartition.gates(best) <= Math.min(windowSize(run), RESYNTHESIS_GATES);
        return round > 1 && run.options().searches(round - 1) && best.tableCount() > 0 && isWhole && !isForTheBest
                ? Optional.of(new LutSearchSpace(this, best, goal(run), run))
                : Optional.empty();
    }

    @Override
    public void warnOfMisses(LutNetwork netlist, SynthRun run) {
        if (netlist.depth() > maxDepth) {
            run.warnings()
                    .accept("--max-depth " + maxDepth + " was not reached: the netlist is the shallowest found, with "
                            + netlist.depth() + " levels of tables");
        }
    }

    @Override
    public LutNetwork plain(Aig logic, SynthRun run) {
        return cover(survey(logic, LutChoices.Kinds.OWN, run), run);
    }

    private LutCovering survey(Aig logic, LutChoices.Kinds kinds, SynthRun run) {
        return new LutCovering(logic, windowSize(run), kinds, goal(run), run.engine());
    }

    private LutNetwork cover(LutCovering covering, SynthRun run) {
        return run.options().objective() == MappingObjective.DELAY
                ? covering.shallow(maxDepth, depthWeight)
                : covering.within(maxDepth);
    }

    private LutGoal goal(SynthRun run) {
        return new LutGoal(
                tableInputs,
                run.options().objective() == MappingObjective.POWER,
                run.options().seed());
    }

    private static int windowSize(SynthRun run) {
        return run.options().windowSize() > 0 ? run.options().windowSize() : WINDOW_GATES;
    }

    @Override
    public Aig logic(LutNetwork netlist) {
        return Unmapped.of(LutCells.of(netlist)).aig();
    }

    @Override
    public double area(LutNetwork netlist) {
        return netlist.tableCount();
    }

    @Override
    public double delay(LutNetwork netlist) {
        return netlist.depth();
    }

    @Override
    public int[] pack(LutNetwork netlist) {
        return netlist.pack();
    }

    @Override
    public LutNetwork unpack(int[] packed) {
        return LutNetwork.unpack(packed);
    }
}
