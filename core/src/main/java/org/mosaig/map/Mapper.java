package org.mosaig.map;

import java.util.function.IntPredicate;
import org.mosaig.library.CellLibrary;
import org.mosaig.library.TimedLibrary;
import org.mosaig.library.WireLoad;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.map.cell.match.Cells;
import org.mosaig.map.cell.match.TypicalCells;
import org.mosaig.map.choice.StructuralChoices;
import org.mosaig.map.cover.CostFunction;
import org.mosaig.map.cover.Covering;
import org.mosaig.map.lut.Luts;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.cover.Choices;
import org.mosaig.sta.Switching;
import org.mosaig.util.BadInputException;

/**
 * Maps graphs onto a library's cells or onto look-up tables. Time and memory are linear in the gates, and the result
 * depends on the arguments alone. A mapper remembers the matches that it has found, and serves one thread.
 */
public final class Mapper {
    public static final int SMALLEST_LUT = Luts.SMALLEST;
    public static final int LARGEST_LUT = Luts.LARGEST;

    /**
     * Structural choices and more cuts save about a tenth of the area for some ten times the work, which at this size is
     * up to ten seconds. Each further gate of a graph takes one gate's choices away, so that {@code map} stays quick.
     */
    private static final int CHOICE_BUDGET_GATES = 100_000;

    /** Retries get this many visits to gates in all, so that only small graphs have any. */
    private static final int RETRY_BUDGET = 30_000;

    private static final int MOST_RETRIES = 8;

    private record Attempt(MappedNetlist netlist, double cost) {}

    private final Target target;

    private Mapper(Target target) {
        this.target = target;
    }

    /** Of a Liberty library it takes the smallest cell of each function, and neither buffers nor sizes. */
    public static Mapper toCells(CellLibrary library) {
        CellLibrary offered =
                library.hasTables() ? new TypicalCells(new TimedLibrary(library), WireLoad.NONE).library() : library;
        return new Mapper(new CellTarget(offered, new Cells(offered)));
    }

    /** A mapper to look-up tables of at most that many inputs. */
    public static Mapper toLuts(int inputs) {
        return new Mapper(new LutTarget(new Luts(inputs)));
    }

    /**
     * Maps a circuit's logic to a netlist that is checked, measured and ready to be written.
     *
     * @param needsOwnCell the outputs that the file cannot write on another port's net
     */
    public Mapping map(Aig logic, IntPredicate needsOwnCell, MappingObjective objective) {
        return target.measure(logic, target.separated(map(logic, objective), needsOwnCell));
    }

    /** The best netlist that the graph's size leaves time for; never worse than a cover of its own gates. */
    public MappedNetlist map(Aig graph, MappingObjective objective) {
        Aig aig = prepare(graph);
        int chosen = gatesWithChoices(aig.gateCount());
        double share = (double) chosen / Math.max(1, aig.gateCount());
        Covering own = fastestCover(Choices.of(aig), objective, share);
        long deadline = deadline(own, objective);
        Attempt plain = recover(own, deadline, retries(aig), 0);
        return chosen == 0
                ? plain.netlist()
                : improve(plain, deadline, StructuralChoices.within(aig, chosen), objective, share);
    }

    /** How many gates of a graph get choices. */
    static int gatesWithChoices(int gates) {
        return Math.max(0, Math.min(gates, 2 * CHOICE_BUDGET_GATES - gates));
    }

    /**
     * Covers the graph's own gates, for callers that map again and again.
     *
     * @param retries how many randomised attempts follow the first, each at about half its cost
     */
    public MappedNetlist mapQuickly(Aig graph, MappingObjective objective, int retries, long seed) {
        Covering covering = fastestCover(Choices.of(prepare(graph)), objective, 0);
        return recover(covering, deadline(covering, objective), retries, seed).netlist();
    }

    /**
     * Choices can buy speed, or area at the plain netlist's speed. The faster netlist wins if it is no larger than the
     * plain one, and gains a greater part in delay than it loses in area.
     */
    private MappedNetlist improve(
            Attempt plain, long deadline, Choices choices, MappingObjective objective, double share) {
        if (target.refusal(choices.aig()).isPresent()) {
            // The sweep found an output to be constant, and the library has no such cell.
            return plain.netlist();
        }
        Covering covering = fastestCover(choices, objective, share);
        long least = deadline(covering, objective);
        if (least > deadline) {
            return plain.netlist();
        }
        int retries = retries(choices.aig());
        Attempt fast = recover(covering, least, retries, 0);
        Attempt small = least < deadline ? recover(covering, deadline, retries, 0) : fast;
        if (fast.cost() <= plain.cost() && fast.cost() * least <= small.cost() * deadline) {
            return fast.netlist();
        }
        return (small.cost() < plain.cost() ? small : plain).netlist();
    }

    private Aig prepare(Aig graph) {
        Aig aig = AigBuilder.strash(graph);
        target.refusal(aig).ifPresent(reason -> {
            throw new BadInputException(reason);
        });
        return aig;
    }

    private Covering fastestCover(Choices graph, MappingObjective objective, double thoroughness) {
        CostFunction pricing = objective == MappingObjective.POWER
                ? CostFunction.power(Switching.activities(graph.aig()), target.technology())
                : CostFunction.AREA;
        return new Covering(graph, target.technology(), pricing, target.cutLimits(thoroughness));
    }

    private Attempt recover(Covering covering, long deadline, int retries, long seed) {
        covering.recover(deadline, retries, seed);
        return new Attempt(target.netlist(covering), covering.cost());
    }

    private static long deadline(Covering fastest, MappingObjective objective) {
        return objective == MappingObjective.DELAY ? fastest.delay() : Covering.NO_DEADLINE;
    }

    private static int retries(Aig aig) {
        return Math.min(MOST_RETRIES, RETRY_BUDGET / (aig.gateCount() + 1));
    }
}
