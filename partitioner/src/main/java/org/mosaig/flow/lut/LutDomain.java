package org.mosaig.flow.lut;

import java.util.Optional;
import org.mosaig.flow.Options;
import org.mosaig.flow.Run;
import org.mosaig.flow.mapped.MappedDomain;
import org.mosaig.flow.search.SearchSpace;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.map.MappingObjective;
import org.mosaig.map.lut.LutChoices;
import org.mosaig.map.lut.LutGoal;
import org.mosaig.map.lut.LutResynthesis;
import org.mosaig.map.lut.Luts;
import org.mosaig.network.cell.Unmapped;
import org.mosaig.network.lut.LutCells;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.partition.lut.LutPartition;
import org.mosaig.util.BadInputException;

/**
 * Look-up tables as a target: a round that covers choices, then rounds that resynthesise the tables.
 *
 * @param maxDepth the most tables that any path should have
 * @param depthWeight for the objective delay, one percent of depth is worth so many percent of the tables
 */
public record LutDomain(MappingObjective objective, int tableInputs, int maxDepth, double depthWeight)
        implements MappedDomain<LutNetwork> {
    /**
     * The tuned constants of this algorithm.
     *
     * @param depthPercentAnInput the usual depth weight, in percent for each input of a table
     * @param windowGates every signal at a seam takes a table, so windows are large; this size still takes only seconds
     * @param resynthesisGates among tables a seam costs little. Small windows fill more cores, and each stops as soon
     *     as it no longer pays.
     */
    private record Tuning(int depthPercentAnInput, int windowGates, int resynthesisGates) {}

    private static final Tuning TUNING =
            new Tuning(/* depthPercentAnInput= */ 6, /* windowGates= */ 60_000, /* resynthesisGates= */ 10_000);

    /** The value of {@code maxDepth} that sets no limit. */
    public static final int ANY_DEPTH = Levels.UNBOUNDED;

    private static final int MOST_DEPTH_WEIGHT = 10;

    /** Refuses values out of range with a {@link BadInputException}. */
    public LutDomain {
        Luts.checkSize(tableInputs);
        if (maxDepth < 1) {
            throw new BadInputException("--max-depth needs 1 or more, not " + maxDepth);
        }
        if (!(depthWeight >= 0 && depthWeight <= MOST_DEPTH_WEIGHT)) {
            throw new BadInputException("--depth-weight needs 0 to " + MOST_DEPTH_WEIGHT + ", not " + depthWeight);
        }
        maxDepth = Math.min(maxDepth, ANY_DEPTH);
    }

    public LutDomain(MappingObjective objective, int tableInputs, int maxDepth) {
        this(objective, tableInputs, maxDepth, usualDepthWeight(tableInputs));
    }

    /**
     * The weight unless another is given. It grows with the tables, because on real designs a network of wide tables
     * needs a greater weight to end as shallow as ABC's depth-optimal mapping.
     */
    public static double usualDepthWeight(int tableInputs) {
        return tableInputs * TUNING.depthPercentAnInput() / 100.0;
    }

    @Override
    public String targetFlags() {
        return "--lut " + tableInputs + (maxDepth == ANY_DEPTH ? "" : " --max-depth " + maxDepth)
                + (depthWeight == usualDepthWeight(tableInputs) ? "" : " --depth-weight " + depthWeight);
    }

    @Override
    public LutNetwork first(Aig logic, Run<LutNetwork> run) {
        if (run.options().effort() == Options.Effort.FAST) {
            return cover(survey(logic, LutChoices.Kinds.QUICK, run));
        }
        // A version with fewer levels costs tables even at equal depth, so it joins only where the others fall short.
        LutCovering covering = survey(logic, LutChoices.Kinds.SMALL, run);
        return cover(covering.leastDepth() > maxDepth ? survey(logic, LutChoices.Kinds.SHALLOW, run) : covering);
    }

    @Override
    public Optional<LutNetwork> improve(LutNetwork netlist, int round, Run<LutNetwork> run) {
        Options options = run.options();
        if (netlist.tableCount() == 0 || (round > 1 && !MappedDomain.searches(options, round - 1))) {
            return Optional.empty();
        }
        LutGoal goal = goal(run).withSeed(run.seed(round));
        LutRound work =
                new LutRound(LutPartition.of(netlist, run.windowSize(TUNING.windowGates()), round), goal, run.engine());
        boolean wantsDepth = objective == MappingObjective.DELAY;
        work.reduceDelay(maxDepth, wantsDepth ? 1 : maxDepth, depthWeight);
        int depth = wantsDepth ? work.depth() : Math.max(maxDepth, work.depth());
        int size = Math.min(run.windowSize(TUNING.windowGates()), TUNING.resynthesisGates());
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
    public Optional<SearchSpace<LutNetwork>> searchSpace(LutNetwork best, int round, Run<LutNetwork> run) {
        boolean reducesDelay = objective == MappingObjective.DELAY || best.depth() > maxDepth;
        boolean isForTheBest = round % 2 == 1 && (reducesDelay || LutSearch.canSplit(best));
        boolean isWhole =
                LutPartition.gates(best) <= Math.min(run.windowSize(TUNING.windowGates()), TUNING.resynthesisGates());
        return round > 1
                        && MappedDomain.searches(run.options(), round - 1)
                        && best.tableCount() > 0
                        && isWhole
                        && !isForTheBest
                ? Optional.of(new LutSearchSpace(this, best, goal(run), run))
                : Optional.empty();
    }

    @Override
    public void warnOfMisses(LutNetwork netlist, Run<LutNetwork> run) {
        if (netlist.depth() > maxDepth) {
            run.listener()
                    .warn("--max-depth " + maxDepth + " was not reached: the netlist is the shallowest found, with "
                            + netlist.depth() + " levels of tables");
        }
    }

    @Override
    public LutNetwork plain(Aig logic, Run<LutNetwork> run) {
        return cover(survey(logic, LutChoices.Kinds.OWN, run));
    }

    private LutCovering survey(Aig logic, LutChoices.Kinds kinds, Run<LutNetwork> run) {
        return new LutCovering(logic, run.windowSize(TUNING.windowGates()), kinds, goal(run), run.engine());
    }

    private LutNetwork cover(LutCovering covering) {
        return objective == MappingObjective.DELAY
                ? covering.shallow(maxDepth, depthWeight)
                : covering.within(maxDepth);
    }

    private LutGoal goal(Run<LutNetwork> run) {
        return new LutGoal(
                tableInputs, objective == MappingObjective.POWER, run.options().seed());
    }

    @Override
    public Aig logic(LutNetwork netlist) {
        return Unmapped.of(LutCells.of(netlist)).aig();
    }

    @Override
    public Cost cost(LutNetwork netlist) {
        return new Cost(netlist.tableCount(), netlist.depth());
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
