package org.mosaig.map.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.mosaig.library.TimedLibrary;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.map.MappingObjective;
import org.mosaig.map.cell.size.Costs;
import org.mosaig.map.cell.size.Replacements;
import org.mosaig.map.cell.size.Sizer;
import org.mosaig.map.cell.size.Sizer.Cooling;
import org.mosaig.map.cell.size.Sizer.Sized;
import org.mosaig.map.choice.StructuralChoices;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.cover.Choices;
import org.mosaig.parallel.Both;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.Timer;

/**
 * Makes a buffered and sized netlist of one window's logic. Any number of threads may share it.
 *
 * <p>Covering knows no loads, so its delays only rank covers. For a period the timer decides: covers under ever looser deadlines
 * are each sized quickly, and the best of them is then sized and remapped at length.
 */
public final class CellMapper {
    /** How much of the logic may change. */
    public enum Depth {
        /** One fast cover of the graph's own gates is roughly sized: enough to tell where the time goes. */
        SKETCH,
        /** The graph's own gates are covered. */
        GATES,
        /** Versions from short scripts give choices. */
        CHOICES,
        /** The logic is optimised and restructured for time. */
        RESTRUCTURED
    }

    /**
     * The tuned constants of this algorithm.
     *
     * @param worthOfSpeed for the objective of delay, one percent of it is worth so many of area
     * @param worthOfPeriod to meet a period, one percent of delay is worth up to so many of area
     * @param usualPeriod without a period, power is that of a cycle of so many ns
     * @param nearlyFastest the fastest cover spends much area on its last tenth of delay, and loses that tenth again to
     *     the loads
     * @param firstGuess the first cover for a period is faster than the cheapest one's delay suggests by this factor
     * @param looser the factor between the deadlines of one cover and the next
     * @param hardlyDearer if sizing for the period leaves the cheapest cover within this factor of its area, no other
     *     is tried
     * @param farTooSlow if the cheapest cover takes so many periods, the fastest versions of the logic are needed too
     * @param horizon beyond so many inverters' delays, a temperature that grew with the path would hide which gates are
     *     critical
     */
    private record Tuning(
            float worthOfSpeed,
            float worthOfPeriod,
            float usualPeriod,
            double nearlyFastest,
            double firstGuess,
            double looser,
            double hardlyDearer,
            double farTooSlow,
            int horizon) {}

    private static final Tuning TUNING = new Tuning(
            /* worthOfSpeed= */ 2,
            /* worthOfPeriod= */ 12,
            /* usualPeriod= */ 10,
            /* nearlyFastest= */ 1.12,
            /* firstGuess= */ 0.7,
            /* looser= */ 1.2,
            /* hardlyDearer= */ 1.03,
            /* farTooSlow= */ 1.3,
            /* horizon= */ 300);

    private static final int MOST_COVERS = 4;

    /** A smaller graph may never ask for the widest functions, whose table takes longest to make. */
    private static final int GATES_FOR_ALL_TABLES = 1000;

    private static final Cooling SKETCH = new Cooling(5, 0.15f, 0.05f, 0);
    private static final Cooling TRIAL = new Cooling(7, 0.15f, 0.02f, 0);
    private static final Cooling FINISH = new Cooling(16, 0.03f, 0.004f, 4);

    /** With no period to settle on, nine sweeps more gain nothing. One remapping less costs 2% of the delay. */
    private static final Cooling START_FASTEST = new Cooling(4, 0.15f, 0.03f, 0);

    private static final Cooling FINISH_FASTEST = new Cooling(9, 0.03f, 0.004f, 3);

    private static final Cooling UNTIMED = new Cooling(5, 0.01f, 0.01f, 1);
    private static final Cooling CLOSURE = new Cooling(12, 0.005f, 0.002f, 0);

    private final TimedLibrary library;
    private final MappingObjective objective;
    private final CellCovers covers;
    private final Replacements replacements;
    private final long seed;

    public CellMapper(TimedLibrary library, MappingObjective objective, long seed) {
        this.library = library;
        this.objective = objective;
        this.seed = seed;
        covers = new CellCovers(library, objective);
        replacements = new Replacements(library, covers.cells());
    }

    private CellMapper(CellMapper other, MappingObjective objective, long seed) {
        this.objective = objective;
        this.seed = seed;
        library = other.library;
        covers = other.covers.with(objective);
        replacements = other.replacements;
    }

    /** Another mapper, which shares with this one what either learns of the library's functions. No result shows that. */
    public CellMapper with(MappingObjective newObjective, long newSeed) {
        return new CellMapper(this, newObjective, newSeed);
    }

    public TimedLibrary library() {
        return library;
    }

    public MappingObjective objective() {
        return objective;
    }

    /** Whether time counts: as the objective, or as a period to meet. */
    public static boolean isTimed(MappingObjective objective, Constraints constraints) {
        return objective == MappingObjective.DELAY || constraints.hasPeriod();
    }

    /** Refuses a hashed graph that needs a kind of cell which the library lacks. */
    public void check(Aig logic) {
        covers.check(logic);
    }

    /** Whether {@link #check} accepts a hashed graph. */
    public boolean canMap(Aig logic) {
        return covers.canCover(logic);
    }

    /** Does other work, and beside it tabulates the library's functions, for which the first cover would else wait. */
    public <T> T meanwhile(Aig logic, Supplier<T> work) {
        int leaves = logic.gateCount() < GATES_FOR_ALL_TABLES ? 0 : covers.mostLeaves();
        return Both.of(work, () -> replacements.prepared(leaves)).first();
    }

    public MappedNetlist map(Aig graph, Constraints constraints, Depth depth) {
        Aig logic = AigBuilder.strash(graph);
        check(logic);
        if (depth == Depth.SKETCH) {
            return size(
                            covers.of(Choices.of(logic), constraints).within(TUNING.nearlyFastest(), seed),
                            constraints,
                            SKETCH)
                    .netlist();
        }
        Aig small = depth == Depth.GATES ? logic : meanwhile(logic, () -> LogicVersions.small(logic, seed));
        return objective == MappingObjective.DELAY
                ? fastest(logic, small, constraints, depth)
                : cheapest(logic, small, constraints, depth);
    }

    private MappedNetlist fastest(Aig logic, Aig small, Constraints constraints, Depth depth) {
        List<Aig> versions = new ArrayList<>(List.of(small, logic));
        if (depth == Depth.RESTRUCTURED) {
            // The quickest comes first: one output that the sweep cannot prove would else keep its long paths.
            LogicVersions.quicker(small, constraints, covers.levelDelay(), seed)
                    .forEach(version -> versions.add(0, version));
        }
        MappedNetlist cover =
                covers.of(choices(versions, logic, depth), constraints).within(TUNING.nearlyFastest(), seed);
        return finish(size(cover, constraints, START_FASTEST).netlist(), constraints, FINISH_FASTEST);
    }

    private MappedNetlist cheapest(Aig logic, Aig small, Constraints constraints, Depth depth) {
        List<Aig> versions = new ArrayList<>(List.of(small, logic));
        if (depth == Depth.RESTRUCTURED) {
            versions.add(0, LogicVersions.smaller(small, seed));
        }
        CellCovers.Cover unhurried = covers.of(choices(versions, logic, depth), constraints);
        MappedNetlist cover = unhurried.cheapest(seed);
        float period = constraints.period();
        if (!constraints.hasPeriod() || new Timer(cover, library, constraints).delay() < period / 2) {
            return finish(cover, constraints, UNTIMED);
        }
        Sized best = size(cover, constraints, TRIAL);
        Aig inTime = versions.get(0);
        if (best.delay() > period && depth == Depth.RESTRUCTURED) {
            Both<List<Aig>, List<Aig>> faster = faster(versions.get(0), small, best, constraints);
            versions.addAll(faster.first());
            inTime = versions.get(versions.size() - 1);
            versions.addAll(faster.second());
        }
        if (best.delay() > period || best.netlist().area() > TUNING.hardlyDearer() * cover.area()) {
            double guess = TUNING.firstGuess() * unhurried.delay() * Math.min(1, period / best.delay());
            Choices choices = choices(versions, logic, depth);
            best = better(best, search(choices, guess, constraints));
            if (best.delay() > period && lacks(choices, inTime)) {
                versions.add(0, inTime);
                best = better(best, search(choices(versions, logic, depth), guess, constraints));
            }
        }
        return finish(best.netlist(), constraints, FINISH);
    }

    /** The versions that rebuild just the late paths of a netlist, and the fastest ones if those cannot be enough. */
    private Both<List<Aig>, List<Aig>> faster(Aig smallest, Aig small, Sized late, Constraints constraints) {
        double levelDelay = covers.levelDelay();
        return Both.of(
                () -> LogicVersions.inTime(smallest, new Timer(late.netlist(), library, constraints), levelDelay, seed),
                () -> late.delay() > TUNING.farTooSlow() * constraints.period()
                        ? LogicVersions.quicker(small, constraints, levelDelay, seed)
                        : List.of());
    }

    /** Sizes and remaps a netlist again. The result is no worse by the objective. */
    public MappedNetlist refine(MappedNetlist netlist, Constraints constraints) {
        return finish(netlist, constraints, isTimed(objective, constraints) ? FINISH : UNTIMED);
    }

    /** Sizes and buffers a netlist again, and leaves its logic as it is. The result is no worse by the objective. */
    public MappedNetlist resize(MappedNetlist netlist, Constraints constraints) {
        return size(netlist, constraints, CLOSURE).netlist();
    }

    /** Mends the nets that break a limit, and leaves the rest. The result is no worse by the objective. */
    public MappedNetlist legalize(MappedNetlist netlist, Constraints constraints) {
        return new Sizer(netlist, constraints, goal(constraints), replacements, seed)
                .legalize()
                .netlist();
    }

    /** What the objective makes of a netlist; the lower the better. */
    public double score(MappedNetlist netlist, Constraints constraints) {
        return size(netlist, constraints, new Cooling(0, 1, 1, 0)).score();
    }

    /** Whether a netlist has a lower {@link #score} than another. */
    public boolean isBetter(MappedNetlist netlist, MappedNetlist other, Constraints constraints) {
        Both<Double, Double> scores = Both.of(() -> score(netlist, constraints), () -> score(other, constraints));
        return scores.first() < scores.second();
    }

    private Choices choices(List<Aig> versions, Aig logic, Depth depth) {
        Choices choices = depth == Depth.GATES ? null : StructuralChoices.of(versions, seed);
        // Optimisation may find an output constant where the library has no tie cell.
        return choices != null && covers.canCover(choices.aig()) ? choices : Choices.of(logic);
    }

    /** Only the first version is sure to be among the choices: on deep arithmetic, the sweep gives up on the others. */
    private static boolean lacks(Choices choices, Aig version) {
        return choices.aig().gateCount() < version.gateCount();
    }

    /** From a cover of that typical delay: faster ones until the period is met, or else slower ones while they pay. */
    private Sized search(Choices graph, double firstDelay, Constraints constraints) {
        CellCovers.Cover cover = covers.of(graph, constraints);
        double stretch = cover.delay() > 0 ? Math.max(1, firstDelay / cover.delay()) : 1;
        Sized best = size(cover.within(stretch, seed), constraints, TRIAL);
        float period = constraints.period();
        if (best.delay() > period) {
            for (int trial = 1; trial < MOST_COVERS && best.delay() > period && stretch > 1; trial++) {
                stretch = Math.max(1, stretch * period / best.delay() / TUNING.looser());
                // A covering can only relax, so a faster cover starts anew.
                best = better(best, size(covers.of(graph, constraints).within(stretch, seed), constraints, TRIAL));
            }
            return best;
        }
        for (int trial = 1; trial < MOST_COVERS; trial++) {
            stretch *= TUNING.looser();
            Sized next = size(cover.within(stretch, seed), constraints, TRIAL);
            if (next.score() >= best.score()) {
                break;
            }
            best = next;
        }
        return best;
    }

    private static Sized better(Sized a, Sized b) {
        return b.score() < a.score() ? b : a;
    }

    /** A period that is still missed gets a few cold sweeps more. */
    private MappedNetlist finish(MappedNetlist netlist, Constraints constraints, Cooling cooling) {
        Sized sized = size(netlist, constraints, cooling);
        boolean misses =
                objective != MappingObjective.DELAY && constraints.hasPeriod() && sized.delay() > constraints.period();
        return (misses ? size(sized.netlist(), constraints, CLOSURE) : sized).netlist();
    }

    private Sized size(MappedNetlist netlist, Constraints constraints, Cooling cooling) {
        return new Sizer(netlist, constraints, goal(constraints), replacements, seed).run(cooling);
    }

    private Sizer.Goal goal(Constraints constraints) {
        float period = constraints.hasPeriod() ? constraints.period() : TUNING.usualPeriod();
        Costs costs = objective == MappingObjective.POWER ? Costs.power(library, period) : Costs.area(library);
        boolean fastest = objective == MappingObjective.DELAY;
        float horizon = (float) (TUNING.horizon() * covers.levelDelay());
        return new Sizer.Goal(
                costs, fastest, fastest ? TUNING.worthOfSpeed() : TUNING.worthOfPeriod(), horizon, covers.mostLeaves());
    }
}
