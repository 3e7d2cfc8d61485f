package org.mosaig.search;

import java.util.List;
import java.util.SplittableRandom;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Timing;
import org.mosaig.map.Mapper;
import org.mosaig.map.MappingObjective;
import org.mosaig.network.cell.Unmapped;
import org.mosaig.opt.local.Acceptance;
import org.mosaig.opt.local.LocalSearch;
import org.mosaig.opt.local.Move;
import org.mosaig.opt.resub.Rewiring;
import org.mosaig.opt.resub.SampledWindow;
import org.mosaig.opt.resub.validate.Work;
import org.mosaig.opt.script.Script;
import org.mosaig.search.anneal.GateAnnealing;
import org.mosaig.search.exact.ExactSynthesis;

/** Makes the moves of each operator on the graphs of one trajectory, with random settings, and counts their work. */
final class Moves {
    /** Scripts of one purpose, and about what one costs for each gate, in the unit of {@link Work}. */
    private record Scripts(int cost, List<Script> choices) {
        Scripts(int cost, String... texts) {
            this(cost, List.of(texts).stream().map(Script::parse).toList());
        }
    }

    private static final Scripts DRIFTS = new Scripts(
            8_000,
            "improve -y -d -l",
            "improve -y -d -l -K 6 -N 3",
            "improve -y -d -l -K 8 -N 3 -W 2",
            "improve -y -d -l -K 10 -N 3");
    private static final Scripts RESUBSTITUTIONS = new Scripts(
            60_000, "simresub -y -l -N 3 -O 50", "simresub -z -l -D 300 -O 200", "simresub -y -l -D 200 -O 0");
    private static final Scripts COLLAPSES = new Scripts(
            20_000,
            "extract -f -l",
            "extract -f -l -K 6 -R 2",
            "extract -f -l -K 10 -R 3",
            "extract -f -l -K 12 -R 8",
            "extract -f -l -K 16 -R 1000");
    private static final Scripts RESTRUCTURINGS = new Scripts(
            20_000, "b; rewrite -y -l", "refactor -y -l -a; b", "b; refactor -y -l -b -N 8", "sopbalance -K 4 -C 4");
    private static final Scripts DELAY_SCRIPTS = new Scripts(20_000, "b; sopbalance -t", "sopbalance -t -K 4");
    private static final int REMAPPING_COST = 15_000;

    /** A turn of exact synthesis has the work for a few windows. */
    private static final long EXACT_WORK = 25_000_000;

    /** What any traversal costs for each node, beside its moves. */
    private static final int TRAVERSAL_COST = 500;

    // More signals and don't-cares give a gate more formulas, and a turn fewer traversals.
    private static final SampledWindow.Options NEAR = new SampledWindow.Options(120, 60, 200);
    private static final SampledWindow.Options WIDE = new SampledWindow.Options(600, 400, 200);

    private final Timing timing;
    private final SplittableRandom random;
    private final Rewiring nearby;
    private final Rewiring widely;
    private final Rebuilding rebuilding;
    private long work;

    Moves(Timing timing, SplittableRandom random) {
        this.timing = timing;
        this.random = random;
        nearby = new Rewiring(NEAR, random.nextLong());
        widely = new Rewiring(WIDE, random.nextLong());
        rebuilding = new Rebuilding(random.nextLong());
    }

    /** What all moves have cost so far, in the unit of {@link Work}. */
    long work() {
        return work + rebuilding.work();
    }

    /** The move that opens a turn. It may add gates, and may miss the timing. */
    Aig kick(Operator operator, Aig aig) {
        return switch (operator) {
            case REMAP -> remap(aig);
            case COLLAPSE -> run(COLLAPSES, aig);
            case RESTRUCTURE -> run(RESTRUCTURINGS, aig);
            case RESUBSTITUTE -> run(RESUBSTITUTIONS, aig);
            case EXACT -> synthesizeExactly(aig);
            case REBUILD -> rebuilding.run(aig, timing.relaxedFor(aig));
            case REWIRE_NEARBY, REWIRE_WIDELY, DRIFT -> aig;
        };
    }

    /** One step of a turn, which adds no gates if there is no heat. */
    Aig step(Operator operator, Aig aig, double heat) {
        return switch (operator) {
            case DRIFT, RESUBSTITUTE, EXACT, REBUILD -> run(DRIFTS, aig);
            case REWIRE_WIDELY -> run(DRIFTS, rewire(widely, aig, heat));
            case REWIRE_NEARBY, REMAP, COLLAPSE, RESTRUCTURE -> run(DRIFTS, rewire(nearby, aig, heat));
        };
    }

    /** A whole turn's annealing on truth tables, for some work. Gives the best graph that it saw. */
    Aig annealOnTables(Aig aig, double heat, long budget) {
        GateAnnealing annealing = new GateAnnealing(aig, timing.relaxedFor(aig), random.nextLong());
        Aig best = annealing.cool(heat, budget);
        work += annealing.work();
        return run(DRIFTS, best);
    }

    /** Spends gates on the outputs that are late. */
    Aig reduceDelay(Aig aig) {
        return run(DELAY_SCRIPTS, aig);
    }

    private Aig rewire(Rewiring rewiring, Aig aig, double heat) {
        Move move = rewiring.at(heat);
        long before = move.work();
        Aig next = new LocalSearch(List.of(move), Acceptance.ANY_ZERO_GAIN, 1, random.nextLong()).run(aig, timing);
        work += (long) TRAVERSAL_COST * aig.nodeCount() + move.work() - before;
        return next;
    }

    private Aig synthesizeExactly(Aig aig) {
        ExactSynthesis synthesis = ExactSynthesis.ofGates(random.nextLong());
        Aig next = synthesis.run(aig, timing.relaxedFor(aig), EXACT_WORK);
        work += synthesis.work();
        return next;
    }

    private Aig remap(Aig aig) {
        work += (long) REMAPPING_COST * aig.nodeCount();
        Mapper mapper = Mapper.toLuts(random.nextInt(3, 8));
        MappingObjective objective = random.nextInt(4) == 0 ? MappingObjective.DELAY : MappingObjective.AREA;
        return AigBuilder.strash(Unmapped.of(mapper.mapQuickly(aig, objective, 1, random.nextLong()))
                .aig());
    }

    private Aig run(Scripts scripts, Aig aig) {
        work += (long) scripts.cost() * aig.gateCount() + (long) TRAVERSAL_COST * aig.nodeCount();
        Script script = scripts.choices().get(random.nextInt(scripts.choices().size()));
        return script.run(aig, timing, random.nextLong(), Script.Observer.NONE);
    }
}
